import { layout } from "../pages/layout.js";
import type { Page } from "../pages/page.js";
import { FOLDERS, shortName } from "../shared/addresses.js";
import { html } from "../shared/html.js";
import type { ProjectSnapshot } from "./snapshot.js";

export const PLAYGROUND_DATA = "playground-data.js";

/** The built assets that only this page loads, in order. A site has only the code that it can use. */
export function playgroundAssets({
  kinds,
  ecosystem,
}: ProjectSnapshot): [styles: string, ...scripts: string[]] {
  const rules = kinds?.hasRules ? ["playground-rules.js"] : [];
  return [
    "playground.css",
    kinds ? "playground-kinds.js" : (ecosystem?.script ?? "playground-core.js"),
    ...rules,
    "playground.js",
  ];
}

export function playgroundPage(page: Page, snapshot: ProjectSnapshot): string {
  const { substitution, languages } = snapshot;
  const { examples, title } = page.reference;
  const [styles, ...scripts] = playgroundAssets(snapshot);
  const head = html`<link rel="stylesheet" href="${FOLDERS.assets}/${styles}" />
    ${[PLAYGROUND_DATA, ...scripts].map((name) => html`<script src="${FOLDERS.assets}/${name}" defer></script>`)}`;
  const button = (action: string, label: string): ReturnType<typeof html> =>
    html`<button type="button" data-action="${action}">${label}</button>`;
  const content = html`<div class="lead">
      <h1>Playground</h1>
      <p class="aside">
        Paste or write a configuration. It is checked in this page, and nothing is sent anywhere.
      </p>
      <noscript
        ><p class="note">
          The playground needs JavaScript. Without it, run <code>confdoc validate</code> on your
          file.
        </p></noscript
      >
    </div>
    <div class="playground scripted">
      <div class="tools">
        <label
          >Start from
          <select name="start" autocomplete="off">
            <option value="">Choose…</option>
            <option value="sample">A sample</option>
            ${examples.map((each, index) => html`<option value="${index}" id="${page.addresses.playgroundAnchor(each)}">${shortName(each.name)}</option>`)}
            <option value="empty">An empty file</option>
          </select>
        </label>
        ${
          languages.length > 0 &&
          html`<label
            >Language
            <select name="language" autocomplete="off">
              <option value="">Any</option>
              ${languages.map(({ name }) => html`<option value="${name}">${name}</option>`)}
            </select>
          </label>`
        }
        <div class="buttons">
          ${button("annotate", "Add comments")}${button("strip", "Strip comments")}${button("copy", "Copy")}${button("download", "Download")}${button("share", "Share a link")}
        </div>
      </div>
      <div class="told">
        <p role="status"></p>
        <input name="link" aria-label="The link to share" readonly hidden />
      </div>
      <div class="desk">
        <div>
          <div class="editor"></div>
          <p class="aside needs-pointer" id="page.keys">
            Ctrl+Space completes. Ctrl+] and Ctrl+[ indent. Tab leaves the editor.
          </p>
        </div>
        <div class="panels">
          <section class="problems">
            <h2 aria-live="polite">Starting…</h2>
            <ol></ol>
          </section>
          <section>
            <h2>At the cursor</h2>
            <div class="help" aria-live="polite"></div>
          </section>
          ${
            substitution &&
            html`<section>
                <h2><label for="page.variables">Variables</label></h2>
                <textarea
                  id="page.variables"
                  rows="3"
                  placeholder="NAME=value"
                  spellcheck="false"
                  autocomplete="off"
                  autocapitalize="off"
                  aria-describedby="page.variables-note"
                ></textarea>
                <p class="aside" id="page.variables-note">
                  One to a line. They never go into a link.
                </p>
                <p class="fault" role="status"></p>
                ${
                  page.reference.standardVariables.length > 0 &&
                  html`${button("convert", "Start from these variables")}
                    <ul class="notes aside" aria-live="polite"></ul>`
                }
              </section>
              <details>
                <summary>Resolved configuration</summary>
                <pre tabindex="0"><code class="resolved"></code></pre>
              </details>`
          }
        </div>
      </div>
    </div>`;
  return layout(page, {
    title: "Playground",
    summary: `Check a file of ${title} in the browser.`,
    content,
    head,
  });
}
