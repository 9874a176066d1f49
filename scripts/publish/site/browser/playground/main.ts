import type { PlaygroundData } from "../../playground/protocol.js";
import { html } from "../../shared/html.js";
import { copy } from "../copy.js";
import { fill, closest, element } from "../page.js";
import { Stored } from "../stored.js";
import { Core } from "./core.js";
import { createEditor, replaceText } from "./editor.js";
import { fitsALink, pack, unpack } from "./link.js";
import { Problems } from "./problems.js";

declare global {
  /** Each is set by a script that the page loads before this one. */
  interface Window {
    confdocPlayground: readonly [PlaygroundData];
    confdocCore: string;
    /** Only on a site whose schema has rules in CEL. */
    confdocRules?: string;
  }
}

const [{ snapshot, examples }] = window.confdocPlayground;
const core = new Core((window.confdocRules ?? "") + window.confdocCore, snapshot);
const start = element("[name=start]", HTMLSelectElement);
const link = element("[name=link]", HTMLInputElement);
const language = document.querySelector<HTMLSelectElement>("[name=language]");
const variables = document.querySelector<HTMLTextAreaElement>(".playground textarea");
let fileName = "config.yaml";

const view = createEditor(element(".editor", HTMLElement), core, ({ docChanged, selectionSet }) => {
  if (docChanged) {
    link.hidden = true;
    showStatus("");
    void check();
  }
  if (docChanged || selectionSet) void showHelp();
});
const problems = new Problems(view);
const text = (): string => view.state.doc.toString();

function showStatus(message: string): void {
  element(".told [role=status]", HTMLElement).textContent = message;
}

let checks = 0;

async function check(): Promise<void> {
  const thisCheck = ++checks;
  problems.setBusy();
  try {
    const [env, sdk] = [variables?.value ?? "", language?.value ?? ""];
    const result = await core.call("check", "check", text(), env, sdk);
    if (!result || thisCheck !== checks) return;
    problems.show(result);
    if (!variables) return;
    const { ofVariables: fault, resolved } = result;
    element(".fault", HTMLElement).textContent = fault
      ? `Line ${fault.line ?? 1}: ${fault.message} No variable is set.`
      : "";
    element(".resolved", HTMLElement).textContent =
      resolved ?? "It is shown once there are no errors.";
  } catch (error) {
    if (thisCheck === checks) problems.fail((error as Error).message);
  }
}

let shownHelp = "";

async function showHelp(): Promise<void> {
  const { doc, selection } = view.state;
  const help = await core
    .call("help", "help", text(), selection.main.head, false)
    .catch(() => undefined);
  if (doc !== view.state.doc || !selection.eq(view.state.selection)) return;
  const content = help ?? html`<p class="aside">Put the cursor on a key to read what it means.</p>`;
  // A screen reader would say it again at every keystroke.
  if (content.markup !== shownHelp) fill(element(".panels .help", HTMLElement), content);
  shownHelp = content.markup;
}

/** Applies the worker's result, unless the reader has typed in the meantime. */
async function rewriteComments(strip: boolean, done: string, unchanged: string): Promise<void> {
  const { doc } = view.state;
  const result = await core.call("rewrite", "comment", text(), strip);
  if (!result || doc !== view.state.doc) return;
  const isSame = result.text === text();
  replaceText(view, result.text);
  const [problem] = result.diagnostics;
  const detail = problem
    ? ` ${problem.line === undefined ? "" : `Line ${problem.line}: `}${problem.message}`
    : "";
  showStatus(
    (problem?.severity === "error" ? "Nothing was changed." : isSame ? unchanged : done) + detail,
  );
}

async function load(choice: string): Promise<void> {
  const example = /^\d+$/.test(choice) ? examples[Number(choice)] : undefined;
  start.value = choice;
  const { doc } = view.state;
  const texts = examples.map((each) => each.text);
  const sample = choice === "sample" && (await core.call("rewrite", "sample", texts));
  if (choice === "" || doc !== view.state.doc) return;
  startWith((sample || example)?.text ?? "", example?.name.replace(/^.*\//, "") ?? "config.yaml");
}

function startWith(insert: string, name: string): void {
  fileName = name;
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert },
    selection: { anchor: 0 },
    scrollIntoView: true,
  });
}

async function startFromVariables(): Promise<void> {
  const { doc } = view.state;
  const made = await core.call("rewrite", "fromVariables", variables?.value ?? "");
  if (!made || doc !== view.state.doc) return;
  // The check lists what is wrong with the file itself.
  const notes = made.diagnostics.filter(({ line }) => line === undefined || made.text === "");
  fill(
    element(".notes", HTMLElement),
    html`${notes.map(({ message }) => html`<li>${message}</li>`)}`,
  );
  if (made.text === "") {
    showStatus("Nothing was changed.");
    return;
  }
  start.value = "";
  startWith(made.text, "config.yaml");
  showStatus(
    "The file does what the variables did, so the ignored ones can go. Their values are now in it, and in any link to it.",
  );
}

const ACTIONS: Partial<Record<string, () => Promise<void> | void>> = {
  annotate: () => rewriteComments(false, "The comments are added.", "No comment was missing."),
  strip: () =>
    rewriteComments(true, "The generated comments are gone.", "There were no generated comments."),
  convert: startFromVariables,
  copy: async () =>
    showStatus((await copy(text())) ? "Copied." : "The browser did not allow copying."),
  download() {
    const href = URL.createObjectURL(new Blob([text()], { type: "application/yaml" }));
    Object.assign(document.createElement("a"), { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },
  async share() {
    if (!fitsALink(text())) throw new Error("the file is too large for a link");
    link.value = `${location.href.replace(/#.*/s, "")}#file=${await pack(text())}`;
    link.hidden = false;
    const isCopied = await copy(link.value);
    showStatus(
      `${isCopied ? "The link is copied" : "Here is the link"}. Whoever has it can read the file${variables ? ", but not the variables" : ""}.`,
    );
  },
};

const draft = new Stored("sessionStorage", `confdoc.draft ${location.pathname}`);

/** A link is followed once. Going back to it, or reloading it, leaves the reader's edits. */
async function followLink(isFirst: boolean): Promise<void> {
  const wasFollowed = history.state === "followed";
  history.replaceState("followed", "");
  const file = new URLSearchParams(location.hash.slice(1)).get("file");
  const example = [...start.options].find(({ id }) => id !== "" && `#${id}` === location.hash);
  const kept = isFirst ? draft.get() : text();
  if (kept && (wasFollowed || (file === null && !example))) {
    if (isFirst) replaceText(view, kept);
  } else if (file !== null) {
    const damaged = new Error("the link is damaged, or was cut short");
    replaceText(view, await unpack(file).catch(() => Promise.reject(damaged)));
  } else if (example || isFirst) {
    await load(example?.value ?? "sample");
  }
}

function run(job: Promise<void> | void): Promise<void> {
  return Promise.resolve(job).catch((error: unknown) =>
    showStatus(`That did not work: ${(error as Error).message}.`),
  );
}

element(".playground", HTMLElement).addEventListener("click", ({ target }) => {
  void run(ACTIONS[closest(target, "button")?.dataset.action ?? ""]?.());
});
start.addEventListener("change", () => void run(load(start.value)));
link.addEventListener("focus", () => link.select());
language?.addEventListener("change", () => void check());
variables?.addEventListener("input", () => void check());
addEventListener("pagehide", () => draft.set(text()));
addEventListener("hashchange", () => void run(followLink(false)));
void run(followLink(true)).then(() => Promise.all([check(), showHelp()]));
