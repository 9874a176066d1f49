import type { Property, Type } from "../../../model/types.js";
import type { Reference } from "../../reference/reference.js";
import type { Addresses } from "../shared/addresses.js";
import type { Downloads } from "../downloads/downloads.js";
import type { Tree } from "./tree.js";

/** What all pages share. */
export interface Site {
  readonly reference: Reference;
  readonly addresses: Addresses;
  readonly tree: Tree;
  readonly downloads: Downloads;
  readonly hasPlayground: boolean;
  readonly hasExperimental: boolean;
}

/** One page of a site. Its links are relative, so that they work from any folder or sub-path. */
export interface Page extends Site {
  readonly file: string;
  /** The relative path from here to the top of the site. */
  readonly top: string;
  href(target: Type | Property): string;
}

export function pageAt(site: Site, file: string): Page {
  const top = "../".repeat(file.split("/").length - 1);
  return { ...site, file, top, href: (target) => top + site.addresses.of(target) };
}
