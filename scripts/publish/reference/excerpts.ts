import { isAlias, isMap, isSeq, type ParsedNode } from "yaml";
import { visitKeys } from "../../stages/annotate/keys.js";
import { publishedScope } from "../../stages/annotate/scope.js";
import type { SchemaModel } from "../../model/model.js";
import type { Place } from "../../model/place.js";
import type { Type } from "../../model/types.js";
import { grouped } from "../../syntax/text/grouped.js";
import { lineStartOf } from "../../syntax/text/source.js";
import { isMergeKey } from "../../syntax/yaml/audit.js";
import { uncommented, type Example } from "./examples.js";
import { snippetName, snippetStart } from "./snippets.js";

export interface Excerpt {
  /** The example or snippet that it is from. */
  readonly file: string;
  /** A snippet's title. */
  readonly title: string | undefined;
  readonly yaml: string;
}

const MOST_LINES = 16;

/** For each type its snippets, or else its fullest use in the examples. */
export function findExcerpts(
  model: SchemaModel,
  examples: readonly Example[],
  snippets: readonly Example[],
): Map<Type, Excerpt[]> {
  const fromSnippets = grouped(snippets.flatMap((snippet) => snippetExcerpt(model, snippet)));
  return new Map([...exampleExcerpts(model, examples), ...fromSnippets]);
}

function snippetExcerpt(model: SchemaModel, snippet: Example): [Type, Excerpt][] {
  const { name, parsed } = snippet;
  const named = snippetName(model, name);
  const yaml = dedented(parsed.text.slice(snippetStart(snippet)).split(/\r?\n/)).join("\n");
  return named && yaml ? [[named.type, { file: name, title: named.title || undefined, yaml }]] : [];
}

interface Candidate {
  readonly example: Example;
  readonly start: number;
  readonly end: number;
  readonly score: number;
}

function exampleExcerpts(model: SchemaModel, examples: readonly Example[]): [Type, Excerpt[]][] {
  const best = new Map<Type, Candidate>();
  for (const example of examples) {
    const offer = (place: Place, node: ParsedNode, start: number, end = node.range[1]): void => {
      if (isAlias(node)) return;
      // A merge key hides what it brings in.
      const score =
        isMap(node) && !node.items.some(({ key }) => isMergeKey(key)) ? node.items.length : 0;
      for (const type of place.shape.types) {
        if (score > (best.get(type)?.score ?? -1)) best.set(type, { example, start, end, score });
      }
    };
    const scope = publishedScope(example.parsed, model);
    for (const { contents } of example.parsed.documents) {
      const own = model.kinds ? scope.roots.find(({ node }) => node === contents)?.model : model;
      if (own && (isMap(contents) || isSeq(contents))) offer(own.top, contents, contents.range[0]);
    }
    visitKeys(
      example.parsed,
      model,
      ({ place, name, start, range, value, inFlow, isMerge }) => {
        if (inFlow || isMerge || !value) return;
        offer(place.key(name), value, start, Math.max(value.range[1], range[1] + 1));
        if (!isSeq(value)) return;
        const item = place.key(name).item();
        for (const node of value.items) offer(item, node, start, value.range[1]);
      },
      scope,
    );
  }
  return [...best].map(([type, candidate]) => [type, [cutOut(candidate)]]);
}

function cutOut({ example, start, end }: Candidate): Excerpt {
  const { name, parsed } = example;
  const margin = " ".repeat(start - lineStartOf(parsed.text, start));
  const text = margin + uncommented(example, start, end);
  // In a block scalar, a blank line is part of the value.
  const keepsBlanks = /(^|\s)[|>][-+\d]*[ \t]*(#.*)?$/m.test(text);
  const lines = text.split(/\r?\n/).filter((line) => keepsBlanks || line.trim());
  return { file: name, title: undefined, yaml: shortened(dedented(lines)).join("\n") };
}

function indentOf(line: string): number {
  return line.search(/\S/);
}

function dedented(lines: readonly string[]): string[] {
  const filled = lines.filter((line) => line.trim());
  const margin = filled.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  const last = lines.findLastIndex((line) => line.trim());
  return lines.slice(0, last + 1).map((line) => line.slice(margin).trimEnd());
}

/** Leaves out the deepest levels until it is short, and marks where. */
function shortened(lines: readonly string[]): string[] {
  let previous = 0;
  const starts = lines.map(
    (line) => (previous = line ? (/^[\s-]*/.exec(line)?.[0].length ?? 0) : previous),
  );
  const columns = [...new Set(starts)].sort((a, b) => a - b);
  const fits = (column: number): boolean =>
    starts.filter((at) => at <= column).length <= MOST_LINES;
  const deepest = Math.max(columns.findLast(fits) ?? 0, columns[1] ?? columns[0] ?? 0);
  const isCut = (index: number): boolean => (starts[index] ?? 0) > deepest;
  const kept = lines.flatMap((line, index) =>
    isCut(index) ? [] : isCut(index + 1) ? `${line} # …` : line,
  );
  return kept.length > MOST_LINES + 1 ? [...kept.slice(0, MOST_LINES), "# …"] : kept;
}
