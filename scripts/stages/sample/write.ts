import { isReserved } from "../annotate/line-kinds.js";
import { isMarked } from "../../syntax/text/mark.js";
import type { CommentOptions } from "../annotate/options.js";
import { factLines, commentTextOf } from "../annotate/comment-text.js";
import type { SchemaModel } from "../../model/model.js";
import { extend } from "../../syntax/text/path.js";
import type { Place } from "../../model/place.js";
import { isDeprecated } from "../../model/annotations.js";
import { blockLines, inlineYaml } from "../../syntax/yaml/write.js";
import { isList, isObject, type Json, type JsonObject } from "../../syntax/yaml/data.js";
import type { Deriver } from "./derive.js";

export interface Writing {
  readonly model: SchemaModel;
  readonly comments: CommentOptions;
  /** A new one for each optional key. */
  deriver(): Deriver;
  /** Null would delete a default, so an empty mapping is always `{}`. */
  readonly avoidsNull: boolean;
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);

/** A value as YAML with no comment on its own keys, and each mapping's other keys commented out. */
export function sampleLines(value: Json, writing: Writing): string[] {
  /** What follows the colon or the dash, and the lines below. */
  function write(each: Json, place: Place): { lead: string; lines: string[] } {
    if (isObject(each)) {
      const here = place.narrowed((key) => (typeof each[key] === "object" ? undefined : each[key]));
      const live = Object.entries(each).flatMap(([key, inner]) => {
        const { lead, lines } = write(inner, here.key(key));
        return [`${inlineYaml(key)}:${lead && ` ${lead}`}`, ...indented(lines)];
      });
      const others = otherKeys(each, here, writing);
      if (live.length > 0) return { lead: "", lines: [...live, ...others] };
      const isTop = place === writing.model.top;
      const takesNull =
        !writing.avoidsNull &&
        !place.shape.isBlank &&
        writing.deriver().mistakes(place.shape.declarations, null).length === 0;
      return { lead: (isTop ? others.length > 0 : takesNull) ? "" : "{}", lines: others.slice(1) };
    }
    if (!isList(each) || each.length === 0) return { lead: inlineYaml(each), lines: [] };
    const items = each.flatMap((item, index) => {
      const { lead, lines } = write(item, place.item(index));
      const isEmpty = isObject(item) && Object.keys(item).length === 0;
      const [first = "", ...rest] = lead || isEmpty ? [lead || "{}", ...lines] : lines;
      return [`- ${first}`, ...indented(rest)];
    });
    return { lead: "", lines: items };
  }

  const { lead, lines } = write(value, writing.model.top);
  return lead ? [lead, ...lines] : lines;
}

/** The keys that a mapping could have too, and those that could take the place of its only one. */
function otherKeys(mapping: JsonObject, place: Place, writing: Writing): string[] {
  const { shape } = place;
  const live = Object.keys(mapping);
  const beside: string[] = [];
  const instead: string[] = [];
  for (const key of shape.properties.keys()) {
    const schema = shape.schemaOf(key);
    if (Object.hasOwn(mapping, key) || !schema || isDeprecated(schema)) continue;
    const deriver = writing.deriver();
    const { value } = deriver.derive({
      schemas: [schema],
      path: extend(place.path, key),
      wanted: [],
    });
    const fits = (whole: JsonObject): boolean =>
      deriver
        .mistakes(shape.declarations, whole)
        .every(({ pointer, kind }) => pointer !== "" || kind === "missing");
    const lines = [
      "",
      ...description(place, key, writing),
      ...blockLines({ [key]: value }).map((line) => `# ${line}`),
    ];
    if (fits({ ...mapping, [key]: value })) beside.push(...lines);
    else if (live.length === 1 && fits({ [key]: value })) instead.push(...lines);
  }
  const heading = ["", `# Or, in place of ${inlineYaml(live.join())}:`];
  return [...beside, ...(instead.length > 0 ? heading : []), ...instead];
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
