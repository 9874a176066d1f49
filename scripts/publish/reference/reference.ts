import { severalKinds } from "../../model/kinds.js";
import type { SchemaModel } from "../../model/model.js";
import { standardVariablesOf, type PlacedVariable } from "../../model/standard-variables.js";
import type { Property, Type } from "../../model/types.js";
import { closure, subschemas } from "../../schema/read/schema.js";
import type { Language } from "../../stages/languages/language.js";
import { slugsFor, type Slugs } from "./anchors.js";
import { entryOf, type Entry } from "./entry.js";
import type { Example } from "./examples.js";
import { findExcerpts } from "./excerpts.js";
import type { PropertyEntry } from "./property-entry.js";
import { findVariables, type Variable } from "./variables.js";

/** What the Markdown reference and the site are both made from. */
export interface Reference extends Omit<ReferenceInput, "snippets" | "isOneNamespace"> {
  /** The root's first. */
  readonly entries: readonly Entry[];
  /** Those that the examples read. */
  readonly variables: readonly Variable[];
  readonly standardVariables: readonly PlacedVariable[];
  readonly slugs: Slugs;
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
  /** Every type of every file is the format's own, whether or not anything leads to it. */
  readonly isOneNamespace?: boolean;
}

export function buildReference({ snippets, isOneNamespace, ...input }: ReferenceInput): Reference {
  const { model, examples, title } = input;
  const quoted = examples.filter(({ unquoted }) => !unquoted);
  const excerpts = findExcerpts(model, quoted, snippets);
  const slugs = slugsFor(model, title);
  const isAllOwn = isOneNamespace === true || severalKinds(model).length > 0;
  const types = isAllOwn ? [...model.types.byName.values()] : reachedTypes(model);
  const entries = types.map((type) => entryOf(model, type, excerpts.get(type) ?? []));
  const byType = new Map(entries.map((entry) => [entry.type, entry]));
  const byProperty = new Map(
    entries.flatMap((e) => e.properties.map((p) => [p.property, p] as const)),
  );
  const names = (target: Type | Property): string[] =>
    [slugs.of(target), slugs.formerOf(target) ?? []].flat();
  const targets = new Map<string, Type | Property>(
    types.flatMap((type) =>
      names(type).flatMap((slug) => [
        [slug, type] as const,
        ...[...type.properties.values()].flatMap((each) =>
          names(each).map((inner) => [`${slug}.${inner}`, each] as const),
        ),
      ]),
    ),
  );
  return {
    ...input,
    entries,
    slugs,
    variables: findVariables(model, quoted),
    standardVariables: standardVariablesOf(model),
    entry: (type) => byType.get(type) as Entry,
    propertyEntry: (property) => byProperty.get(property) as PropertyEntry,
    target: (fragment) => targets.get(fragment.normalize().toLowerCase()),
  };
}

export function hasVariables({ variables, standardVariables }: Reference): boolean {
  return variables.length + standardVariables.length > 0;
}

/** Those of the main file, and those that they lead to. Another file may hold all of Kubernetes. */
function reachedTypes({ schema, schemas, types }: SchemaModel): Type[] {
  const own = schemas.filter(({ source }) => source === schema.source);
  const reached = new Set(
    closure([schema, ...own], subschemas).map((each) => types.owners.get(each)),
  );
  return [...types.byName.values()].filter((type) => reached.has(type));
}
