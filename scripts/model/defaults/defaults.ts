import { extend, ITEM, stepsOf, TOP } from "../../syntax/text/path.js";
import { lineStartOf, type Source } from "../../syntax/text/source.js";
import { dataOf, isNull, type Data } from "../../syntax/yaml/data.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";
import { commentAbove, commentsByPath, sectionIn, type KeyComment } from "./comments.js";

/** The values that every other file of a format is laid over. */
export interface Defaults {
  readonly source: Source;
  readonly data: Data;
  /** By dot path, in the order of the file. */
  readonly keys: ReadonlyMap<string, DefaultKey>;
}

export interface DefaultKey extends KeyComment {
  readonly offset: number;
  /** Missing for a key of a list's item, and for one that only a comment names. */
  readonly value?: Data;
}

/** Nothing for a file without values. */
export function readDefaults(parsed: ParsedYaml): Defaults | undefined {
  const data = dataOf(parsed).find((each) => !isNull(each));
  if (!data) return undefined;
  const runs = commentRuns(parsed);
  const sections = parsed.comments.flatMap(({ start, text }) =>
    sectionIn(text) ? { start, title: sectionIn(text) } : [],
  );
  const sectionAt = (offset: number): string | undefined =>
    sections.findLast(({ start }) => start < offset)?.title;
  const keys = new Map<string, DefaultKey>();

  function visit(here: Data, path: string, inList: boolean, outer: KeyComment): void {
    if (here.kind === "list")
      for (const item of here.items) visit(item, extend(path, ITEM), true, outer);
    for (const [name, { offset, value }] of here.kind === "mapping" ? here.entries : []) {
      const inner = extend(path, name);
      const said = commentAbove(runs.get(lineStartOf(parsed.text, offset))?.lines ?? []);
      // In `a: {b: 1}`, the comment above is about `a` alone.
      const isFirst = /^[\s-]*$/.test(parsed.text.slice(lineStartOf(parsed.text, offset), offset));
      const own = isFirst ? said : {};
      const ignored = outer.ignored === true || own.ignored === true;
      const section = own.section ?? outer.section ?? sectionAt(offset);
      if (!inList || own.description)
        keys.set(inner, { ...own, section, ignored, offset, ...(!inList && { value }) });
      visit(value, inner, inList, { ignored, section: own.section ?? outer.section });
    }
  }

  visit(data, TOP, false, {});
  for (const { start, lines } of runs.values()) {
    for (const [written, said] of commentsByPath(lines)) {
      const path =
        [pathOf(written), ...dotted(written, keys)].find((each) => keys.has(each)) ??
        pathOf(written);
      const known = keys.get(path);
      // `# TODO -- later` names no key.
      if (
        !known &&
        !lines.some((line) => ["param", "extra"].some((tag) => line.includes(`@${tag} ${written}`)))
      )
        continue;
      const stated = Object.entries(said).filter(([, value]) => value !== undefined);
      keys.set(path, {
        offset: start,
        section: sectionAt(
          start +
            lines
              .slice(
                0,
                lines.findIndex((line) => line.includes(written)),
              )
              .join("\n").length +
            1,
        ),
        ...known,
        ...(Object.fromEntries(stated) as KeyComment),
      });
    }
  }
  return { source: parsed.source, data, keys };
}

function pathOf(written: string): string {
  return stepsOf(
    written.replace(/"([^"]*)"/g, (_, key: string) => key.replaceAll(".", "\\.")),
  ).reduce(extend, TOP);
}

/** Bitnami writes the dots of a key's own name as they are. */
function dotted(written: string, keys: ReadonlyMap<string, DefaultKey>): string[] {
  return keys.has(pathOf(written))
    ? []
    : [...keys.keys()].filter((path) => path.replaceAll("\\.", ".") === `.${written}`);
}

/** Each run of lines that hold only a comment, under the start of the line after it. */
function commentRuns({
  comments,
  text,
}: ParsedYaml): Map<number, { start: number; lines: string[] }> {
  const runs = new Map<number, { start: number; lines: string[] }>();
  for (const comment of comments) {
    const start = lineStartOf(text, comment.start);
    if (!/^[\s-]*$/.test(text.slice(start, comment.start))) continue;
    const run = runs.get(start) ?? { start, lines: [] };
    runs.delete(start);
    run.lines.push(comment.text.trimEnd());
    runs.set(text.indexOf("\n", comment.start) + 1, run);
  }
  return runs;
}
