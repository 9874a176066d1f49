import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { asWarning, attempt } from "../../diagnostics/refusal.js";
import { readDefaults, type Defaults } from "../../model/defaults/defaults.js";
import type { Ecosystem } from "../../model/ecosystem.js";
import type { Source } from "../../syntax/text/source.js";
import { parseYaml } from "../../syntax/yaml/parse.js";
import { usualDefaults } from "./ecosystem.js";
import { addressOf, type ProjectFolder } from "./folder.js";
import type { FileAddress } from "./schema-files.js";

/** A project's file of defaults, which is read when it is first asked for. */
export class DefaultsFile {
  private read: { defaults?: Defaults; refusal?: Diagnostic } | undefined;

  /** An unreadable file is an error if it `isNamed` in the settings, and else a warning. */
  constructor(
    private readonly address: FileAddress,
    private readonly isNamed: boolean,
    private readonly ecosystem: Ecosystem,
  ) {}

  get path(): string {
    return this.address.path;
  }

  get(report?: (diagnostic: Diagnostic) => void): Defaults | undefined {
    const { tree, path } = this.address;
    if (!this.read) {
      let refusal: Diagnostic | undefined;
      const defaults = attempt(
        () => readDefaults(parseYaml(tree.read(path)), this.ecosystem.reread),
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

/** The file that the setting `defaults` names, or else the one that the ecosystem expects. */
export function findDefaults(
  folder: ProjectFolder,
  ecosystem: Ecosystem,
): DefaultsFile | undefined {
  const { tree, settings } = folder;
  if (settings.defaults)
    return new DefaultsFile(addressOf(folder, settings.defaults), true, ecosystem);
  const path = settings.defaults === false ? undefined : usualDefaults(folder, ecosystem);
  return path === undefined ? undefined : new DefaultsFile({ tree, path }, false, ecosystem);
}
