import { setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic } from "../../../../diagnostics/diagnostic.js";
import { count } from "../../../../diagnostics/phrases.js";
import type { Checked } from "../../playground/protocol.js";
import { html } from "../../shared/html.js";
import { fill, closest, element } from "../page.js";

/** The diagnostics: underlined in the editor, and in a list that leads to each. */
export class Problems {
  private readonly panel = element(".problems", HTMLElement);
  private readonly heading = element(".problems h2", HTMLElement);
  private readonly list = element(".problems ol", HTMLElement);

  constructor(private readonly view: EditorView) {
    this.list.addEventListener("click", ({ target }) => {
      const from = closest(target, "button")?.dataset.from;
      if (from === undefined) return;
      view.dispatch({
        selection: { anchor: Math.min(Number(from), view.state.doc.length) },
        scrollIntoView: true,
      });
      view.focus();
    });
  }

  /** Flags the list as out of date while a new check runs. */
  setBusy(): void {
    this.panel.setAttribute("aria-busy", "true");
  }

  show({ verdict, diagnostics, total }: Checked): void {
    const { state } = this.view;
    const placed = diagnostics.map((each) => ({ ...each, ...spanOf(state.doc, each) }));
    this.view.dispatch(
      setDiagnostics(
        state,
        placed.map(({ from, to, severity, message }) => ({ from, to, severity, message })),
      ),
    );
    const items = placed.map(
      ({ from, line, column, severity, message, code }) =>
        html`<li class="${severity}">
          <button type="button" data-from="${from}">
            <span class="where"
              >${line === undefined ? "" : `${line}:${column ?? 1} `}${severity}</span
            >
            <span class="message">${message}</span> <span class="code">${code}</span>
          </button>
        </li>`,
    );
    fill(this.list, items);
    const amount =
      total > diagnostics.length
        ? `the first ${diagnostics.length} of ${total} findings`
        : count(total, "finding");
    const headings = {
      valid: "Valid",
      unchecked: "No errors, but not all was checked",
      invalid: "Not valid",
    };
    this.showVerdict(verdict, headings[verdict] + (total > 0 ? `: ${amount}` : ""));
  }

  fail(reason: string): void {
    this.view.dispatch(setDiagnostics(this.view.state, []));
    this.list.replaceChildren();
    this.showVerdict("unchecked", `Not checked: ${reason}`);
  }

  private showVerdict(verdict: string, heading: string): void {
    if (this.heading.textContent !== heading) this.heading.textContent = heading;
    this.panel.dataset.verdict = verdict;
    this.panel.removeAttribute("aria-busy");
  }
}

/** A diagnostic has only a start. It is underlined to the end of that key or value. */
function spanOf(doc: Text, { line = 1, column = 1 }: Diagnostic): { from: number; to: number } {
  const row = doc.line(Math.min(line, doc.lines));
  const from = Math.min(row.from + column - 1, row.to);
  const [word = ""] =
    /^(?:"[^"]*"|'[^']*'|.+?(?=:\s|:$|\s#|[,\]]|$))/.exec(
      doc.sliceString(from, Math.min(row.to, from + 200)),
    ) ?? [];
  return { from, to: from + word.length };
}
