import { isReserved } from "./line-kinds.js";
import { isMarked } from "../../syntax/text/mark.js";

const FENCE = /^\s*(```|~~~)/;
const LIST_MARKER = /^\s*([-*+] +|\d+[.)] +)?/;

/** Wraps prose to `width` characters. Code and table rows stay as they are. */
export function wrap(lines: readonly string[], width: number): string[] {
  let fenced = false;
  return lines.flatMap((line) => {
    if (FENCE.test(line)) fenced = !fenced;
    const isProse = !fenced && !/^( {4}|\t)(?! *[-*+] )|^\s*\|/.test(line);
    return isProse && line.length > width ? wrapLine(line, width) : [line];
  });
}

function wrapLine(line: string, width: number): string[] {
  const marker = LIST_MARKER.exec(line)?.[0] ?? "";
  const [first = "", ...rest] = unbreakableRuns(line.slice(marker.length));
  const lines: string[] = [];
  let current = marker + first;
  for (const run of rest) {
    if (current.length + 1 + run.length <= width) {
      current += ` ${run}`;
    } else {
      lines.push(current);
      current = " ".repeat(marker.length) + run;
    }
  }
  return [...lines, current];
}

/** Splits into words. One that would look like YAML or a directive never starts a line. */
function unbreakableRuns(text: string): string[] {
  const runs: string[] = [];
  for (const word of text.split(/[ \t]+/)) {
    const comment = `# ${word}`;
    const misleads = word.endsWith(":") || word === "-" || isReserved(comment) || isMarked(comment);
    runs.push(misleads && runs.length > 0 ? `${runs.pop() ?? ""} ${word}` : word);
  }
  return runs;
}
