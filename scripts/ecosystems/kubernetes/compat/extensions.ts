import { quote, series } from "../../../diagnostics/phrases.js";
import { below, type SchemaLocation } from "../../../schema/read/document.js";
import type { Schema } from "../../../schema/read/schema.js";
import type { Change } from "../../../stages/compat/judge/change.js";
import { change } from "../../../stages/compat/pair/difference.js";
import { both, match, unshared, type Sides } from "../../../stages/compat/sides.js";
import { not, schemaWith, withItem, withKey } from "../../../stages/sample/search/made-schemas.js";
import { ANY_KEY, extend, ITEM, pathOfSteps, type Step } from "../../../syntax/text/path.js";
import { joinLines } from "../../../syntax/text/prose.js";
import type { Json } from "../../../syntax/yaml/data.js";
import { listKeysOf } from "../keywords.js";
import { RULES, rulesOf, runsOnCreate, textOf, tokensOf, type CelRule } from "../rules/rule.js";
import { rawOf } from "./accepted.js";

/** A difference, with how to find a value that it refuses. */
type Found = Pick<Change, "difference" | "trial">;

/** Compares list types and rules, at each place that both versions have. */
export function diffExtensions(schemas: Sides<Schema>, steps: readonly Step[] = []): Change[] {
  const { before: old, after: now } = schemas;
  const path = pathOfSteps(steps);
  const inFile = (value: Schema): Schema =>
    steps.reduceRight(
      (inner, step) => (step === ITEM ? withItem(0, inner) : withKey(step, inner)),
      value,
    );
  const here = [...diffListType(schemas, path), ...diffRules(schemas)].map(
    ({ difference, trial }): Change => ({
      difference,
      exempt: false,
      subject: path,
      path,
      location: (difference.at ?? []).reduce<SchemaLocation>(below, now),
      trial: trial && { ...trial, aims: trial.aims.map(inFile) },
    }),
  );
  const inside = (step: Step, before: Schema | undefined, after: Schema | undefined): Change[] =>
    before && after && !before.never && !after.never
      ? diffExtensions({ before, after }, [...steps, step])
      : [];
  return [
    ...here,
    ...[...new Set([...now.properties.keys(), ...old.properties.keys()])].flatMap((key) =>
      inside(
        key,
        ...both(schemas, (each) => each.properties.get(key) ?? each.additionalProperties),
      ),
    ),
    ...inside(ANY_KEY, old.additionalProperties, now.additionalProperties),
    ...inside(ITEM, old.items, now.items),
  ];
}

function diffListType(schemas: Sides<Schema>, path: string): Found[] {
  const [was, is] = both(schemas, (each) => listKeysOf(rawOf(each))?.toSorted());
  const [old, now] = [was, is].map(listText);
  if (old === now) return [];
  // Items that differ in some keys also differ in more keys, and as a whole.
  const staysValid = was?.length && (is?.length === 0 || was.every((key) => is?.includes(key)));
  const kind = !is ? "list-made-atomic" : staysValid ? "list-keys-widened" : "list-type-changed";
  const withRepeat = not(schemaWith({ checks: { uniqueItems: true } }));
  return [
    {
      difference: change(kind, { ...schemas, at: ["x-kubernetes-list-type"] }, old, now),
      trial: { aims: [withRepeat], causes: (error) => error.path === extend(path, ITEM) },
    },
  ];
}

function listText(keys: readonly string[] | undefined): string {
  if (!keys) return "atomic";
  return keys.length === 0 ? "a set" : `a map by ${series(keys.map(quote), "and")}`;
}

/** A rule's spaces, comments and messages are no part of what it asks. */
const identityOf = (rule: CelRule): string => [runsOnCreate(rule), ...tokensOf(rule)].join(" ");

function diffRules(schemas: Sides<Schema>): Found[] {
  const lists = both(schemas, ({ raw }) => rulesOf(raw));
  const [gone, come] = unshared(lists, identityOf);
  const isOnlyPair = gone.length === 1 && come.length === 1;
  const { pairs, removed, added } = match([gone, come], [({ message }) => message], () =>
    isOnlyPair ? 0 : -1,
  );
  function found(rule: CelRule, old?: CelRule): Found {
    const kind =
      `${runsOnCreate(rule) ? "rule" : "update-rule"}-${old ? "changed" : "added"}` as const;
    const origin = { ...schemas, at: [RULES, lists[1].indexOf(rule)] };
    const difference = change(kind, origin, ...(old ? [old, rule] : [rule]).map(textOf));
    return { difference, trial: runsOnCreate(rule) ? trialOf(rule, schemas.before) : undefined };
  }
  return [
    ...pairs.map(({ before, after }) => found(after, before)),
    ...added.map((rule) => found(rule)),
    ...removed.map((rule) => ({ difference: change("rule-removed", schemas, textOf(rule)) })),
  ];
}

/** The search cannot solve a rule. It tries the least value, and values with the keys and values that it names. */
function trialOf(rule: CelRule, { properties }: Schema): Change["trial"] {
  const tokens = new Set(tokensOf(rule));
  const isNamed = (value: Json): boolean =>
    typeof value === "string" && (tokens.has(`'${value}'`) || tokens.has(`"${value}"`));
  const named = [...properties].filter(([key]) => tokens.has(key));
  const withKeys = named.map(([key]) => withKey(key));
  const withValues = named.map(([key, { checks }]) =>
    withKey(key, schemaWith({ checks: { const: checks.enum?.find(isNamed) } })),
  );
  const words = typeof rule.message === "string" ? joinLines([rule.message]) : textOf(rule);
  return {
    aims: [
      schemaWith({}),
      ...withKeys,
      ...[withKeys, withValues].map((allOf) => schemaWith({ allOf })),
    ],
    causes: ({ message }) => message.includes(words),
  };
}
