import { essenceOf } from "../../model/value.js";
import { branches, closure, conjuncts, type Schema } from "../../schema/schema.js";
import { unshared } from "../../text/match.js";
import { flatten } from "../../text/prose.js";
import { canonical } from "../normal/choices.js";
import { both, type Forms, type Heads } from "../normal/form.js";
import { found, type Differences } from "../pair/difference.js";

export const BEHAVIORS = ["defaultBehavior", "nullBehavior"] as const;

/** `default`, the keywords that tell of behaviour, and `deprecated`. */
export function* ofAnnotations(heads: Heads): Differences {
  yield* ofDefault(heads);
  const having = (keyword: keyof Schema): (Schema | undefined)[] =>
    both(heads, (side) => side.flatMap(essenceOf).find((each) => each[keyword]));
  const [old, now] = having("deprecated");
  const origin = { before: old, after: now, at: ["deprecated"] };
  if (!old !== !now) yield found(now ? "deprecated" : "undeprecated", origin);
  for (const keyword of BEHAVIORS) {
    const [before, after] = having(keyword);
    const [was, is] = [before, after].map(
      (each) => each && { json: flatten([each[keyword] ?? ""]) },
    );
    if (was?.json !== is?.json)
      yield found("behavior-changed", { before, after, at: [keyword] }, keyword, was, is);
  }
}

/** The schema with the default or, where only its branches have one, each of those. */
function defaulters(heads: readonly Schema[]): Schema[] {
  const has = (schema: Schema): boolean => schema.default !== undefined;
  const own = heads.flatMap(essenceOf).find(has);
  if (own) return [own];
  return closure(heads, (s) => (has(s) ? [] : [...conjuncts(s), ...branches(s)])).filter(has);
}

function* ofDefault(heads: Heads): Differences {
  const textOf = (schema: Schema): string => canonical(schema.default ?? null);
  const [[before], [after]] = unshared(both(heads, defaulters), textOf);
  const kind = before && after ? "default-changed" : before ? "default-removed" : "default-added";
  const terms = [before, after].flatMap((each) => (each ? { json: each.default ?? null } : []));
  if (before ?? after) yield found(kind, { before, after, at: ["default"] }, ...terms);
}

/** A version that never uses the keyword says nothing by leaving it out. */
export function* ofPlugin(forms: Forms): Differences {
  const [before, after] = both(
    forms,
    ({ members }) =>
      members.find((each) => each.isPlugin) ?? members.findLast((each) => each.isPlugin === false),
  );
  if (!before || !after || before.isPlugin === after.isPlugin) return;
  const origin = { before, after, at: ["isSdkExtensionPlugin"] };
  yield found("plugin-changed", origin, String(before.isPlugin), String(after.isPlugin));
}
