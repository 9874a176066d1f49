import type { Search } from "../search/engine.js";
import { hidesExperimental } from "./experimental.js";
import { fill, closest, element, TOP } from "./page.js";
import { resultHtml } from "./search-results.js";

const MAX_RESULTS = 40;

let loading: Promise<Search | undefined> | undefined;

/** Loads the engine and the records on first use, by script tags, which work on `file://` too. */
function loadSearch(): Promise<Search | undefined> {
  const load = (name: string): Promise<unknown> =>
    new Promise((onload, onerror) => {
      const script = { src: `${TOP}assets/${name}`, onload, onerror };
      document.head.append(Object.assign(document.createElement("script"), script));
    });
  return (loading ??= Promise.all(["search-engine.js", "search.js"].map(load)).then(
    () => window.confdocSearchOver?.(window.confdocSearch ?? []),
    () => (loading = undefined),
  ));
}

/** A combobox: the focus stays in the field, and the arrows move through the results. */
export function setUpSearch(): void {
  const input = element(".search input", HTMLInputElement);
  const popup = element(".search .found", HTMLElement);
  const list = element(".search [role=listbox]", HTMLElement);
  const status = element(".search [role=status]", HTMLElement);
  let active = 0;
  let updating = Promise.resolve();

  function select(index: number): void {
    list.children[active]?.setAttribute("aria-selected", "false");
    active = (index + list.children.length) % list.children.length;
    const option = list.children[active];
    if (!option) return;
    option.setAttribute("aria-selected", "true");
    option.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", option.id);
  }

  function close(): void {
    popup.hidden = true;
    list.replaceChildren();
    input.setAttribute("aria-expanded", "false");
    input.removeAttribute("aria-activedescendant");
  }

  async function update(): Promise<void> {
    const search = await loadSearch();
    close();
    if (!input.value.trim() || document.activeElement !== input) return;
    const hits = search?.(input.value, !hidesExperimental()) ?? [];
    fill(list, hits.slice(0, MAX_RESULTS).map(resultHtml));
    popup.hidden = false;
    list.hidden = hits.length === 0;
    input.setAttribute("aria-expanded", String(hits.length > 0));
    status.textContent = search
      ? statusText(search, input.value, hits.length)
      : "The search index could not be loaded.";
    select(0);
  }

  const refresh = (): void => void (updating = update());
  input.addEventListener("focus", refresh);
  input.addEventListener("input", refresh);
  input.addEventListener("blur", close);
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (popup.hidden) refresh();
      else select(active + (event.key === "ArrowDown" ? 1 : -1));
    } else if (event.key === "Enter") {
      // A quick typist is done before the records have loaded.
      void updating.then(() => list.querySelector<HTMLElement>("[aria-selected=true]")?.click());
    } else if (event.key === "Escape") {
      if (!popup.hidden) close();
      else if (input.value) input.value = "";
      else input.blur();
    }
  });
  // The field would lose the focus, and close the results, before the click on one arrives.
  popup.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", ({ ctrlKey, metaKey }) => {
    if (!ctrlKey && !metaKey) setTimeout(() => input.blur());
  });
  document.addEventListener("keydown", (event) => {
    const hasCommandKey = event.metaKey || (event.ctrlKey && !event.altKey);
    const ignoredIn = hasCommandKey ? ".search" : ".search, textarea, [contenteditable]";
    if (
      event.key !== (hasCommandKey ? "k" : "/") ||
      event.defaultPrevented ||
      closest(event.target, ignoredIn)
    )
      return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}

function statusText(search: Search, query: string, found: number): string {
  if (found > MAX_RESULTS) return `The first ${MAX_RESULTS} of ${found} results`;
  if (found > 0) return found === 1 ? "1 result" : `${found} results`;
  const isHidden = hidesExperimental() && search(query, true).length > 0;
  return isHidden ? "Only experimental entries match, and they are hidden." : "Nothing matches.";
}
