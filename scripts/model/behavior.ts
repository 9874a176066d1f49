import { flattenSchema } from "../schema/normal/flatten.js";
import type { Schema } from "../schema/read/schema.js";
import { joinLines } from "../syntax/text/prose.js";

/** What happens where a key is left out, or is null: each a clause, as in `128 is used`. */
interface Behavior {
  readonly defaultBehavior?: string;
  readonly nullBehavior?: string;
  /** The clauses as sentences. */
  readonly sentences: readonly string[];
}

export function behaviorOf(schema: Schema): Behavior {
  const parts = flattenSchema(schema);
  const holder = parts.find((part) => part.defaultBehavior);
  const { defaultBehavior } = holder ?? {};
  const nullBehavior = parts.find((part) => part.nullBehavior)?.nullBehavior;
  const sentence = (start: string, clause: string | undefined): string[] =>
    clause === undefined ? [] : [`${start}, ${joinLines([clause]).replace(/\.$/, "")}.`];
  const isNullAlike = nullBehavior === undefined && holder && allowsNullItself(holder);
  const sentences = [
    ...sentence(isNullAlike ? "If omitted or null" : "If omitted", defaultBehavior),
    ...sentence("If null", nullBehavior),
  ];
  return { defaultBehavior, nullBehavior, sentences };
}

/** Without `If omitted, ignore.`, which says nothing. */
export function informativeSentences({ sentences }: Behavior): string[] {
  return sentences.filter((each) => !/^If [\w ]+, ignored?\.$/i.test(each));
}

/** Whether it allows null itself. Through a `$ref`, null often means the type with no settings. */
export function allowsNullItself({ checks, oneOf }: Schema): boolean {
  return [checks, ...oneOf.map((branch) => branch.checks)].some(({ type }) =>
    type?.includes("null"),
  );
}
