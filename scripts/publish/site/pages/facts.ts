import { hasUnstableKey } from "../../../model/stability/names.js";
import { isExperimental } from "../../../model/stability/stability.js";
import type { Property, Type } from "../../../model/types.js";
import type { Fact, Phrase } from "../../../model/wording/phrase.js";
import type { Reference } from "../../reference/reference.js";
import type { ValueFacts } from "../../reference/value-facts.js";
import { breakable, html, visibleName, type Content, type Html } from "../shared/html.js";
import type { Page } from "./page.js";

const BADGES = {
  required: "Required",
  experimental: "Experimental",
  deprecated: "Deprecated",
  gone: "Removed",
  extensionPoint: "Extension point",
  extension: "Extension",
} as const;

type Badge = keyof typeof BADGES;

export function badges(flags: Partial<Record<Badge, boolean>>): Content {
  return (Object.keys(BADGES) as Badge[])
    .filter((badge) => flags[badge])
    .map((badge) => [
      " ",
      html`<span class="badge ${badge.toLowerCase()}">${BADGES[badge]}</span>`,
    ]);
}

export function phrase(page: Page, pieces: Phrase): Content {
  return pieces.map((piece) => {
    if (typeof piece === "string") return piece;
    if (!("code" in piece)) return typeLink(page, piece);
    const code = html`<code>${piece.code}</code>`;
    return piece.href === undefined ? code : html`<a href="${piece.href}">${code}</a>`;
  });
}

/** The default and the constraints. */
export function factList(
  page: Page,
  {
    default: fallback,
    constraints,
  }: Partial<Pick<ValueFacts, "default">> & Pick<ValueFacts, "constraints">,
): Content {
  const given = fallback === undefined ? [] : [{ label: "Default", phrase: [{ code: fallback }] }];
  const facts = [...given, ...constraints].map(
    (fact: Fact) =>
      html`<div${fact.hasOwnLine && { markup: ' class="whole"' }}>
        <dt>${fact.label}</dt>
        <dd>${phrase(page, fact.phrase)}</dd>
      </div>`,
  );
  return facts.length > 0 && html`<dl class="facts">${facts}</dl>`;
}

export function typeLink(page: Page, type: Type): Html {
  return html`<a href="${page.href(type)}">${nameOf(type)}</a>`;
}

/** A dot path, linked to the property that it ends in. */
export function pathLink(page: Page, path: string, property: Property | undefined): Html {
  const code = html`<code class="path">${breakable(path)}</code>`;
  return property ? html`<a href="${page.href(property)}">${code}</a>` : code;
}

export function nameOf({ name }: { readonly name: string }): Content {
  return breakable(visibleName(name));
}

/** Whether a place is reached only through something experimental. */
export function isExperimentalAt(
  reference: Reference,
  { path, property }: { readonly path: string; readonly property: Property | undefined },
): boolean {
  if (hasUnstableKey(path)) return true;
  if (!property) return false;
  return (
    reference.propertyEntry(property).experimental ||
    isExperimental(reference.model, property.owner)
  );
}

/** Whether a variable has keys, and only experimental ones. */
export function areExperimental(
  reference: Reference,
  keys: readonly Parameters<typeof isExperimentalAt>[1][],
): boolean {
  return keys.length > 0 && keys.every((key) => isExperimentalAt(reference, key));
}
