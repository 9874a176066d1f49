import type { Place } from "../../../model/place.js";
import { VERSION_KEY } from "../../../model/version.js";
import { lineStartOf } from "../../../syntax/text/source.js";
import { typed } from "../../../syntax/yaml/core-schema.js";
import type { Json } from "../../../syntax/yaml/data.js";

/** Where a cursor is. It is found by indentation, so the file need not be valid YAML yet. */
interface Cursor {
  /** The mapping or list item that the cursor's line belongs to. */
  readonly place: Place;
  /** The keys on its other lines. */
  readonly siblings: ReadonlyMap<string, Json | undefined>;
  /** The key on the cursor's line, and the offsets of its name. */
  readonly key?: { readonly name: string; readonly from: number; readonly to: number };
  /** Where the word that is being typed begins. */
  readonly from: number;
  readonly isInValue: boolean;
  /** The value is a list in brackets. */
  readonly isInBrackets: boolean;
  readonly isInComment: boolean;
}

interface Line {
  /** The columns of its dashes. */
  readonly dashes: readonly number[];
  /** Where its key or value begins. */
  readonly column: number;
  readonly key?: { readonly name: string; readonly length: number };
  readonly value: string;
  readonly isBlank: boolean;
}

const KEY = /^(?:"([^"]*)"|'([^']*)'|([^\s#'"[{][^#]*?))[ \t]*:(?=\s|$)/;
const LONGEST_KEY = 1024;

function lineOf(text: string): Line {
  const lead = /^ *(?:-(?: +|$))*/.exec(text)?.[0] ?? "";
  const rest = text.slice(lead.length);
  const [whole = "", double, single, plain] = KEY.exec(rest.slice(0, LONGEST_KEY)) ?? [];
  const name = double ?? single ?? plain;
  const dashes = [...lead.matchAll(/-/g)].map(({ index }) => index);
  return {
    dashes,
    column: lead.endsWith("-") ? lead.length + 1 : lead.length,
    key:
      name === undefined
        ? undefined
        : { name, length: name.length + (plain === undefined ? 2 : 0) },
    value: rest
      .slice(whole.length)
      .replace(/(^|\s)#.*/, "")
      .trim(),
    isBlank: dashes.length === 0 && /^\s*(#|$)/.test(rest),
  };
}

/** One mapping or list on the way down: the line and column at which it is entered. */
interface Level {
  readonly row: number;
  readonly column: number;
  readonly isList: boolean;
}

export function cursorAt(text: string, offset: number, top: Place): Cursor | undefined {
  const texts = text.split("\n");
  const start = lineStartOf(text, offset);
  const row = text.slice(0, start).split("\n").length - 1;
  const before = text.slice(start, offset);
  const parsed = new Map<number, Line>();
  const lineAt = (index: number): Line =>
    parsed.get(index) ?? (parsed.set(index, lineOf(texts[index] ?? "")).get(index) as Line);
  if (/^\s*$/.test(texts[row] ?? "")) parsed.set(row, lineOf(before));
  const line = lineAt(row);
  const isDocumentMarker = (index: number): boolean =>
    /^(---|\.\.\.)(\s|$)/.test(texts[index] ?? "---");

  const levels: Level[] = [{ row, column: line.column, isList: false }];
  for (
    let index = row;
    !isDocumentMarker(index) && (levels[0]?.column ?? 0) + Number(levels[0]?.isList) > 0;
    index--
  ) {
    const { dashes, column, key, value, isBlank } = lineAt(index);
    // A list may stand at the column of its key.
    const isAbove = (at: number, isList: boolean): boolean =>
      at < (levels[0]?.column ?? 0) + Number(!isList && levels[0]?.isList);
    if (index < row && !isBlank && key && isAbove(column, false)) {
      if (/^[|>]/.test(value)) return undefined;
      levels.unshift({ row: index, column, isList: false });
    }
    for (const dash of dashes.toReversed())
      if (isAbove(dash, true)) levels.unshift({ row: index, column: dash, isList: true });
  }

  function siblingsOf(level: Level): Map<string, Json | undefined> {
    const found = new Map<string, Json | undefined>();
    for (const direction of [-1, 1]) {
      if (direction < 0 && lineAt(level.row).dashes.length > 0) continue;
      for (let index = level.row + direction; !isDocumentMarker(index); index += direction) {
        const { dashes, column, key, value, isBlank } = lineAt(index);
        const indent = dashes[0] ?? column;
        if (isBlank || (direction > 0 && indent >= level.column && column !== level.column))
          continue;
        const scalar =
          value === "" ? undefined : /^["']/.test(value) ? value.slice(1, -1) : typed(value, "1.2");
        if (key && column === level.column && (direction < 0 || dashes.length === 0))
          found.set(key.name, scalar);
        if (indent < level.column) break;
      }
    }
    return found;
  }

  let place = top;
  let siblings = new Map<string, Json | undefined>();
  for (const level of levels) {
    const own = lineAt(level.row).key?.name;
    siblings = level.isList ? new Map<string, Json>() : siblingsOf(level);
    const isEmbedded =
      (siblings.has(VERSION_KEY) || own === VERSION_KEY) &&
      !level.isList &&
      place.shape.isBlank &&
      top.shape.declarerOf(VERSION_KEY);
    const known = siblings;
    place = level.isList
      ? place.item()
      : (isEmbedded ? top : place).narrowed((key) => known.get(key));
    if (!level.isList && level !== levels.at(-1)) place = place.key(own ?? "");
  }

  const from = offset - before.length + line.column;
  const key = line.key && { name: line.key.name, from, to: from + line.key.length };
  const isInValue = key !== undefined && offset > key.to;
  return {
    place,
    siblings,
    key,
    from: isInValue
      ? offset - (/[^\s,[:]*$/.exec(before.slice(-LONGEST_KEY))?.[0].length ?? 0)
      : Math.min(from, offset),
    isInValue,
    isInBrackets: isInValue && line.value.startsWith("["),
    isInComment: /(^|\s)#/.test(before),
  };
}
