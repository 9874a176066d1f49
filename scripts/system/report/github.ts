import type { Diagnostic, Severity } from "../../diagnostics/diagnostic.js";
import { grouped } from "../../syntax/text/grouped.js";
import { locationText } from "../../diagnostics/phrases.js";
import { exampleLines } from "./example.js";
import { visible } from "./text.js";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", info: "notice" };

/**
 * Workflow commands. GitHub shows the first ten of each severity and logs only the message of the
 * rest, so every file gets one before any gets two, and a message says where it is.
 */
export function formatGithub(
  diagnostics: readonly Diagnostic[],
  pathInRepository: (file: string) => string,
): string {
  const queues = grouped(
    diagnostics
      .flatMap(perHunk)
      .map((each) => [`${each.severity} ${each.file ?? ""}`, each] as const),
  );
  return [...queues.values()]
    .flatMap((queue) => {
      const [{ file } = {}] = queue;
      const path = file === undefined ? undefined : pathInRepository(file);
      return queue.map((each, turn) => ({ turn, text: command({ ...each, file: path }) }));
    })
    .sort((a, b) => a.turn - b.turn)
    .map(({ text }) => text)
    .join("");
}

/** Escapes what the runner would take for a command: `::` first on a line, or `##[` anywhere. */
export function withoutWorkflowCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, "$1\\:").replaceAll("##[", "##\\[");
}

/** A diff gets a command for each hunk, so that each is shown at its own line. */
function perHunk(diagnostic: Diagnostic): Diagnostic[] {
  const { diff, line } = diagnostic;
  const message = [visible(diagnostic.message), ...exampleLines(diagnostic.example)].join("\n");
  const hunks = diff?.split(/(?<=\n)(?=@@ -\d)/).slice(1) ?? [];
  if (hunks.length === 0 || line === undefined) return [{ ...diagnostic, message }];
  return hunks.map((hunk, index) => ({
    ...diagnostic,
    line: index === 0 ? line : firstChangedLine(hunk),
    message: [message, ...hunk.trimEnd().split(/\r?\n/).map(visible)].join("\n"),
  }));
}

function firstChangedLine(hunk: string): number {
  const [header = "", ...lines] = hunk.split("\n");
  return Number(/\d+/.exec(header)?.[0]) + lines.findIndex((line) => !line.startsWith(" "));
}

function command({ severity, code, message, file, line, column }: Diagnostic): string {
  const properties = Object.entries({ file, line, col: column, title: code })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escape(String(value), /[%:,\p{Cc}]|(?<=##)\[/gu)}`);
  const where = file === undefined ? "" : `${visible(locationText({ file, line }))}: `;
  const data = escape(withoutWorkflowCommands(where + message), /[%\r\n]/g);
  return `::${COMMANDS[severity]} ${properties.join(",")}::${data}\n`;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}
