import type { Finding } from "../../diagnostics/finding.js";
import { piecesOf } from "../../syntax/text/references.js";
import { replaceValues, type Data } from "../../syntax/yaml/data.js";

/**
 * Makes unknown each value that the file around a configuration may fill in: `{{ x }}`, and any
 * `${...}` but those that the format itself `substitutes`.
 */
export function withoutHostReferences(
  top: Data,
  substitutes: boolean,
  report: (finding: Finding) => void,
): Data {
  return replaceValues(top, (data, pathOf) => {
    const reference = referenceIn(data, substitutes);
    if (reference === undefined) return undefined;
    const message = `This value was not checked: its ${reference} looks like a reference that the surrounding file's program fills in.`;
    report({
      code: "unchecked",
      severity: "warning",
      message,
      offset: data.offset,
      path: pathOf(),
    });
    return { ...data, unknown: true };
  });
}

function referenceIn(data: Data, substitutes: boolean): string | undefined {
  // Unquoted, `{{ x }}` is a mapping whose only key is one.
  if (data.kind === "mapping") {
    return data.entries.size === 1 && /^\{.*\}$/s.test([...data.entries.keys()].join())
      ? "{{…}}"
      : undefined;
  }
  if (data.kind === "list") return undefined;
  const isForeign = piecesOf(data.text).some(
    (piece) =>
      typeof piece !== "string" &&
      (substitutes ? piece.kind === "malformed" : piece.kind !== "text"),
  );
  if (isForeign) return "${…}";
  return data.text.includes("{{") && data.text.lastIndexOf("}}") > data.text.indexOf("{{")
    ? "{{…}}"
    : undefined;
}
