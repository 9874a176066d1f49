import { byLocale } from "../../diagnostics/order.js";
import { enumValuesOf } from "../../model/enum-values.js";
import type { Model } from "../../model/model.js";
import { isExperimentalName, isUnstable } from "../../model/stability/names.js";
import type { Type } from "../../model/types.js";
import { ITEM } from "../../syntax/text/path.js";
import type { Source } from "../../syntax/text/source.js";
import { Field } from "../../syntax/yaml/fields.js";

/** What each status means, as it completes "the SDK ...". */
export const STATUSES = {
  supported: "supports it",
  unknown: "has no record of it",
  not_implemented: "does not implement it yet",
  ignored: "has the feature, but does not read it from the file",
  not_applicable: "has no use for it",
} as const;
type Status = keyof typeof STATUSES;

/** The two lists of overrides, each with the key by which its items name a member. */
export const OVERRIDE_LISTS = {
  propertyOverrides: "property",
  enumOverrides: "enumValue",
} as const;
type OverrideList = keyof typeof OVERRIDE_LISTS;

/** What one SDK supports of a format. */
export interface Language {
  readonly name: string;
  readonly source: Source;
  readonly latestFormat: Named;
  readonly entries: readonly TypeSupport[];
}

export interface Named {
  readonly name: string;
  readonly offset: number;
}

interface TypeSupport extends Named {
  readonly status: Status;
  readonly notes: string | undefined;
  readonly lists: Partial<Record<OverrideList, readonly (Named & { readonly status: Status })[]>>;
}

export function readLanguage(name: string, source: Source): Language {
  const file = Field.ofFile(source, "invalid-descriptions");
  const required = (field: Field, key: string): Field =>
    field.entries().get(key) ?? field.missing(key);
  const named = (field: Field): Named => ({
    // Use the text as written, so that `1.10` and an enum's `true` need no quotes.
    name: field.data.kind === "scalar" && field.data.text !== "" ? field.data.text : field.text(),
    offset: field.offset,
  });
  const statusOf = (field: Field): Status =>
    required(field, "status").choice(Object.keys(STATUSES) as Status[]);

  const entries = required(file, "typeSupportStatuses")
    .items()
    .map((field): TypeSupport => {
      const own = field.record(["type", "status", "notes", "propertyOverrides", "enumOverrides"]);
      const list = (key: OverrideList): TypeSupport["lists"] => {
        const items = own[key]?.items().map((item) => ({
          ...named(required(item, OVERRIDE_LISTS[key])),
          status: statusOf(item),
        }));
        return items ? { [key]: items } : {};
      };
      return {
        ...named(required(field, "type")),
        status: statusOf(field),
        notes: own.notes?.text().trim() || undefined,
        lists: { ...list("propertyOverrides"), ...list("enumOverrides") },
      };
    });
  return {
    name,
    source,
    latestFormat: named(required(file, "latestSupportedFileFormat")),
    entries,
  };
}

/** A type's properties or, for an enum, its values, in the order of the support page. */
export function membersOf(type: Type): { list: OverrideList; names: string[] } {
  const values = type.properties.size > 0 ? [] : enumValuesOf(type.schema).map(({ name }) => name);
  if (values.length > 0) return { list: "enumOverrides", names: values.sort(byLocale) };
  const own = [...type.properties.values()]
    .filter(({ schema }) => !schema.extension)
    .map(({ name }) => name);
  const names = own.sort((a, b) => Number(isUnstable(a)) - Number(isUnstable(b)) || byLocale(a, b));
  return { list: "propertyOverrides", names };
}

/** By locale, with the `Experimental*` types last. */
export function byTypeName(a: string, b: string): number {
  return Number(isExperimentalName(a)) - Number(isExperimentalName(b)) || byLocale(a, b);
}

export interface Support {
  readonly language: string;
  readonly status: Status;
  /** The notes on its type. A member has none of its own. */
  readonly notes?: string;
  /** Set if the status is that of the type which a property holds. */
  readonly heldType?: Type;
}

/** The status as recorded: a member has its override's, else its type's. */
export function supportOf(language: Language, type: Type, member?: string): Support {
  const entry = language.entries.find(({ name }) => name === type.name);
  const override = Object.values(entry?.lists ?? {})
    .flat()
    .find(({ name }) => name === member);
  return {
    language: language.name,
    status: override?.status ?? entry?.status ?? "unknown",
    notes: entry?.notes,
  };
}

export function actsOn({ status }: Support): boolean {
  return status === "supported" || status === "unknown";
}

/** The status in effect. An SDK may read a property, and still lack all of the type that it holds. */
export function effectiveSupport(
  model: Model,
  language: Language,
  type: Type,
  member?: string,
): Support {
  const recorded = supportOf(language, type, member);
  const property = member === undefined ? undefined : type.properties.get(member);
  if (!property || !actsOn(recorded)) return recorded;
  const shape = model.shapes.of([property.schema]);
  const heldType = shape.types[0] ?? shape.below(ITEM).types[0];
  return heldType && lacksAllOf(language, heldType)
    ? { ...supportOf(language, heldType), heldType }
    : recorded;
}

export function lacksAllOf(language: Language, type: Type): boolean {
  const members = [undefined, ...membersOf(type).names];
  return !members.some((member) => actsOn(supportOf(language, type, member)));
}
