import { flattenSchema } from "../schema/normal/flatten.js";
import { branches, closure, conjuncts, type Schema } from "../schema/read/schema.js";

/** Texts that schemas keep elsewhere than in a `description`. */

interface Borrowed {
  readonly text: string;
  readonly schema: Schema;
}

/** A title that is more than a name: Go's generators keep their texts there. */
export function titleText(schemas: readonly Schema[], name: string): Borrowed | undefined {
  for (const schema of schemas.flatMap(flattenSchema)) {
    const { title, definedAs, properties } = schema;
    if (title === undefined || [name, definedAs ?? ""].some((each) => repeatsName(title, each)))
      continue;
    const namesAType = definedAs !== undefined || properties.size > 0 || schema.pointer === "";
    if (!namesAType || /\s/.test(title.trim())) return { text: title, schema };
  }
  return undefined;
}

/** The text of a union's branch, among `members`, that has this key alone. */
export function branchText(members: readonly Schema[], key: string): Borrowed | undefined {
  for (const branch of members.flatMap(branches).filter((each) => members.includes(each))) {
    const parts = closure([branch], conjuncts);
    const keys = new Set(
      parts.flatMap((part) => (part.properties.size > 1 ? ["", " "] : [...part.properties.keys()])),
    );
    if (keys.size !== 1 || !keys.has(key)) continue;
    const schema = parts.find(({ description }) => description);
    const found = schema?.description
      ? { text: schema.description, schema }
      : titleText([branch], key);
    if (found) return found;
  }
  return undefined;
}

/** `Max Size` and `The max_size schema` say no more than `max_size`. */
function repeatsName(title: string, name: string): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const bare = title.replace(/^(the|an?) /i, "").replace(/ schema$/i, "");
  return [title, bare].some((each) => letters(each) === letters(name));
}
