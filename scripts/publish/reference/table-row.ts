import type { TableEntry } from "../../model/defaults/defaults.js";
import type { KeyComment } from "../../model/defaults/comments.js";
import { allowedKinds } from "../../model/enum-values.js";
import { keyFacts, textsByBranch, type KeyFacts } from "../../model/key-facts.js";
import type { Model } from "../../model/model.js";
import type { Place } from "../../model/place.js";
import { kindsText } from "../../model/wording/kinds.js";
import { kindOf } from "../../schema/normal/json-types.js";
import { extend, TOP } from "../../syntax/text/path.js";
import { toJson, type Data } from "../../syntax/yaml/data.js";
import { inlineAsWritten, inlineYaml } from "../../syntax/yaml/write.js";

/** One key of a format, at one dot path. */
export interface Row {
  /** It names one item, as in `.hosts[0].name`, where the row is that item's alone. */
  readonly path: string;
  readonly type: string;
  /** As it would be written in YAML, or else the words that stand for it, as Markdown. */
  readonly default?: string;
  readonly defaultText?: string;
  readonly description?: string;
  /** The description is one line of Markdown, in which nothing starts a list or a heading. */
  readonly isInline?: boolean;
  /** The description is that of the schema or a rule, and no comment or title. */
  readonly isDescribed?: boolean;
  readonly values: readonly string[];
  readonly facts?: KeyFacts;
  /** It is required, and has no default. */
  readonly mustBeGiven: boolean;
  readonly section?: string;
  /** The path whose rows hold for the keys below this one too. */
  readonly sameAs?: string;
}

export function blankRow(path: string, { type = "", defaultText }: KeyComment = {}): Row {
  return { path, type, defaultText, values: [], mustBeGiven: false };
}

export function rowOf(
  model: Model,
  place: Place,
  key: string,
  comment: KeyComment | undefined,
  data: Data | undefined,
): Row {
  const facts = keyFacts(model, place, key);
  const stated = facts ? kindsText(allowedKinds(facts.schema)) : "any";
  const isMapping = place.key(key).shape.properties.size > 0;
  const type =
    stated === "any" ? (typeOf(comment, data) ?? (isMapping ? "mapping" : stated)) : stated;
  const fallback = data === undefined ? facts?.default : inlineAsWritten(data);
  // A key that has a default need not be given, whatever the schema asks of the merged values.
  const hasDefault = fallback !== undefined && (fallback !== "null" || type.includes("null"));
  const described = place.describe(key);
  return {
    ...blankRow(extend(place.path, key), comment),
    type,
    default: fallback,
    mustBeGiven: facts?.required === true && !hasDefault,
    description:
      [textsByBranch(place, key) ?? described?.text.trim(), place.behaviorOf(key)]
        .filter(Boolean)
        .join("\n") || undefined,
    isDescribed: described !== undefined && !described.isBorrowed,
    values: (facts?.values ?? []).flatMap((each) =>
      each.value === null ? [] : inlineYaml(each.value),
    ),
    facts,
  };
}

/** The row of an entry that the ecosystem picked, with what the schema says of it. */
export function entryRow(model: Model, entry: TableEntry): Row {
  const { steps, value, section, isRaw } = entry;
  const place = steps
    .slice(0, -1)
    .reduce(
      (at, step) => (typeof step === "string" ? at.key(step) : at.item(step ?? undefined)),
      model.top,
    );
  const key = steps.at(-1);
  const path = steps.reduce<string>(
    (outer, step) => (typeof step === "number" ? `${outer}[${step}]` : extend(outer, step)),
    TOP,
  );
  const comment = { description: entry.description, isInline: !isRaw };
  if (typeof key !== "string") {
    const type = typeOf(entry, value) ?? "any";
    return {
      ...blankRow(path, entry),
      ...comment,
      type,
      default: value && inlineAsWritten(value),
      section,
    };
  }
  const row = { ...rowOf(model, place, key, entry, value), path, section };
  // The comment that the model has for a key in a list may be another item's.
  const hasComment = entry.description ?? "location" in (place.describe(key) ?? {});
  if (row.isDescribed || !hasComment) return row;
  const description = [entry.description, place.behaviorOf(key)].filter(Boolean).join("\n");
  return { ...row, ...comment, description };
}

function typeOf(comment: KeyComment | undefined, data: Data | undefined): string | undefined {
  const value = data && toJson(data);
  return (
    comment?.type ??
    (value === undefined || value === null ? undefined : kindsText([kindOf(value)]))
  );
}
