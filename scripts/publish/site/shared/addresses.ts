import type { Property, Type } from "../../../model/types.js";
import type { Slugs } from "../../reference/anchors.js";
import type { Entry } from "../../reference/entry.js";
import type { Example } from "../../reference/examples.js";
import type { Reference } from "../../reference/reference.js";
import { slugsOf } from "../../reference/slugs.js";
import { grouped } from "../../../syntax/text/grouped.js";

export const HOME = "index.html";
export const TYPES = "types.html";
export const SUPPORT = "support.html";
export const PLAYGROUND = "playground.html";
export const VARIABLES = "variables.html";

/** In the singular, so that a site built in a project's own folder stays out of its `examples`. */
export const FOLDERS = { types: "type", examples: "example", assets: "assets" } as const;

/**
 * Addresses from the top of the site. They come from names, so links survive a rebuild. A slug has
 * no dot, so all other anchors have one, and cannot collide with it.
 */
export interface Addresses {
  of(target: Type | Property): string;
  ofExample(example: Example): string;
  /** What names an example in the playground. */
  playgroundAnchor(example: Example): string;
  variableAnchor(name: string): string | undefined;
}

export function addressOf(slugs: Slugs, target: Type | Property): string {
  if ("owner" in target) return `${addressOf(slugs, target.owner)}#${slugs.of(target)}`;
  return `${FOLDERS.types}/${slugs.of(target)}.html`;
}

export function addressesOf(reference: Reference): Addresses {
  const stems = grouped(
    reference.examples.map(({ name }) => [shortName(name).replace(/\.ya?ml$/, ""), name] as const),
  );
  const stemOf = new Map(
    [...stems].flatMap(([stem, names]) => names.map((n) => [n, names.length > 1 ? n : stem])),
  );
  const examples = slugsOf(stemOf.values(), undefined, "ascii");
  const variables = slugsOf(
    new Set([...reference.variables, ...reference.standardVariables].map(({ name }) => name)),
  );
  return {
    of: (target) => addressOf(reference.slugs, target),
    ofExample: ({ name }) =>
      `${FOLDERS.examples}/${examples.get(stemOf.get(name) ?? "") ?? ""}.html`,
    playgroundAnchor: ({ name }) => `example.${examples.get(stemOf.get(name) ?? "") ?? ""}`,
    variableAnchor: (name) => variables.get(name),
  };
}

/** The anchor of each of a type's values, by its literal. */
export function valueAnchors({ values }: Entry): Map<string, string> {
  const slugs = slugsOf(values.map(({ literal }) => literal));
  return new Map([...slugs].map(([literal, slug]) => [literal, `value.${slug}`]));
}

/** An example's name without the usual folder. */
export function shortName(name: string): string {
  return name.replace(/^examples\//, "");
}
