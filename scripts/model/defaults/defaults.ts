import { indexedStepsOf, pathOfSteps, type IndexedStep } from "../../syntax/text/path.js";
import type { Source } from "../../syntax/text/source.js";
import { isNull, type Data } from "../../syntax/yaml/data.js";
import type { ParsedYaml } from "../../syntax/yaml/parse.js";
import { dataOf } from "../../syntax/yaml/read.js";
import { commentBlocks, itemOffsets, linesAbove, type CommentBlock } from "./comment-blocks.js";
import {
  commentAbove,
  commentByPath,
  sectionAt,
  sectionTextAt,
  type KeyComment,
} from "./comments.js";

/** The values that every other file of a format is merged over. */
export interface Defaults {
  readonly source: Source;
  readonly data: Data;
  /** By dot path, in the order of the file. The items of a list share their paths. */
  readonly keys: ReadonlyMap<string, DefaultKey>;
  /** The keys at the top of the file, and then those that only a comment names. */
  readonly entries: readonly DefaultEntry[];
  /** The text that stands under a section's heading, by that heading. */
  readonly sectionTexts: ReadonlyMap<string, string>;
}

export interface DefaultKey extends KeyComment {
  readonly offset: number;
  /** Undefined for a key in a list's item, and for one that only a comment names. */
  readonly value?: Data;
}

/** One key or one item of a list, with its own comment alone. */
export interface DefaultEntry extends KeyComment {
  readonly steps: readonly IndexedStep[];
  readonly offset: number;
  /** Undefined for a key that only a comment names. */
  readonly value?: Data;
  readonly children: readonly DefaultEntry[];
  /** Where Bitnami's tag for it is. */
  readonly tagOffset?: number;
  /** It is `ignored` by Bitnami's `@skip`, which leaves it in its parent's default. */
  readonly isSkipped?: boolean;
}

interface Section {
  readonly offset: number;
  readonly title: string;
}

/** Undefined for a file without values. */
export function readDefaults(
  parsed: ParsedYaml,
  reread: (document: Data, text?: string) => Data = (document) => document,
): Defaults | undefined {
  const written = dataOf(parsed).find((each) => !isNull(each));
  if (!written) return undefined;
  const data = reread(written, parsed.text);
  const blocks = commentBlocks(parsed);
  const { sections, sectionTexts } = sectionsIn(blocks);
  const entries = withSections(entriesOf(parsed, reread(written), blocks), sections);
  return { source: parsed.source, data, keys: keysOf(entries), entries, sectionTexts };
}

function entriesOf(
  parsed: ParsedYaml,
  data: Data,
  blocks: readonly CommentBlock[],
): DefaultEntry[] {
  const items = itemOffsets(parsed);
  const all: DefaultEntry[] = [];
  function childrenOf(here: Data, outer: readonly IndexedStep[]): DefaultEntry[] {
    const inside =
      here.kind === "list"
        ? here.items.map(
            (value, index) =>
              [index, { value, offset: items.get(here.offset)?.[index] ?? value.offset }] as const,
          )
        : [...(here.kind === "mapping" ? here.entries : [])];
    return inside.map(([step, { offset, value }]) => {
      const steps = [...outer, step];
      const entry = { steps, offset, value, children: childrenOf(value, steps) };
      all.push(entry);
      return entry;
    });
  }
  const top = childrenOf(data, []);

  // Bitnami does not quote a key with a dot, so a name may fit two keys. The exact one wins.
  const exact = new Map(all.map((entry) => [JSON.stringify(entry.steps), entry]));
  const loose = new Map(all.map((entry) => [entry.steps.join("."), entry]));
  const named = (name: string): DefaultEntry | undefined => {
    const steps = stepsOfName(name);
    return exact.get(JSON.stringify(steps)) ?? (name ? loose.get(steps.join(".")) : undefined);
  };
  const isKey = (name: string): boolean => named(name) !== undefined;

  const above = linesAbove(parsed.text, blocks);
  for (const entry of all) Object.assign(entry, commentAbove(above(entry.offset), isKey));

  for (const { lines } of blocks) {
    const texts = lines.map(({ text }) => text);
    for (const [index, { offset }] of lines.entries()) {
      const [name, comment] = commentByPath(texts, index, isKey) ?? [];
      if (name === undefined || !comment) continue;
      const entry = named(name) ?? { steps: stepsOfName(name), offset, children: [] };
      // Bitnami can describe a key that has no default.
      if (!entry.value && comment.tag) top.push(entry);
      Object.assign(
        entry,
        Object.fromEntries(Object.entries(comment).filter(([, value]) => value !== undefined)),
        comment.tag && { tagOffset: offset },
        comment.ignored && !entry.ignored && { isSkipped: true },
      );
    }
  }
  return top;
}

/** helm-docs quotes a key with a dot or a space, as in `labels."app.io/name"`. */
function stepsOfName(name: string): IndexedStep[] {
  return indexedStepsOf(
    name.replace(/"([^"]*)"/g, (_, key: string) => key.replace(/[.[\]\\]/g, "\\$&")),
  );
}

function sectionsIn(blocks: readonly CommentBlock[]): Pick<Defaults, "sectionTexts"> & {
  sections: Section[];
} {
  const sections: Section[] = [];
  const sectionTexts = new Map<string, string>();
  for (const { lines } of blocks) {
    const texts = lines.map(({ text }) => text);
    for (const [index, { offset }] of lines.entries()) {
      const [title, text] = [sectionAt(texts, index), sectionTextAt(texts, index)];
      if (title !== undefined) sections.push({ offset, title });
      const current = sections.at(-1);
      if (text && current) sectionTexts.set(current.title, text);
    }
  }
  return { sections, sectionTexts };
}

/** An entry without a `# @section` has its parent's, or else is under the last `## @section`. */
function withSections(
  entries: readonly DefaultEntry[],
  sections: readonly Section[],
  outer: { section?: string; offset: number } = { offset: 0 },
): DefaultEntry[] {
  return entries.map((entry) => {
    // The keys of an alias are written at its anchor, higher up.
    const offset = Math.max(entry.offset, outer.offset);
    const section = entry.section ?? outer.section;
    const at = entry.tagOffset ?? offset;
    return {
      ...entry,
      section: section ?? sections.findLast((each) => each.offset < at)?.title,
      children: withSections(entry.children, sections, { section, offset }),
    };
  });
}

function keysOf(entries: readonly DefaultEntry[]): Map<string, DefaultKey> {
  const keys = new Map<string, DefaultKey>();
  function visit(entry: DefaultEntry, parent: DefaultEntry | undefined, isHidden: boolean): void {
    const { steps, offset, value, children, tag, section } = entry;
    const isItem = typeof steps.at(-1) === "number";
    const inList = steps.some((step) => typeof step !== "string");
    // The comment above `- name: a` is the item's, but may as well be about its first key.
    const isFirstOfItem = typeof parent?.steps.at(-1) === "number" && parent.children[0] === entry;
    const { description, defaultText, type } =
      isFirstOfItem && !isItem && !entry.description && !parent.tag ? parent : entry;
    const ignored = entry.ignored === true || (isHidden && !tag);
    const key = { description, defaultText, type, section, ignored, offset };
    if (!inList) keys.set(pathOfSteps(steps), { ...key, value });
    else if (description && (!isItem || tag)) keys.set(pathOfSteps(steps), key);
    for (const child of children) visit(child, entry, ignored);
  }
  for (const entry of entries) visit(entry, undefined, false);
  return keys;
}

/** A row of the table of keys, as an ecosystem picks it. */
export type TableEntry = Omit<DefaultEntry, "children">;
