import type { SchemaModel } from "../../model/model.js";
import { typeNamed, type Type } from "../../model/types.js";
import type { Example } from "./examples.js";

/** A snippet is named `<Type>_<title>.yaml`, and a type's own name may hold a `_` too. */
export function snippetName(
  model: SchemaModel,
  name: string,
): { type: Type; title: string } | undefined {
  const words = name.replace(/^.*\/|\.\w+$/g, "").split("_");
  for (let length = words.length; length > 0; length--) {
    const type = typeNamed(model.types, words.slice(0, length).join("_"));
    if (type) return { type, title: words.slice(length).join(" ") };
  }
  return undefined;
}

/** Where the part that is shown begins: after the `# SNIPPET_START` line. */
export function snippetStart({ parsed }: Example): number | undefined {
  const marker = /^[ \t-]*#[ \t]*SNIPPET_START\b.*\r?\n?/m.exec(parsed.text);
  return marker ? marker.index + marker[0].length : undefined;
}
