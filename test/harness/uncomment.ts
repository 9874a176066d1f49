const KEY_LINE = /^( *)# ("(?:[^"\\]|\\.)*"|[^\s"]+):( |$)/;
const HEADING = /^( *)# Or, in place of .*:$/;

const columnOf = (line) => /^[ -]*/.exec(line)[0].length;
const isLive = (line) => !/^[ -]*(#|$)/.test(line);

/** A sample with each of its commented keys uncommented in turn, as a reader would do it. */
export function* uncommented(text) {
  const lines = text.split("\n");
  for (const [start, line] of lines.entries()) {
    const [, indent] = KEY_LINE.exec(line) ?? [];
    if (indent === undefined || line.startsWith(`${indent}# :: `)) continue;
    let end = start + 1;
    while (lines[end].startsWith(`${indent}#   `)) end++;
    // A description can look like a key, but another line of the same comment follows it.
    if (lines[end].startsWith(`${indent}#`)) continue;

    const edited = lines.map((each, i) => (i >= start && i < end ? each.replace("# ", "") : each));
    const above = lines.findLastIndex(
      (each, i) => i < start && isLive(each) && columnOf(each) <= indent.length,
    );
    const heading = lines.findIndex(
      (each, i) => i > above && i < start && HEADING.exec(each)?.[1] === indent,
    );
    if (heading >= 0) {
      edited.fill("", above, heading);
      edited[above] = lines[above].slice(0, indent.length);
    }
    yield { line, text: edited.join("\n") };
  }
}
