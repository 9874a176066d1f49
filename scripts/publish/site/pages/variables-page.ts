import { isExperimentalAt, nameOf, pathLink } from "./facts.js";
import { attribute, experimentalIf, html } from "../shared/html.js";
import { hiddenNote, layout } from "./layout.js";
import type { Page } from "./page.js";

export function variablesPage(page: Page): string {
  const { reference, addresses } = page;
  const { variables } = reference;
  const hidden = new Set(variables.filter((each) => isExperimentalAt(reference, each)));
  const rows = variables.map((variable, index) => {
    const { name, path, property, default: fallback } = variable;
    const anchor = addresses.variableAnchor(name);
    const id = attribute("id", variables[index - 1]?.name !== name && anchor);
    return html`<tr ${id}${experimentalIf(hidden.has(variable))}>
      <th scope="row"><a href="#${anchor}">${nameOf(variable)}</a></th>
      <td>${pathLink(page, path, property)}</td>
      <td class="default">${fallback !== undefined && html`<code>${fallback}</code>`}</td>
    </tr>`;
  });
  const summary =
    "Each environment variable that the examples read, the key that it sets, and the value when it is unset.";
  const content = html`<div class="lead">
      <p class="eyebrow">Index</p>
      <h1>Variables</h1>
      <p class="aside">${summary}</p>
      ${hiddenNote(hidden.size, "use", "uses")}
    </div>
    <table class="index">
      <thead>
        <tr>
          <th scope="col">Variable</th>
          <th scope="col">Key</th>
          <th scope="col">Default</th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>`;
  return layout(page, { title: "Variables", summary, content });
}
