import { severalKinds } from "../../model/kinds.js";
import type { Shape } from "../../model/shape.js";
import type { Property, Type } from "../../model/types.js";
import { kindsOf } from "../../schema/normal/json-types.js";
import { grouped } from "../../syntax/text/grouped.js";
import type { Entry } from "../reference/entry.js";
import { sectionPages } from "../reference/links.js";
import type { Reference } from "../reference/reference.js";

export const INDEX = "README.md";
export const SHARED = "shared-types.md";
export const VARIABLES = "variables.md";

/** A top-level key that holds settings of its own. */
interface Section {
  readonly property: Property;
  readonly page: string;
}

/** Which page each type's entry is on. */
export interface Layout {
  readonly sections: readonly Section[];
  /** Where the format has several kinds, the page of each, by its name. */
  readonly kinds: ReadonlyMap<string, string>;
  /** The pages that have entries. */
  readonly pages: readonly string[];
  pageOf(type: Type): string;
  entriesOn(page: string): readonly Entry[];
}

/** `a.md`, then `a.2.md` and so on. No key's page has a second dot, so these cannot collide. */
export function partName(page: string, part: number): string {
  return part === 1 ? page : page.replace(/\.md$/, `.${part}.md`);
}

/**
 * A type that only one section uses is on that section's page, and any other among the shared
 * types. `partOf` gives each type's part, for pages that had to be split.
 */
export function layoutOf(reference: Reference, partOf?: ReadonlyMap<Type, number>): Layout {
  const top = reference.model.top.shape;
  const reachable = [...top.properties.values()].map((property) => ({
    property,
    types: typesFrom(top.below(property.name), top),
  }));
  const holdsSettings = ({ schema }: Type): boolean => kindsOf(schema).includes("object");
  const inSections = reachable.filter(({ types }) => types.some(holdsSettings));
  const names = sectionPages(inSections.map(({ property }) => property.name));
  const pageOfKey = ({ name }: Property): string => names.get(name) ?? INDEX;

  // In the order in which a reader meets them, going down from the top.
  const pages = new Map<Type, string>(top.types.map((type) => [type, INDEX]));
  for (const { property, types } of reachable) {
    const page = pageOfKey(property);
    for (const type of types.filter((each) => !top.types.includes(each))) {
      pages.set(type, (pages.get(type) ?? page) === page ? page : SHARED);
    }
  }
  const kinds = severalKinds(reference.model);
  const kindPages = sectionPages(kinds.map(({ name }) => name));
  for (const { name, model } of kinds) {
    for (const type of model.types.byName.values()) pages.set(type, kindPages.get(name) ?? SHARED);
  }
  for (const { type } of reference.entries) if (!pages.has(type)) pages.set(type, SHARED);
  const used = new Set(pages.values());
  for (const [type, page] of pages) pages.set(type, partName(page, partOf?.get(type) ?? 1));
  const entries = grouped([...pages].map(([type, page]) => [page, reference.entry(type)] as const));

  return {
    sections: inSections
      .map(({ property }) => ({ property, page: pageOfKey(property) }))
      .filter(({ page }) => used.has(page)),
    kinds: kindPages,
    pages: [...entries.keys()],
    pageOf: (type) => pages.get(type) ?? SHARED,
    entriesOn: (page) => entries.get(page) ?? [],
  };
}

function typesFrom(start: Shape, top: Shape): Type[] {
  const seen = new Set([top]);
  const types = new Set<Type>();
  const stack = [start];
  for (let shape = stack.pop(); shape; shape = stack.pop()) {
    if (seen.has(shape)) continue;
    seen.add(shape);
    for (const type of shape.types) types.add(type);
    // Stop where the root type recurs, since it leads to every other section.
    if (top.types.some((type) => shape.types.includes(type))) continue;
    for (const child of shape.children.toReversed()) stack.push(child.shape);
  }
  return [...types];
}
