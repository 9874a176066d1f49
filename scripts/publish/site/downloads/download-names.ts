import { isScalar, visit } from "yaml";
import { unlessRefused } from "../../../diagnostics/refusal.js";
import { applyEdits, type Edit } from "../../../syntax/text/edits.js";
import type { Source } from "../../../syntax/text/source.js";
import { parseYaml } from "../../../syntax/yaml/parse.js";

/** A server picks a file's type by its extension, so only known data extensions are kept. */
const DATA_ENDING = /\.(json[c5]?|jsonschema|schema|ya?ml|txt)$/i;

/** GitHub Pages skips files and folders whose names start with a dot. */
export function servedFolder(name: string): string {
  return name.replace(/^\./, "dot-");
}

/** The name of a copy that every host serves, and that no browser runs. */
export function servedFile(name: string, text: string): string {
  const shown = servedFolder(name);
  // Without an ending, a browser may go by how the content starts.
  const isData = DATA_ENDING.test(shown) || (!shown.includes(".") && !/^\s*</.test(text));
  return isData ? shown : `${shown.replaceAll(".", "-")}.yaml`;
}

/** A schema's text, with the address in each reference replaced where `moved` gives another. */
export function withMovedReferences(
  source: Source,
  moved: (address: string) => string | undefined,
): string {
  const edits: Edit[] = [];
  for (const document of unlessRefused(() => parseYaml(source).documents) ?? []) {
    visit(document, {
      Pair(_, { key, value }) {
        if (!isScalar(key) || !isScalar(value) || !value.range) return;
        if (!/^\$(ref|dynamicRef)$/.test(String(key.value)) || typeof value.value !== "string")
          return;
        const [, address = "", fragment = ""] = /^([^#]*)(.*)$/s.exec(value.value) ?? [];
        const now = address === "" ? undefined : moved(address);
        if (now === undefined) return;
        const [start, end] = value.range;
        // A block scalar takes its line ending with it.
        const tail = /\s*$/.exec(source.text.slice(start, end))?.[0] ?? "";
        edits.push({ start, end, text: JSON.stringify(now + fragment) + tail });
      },
    });
  }
  return applyEdits(source.text, edits);
}
