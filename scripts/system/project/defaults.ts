import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { asWarning, attempt } from "../../diagnostics/refusal.js";
import { readDefaults, type Defaults } from "../../model/defaults/defaults.js";
import type { Source } from "../../syntax/text/source.js";
import { parseYaml } from "../../syntax/yaml/parse.js";
import { addressOf, type ProjectFolder } from "./folder.js";
import type { FileAddress } from "./schema-files.js";

/** A project's file of defaults, which is read when it is first asked for. */
export class DefaultsFile {
  private read: { defaults?: Defaults; refusal?: Diagnostic } | undefined;

  /** An unreadable file is an error if it `isNamed` in the settings, and else a warning. */
  constructor(
    private readonly address: FileAddress,
    private readonly isNamed: boolean,
  ) {}

  get path(): string {
    return this.address.path;
  }

  get(report?: (diagnostic: Diagnostic) => void): Defaults | undefined {
    const { tree, path } = this.address;
    if (!this.read) {
      let refusal: Diagnostic | undefined;
      const defaults = attempt(
        () => readDefaults(parseYaml(tree.read(path))),
        (each) => (refusal = each),
      );
      this.read = { defaults, refusal };
    }
    const { defaults, refusal } = this.read;
    if (refusal) report?.(this.isNamed ? refusal : asWarning(refusal));
    return defaults;
  }

  /** The defaults to merge a file over. Undefined if the file is the file of defaults itself. */
  under(
    path: string | undefined,
    { text }: Source,
    report: (diagnostic: Diagnostic) => void,
  ): Defaults | undefined {
    const defaults = path === this.address.path ? undefined : this.get(report);
    return defaults?.source.text === text ? undefined : defaults;
  }
}

/** The file that the setting `defaults` names, or else `usual`. */
export function findDefaults(
  folder: ProjectFolder,
  usual: string | undefined,
): DefaultsFile | undefined {
  const { tree, settings } = folder;
  if (settings.defaults) return new DefaultsFile(addressOf(folder, settings.defaults), true);
  if (settings.defaults === false || usual === undefined) return undefined;
  return new DefaultsFile({ tree, path: usual }, false);
}
