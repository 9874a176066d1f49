import { markupOf, type Content } from "../shared/html.js";
import type { Search } from "../search/engine.js";
import type { SearchRecord } from "../search/record.js";
import type { Levels } from "../pages/tree-view.js";

declare global {
  /** Each is set by a generated script. */
  interface Window {
    confdocTree?: Levels;
    confdocSearch?: readonly SearchRecord[];
    confdocSearchOver?: (records: readonly SearchRecord[]) => Search;
  }
}

/** The relative path from this page to the top of the site. */
export const TOP = document.documentElement.dataset.top ?? "";

export function element<T extends Element>(selector: string, kind: new () => T): T {
  const found = document.querySelector(selector);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${selector}.`);
}

export function closest(target: EventTarget | null, selector: string): HTMLElement | undefined {
  return (target instanceof Element ? target.closest<HTMLElement>(selector) : null) ?? undefined;
}

/** The one place where markup enters the page, so that a string is always text. */
export function append(parent: Element, content: Content): void {
  parent.insertAdjacentHTML("beforeend", markupOf(content));
}

export function fill(parent: Element, content: Content): void {
  parent.replaceChildren();
  append(parent, content);
}
