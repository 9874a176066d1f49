import { series } from "../../diagnostics/phrases.js";
import type { SchemaModel } from "../../model/model.js";
import type { Place } from "../../model/place.js";
import { isMarked } from "../../syntax/text/mark.js";
import { extend } from "../../syntax/text/path.js";
import { fromJson, toJson, type Data, type MappingData } from "../../syntax/yaml/data.js";
import { blockLines, inlineYaml } from "../../syntax/yaml/write.js";
import { commentTextOf, factLines } from "../annotate/comment-text.js";
import { isReserved } from "../annotate/line-kinds.js";
import type { CommentOptions } from "../annotate/options.js";
import {
  dataAt,
  isValidWith,
  optionalKeys,
  replaced,
  type OptionalKey,
  type Position,
  type Searching,
} from "./optional-keys.js";

interface Writing extends Searching {
  readonly model: SchemaModel;
  readonly comments: CommentOptions;
  /** Null would delete a default, so an empty mapping is always in braces. */
  readonly avoidsNull: boolean;
}

/** What follows a colon or a dash, and the lines below. */
interface Written {
  readonly lead: string;
  readonly lines: readonly string[];
}

/** Each optional key is tried on the whole file, so a file with more values than this gets none. */
const MAX_COMMENTED = 1000;

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);

/** A value as YAML with no comment on its own keys, and each mapping's other keys commented out. */
export function sampleLines(found: Data, writing: Writing): string[] {
  if (sizeOf(found) > MAX_COMMENTED) return blockLines(toJson(found));
  const root = writing.avoidsNull ? found : withNulls(found, writing);

  function write(data: Data, steps: Position["steps"], place: Place): Written {
    if (data.kind === "mapping") return writeMapping(data, steps, place);
    if (data.kind === "scalar" || data.items.length === 0)
      return { lead: inlineYaml(toJson(data)), lines: [] };
    const items = data.items.flatMap((item, index) => {
      const { lead, lines } = write(item, [...steps, index], place.item(index));
      const [first = "", ...rest] = lead ? [lead, ...lines] : lines;
      return [`- ${first}`, ...indented(rest)];
    });
    return { lead: "", lines: items };
  }

  function writeMapping(mapping: MappingData, steps: Position["steps"], place: Place): Written {
    const here = narrowed(place, mapping);
    const position = { root, steps, place: here };
    const printed = dataAt(root, steps);
    const optional = optionalKeys(
      printed?.kind === "mapping" ? printed : mapping,
      position,
      writing,
    );
    const commented = (style: Style): string[] =>
      optionalLines(optional, mapping, position, style, writing);
    const live = [...mapping.entries].flatMap(([key, { value }]) => {
      const { lead, lines } = write(value, [...steps, key], here.key(key));
      return [`${inlineYaml(key)}:${lead && ` ${lead}`}`, ...indented(lines)];
    });
    if (live.length > 0) return { lead: "", lines: [...live, ...commented("block")] };

    // A file of comments alone is read as an empty mapping.
    const isBare = steps.length === 0 ? optional.length > 0 : printed?.kind === "scalar";
    if (isBare) return { lead: "", lines: commented("block").slice(1) };
    // A key cannot be uncommented below `{}`, but it can between the braces.
    if (optional.length === 0) return { lead: "{}", lines: [] };
    return { lead: "{", lines: [...commented("flow").slice(1), "}"] };
  }

  const { lead, lines } = write(found, [], writing.model.top);
  return lead ? [lead, ...lines] : [...lines];
}

function sizeOf(data: Data): number {
  if (data.kind === "scalar") return 1;
  const below =
    data.kind === "list" ? data.items : [...data.entries.values()].map(({ value }) => value);
  return below.reduce((size, each) => size + sizeOf(each), 1);
}

function narrowed(place: Place, { entries }: MappingData): Place {
  return place.narrowed((key) => {
    const value = entries.get(key)?.value;
    return value?.kind === "scalar" && value.value !== null ? toJson(value) : undefined;
  });
}

/** The file with null for each key's empty mapping where that is valid, so that keys can go below it. */
function withNulls(found: Data, writing: Writing): Data {
  let root = found;
  function visit(data: Data, steps: Position["steps"], place: Place): void {
    if (data.kind === "scalar" || data.unknown) return;
    if (data.kind === "list") {
      data.items.forEach((item, index) => visit(item, [...steps, index], place.item(index)));
      return;
    }
    const here = narrowed(place, data);
    for (const [key, { value }] of data.entries) visit(value, [...steps, key], here.key(key));
    const mayBeNull =
      data.entries.size === 0 && typeof steps.at(-1) === "string" && !place.shape.isBlank;
    if (mayBeNull && isValidWith(fromJson(null), { root, steps, place }, writing))
      root = replaced(root, steps, fromJson(null));
  }
  visit(found, [], writing.model.top);
  return root;
}

type Style = "block" | "flow";

/** Each key has a blank line and its description above it. */
function optionalLines(
  optional: readonly OptionalKey[],
  mapping: MappingData,
  { place }: Position,
  style: Style,
  writing: Writing,
): string[] {
  const linesOf = (each: OptionalKey): string[] => [
    "",
    ...description(place, each.key, writing),
    ...keyLines(each, place.path, style).map((line) => `# ${line}`),
  ];
  const beside = optional.filter(({ isAlternative }) => !isAlternative).flatMap(linesOf);
  const instead = optional.filter(({ isAlternative }) => isAlternative).flatMap(linesOf);
  const heading = ["", `# Or, in place of ${inlineYaml([...mapping.entries.keys()].join())}:`];
  return [...beside, ...(instead.length > 0 ? heading : []), ...instead];
}

/** A key that could not be uncommented by itself is named in a sentence. */
function keyLines(optional: OptionalKey, path: string, style: Style): string[] {
  const key = inlineYaml(optional.key);
  if (optional.kind === "unfilled") return [`No valid value was found for ${key}.`];
  if (optional.kind === "dependent") {
    const needed = series(optional.siblings.map(inlineYaml), "and") || "other keys";
    const whole = inlineYaml(extend(path, optional.key));
    return [`The key ${key} needs ${needed} too. For an example, ask for a sample of ${whole}.`];
  }
  const entry = { [optional.key]: optional.value };
  return style === "block" ? blockLines(entry) : [`${key}: ${inlineYaml(optional.value)},`];
}

function description(place: Place, key: string, { model, comments }: Writing): string[] {
  const behavior = comments.detail === "summary" ? "" : place.behaviorOf(key);
  const text = `${place.describe(key)?.text.trimEnd() ?? ""}\n${behavior}`;
  const facts = comments.detail === "full" ? factLines(model, place, key) : [];
  const column = 2 * place.path.split(/\.|\[\]/).filter(Boolean).length;
  const content = commentTextOf(text, facts, column, { ...comments, style: "plain" });
  // A line of prose must not pass for confdoc's mark, or for a word to another tool.
  return [...content.prose, ...content.facts].map((line) =>
    isMarked(line) || isReserved(line) ? `# > ${line.slice(2)}` : line,
  );
}
