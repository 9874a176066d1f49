import type { KeyComment } from "../../model/defaults/comments.js";
import type { DefaultKey } from "../../model/defaults/defaults.js";
import { allowedKinds } from "../../model/enum-values.js";
import { allConstraints, keyFacts, textsByBranch, type KeyFacts } from "../../model/key-facts.js";
import type { Model } from "../../model/model.js";
import type { Place } from "../../model/place.js";
import type { Shape } from "../../model/shape.js";
import { kindsText } from "../../model/wording/kinds.js";
import { isOnlyMapping } from "../../model/wording/value-type.js";
import { kindOf, takes, type JsonType } from "../../schema/normal/json-types.js";
import { extend, isWithinPath, ITEM } from "../../syntax/text/path.js";
import { toJson, type Data } from "../../syntax/yaml/data.js";
import { inlineAsWritten, inlineYaml } from "../../syntax/yaml/write.js";

/** One key of a format, at one dot path. */
export interface Row {
  readonly path: string;
  readonly type: string;
  /** As it would be written in YAML, or else the words that stand for it, as Markdown. */
  readonly default?: string;
  readonly defaultText?: string;
  readonly description?: string;
  readonly values: readonly string[];
  readonly facts?: KeyFacts;
  /** It is required, and has no default. */
  readonly mustBeGiven: boolean;
  readonly section?: string;
  /** The path whose rows hold for the keys below this one too. */
  readonly sameAs?: string;
}

/** Past this, a type that stands at several places has its rows at the first alone. */
const MOST_ROWS = 5000;

/** A row for each key of the schema and of the defaults, but for a mapping of which nothing is said. */
export function rowsOf(model: Model): Row[] {
  return walk(model, "everywhere") ?? walk(model, "once") ?? [];
}

function walk(model: Model, repeats: "everywhere" | "once"): Row[] | undefined {
  const rows: Row[] = [];
  const given = model.defaults?.keys ?? new Map<string, DefaultKey>();
  const firstAt = new Map<unknown, string>();
  const isFull = (): boolean => repeats === "everywhere" && rows.length > MOST_ROWS;
  const identity = (shape: Shape): unknown =>
    shape.types.find(({ properties }) => properties.size > 0) ?? shape;

  /** The mappings with keys that a value is, or holds as items or under names that users choose. */
  function holders(place: Place, data: Data | undefined, passed: readonly Shape[] = []): Place[] {
    if (passed.includes(place.shape)) return [];
    const hasKeys = place.keys.length > 0 || (data?.kind === "mapping" && data.entries.size > 0);
    const canBe = (type: JsonType): boolean => !place.schema || takes(place.schema, type);
    const entries = place.shape.children.filter(({ step, open }) =>
      step === ITEM ? canBe("array") : open && canBe("object"),
    );
    return [
      ...(hasKeys ? [place] : []),
      ...entries.flatMap(({ step, shape }) =>
        holders(place.via(step, shape), undefined, [...passed, place.shape]),
      ),
    ];
  }

  function visit(place: Place, data: Data | undefined, section: string | undefined): void {
    const written = data?.kind === "mapping" ? data.entries : undefined;
    for (const key of new Set([...(written?.keys() ?? []), ...place.keys])) {
      const path = extend(place.path, key);
      const comment = given.get(path);
      if (comment?.ignored || isFull()) continue;
      const value = written?.get(key)?.value;
      const below = holders(place.key(key), value);
      const earlier = (each: Place): string | undefined =>
        each.path === path && value?.kind === "mapping" && value.entries.size > 0
          ? undefined
          : firstAt.get(identity(each.shape));
      const sameAs = below.map(earlier).find((each) => each !== undefined);
      const row = rowOf(model, place, key, comment, value);
      const isRedundant = below[0]?.path === path && sameAs === undefined && !saysSomething(row);
      if (!isRedundant) rows.push({ ...row, section: comment?.section ?? section, sameAs });
      for (const each of below.filter((holder) => earlier(holder) === undefined)) {
        const isFirst = each.shape.properties.size > 0 && !firstAt.has(identity(each.shape));
        if (isFirst) firstAt.set(identity(each.shape), each.path);
        visit(each, each.path === path ? value : undefined, comment?.section ?? section);
        if (isFirst && repeats === "everywhere") firstAt.delete(identity(each.shape));
      }
    }
  }

  firstAt.set(identity(model.top.shape), model.top.path);
  for (const top of holders(model.top, model.defaults?.data))
    visit(top, top === model.top ? model.defaults?.data : undefined, undefined);
  if (isFull()) return undefined;

  // A comment may describe a key of a list's item, or one that is commented out.
  const had = new Set(rows.map(({ path }) => path));
  for (const [path, comment] of given) {
    if (had.has(path) || !comment.description || comment.ignored) continue;
    const parent = path.replace(/(\[\])*\.(\\.|[^.])*$/, "");
    const { description, section } = comment;
    const index = rows.findLastIndex((each) => isWithinPath(parent, each.path)) + 1 || rows.length;
    rows.splice(index, 0, { ...blankRow(path, comment), description, section });
  }
  return rows;
}

/** Whether the row of a mapping has anything that the rows of its keys do not. */
function saysSomething(row: Row): boolean {
  const { description, defaultText, facts, mustBeGiven, type } = row;
  if (description ?? defaultText) return true;
  if (!facts) return false;
  const asked = [...facts.conditions, ...allConstraints(facts, type)];
  return facts.deprecated || mustBeGiven || asked.length > 0 || !isOnlyMapping(facts.schema);
}

function blankRow(path: string, { type = "", defaultText }: KeyComment = {}): Row {
  return { path, type, defaultText, values: [], mustBeGiven: false };
}

function rowOf(
  model: Model,
  place: Place,
  key: string,
  comment: DefaultKey | undefined,
  data: Data | undefined,
): Row {
  const facts = keyFacts(model, place, key);
  const value = data && toJson(data);
  const stated = facts ? kindsText(allowedKinds(facts.schema)) : "any";
  const seen = value === undefined || value === null ? undefined : kindsText([kindOf(value)]);
  const isMapping = place.key(key).shape.properties.size > 0;
  const type =
    stated === "any" ? (seen ?? comment?.type ?? (isMapping ? "mapping" : stated)) : stated;
  const fallback = data === undefined ? facts?.default : inlineAsWritten(data);
  // A key that has a default need not be given, whatever the schema asks of the merged values.
  const hasDefault = fallback !== undefined && (fallback !== "null" || type.includes("null"));
  return {
    ...blankRow(extend(place.path, key), comment),
    type,
    default: fallback,
    mustBeGiven: facts?.required === true && !hasDefault,
    description:
      [textsByBranch(place, key) ?? place.describe(key)?.text.trim(), place.behaviorOf(key)]
        .filter(Boolean)
        .join("\n") || undefined,
    values: (facts?.values ?? []).flatMap((each) =>
      each.value === null ? [] : inlineYaml(each.value),
    ),
    facts,
  };
}
