import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { asWarning, attempt } from "../diagnostics/refusal.js";
import type { Source } from "../text/source.js";
import type { Defaults } from "../validate/defaults.js";
import { dataOf, isNull } from "../yaml/data.js";
import { parseYaml, type ParsedYaml } from "../yaml/parse.js";
import type { Project } from "./project.js";

const known = new WeakMap<Source, Defaults & { readonly parsed: ParsedYaml }>();

/** The project's file of defaults. That it cannot be read is an error only where the settings name it. */
export function defaultsOf(
  { tree, defaults: path, settings }: Project,
  report: (diagnostic: Diagnostic) => void,
): (Defaults & { readonly parsed: ParsedYaml }) | undefined {
  if (path === undefined) return undefined;
  return attempt(
    () => {
      const source = tree.read(path);
      if (!known.has(source)) {
        const parsed = parseYaml(source);
        const data = dataOf(parsed).find((each) => !isNull(each));
        if (data) known.set(source, { file: source.file, data, parsed });
      }
      return known.get(source);
    },
    (refusal) => report(settings.defaults ? refusal : asWarning(refusal)),
  );
}

/** What a text is laid over: nothing, where it is the file of defaults itself. */
export function defaultsUnder(
  project: Project,
  path: string | undefined,
  { text }: Source,
  report: (diagnostic: Diagnostic) => void,
): Defaults | undefined {
  const defaults = path === project.defaults ? undefined : defaultsOf(project, report);
  return defaults?.parsed.source.text === text ? undefined : defaults;
}
