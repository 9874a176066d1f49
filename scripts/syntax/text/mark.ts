/** The start of a generated comment in marked style. */
export const MARK = "# ::";

/** YAML 1.1 ends a line at these, so to some parsers what follows them is data. */
export const OLD_LINE_BREAK = /[\u0085\u2028\u2029]/;

/** `# ::1` is someone's IPv6 address. */
export function isMarked(comment: string): boolean {
  return /^# ::(\s|$)/.test(comment) && !OLD_LINE_BREAK.test(comment);
}
