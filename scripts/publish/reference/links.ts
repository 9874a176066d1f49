import type { Property, Type } from "../../model/types.js";
import type { Example } from "./examples.js";
import type { Reference } from "./reference.js";
import { slugsOf } from "./slugs.js";

/** What a description's relative link means. Each output has its own address for that. */
export type Destination =
  | { readonly kind: "entry"; readonly target: Type | Property }
  /** A top-level key, named by the page that it has, or would have if it held settings. */
  | { readonly kind: "section"; readonly target: Property }
  | { readonly kind: "example"; readonly example: Example }
  | { readonly kind: "index" | "types" | "variables" };

/** The pages that every reference has, by their names in Markdown and on the site. */
const PAGES = new Map<string, "index" | "types" | "variables">([
  ["README.md", "index"],
  ["index.html", "index"],
  ["shared-types.md", "types"],
  ["types.html", "types"],
  ["variables.md", "variables"],
  ["variables.html", "variables"],
]);

/** For each of some top-level keys, the name of its Markdown page. */
export function sectionPages(keys: Iterable<string>): Map<string, string> {
  const slugs = slugsOf(keys, (slug) => ["readme", "shared-types", "variables"].includes(slug));
  return new Map([...slugs].map(([key, slug]) => [key, `${slug}.md`]));
}

export function destinationOf(reference: Reference, href: string): Destination | undefined {
  const [, file = "", fragment] = /^(?:\.\/)?([^#]*)(?:#(.+))?$/s.exec(decoded(href)) ?? [];
  const page = file === "" ? undefined : pageNamed(reference, file);
  if (fragment === undefined) return page;
  const target = file === "" || page ? reference.target(fragment) : undefined;
  return target && { kind: "entry", target };
}

function pageNamed({ examples, model }: Reference, file: string): Destination | undefined {
  const kind = PAGES.get(file);
  if (kind) return { kind };
  const example = examples.find(({ name }) => name === file.replace(/^(\.\.\/)+/, ""));
  if (example) return { kind: "example", example };

  // A page's name has a hash only where it would meet that of another key that has a page.
  const properties = [...model.top.shape.properties.values()];
  const together = sectionPages(properties.map(({ name }) => name));
  const target =
    properties.find(({ name }) => together.get(name) === file) ??
    properties.find(({ name }) => sectionPages([name]).get(name) === file);
  return target && { kind: "section", target };
}

function decoded(href: string): string {
  try {
    return decodeURIComponent(href);
  } catch {
    return href;
  }
}
