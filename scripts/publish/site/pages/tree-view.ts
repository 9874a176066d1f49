import { attribute, experimentalIf, html, type Content, type Html } from "../shared/html.js";

/** A key in the navigation tree. The browser gets these as JSON, and draws them with this file. */
export interface Row {
  readonly name: string;
  /** From the top of the site. */
  readonly href: string;
  /** The steps between the key and the keys below it, as in `[]` or `.*`. */
  readonly suffix?: string;
  readonly experimental?: boolean;
  /** Which level holds the keys below it. */
  readonly level?: number;
}

/** The top level is the first. */
export type Levels = readonly (readonly Row[])[];

/** A path down the tree: the index of a row in each level. */
export type Trail = readonly number[];

export interface TreeView {
  readonly levels: Levels;
  /** The relative path from the page to the top of the site. */
  readonly top: string;
  /** With a script, a button opens a branch in place. Without, a link goes to its page. */
  readonly scripted: boolean;
}

/** Every page carries its part of the tree, so these keep a site's size linear in its types. */
const MAX_ROWS = 64;
const MAX_LEVELS = 10;

/** The top level, opened along `trail`. */
export function treeHtml(view: TreeView, trail: Trail): Html {
  return levelHtml(view, undefined, [], trail);
}

/** The rows below `parent`, which is at `at`, opened further along `rest`. */
export function levelHtml(view: TreeView, parent: Row | undefined, at: Trail, rest: Trail): Html {
  const rows = view.levels[parent?.level ?? 0] ?? [];
  if (at.length === 1 && rest.length > MAX_LEVELS) return shortcut(view, at, rest);
  const [chosen] = rest;
  const limit = view.scripted ? rows.length : MAX_ROWS;
  const first = Math.max(Math.min((chosen ?? 0) - limit / 2, rows.length - limit), 0);
  const items = rows.slice(first, first + limit).map((row, offset) => {
    const index = first + offset;
    return rowHtml(view, row, [...at, index], index === chosen ? rest.slice(1) : undefined);
  });
  const all = view.top + (parent?.href ?? "index.html");
  const more =
    rows.length > limit && html`<li class="more"><a href="${all}">All ${rows.length} keys</a></li>`;
  return html`<ul>
    ${items}${more}
  </ul>`;
}

/** The rows along a trail, or fewer where it leads nowhere. */
export function rowsAlong(levels: Levels, trail: Trail): Row[] {
  const rows: Row[] = [];
  let level: number | undefined = 0;
  for (const index of trail) {
    const row: Row | undefined = level === undefined ? undefined : levels[level]?.[index];
    if (!row) break;
    rows.push(row);
    level = row.level;
  }
  return rows;
}

/** Leaves out the middle of a long trail. */
function shortcut(view: TreeView, at: Trail, rest: Trail): Html {
  const kept = MAX_LEVELS / 2;
  const further = [...at, ...rest.slice(0, -kept)];
  const parent = rowsAlong(view.levels, further).at(-1);
  return html`<ul>
    <li class="more">
      <a href="${view.top}${parent?.href}">${further.length - at.length} levels down</a>
      ${levelHtml(view, parent, further, rest.slice(-kept))}
    </li>
  </ul>`;
}

/** `rest` is undefined for a row that is not on the trail. */
function rowHtml(view: TreeView, row: Row, at: Trail, rest: Trail | undefined): Content {
  const isBranch = row.level !== undefined;
  const isOpen = isBranch && rest !== undefined;
  const attributes = [
    attribute("class", isBranch && (isOpen ? "branch open" : "branch")),
    attribute("data-trail", view.scripted && at.join()),
    // The rows that lead to the current page are never hidden.
    experimentalIf(row.experimental && !rest),
  ];
  const toggle =
    view.scripted &&
    isBranch &&
    html`<button
      type="button"
      aria-expanded="${String(isOpen)}"
      aria-label="Keys of ${row.name}"
    ></button>`;
  const current = attribute("aria-current", rest?.length === 0 && "true");
  const label = [row.name, row.suffix && html`<span>${row.suffix}</span>`];
  const link = html`<a href="${view.top}${row.href}" ${current}>${label}</a>`;
  return html`<li ${attributes}>${toggle}${link}${isOpen && levelHtml(view, row, at, rest)}</li>`;
}
