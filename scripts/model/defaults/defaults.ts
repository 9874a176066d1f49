import { extend, ITEM, stepsOf, TOP } from "../../syntax/text/path.js";
import { lineStartOf, type Source } from "../../syntax/text/source.js";
import { isNull, type Data } from "../../syntax/yaml/data.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";
import { dataOf } from "../../syntax/yaml/read.js";
import { commentAbove, commentsByPath, sectionIn, type KeyComment } from "./comments.js";

/** The values that every other file of a format is merged over. */
export interface Defaults {
  readonly source: Source;
  readonly data: Data;
  /** By dot path, in the order of the file. */
  readonly keys: ReadonlyMap<string, DefaultKey>;
}

export interface DefaultKey extends KeyComment {
  readonly offset: number;
  /** Undefined for a key in a list's item, and for one that only a comment names. */
  readonly value?: Data;
}

/** Undefined for a file without values. */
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
      const comment = commentAbove(runs.get(lineStartOf(parsed.text, offset))?.lines ?? []);
      // In `a: {b: 1}`, the comment above is about `a` alone.
      const isFirst = /^[\s-]*$/.test(parsed.text.slice(lineStartOf(parsed.text, offset), offset));
      const own = isFirst ? comment : {};
      const ignored = outer.ignored === true || own.ignored === true;
      const section = own.section ?? outer.section ?? sectionAt(offset);
      if (!inList || own.description)
        keys.set(inner, { ...own, section, ignored, offset, ...(!inList && { value }) });
      visit(value, inner, inList, { ignored, section: own.section ?? outer.section });
    }
  }

  visit(data, TOP, false, {});
  for (const { start, lines } of runs.values()) {
    for (const [name, comment] of commentsByPath(lines)) {
      const path =
        [pathOf(name), ...pathsWithDots(name, keys)].find((each) => keys.has(each)) ?? pathOf(name);
      const known = keys.get(path);
      // `# TODO -- later` names no key, but Bitnami can describe one that has no default.
      const isParam = (line: string): boolean =>
        line.includes(`@param ${name}`) || line.includes(`@extra ${name}`);
      if (!known && !lines.some(isParam)) continue;
      const index = lines.findIndex((line) => line.includes(name));
      const above = lines.slice(0, index);
      const stated = Object.entries(comment).filter(([, value]) => value !== undefined);
      keys.set(path, {
        offset: start,
        section: sectionAt(start + above.join("\n").length + 1),
        ...known,
        ...(Object.fromEntries(stated) as KeyComment),
      });
    }
  }
  return { source: parsed.source, data, keys };
}

function pathOf(name: string): string {
  const escaped = name.replace(/"([^"]*)"/g, (_, key: string) => key.replaceAll(".", "\\."));
  return stepsOf(escaped).reduce(extend, TOP);
}

/** The paths that a name may mean, since Bitnami does not escape the dots within a key. */
function pathsWithDots(name: string, keys: ReadonlyMap<string, DefaultKey>): string[] {
  return keys.has(pathOf(name))
    ? []
    : [...keys.keys()].filter((path) => path.replaceAll("\\.", ".") === `.${name}`);
}

/** Each block of comment lines, by the offset of the line after it. */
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
