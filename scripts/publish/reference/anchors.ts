import type { SchemaModel } from "../../model/model.js";
import type { Property, Type } from "../../model/types.js";
import { grouped } from "../../syntax/text/grouped.js";
import { headingAnchor, slugsOf } from "./slugs.js";

/** What names a type's page or anchor, and a property's anchor within its type. */
export interface Slugs {
  of(target: Type | Property): string;
  /** For a name in another script, the slug that links may still have from format version 1. */
  formerOf(target: Type | Property): string | undefined;
}

/** The headings that are no type's. */
const HEADINGS = [
  "shared-types",
  "all-types-by-name",
  "variables-in-the-examples",
  "variables-of-the-specification",
];

export function slugsFor({ types }: SchemaModel, title: string): Slugs {
  const names = [...types.byName.keys()];
  const headings = new Set([...HEADINGS, headingAnchor(`${title} reference`)]);
  const byHeading = grouped(names.map((name) => [headingAnchor(name), name] as const));
  const isTaken = (slug: string, name: string): boolean =>
    headings.has(slug) || (byHeading.get(slug) ?? []).some((other) => other !== name);

  const current = new Map<Type | Property, string>();
  const former = new Map<Type | Property, string>();
  const add = (
    targets: ReadonlyMap<string, Type | Property>,
    isReserved?: typeof isTaken,
  ): void => {
    const slugs = slugsOf(targets.keys(), isReserved);
    const foreign = [...targets.keys()].filter((name) => /[^ -~]/.test(name));
    const old = slugsOf(foreign, undefined, "ascii");
    for (const [name, target] of targets) {
      const [is = "", was = is] = [slugs.get(name), old.get(name)];
      current.set(target, is);
      if (was !== is) former.set(target, was);
    }
  };
  add(types.byName, isTaken);
  for (const type of types.byName.values()) add(type.properties);
  return { of: (target) => current.get(target) ?? "", formerOf: (target) => former.get(target) };
}
