import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/near-misses.js";
import { attempt } from "../../diagnostics/refusal.js";
import { quote } from "../../diagnostics/phrases.js";
import { extend, indexedStepsOf, TOP, type IndexedStep } from "../../syntax/text/path.js";
import type { Shape } from "../../model/shape.js";
import { VERSION_KEY } from "../../model/version.js";
import { locate, type Source } from "../../syntax/text/source.js";
import type { Data, MappingData, ScalarData } from "../../syntax/yaml/data.js";
import { dataOf, readYaml, topKeysOf, type YamlFile } from "../../syntax/yaml/read.js";
import { innerSource, isBlockString } from "./inner-source.js";

/** A value of a file, or of a string in one. */
export interface Located {
  readonly data: Data;
  /** The text that the offsets of `data` refer to: the file, or the string. */
  readonly source: Source;
  /** From the top of its document, with the numbers of list items. */
  readonly path: string;
  /** Where its key is in the file or, within a string, where that string's key is. */
  readonly offset: number;
}

interface Embedded {
  readonly configurations: readonly Located[];
  /** Errors for a string that could not be read, and for a path that is not in the file. */
  readonly diagnostics: readonly Diagnostic[];
}

type Report = (diagnostic: Diagnostic) => void;

/**
 * The configurations in a file that has other things too: those at the dot path `at`, or else those
 * that have a version. Undefined if each document is a configuration.
 */
export function findEmbedded(parsed: YamlFile, top: Shape, at?: string): Embedded | undefined {
  const steps = at === undefined ? undefined : indexedStepsOf(at);
  if (steps ? steps.length === 0 : !mayEmbed(parsed, top)) return undefined;
  const diagnostics: Diagnostic[] = [];
  const report: Report = (each) => void diagnostics.push(each);
  const documents = dataOf(parsed).map((data): Located => ({
    data,
    source: parsed.source,
    path: TOP,
    offset: data.offset,
  }));
  const found = steps
    ? atPath(documents, steps, top, report)
    : findByVersion(documents, top, report);
  if (!steps && diagnostics.length === 0 && found.every(({ path }) => path === TOP))
    return undefined;
  // An alias repeats a configuration, which counts once.
  const byData = new Map(found.toReversed().map((each) => [each.data, each]));
  return { configurations: found.filter((each) => byData.get(each.data) === each), diagnostics };
}

/** Whether a file's documents are configurations, by their version, or have some within them. */
export function configurationsIn(parsed: YamlFile, top: Shape): "whole" | "within" | undefined {
  if (findEmbedded(parsed, top)) return "within";
  const isWhole = dataOf(parsed).some((data) => data.kind === "mapping" && hasVersion(data, top));
  return isWhole ? "whole" : undefined;
}

/** A quick test, so that a large plain configuration is not searched. */
function mayEmbed(parsed: YamlFile, top: Shape): boolean {
  if (!top.declarerOf(VERSION_KEY) || !parsed.text.includes(VERSION_KEY)) return false;
  return topKeysOf(parsed).some((keys) => !isConfiguration(keys, top));
}

/** The version alone proves nothing: an author may have added it to silence a missing-key error. */
function isConfiguration(keys: readonly string[], top: Shape): boolean {
  return (
    keys.includes(VERSION_KEY) && keys.some((key) => key !== VERSION_KEY && top.declarerOf(key))
  );
}

function findByVersion(documents: readonly Located[], top: Shape, report: Report): Located[] {
  const seen = new Set<Data>();

  function search(here: Located): Located[] {
    const { data, source } = here;
    if (seen.has(data)) return [];
    seen.add(data);
    if (data.kind === "mapping" && hasVersion(data, top)) return [here];
    if (data.kind !== "scalar") return childrenOf(here).flatMap(search);
    // Within a string, only a block scalar is searched. kubectl's last-applied annotation is a
    // quoted one.
    const isCandidate =
      data.text.includes(VERSION_KEY) &&
      (isBlockString(source, data) || (!source.within && data.text.includes("\n")));
    const looksLikeYaml = VERSION_LINE.test(data.text) && KEY_FIRST.test(data.text);
    return isCandidate
      ? documentsInString(here, data, looksLikeYaml ? report : () => undefined).flatMap(search)
      : [];
  }

  return documents.flatMap((document) => {
    const { data } = document;
    if (data.kind !== "mapping") return search(document);
    const keys = [...data.entries.keys()];
    if (isConfiguration(keys, top)) return [document];
    const foreign = childrenOf(document).filter((_, index) => !top.declarerOf(keys[index] ?? ""));
    return [...(keys.includes(VERSION_KEY) ? [document] : []), ...foreign.flatMap(search)];
  });
}

