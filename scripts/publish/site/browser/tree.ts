import { levelHtml, rowsAlong, treeHtml, type Trail, type TreeView } from "../pages/tree-view.js";
import { append, fill, closest, element, TOP } from "./page.js";
import { Stored } from "./stored.js";

/** A type may be at several paths, so remember which one the reader clicked, and the scroll. */
const lastTrail = new Stored("sessionStorage", "confdoc-trail");
const lastScroll = new Stored("sessionStorage", "confdoc-scroll");

/** Draws the tree again with a button on each branch, which opens it without leaving the page. */
export function setUpTree(): void {
  const levels = window.confdocTree;
  if (!levels) return;
  const view: TreeView = { levels, top: TOP, scripted: true };
  const sidebar = element(".sidebar", HTMLElement);
  const tree = element(".tree", HTMLElement);

  const followed = trailFrom(lastTrail.get());
  const row = rowsAlong(levels, followed)[followed.length - 1];
  const cameByTree = row && new URL(TOP + row.href, location.href).pathname === location.pathname;
  fill(tree, treeHtml(view, cameByTree ? followed : trailFrom(tree.dataset.trail)));
  if (cameByTree) sidebar.scrollTop = Number(lastScroll.get());
  revealCurrent(sidebar);
  sidebar.addEventListener("toggle", () => revealCurrent(sidebar));

  tree.addEventListener("click", ({ target }) => {
    const item = closest(target, "li");
    const button = closest(target, "button");
    const link = closest(target, "a");
    if (item && button) toggle(view, item, button);
    if (!item || !link) return;
    lastTrail.set(item.dataset.trail ?? "");
    lastScroll.set(String(sidebar.scrollTop));
    // A link within this page loads no new page, so update the sidebar here.
    tree.querySelector("[aria-current]")?.removeAttribute("aria-current");
    link.setAttribute("aria-current", "true");
    if ("hidePopover" in sidebar) sidebar.hidePopover();
  });
}

function toggle(view: TreeView, item: HTMLElement, button: HTMLElement): void {
  const trail = trailFrom(item.dataset.trail);
  if (!item.querySelector("ul")) {
    append(item, levelHtml(view, rowsAlong(view.levels, trail).at(-1), trail, []));
  }
  button.setAttribute("aria-expanded", String(item.classList.toggle("open")));
}

/** `scrollIntoView` would also move the point from which Tab goes on. */
function revealCurrent(sidebar: HTMLElement): void {
  const current = sidebar.querySelector("[aria-current]")?.getBoundingClientRect();
  const { top, bottom, height } = sidebar.getBoundingClientRect();
  if (current && (current.top < top || current.bottom > bottom)) {
    sidebar.scrollTop += current.top - top - height / 3;
  }
}

function trailFrom(text: string | undefined): Trail {
  return text ? text.split(",").map(Number) : [];
}
