import type { YAMLError } from "yaml";
import { Refusal } from "../../diagnostics/refusal.js";
import { jsonRefusal } from "../text/json.js";
import { lineText, locate, type Source } from "../text/source.js";

/** `{{` or `{%` where YAML reads it as syntax: at the start of a line, a list item or a value. */
const TEMPLATE_TAG = /^[ \t]*(?:- +)*(?:[^\s#"'][^#"'\r\n]*?: +)?(\{[{%#])/dm;

/** Causes that the parser's message would not name. Each pattern ends at the character at fault. */
const COMMON_MISTAKES: readonly { pattern: RegExp; message: string; codes?: RegExp }[] = [
  {
    pattern: /^ *\t/,
    message: "YAML does not allow a tab as indentation. Indent with spaces.",
    codes: /TAB_AS_INDENT|IMPLICIT_KEY/,
  },
  {
    pattern: /^[ -]*([^\s#"']+:)?[\u00a0\u2007\u202f\u3000]/,
    message: "This looks like a space, but is a no-break or full-width one. Type it again.",
  },
  {
    pattern: /^`(?=``)/,
    message: "This is a Markdown code fence, not YAML. Remove it, and the one that closes it.",
  },
];

/** Rewords the parser's first error for the person who has to fix the file. */
export function syntaxRefusal(source: Source, error: YAMLError): Refusal {
  const location = locate(source, error.pos[0]);
  const refuse = (message: string, at = location): Refusal =>
    new Refusal("malformed-yaml", message, at);

  const tag = TEMPLATE_TAG.exec(source.text)?.indices?.[1]?.[0];
  const tagLocation = tag === undefined ? undefined : locate(source, tag);
  if (tagLocation && Math.abs(tagLocation.line - location.line) <= 1) {
    return refuse("This is a template (Helm or Jinja), not YAML. Render it first.", tagLocation);
  }
  // A broken line can be read as part of a scalar, so the error may be at that scalar's other end.
  const before = source.text.slice(0, error.pos[0]).trimEnd().length;
  for (const line of [location.line, location.line + 1, locate(source, before).line]) {
    for (const { pattern, message, codes } of COMMON_MISTAKES) {
      const start = pattern.exec(lineText(source, line))?.[0].length;
      if (start && (!codes || (line >= location.line && codes.test(error.code)))) {
        return refuse(message, { ...location, line, column: start });
      }
    }
  }
  const asJson = tagLocation ? undefined : jsonRefusal(source, "malformed-yaml");
  if (asJson) return asJson;
  const hint = tagLocation
    ? ` Line ${tagLocation.line} looks like a Helm or Jinja template, which must be rendered first.`
    : (HINTS[error.code] ?? "");
  return refuse(`Malformed YAML: ${error.message.slice(0, 200).replace(/\.$/, "")}.${hint}`);
}

const HINTS: Partial<Record<YAMLError["code"], string>> = {
  BLOCK_AS_IMPLICIT_KEY:
    ' Quote a value that holds ": ", or check the indentation of the next line.',
  MULTILINE_IMPLICIT_KEY: " Check this line for a missing colon, and the next for its indentation.",
};
