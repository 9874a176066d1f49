import { Refusal } from "../../diagnostics/refusal.js";
import { locate, type Source } from "../../syntax/text/source.js";
import type { Data, ScalarData } from "../../syntax/yaml/data.js";
import { escapeUnprintable, yamlText } from "../../syntax/yaml/write.js";

/** The resolved documents: a YAML stream that 1.1 and 1.2 read alike, or one JSON value after another. */
export function printDocuments(
  documents: readonly { readonly source: Source; readonly data: Data }[],
  format: "json" | "yaml",
): string {
  const text =
    format === "json"
      ? documents.map(({ source, data }) => `${json(source, data, "")}\n`).join("")
      : documents.map(({ data }) => yamlText(data)).join("---\n");
  return escapeUnprintable(text);
}

/** `JSON.stringify` would lose the digits of a large integer and the order of numeric keys. */
function json(source: Source, data: Data, indent: string): string {
  if (data.kind === "scalar") return jsonScalar(source, data);
  const inner = `${indent}  `;
  const members =
    data.kind === "list"
      ? data.items.map((item) => json(source, item, inner))
      : [...data.entries].map(
          ([k, { value }]) => `${JSON.stringify(k)}: ${json(source, value, inner)}`,
        );
  const body = members.length > 0 ? `\n${inner}${members.join(`,\n${inner}`)}\n${indent}` : "";
  return data.kind === "list" ? `[${body}]` : `{${body}}`;
}

function jsonScalar(source: Source, { value, text, offset }: ScalarData): string {
  if (typeof value === "bigint") return value.toString();
  if (typeof value !== "number") return JSON.stringify(value);
  if (/^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text)) return text;
  if (Number.isFinite(value)) return String(value);
  const message = "JSON has no infinity and no NaN. Use --print yaml.";
  throw new Refusal("usage", message, locate(source, offset));
}
