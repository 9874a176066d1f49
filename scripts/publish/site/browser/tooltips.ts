import { closest } from "./page.js";

const KEY = "a.key[aria-describedby]";
const GAP = 6;

/** Long enough for the pointer to cross from a key to its tooltip, or to pass over a key. */
const DELAY_MS = 150;

export function setUpTooltips(): void {
  let shown: { key: HTMLElement; tip: HTMLElement } | undefined;
  let timer: number | undefined;

  function show(key: HTMLElement | undefined): void {
    clearTimeout(timer);
    if (shown) shown.tip.hidden = true;
    const tip = key && document.getElementById(key.getAttribute("aria-describedby") ?? "");
    shown = key && tip ? { key, tip } : undefined;
    if (!shown) return;
    shown.tip.hidden = false;
    position(shown.tip, shown.key);
  }

  document.addEventListener("pointerover", ({ target, pointerType }) => {
    if (pointerType === "touch") return;
    clearTimeout(timer);
    if (closest(target, ".tip")) return;
    const key = closest(target, KEY);
    // A key that has the focus keeps its tooltip, wherever the pointer happens to rest.
    if (!key && shown?.key === document.activeElement) return;
    timer = setTimeout(() => show(key), DELAY_MS);
  });
  document.addEventListener("focusin", ({ target }) => {
    if (!closest(target, ".tip")) show(closest(target, `${KEY}:focus-visible`));
  });
  document.addEventListener("focusout", ({ target, relatedTarget }) => {
    if (target === shown?.key && !closest(relatedTarget, ".tip")) show(undefined);
  });
  document.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") show(undefined);
  });
  const follow = (): void => shown && position(shown.tip, shown.key);
  document.addEventListener("scroll", follow, { capture: true, passive: true });
}

/** Below the key if it fits, else on the roomier side, and to the right of the next keys. */
function position(tip: HTMLElement, key: HTMLElement): void {
  const { top, bottom, right } = key.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const { offsetWidth, offsetHeight } = tip;
  const room = clientHeight - bottom;
  const isBelow = offsetHeight + GAP <= room || room >= top;
  tip.style.top = `${isBelow ? bottom + GAP : top - GAP - offsetHeight}px`;
  tip.style.left = `${Math.max(Math.min(right, clientWidth - offsetWidth - GAP), GAP)}px`;
}
