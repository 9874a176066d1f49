import type { Diagnostic, Severity } from "../../diagnostics/diagnostic.js";
import { locationText } from "../../diagnostics/phrases.js";
import { lineText, type Source } from "../../syntax/text/source.js";

export type Colour = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";
export type Paint = (colour: Colour, text: string) => string;

const SEVERITY_COLOURS: Record<Severity, Colour> = {
  error: "red",
  warning: "yellow",
  info: "cyan",
};
const DIFF_COLOURS: Partial<Record<string, Colour>> = { "+": "green", "-": "red", "@": "cyan" };
const EXCERPT_WIDTH = 120;

/** `file:line:column`, the message, and the source line or the diff. */
export function formatText(
  diagnostic: Diagnostic,
  source: Source | undefined,
  paint: Paint,
): string {
  const { code, severity, message, file, line, column, diff } = diagnostic;
  const where = locationText({ file: file ?? "confdoc", line, column });
  const head = [
    paint("bold", `${visible(where)}:`),
    paint(SEVERITY_COLOURS[severity], `${severity}:`),
    visible(message),
    paint("dim", `[${code}]`),
  ].join(" ");
  if (diff !== undefined) return `${head}\n${paintDiff(diff, paint)}`;
  if (!source || line === undefined) return `${head}\n`;
  return `${head}\n${excerpt(lineText(source, line), line, column ?? 1, paint)}`;
}

/**
 * Escapes control characters, so that a user's text cannot control the terminal or start a line.
 */
export function visible(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, (control) =>
    control === "\n" ? "\\n" : `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

function excerpt(text: string, line: number, column: number, paint: Paint): string {
  const from = column > EXCERPT_WIDTH - 20 ? column - EXCERPT_WIDTH / 2 : 0;
  const lead = from > 0 ? "…" : "";
  const tail = text.length > from + EXCERPT_WIDTH ? "…" : "";
  const shown = lead + visible(text.slice(from, from + EXCERPT_WIDTH)) + tail;
  const before = (lead + visible(text.slice(from, column - 1))).replace(/[^\t]/gu, " ");
  const gutter = (label: string): string => paint("dim", `${label.padStart(6)} |`);
  return `${gutter(String(line))} ${shown}\n${gutter("")} ${before}^\n`;
}

function paintDiff(diff: string, paint: Paint): string {
  // A line keeps its own ending, so that the diff still applies to a file with CRLF.
  return diff.replace(/([^\n]*?)(\r?\n)/g, (_, line: string, ending: string) => {
    const colour = DIFF_COLOURS[line.charAt(0)];
    return (colour ? paint(colour, visible(line)) : visible(line)) + ending;
  });
}