const VERSION_LINE = new RegExp(`^[ \\t]*["']?${VERSION_KEY}["']?[ \\t]*:`, "m");
const KEY_FIRST = /^(?:[ \t]*(?:#.*|---|\{\{.*)?\n)*[ \t]*[\w"'./-]+[ \t]*:\s/;

/** `file_format: csv` is some other program's setting. */
function hasVersion({ entries }: MappingData, top: Shape): boolean {
  const version = entries.get(VERSION_KEY)?.value;
  if (!version) return false;
  const isLikely = version.kind === "scalar" && /^(v?\d|\$\{|\{\{)/.test(version.text);
  return isLikely || isConfiguration([...entries.keys()], top);
}

function childrenOf(here: Located): Located[] {
  const { data, source, path } = here;
  const at = (value: Data, offset: number, inner: string): Located => ({
    data: value,
    source,
    path: inner,
    offset: source.within ? here.offset : offset,
  });
  if (data.kind === "list")
    return data.items.map((item, i) => at(item, item.offset, `${path}[${i}]`));
  if (data.kind === "scalar") return [];
  return [...data.entries].map(([key, { value, offset }]) => at(value, offset, extend(path, key)));
}

/** The documents in a string. */
function documentsInString(here: Located, string: ScalarData, report: Report): Located[] {
  const source = innerSource(here.source, string);
  const refuse = (refusal: Diagnostic): void => {
    const message = `The string at ${here.path} was not checked: it is a template, and is not YAML until it is rendered.`;
    const isTemplate = string.text.includes("{{");
    const where = locate(here.source, string.offset);
    report(isTemplate ? { code: "unchecked", severity: "warning", message, ...where } : refusal);
  };
  const documents = attempt(() => dataOf(readYaml(source)), refuse) ?? [];
  const filled = documents.filter((data) => data.kind !== "scalar" || data.text !== "");
  return (filled.length > 0 ? filled : documents.slice(0, 1))
    .filter((data) => data.kind !== "scalar" || data.text !== string.text || data.text === "")
    .map((data) => ({ ...here, data, source }));
}

function atPath(
  documents: readonly Located[],
  steps: readonly IndexedStep[],
  top: Shape,
  report: Report,
): Located[] {
  let furthest = { left: Infinity, hint: "" };
  let isUnread = false;
  const read = (here: Located): Located[] => {
    if (here.data.kind !== "scalar" || typeof here.data.value !== "string") return [here];
    let failed = false as boolean;
    const inner = documentsInString(here, here.data, (refusal) => {
      isUnread = failed = true;
      report(refusal);
    });
    return failed || inner.length > 0 ? inner : [here];
  };

  function follow(start: Located, rest: readonly IndexedStep[]): Located[] {
    const [step] = rest;
    if (step === undefined)
      return top.holds("object") || top.holds("array") ? read(start) : [start];
    return read(start).flatMap((here) => {
      const keys = here.data.kind === "mapping" ? [...here.data.entries.keys()] : [];
      if (rest.length < furthest.left || (rest.length === furthest.left && !furthest.hint)) {
        furthest = {
          left: rest.length,
          hint: typeof step === "string" ? didYouMean(step, keys) : "",
        };
      }
      return childrenOf(here).flatMap((child, index) => {
        const taken = stepsTaken(rest, keys[index] ?? index);
        return taken > 0 ? follow(child, rest.slice(taken)) : [];
      });
    });
  }

  const found = documents.flatMap((document) => follow(document, steps));
  if (found.length === 0 && !(isUnread as boolean)) {
    const missing = steps[steps.length - furthest.left];
    const what = typeof missing === "string" ? `key ${quote(missing)}` : "such item";
    const message = `The file has nothing at the path that was named: there is no ${what}.${furthest.hint}`;
    report({ code: "unknown-path", severity: "error", message, file: documents[0]?.source.file });
  }
  return found;
}

/**
 * How many steps match a key or an item, or 0. A key such as `sdk.yaml` can take several, so that
 * its dots need no escape.
 */
function stepsTaken(steps: readonly IndexedStep[], name: string | number): number {
  const [first] = steps;
  if (typeof name === "number") return Number(first === null || first === name);
  if (first === "*") return 1;
  return steps.findIndex((_, last) => steps.slice(0, last + 1).join(".") === name) + 1;
}
