import { STANDARD_VARIABLES_SUMMARY } from "../../reference/variables.js";
import { attribute, experimentalIf, html, type Html } from "../shared/html.js";
import { describe } from "./description.js";
import { areExperimental, isExperimentalAt, nameOf, pathLink } from "./facts.js";
import { indexTable } from "./index-table.js";
import { hiddenNote, layout } from "./layout.js";
import type { Page } from "./page.js";

const OF_EXAMPLES =
  "Each environment variable that the examples read, the key that it sets, and the value when it is unset.";

export function variablesPage(page: Page): string {
  const { reference, addresses } = page;
  const { variables, standardVariables } = reference;
  const anchored = new Set<string>();
  let hidden = 0;

  /** A variable's first row is the one that links lead to. */
  function row(name: string, isExperimental: boolean, cells: Html): Html {
    const anchor = addresses.variableAnchor(name);
    const id = attribute("id", !anchored.has(name) && anchor);
    anchored.add(name);
    if (isExperimental) hidden++;
    return html`<tr ${id}${experimentalIf(isExperimental)}>
      <th scope="row"><a href="#${anchor}">${nameOf({ name })}</a></th>
      ${cells}
    </tr>`;
  }

  const standardRows = standardVariables.map(({ name, keys, note }) => {
    const links = keys.map(
      ({ path, property }) => html`<li>${pathLink(page, path, property)}</li>`,
    );
    const cell = html`<td>
      ${
        keys.length > 0
          ? html`<ul class="paths">
              ${links}
            </ul>`
          : html`<p>No key</p>`
      }
      <div class="aside">${describe(page, note)}</div>
    </td>`;
    return row(name, areExperimental(reference, keys), cell);
  });
  const exampleRows = variables.map((variable) => {
    const { name, path, property, default: fallback } = variable;
    const cells = html`<td>${pathLink(page, path, property)}</td>
      <td class="default">${fallback !== undefined && html`<code>${fallback}</code>`}</td>`;
    return row(name, isExperimentalAt(reference, variable), cells);
  });

  const hasStandard = standardRows.length > 0;
  const summary = hasStandard ? STANDARD_VARIABLES_SUMMARY : OF_EXAMPLES;
  const content = html`<div class="lead">
      <p class="eyebrow">Index</p>
      <h1>Variables</h1>
      <p class="aside">${summary}</p>
      ${hiddenNote(hidden, "use", "uses")}
    </div>
    ${standardRows.length > 0 && indexTable(["Variable", "Key"], standardRows)}
    ${
      hasStandard &&
      exampleRows.length > 0 &&
      html`<h2 id="page.examples">In the examples</h2>
        <p class="aside">${OF_EXAMPLES}</p>`
    }
    ${exampleRows.length > 0 && indexTable(["Variable", "Key", "Default"], exampleRows)}`;
  return layout(page, { title: "Variables", summary, content });
}
