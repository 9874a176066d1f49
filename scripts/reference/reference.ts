import type { Language } from "../languages/language.js";
import type { SchemaModel } from "../model/model.js";
import type { Property, Type } from "../model/types.js";
import { entryOf, type Entry, type PropertyEntry } from "./entry.js";
import { uncommented, type Example } from "./examples.js";
import { findExcerpts } from "./excerpts.js";
import { slugsOf } from "./slugs.js";
import { findVariables, type Variable } from "./variables.js";

/** What the Markdown reference and the site are both made from. */
export interface Reference extends Omit<ReferenceInput, "snippets"> {
  /** The root's first. */
  readonly entries: readonly Entry[];
  readonly variables: readonly Variable[];
  entry(type: Type): Entry;
  propertyEntry(property: Property): PropertyEntry;
  /** The type or property that a link's fragment names, as in `#sampler` or `#sampler.always_on`. */
  target(fragment: string): Type | Property | undefined;
}

export interface ReferenceInput {
  readonly title: string;
  readonly version: string | undefined;
  readonly model: SchemaModel;
  readonly examples: readonly Example[];
  readonly snippets: readonly Example[];
  readonly languages: readonly Language[];
}

export function buildReference({
  title,
  version,
  model,
  examples,
  snippets,
  languages,
}: ReferenceInput): Reference {
  const bare = examples.filter(({ unquoted }) => !unquoted).map(uncommented);
  const excerpts = findExcerpts(model, bare, snippets);
  const slugs = slugsOf(model.types.byName.keys());
  const entries = [...model.types.byName].map(([name, type]) =>
    entryOf(model, type, slugs.get(name) ?? "", excerpts.get(type) ?? []),
  );
  const byType = new Map(entries.map((entry) => [entry.type, entry]));
  const byProperty = new Map(
    entries.flatMap((e) => e.properties.map((p) => [p.property, p] as const)),
  );
  const targets = new Map<string, Type | Property>(
    entries.flatMap((entry) => [
      [entry.slug, entry.type],
      ...entry.properties.map(({ slug, property }) => [`${entry.slug}.${slug}`, property] as const),
    ]),
  );
  return {
    title,
    version,
    model,
    entries,
    variables: findVariables(model, bare),
    examples,
    languages,
    entry: (type) => byType.get(type) as Entry,
    propertyEntry: (property) => byProperty.get(property) as PropertyEntry,
    target: (fragment) => targets.get(fragment.toLowerCase()),
  };
}
