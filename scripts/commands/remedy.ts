import { join } from "node:path";
import type { Code, Diagnostic } from "../diagnostics/diagnostic.js";
import { unlessRefused } from "../diagnostics/refusal.js";
import { displayName } from "../system/files/paths.js";
import type { Readme } from "../system/jobs/readme.js";
import type { PlannedFile } from "../system/output/planned-file.js";
import type { ProjectChoice } from "../system/project/choice.js";
import type { Project } from "../system/project/project.js";

const PAGE_DRIFT: readonly Code[] = ["stale-page", "missing-page", "leftover-page"];

/** What a project keeps generated. */
interface Generated {
  readonly comments: boolean;
  readonly pages: boolean;
  readonly readme: Readme | undefined;
}

/** The last lines of a failed check: one command line that fixes all that commands can fix. */
export function remedy(
  project: Project,
  choice: ProjectChoice,
  errors: readonly Diagnostic[],
  planned: readonly PlannedFile[],
  { comments, pages, readme }: Generated,
): string[] {
  if (errors.length === 0) return [];
  const has = (...codes: readonly Code[]): boolean => errors.some((e) => codes.includes(e.code));
  const flags = (["project", "schema", "descriptions"] as const).flatMap((name) => {
    const value = choice[name];
    return value === undefined ? [] : [`--${name}`, shellWord(value)];
  });
  if (choice.confined) flags.push("--confined");
  const confdoc = (command: string): string => ["confdoc", command, ...flags].join(" ");

  const drifted = planned.filter(({ foreign }) => !foreign).length;
  if (drifted === 0 && has("missing-description")) {
    return ["To add a stub for each missing description, run:", `  ${confdoc("lint --fix")}`];
  }
  // A fix by hand can put any generated file out of date.
  const isLanguageStale = has("stale-language-file");
  const byHand = drifted < errors.filter(({ code }) => code !== "stale-language-file").length;
  const isPageStale = errors.some(
    ({ code, file }) => PAGE_DRIFT.includes(code) && file !== readme?.file,
  );
  const inject =
    !!readme &&
    (byHand || isLanguageStale || readme.planned.length > 0) &&
    `docs ${readme.isTable ? "--table " : ""}--inject ${shellWord(readme.file)}`;
  const commands = [
    isLanguageStale && "lint --fix",
    (byHand || has("stale-schema")) && !!project.compiled && "compile",
    (byHand || has("stale-comments")) && comments && "annotate --write",
    (byHand || isLanguageStale || isPageStale) && pages && "docs",
    inject,
  ].filter((command) => command !== false);
  if (commands.length === 0) return [];
  // Windows PowerShell has no `&&`.
  return [
    byHand ? "Fix the errors that need an edit by hand, then run:" : "To fix it, run:",
    `  ${(isLanguageStale || project.compiled || inject ? undefined : makeCommand(project, choice)) ?? commands.map(confdoc).join("; ")}`,
  ];
}

/** The project's own make target, where it has one that runs confdoc. */
function makeCommand({ tree, root }: Project, choice: ProjectChoice): string | undefined {
  if ((choice.schema ?? choice.descriptions) !== undefined) return undefined;
  const makefile =
    unlessRefused(() => tree.read(join(root, "Makefile"), { quiet: true }).text) ?? "";
  if (!/^generate-descriptions:/m.test(makefile) || !/confdoc/i.test(makefile)) return undefined;
  const folder = displayName(root);
  return `make ${folder === "." ? "" : `-C ${shellWord(folder)} `}generate-descriptions`;
}

/** Quotes a word so that POSIX shells and PowerShell read it alike, if that is possible. */
export function shellWord(text: string, platform = process.platform): string {
  if (/^[\w./][\w./-]*$/.test(text)) return text;
  // PowerShell takes typographic quotes for quotes too.
  const singleQuotes = /['\u2018-\u201b]/g;
  if (text.search(singleQuotes) < 0) return `'${text}'`;
  if (!/["$`\\!\u201c-\u201e]/.test(text)) return `"${text}"`;
  return `'${platform === "win32" ? text.replace(singleQuotes, "$&$&") : text.replaceAll("'", `'\\''`)}'`;
}
