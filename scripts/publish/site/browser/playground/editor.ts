import {
  autocompletion,
  closeCompletion,
  selectedCompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { indentService, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { yaml } from "@codemirror/legacy-modes/mode/yaml";
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
  type DecorationSet,
  type Tooltip,
  type ViewUpdate,
} from "@codemirror/view";
import { Prec } from "@codemirror/state";
import { classHighlighter } from "@lezer/highlight";
import { fill } from "../page.js";
import type { Core } from "./core.js";

/** Tab has no binding, so it moves the focus on, as it does everywhere else. */
export function createEditor(
  parent: Element,
  core: Core,
  onUpdate: (update: ViewUpdate) => void,
): EditorView {
  async function complete({
    state,
    pos,
    explicit,
  }: CompletionContext): Promise<CompletionResult | null> {
    const typed = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - 2), pos);
    if (!explicit && !/([^\s:]|[:-] )$/.test(typed)) return null;
    const found = await core
      .call("complete", "complete", state.doc.toString(), pos)
      .catch(() => undefined);
    return found ? { ...found, validFor: /^[\w/-]*$/ } : null;
  }

  async function hover({ state }: EditorView, offset: number): Promise<Tooltip | null> {
    const help = await core
      .call("hover", "help", state.doc.toString(), offset, true)
      .catch(() => undefined);
    if (!help) return null;
    const dom = Object.assign(document.createElement("div"), { className: "help" });
    fill(dom, help);
    return { pos: help.from, end: help.to, create: () => ({ dom }) };
  }

  return new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      EditorView.lineWrapping,
      EditorView.decorations.of(hangingIndents),
      highlightSpecialChars(),
      history(),
      // A line-based highlighter, since the tree parser overflows the stack on deep nesting.
      StreamLanguage.define(yaml),
      Prec.high(
        indentService.of(({ state }, at) =>
          indentAfter(state.sliceDoc(state.doc.lineAt(at).from, at)),
        ),
      ),
      syntaxHighlighting(classHighlighter),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      Prec.highest(keymap.of([{ key: "Enter", run: dismissIfTyped }])),
      autocompletion({ override: [complete], icons: false }),
      hoverTooltip(hover, { hideOnChange: true }),
      EditorView.contentAttributes.of({
        "aria-label": "Configuration",
        "aria-describedby": "page.keys",
        tabindex: "0",
      }),
      EditorView.updateListener.of(onUpdate),
    ],
  });
}

/** Indentation is YAML's structure, so a wrapped line continues under its own text. */
function hangingIndents({ state, viewportLineBlocks }: EditorView): DecorationSet {
  return Decoration.set(
    viewportLineBlocks.map(({ from }) => {
      const lead = /^ *(- +)*(#+ (:: )?)?/.exec(state.doc.lineAt(from).text)?.[0] ?? "";
      return Decoration.line({ attributes: { style: `--lead: ${lead.length}ch` } }).range(from);
    }),
  );
}

/** If the selected completion is already typed in full, Enter starts a new line. */
function dismissIfTyped(view: EditorView): boolean {
  const { state } = view;
  const chosen = selectedCompletion(state);
  const { head } = state.selection.main;
  const whole = typeof chosen?.apply === "string" ? chosen.apply : chosen?.label;
  if (whole && state.sliceDoc(Math.max(0, head - whole.length), head) === whole)
    closeCompletion(view);
  return false;
}

function indentAfter(line: string): number {
  const lead = /^ *(- +)*/.exec(line)?.[0] ?? "";
  if (/:\s*([|>][-+]?\s*)?$/.test(line)) return lead.length + 2;
  return /:\s/.test(line) ? lead.length : lead.search(/-|$/);
}

/** Replaces only the part that differs, so that the cursor stays near its place. */
export function replaceText(view: EditorView, written: string): void {
  const [old, text] = [view.state.doc.toString(), written.replace(/\r\n?/g, "\n")];
  const shorter = Math.min(old.length, text.length);
  let [from, tail] = [0, 0];
  while (from < shorter && old[from] === text[from]) from++;
  while (from + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({
    changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) },
    userEvent: "replace",
  });
}
