import type { Property, Type } from "../../model/types.js";
import { getOrCompute } from "../../syntax/text/cached.js";
import { destinationOf, type Destination } from "../reference/links.js";
import { hasVariables, type Reference } from "../reference/reference.js";
import { describe } from "./description.js";
import { INDEX, SHARED, VARIABLES, type Layout } from "./layout.js";

/** How to write and link on one page. */
export interface Page {
  readonly reference: Reference;
  anchor(target: Type | Property): string;
  formerAnchor(target: Type | Property): string | undefined;
  href(target: Type | Property): string;
  describe(text: string): string;
}

interface Position {
  /** Undefined if the page is the whole reference. */
  readonly folder?: { readonly layout: Layout; readonly name: string };
  /** What its anchors begin with. */
  readonly prefix?: string;
  /** The relative path to the project's folder, if the page is inside that. */
  readonly toProject?: string;
}

export function pageFor(reference: Reference, { folder, prefix = "", toProject }: Position): Page {
  const { slugs } = reference;
  const anchor: Page["anchor"] = (target) =>
    "owner" in target ? `${anchor(target.owner)}.${slugs.of(target)}` : prefix + slugs.of(target);
  const formerAnchor: Page["formerAnchor"] = (target) => {
    const steps = "owner" in target ? [target.owner, target] : [target];
    const former = prefix + steps.map((each) => slugs.formerOf(each) ?? slugs.of(each)).join(".");
    return former === anchor(target) ? undefined : former;
  };
  const href: Page["href"] = (target) => {
    const file = folder?.layout.pageOf("owner" in target ? target.owner : target);
    return `${file === folder?.name ? "" : (file ?? "")}#${anchor(target)}`;
  };

  function addressOf(destination: Destination): string | undefined {
    switch (destination.kind) {
      case "entry":
        return href(destination.target);
      case "section": {
        const own = folder?.layout.sections.find(({ property }) => property === destination.target);
        return own?.page ?? href(destination.target);
      }
      case "example": {
        const steps = [
          toProject ?? "",
          ...destination.example.name.split("/").map(encodeURIComponent),
        ];
        return toProject === undefined ? undefined : steps.filter(Boolean).join("/");
      }
      default:
        if (destination.kind === "variables") {
          const anchor =
            reference.standardVariables.length > 0
              ? "#variables-of-the-specification"
              : "#variables-in-the-examples";
          if (!hasVariables(reference)) return undefined;
          return folder ? VARIABLES : anchor;
        }
        if (!folder) return href(reference.entries[0]?.type ?? reference.model.types.root);
        return destination.kind === "types" && folder.layout.pages.includes(SHARED)
          ? SHARED
          : INDEX;
    }
  }

  const resolve = (written: string): string | undefined => {
    const destination = destinationOf(reference, written);
    return destination && addressOf(destination);
  };
  // Many keys share a text, and most have an empty one for their behaviour.
  const described = new Map<string, string>();
  const describeOnce = (text: string): string =>
    getOrCompute(described, text, () => describe(text, resolve));
  return { reference, anchor, formerAnchor, href, describe: describeOnce };
}
