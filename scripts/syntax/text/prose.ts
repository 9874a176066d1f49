/** Every kind of line break, also those that only YAML 1.1 or an editor takes for one. */
const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;

/** What YAML forbids in a file, and what would reorder the text around it on screen. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\p{Cs}\ufeff\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu;

const ABBREVIATION = /\b(?:(?:\p{L}\.)+\p{L}|etc|vs|cf|approx|incl|resp)\.$/iu;

/** A description's lines, without control characters, trailing spaces or blank lines at its ends. */
export function linesOf(text: string): string[] {
  const lines = text.split(LINE_BREAK).map((line) => line.replace(UNPRINTABLE, "").trimEnd());
  return lines.slice(Math.max(lines.findIndex(Boolean), 0), lines.findLastIndex(Boolean) + 1);
}

/** The first sentence, even if it is wrapped. A first line may also be a heading of its own. */
export function summaryOf(text: string): string {
  const [first = "", ...rest] = linesOf(text.replace(/<br\s*\/?>/gi, "\n\n"));
  let joined = first;
  for (const next of [...rest.slice(0, MAX_SUMMARY_LINES), ""]) {
    const whole = continuesOn(joined, next) ? `${joined} ${next.trim()}` : joined;
    for (const end of whole.matchAll(/`[^`]*`|([.!?]["')\]]?(?=\s))|([。！？])/g)) {
      const sentence = whole.slice(0, end.index + end[0].length);
      if (end[2] ?? (end[1] && endsSentence(sentence, whole.slice(sentence.length))))
        return sentence;
    }
    if (whole === joined) break;
    joined = whole;
  }
  return joined;
}

const MAX_SUMMARY_LINES = 12;
const UNFINISHED =
  /(?:[,;(]|\b(?:a|an|the|of|to|in|on|at|by|for|from|with|as|and|or|but|if|when|that|which|is|are|be|will|can|must|should|not|than|into|its|their|this|e\.g\.|i\.e\.))$/;

function continuesOn(line: string, following: string): boolean {
  const next = following.trim();
  // A list, a block, or a line such as `ref: ...`, begins something else.
  if (/^($|[-*+>|#] |\d+[.)] |```|~~~|@\w)/.test(next) || /[:：]$/.test(line)) return false;
  if (UNFINISHED.test(line) || line.lastIndexOf("(") > line.lastIndexOf(")")) return true;
  if (/^[\w.-]+:(\s|$|\/\/)/.test(next) || /^ {4}|^\t/.test(following)) return false;
  if (/[.!?]["')\]]?$/.test(line)) return ABBREVIATION.test(line) && /^\p{Ll}/u.test(next);
  // A capital does not start a sentence in a word such as `HTTP` or `PodSpec`, after a long line.
  return !/^\p{Lu}/u.test(next) || (line.length >= 30 && /^\p{Lu}\p{L}*[\p{Lu}\d]/u.test(next));
}

function endsSentence(sentence: string, rest: string): boolean {
  if (/\betc\.\)?$/i.test(sentence)) return /^\s+\p{Lu}\p{Ll}/u.test(rest);
  if (/\b(No|Nr|Fig|Sec)\.$/.test(sentence) && /^\s+\d/.test(rest)) return false;
  return !ABBREVIATION.test(sentence) && !/^\s*\d+\.$/.test(sentence);
}

/** Joins lines with single spaces, so that texts compare equal however they were wrapped. */
export function joinLines(lines: readonly string[]): string {
  return lines.join(" ").replace(/\s+/g, " ").trim();
}

/** Keeps a text on one line: a line break in a pattern becomes `\n`, which matches the same. */
export function escapeControls(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
}
