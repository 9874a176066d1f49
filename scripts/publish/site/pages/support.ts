import { isUnstable } from "../../../model/stability/names.js";
import type { Type } from "../../../model/types.js";
import {
  effectiveSupport,
  membersOf,
  STATUSES,
  type Support,
} from "../../../stages/languages/language.js";
import { listedTypes } from "../../../stages/languages/mismatches.js";
import { experimentalIf, html, type Content, type Html } from "../shared/html.js";
import { describe, labelled } from "./description.js";
import { nameOf, typeLink } from "./facts.js";
import { layout } from "./layout.js";
import type { Page } from "./page.js";

const label = (status: string): string => status.replace("_", " ");

function supportIn(
  { reference: { model, languages } }: Page,
  type: Type,
  member?: string,
): Support[] {
  return languages.map((language) => effectiveSupport(model, language, type, member));
}

/** Each language's status on a type, or on one of its members. */
export function supportList(page: Page, type: Type, member?: string): Content {
  const all = supportIn(page, type, member);
  if (all.length === 0 || (type.inline && all.every(({ status }) => status === "unknown")))
    return undefined;
  const items = all.map(
    ({ language, status }) =>
      html`<li class="status ${status}"><b>${language}</b> ${label(status)}</li>`,
  );
  return [
    html`<ul class="support" aria-label="Language support">
      ${items}
    </ul>`,
    member === undefined && all.map((each) => note(page, each)),
  ];
}

function note(page: Page, { language, notes }: Support): Content {
  return notes && labelled(page, `Notes for ${language}`, notes);
}

/** The whole matrix. Radio buttons filter it, and need no script. */
export function supportPage(page: Page): string {
  const { languages, model, title } = page.reference;
  const choice = (name: string, index: number): Html =>
    html`<label
      ><input
        type="radio"
        name="language"
        value="${index}"
        autocomplete="off"
        ${{ markup: index ? "" : "checked" }}
      />${name}</label
    >`;
  // Only numbers go into the styles, and never a language's name.
  const rules = languages.map(
    (_, i) =>
      `main:has([value="${i + 1}"]:checked) .matrix tr>:not(:first-child,:nth-child(${i + 2})){display:none}`,
  );
  const content = html`<style>
      ${{ markup: rules.join("") }}
    </style>
    <div class="lead">
      <p class="eyebrow">Index</p>
      <h1>Language support</h1>
      <dl class="legend">
        ${Object.entries(STATUSES).map(
          ([status, meaning]) =>
            html`<div>
              <dt><span class="status ${status}">${label(status)}</span></dt>
              <dd>The SDK ${meaning}.</dd>
            </div>`,
        )}
      </dl>
    </div>
    <fieldset class="choices">
      <legend>Language</legend>
      ${["All", ...languages.map(({ name }) => name)].map(choice)}
    </fieldset>
    <div class="wide" tabindex="0" role="region" aria-label="Support by language">
      <table class="matrix">
        <thead>
          <tr>
            <th scope="col">Type or member</th>
            ${languages.map(({ name, latestFormat }) => html`<th scope="col">${name} <small>up to ${latestFormat.name}</small></th>`)}
          </tr>
        </thead>
        ${listedTypes(model).map((type) => rowsOf(page, type))}
      </table>
    </div>`;
  return layout(page, {
    title: "Language support",
    summary: `What each SDK supports of ${title}.`,
    content,
  });
}

function rowsOf(page: Page, type: Type): Html {
  const cells = (member?: string): Content =>
    supportIn(page, type, member).map(({ status, notes, heldType }) => {
      return html`<td>
        <span class="status ${status}">${label(status)}</span
        >${heldType && html`<small>like its type</small>`}${member === undefined && describe(page, notes)}
      </td>`;
    });
  const members = membersOf(type).names.map((name) => {
    const href = page.href(type.properties.get(name) ?? type);
    return html`<tr ${experimentalIf(isUnstable(name))}>
      <th scope="row" class="member"><a href="${href}">${nameOf({ name })}</a></th>
      ${cells(name)}
    </tr>`;
  });
  return html`<tbody ${experimentalIf(page.reference.entry(type).experimental)}>
    <tr>
      <th scope="row">${typeLink(page, type)}</th>
      ${cells()}
    </tr>
    ${members}
  </tbody>`;
}
