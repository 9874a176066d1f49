import { html, type Html } from "../shared/html.js";

/** The table of an index page. */
export function indexTable(headings: readonly string[], rows: readonly Html[]): Html {
  return html`<table class="index">
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}
