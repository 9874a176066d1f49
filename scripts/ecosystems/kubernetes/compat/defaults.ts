import { closure, subschemas, type Schema } from "../../../schema/read/schema.js";
import type { Change } from "../../../stages/compat/judge/change.js";
import { change } from "../../../stages/compat/pair/difference.js";
import { unescaped } from "../rules/names.js";
import { rulesOf, runsOnCreate, textOf, tokensOf } from "../rules/rule.js";

/**
 * A cluster fills in defaults before it validates, so a new one can refuse a file: say, where a rule
 * or a `oneOf` allows only one of two keys. Any other change is returned as it is.
 */
export function withReaderOfDefault(each: Change, root: Schema): Change {
  const { kind, after, terms } = each.difference;
  if (kind !== "default-added") return each;
  const [reader] = closure([root], subschemas).flatMap((parent) =>
    [...parent.properties].flatMap(([key, child]) =>
      child === after ? readersOf(parent, key) : [],
    ),
  );
  if (reader === undefined) return each;
  return { ...each, difference: change("default-meets-rule", each.difference, terms[0], reader) };
}

/** What in a mapping's schema can tell whether the key is there. */
function readersOf({ raw, oneOf, not }: Schema, key: string): string[] {
  const requires = (schemas: readonly Schema[]): boolean =>
    closure(schemas, subschemas).some(({ checks }) => checks.required?.includes(key));
  return [
    ...rulesOf(raw)
      .filter((rule) => runsOnCreate(rule) && tokensOf(rule).map(unescaped).includes(key))
      .map((rule) => `the rule ${textOf(rule)}`),
    ...(requires(oneOf) ? ["a oneOf"] : []),
    ...(not && requires([not]) ? ["a not"] : []),
  ];
}
