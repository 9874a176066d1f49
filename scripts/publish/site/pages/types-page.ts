import { byCodePoint } from "../../../diagnostics/order.js";
import { summaryOf } from "../../../syntax/text/prose.js";
import { plainText } from "./description.js";
import { badges, typeLink } from "./facts.js";
import { experimentalIf, html } from "../shared/html.js";
import { indexTable } from "./index-table.js";
import { hiddenNote, layout } from "./layout.js";
import type { Page } from "./page.js";

/** Lists every type by name, including unused ones. */
export function typesPage(page: Page): string {
  const { entries, title } = page.reference;
  const rows = entries
    .toSorted((a, b) => byCodePoint(a.type.name.toLowerCase(), b.type.name.toLowerCase()))
    .map(
      (entry) =>
        html`<tr ${experimentalIf(entry.experimental)}>
          <th scope="row">${typeLink(page, entry.type)}</th>
          <td>${summaryOf(plainText(entry.description))}${badges(entry)}</td>
        </tr>`,
    );
  const hidden = entries.filter(({ experimental }) => experimental);
  const content = html`<div class="lead">
      <p class="eyebrow">Index</p>
      <h1>All types</h1>
      ${hiddenNote(hidden.length, "type", "types")}
    </div>
    ${indexTable(["Type", "About"], rows)}`;
  return layout(page, { title: "All types", summary: `Every type of ${title}.`, content });
}
