import { isDeprecated } from "../../../model/annotations.js";
import { isUnstable } from "../../../model/stability/names.js";
import { valueAt, type NormalForm } from "../../../schema/normal/form.js";
import { allowsNothing } from "../../../schema/normal/json-types.js";
import { schemasOf } from "../../../schema/normal/keywords.js";
import type { Schema } from "../../../schema/read/schema.js";
import { grouped } from "../../../syntax/text/grouped.js";
import { ANY_KEY, extend, type IndexedStep } from "../../../syntax/text/path.js";
import { fromJson, type Data } from "../../../syntax/yaml/data.js";
import { coverage, highest, isPatternFor } from "./coverage.js";
import { gapsIn, mappingOf, type Finder, type Goal } from "./goal.js";
import { matching, not, otherThan, schemaWith } from "./made-schemas.js";
import { KEY_PLACEHOLDER } from "./strings.js";

/** No more keys or items than this are made up to reach a minimum. */
export const MAX_FILLERS = 100;

/** A mapping with the keys that are required or wanted, and as many more as `minProperties` asks. */
export function mappingFor(form: NormalForm, goal: Goal, finder: Finder): Data {
  const wanted = grouped(
    goal.wanted.flatMap(([step, ...rest]) =>
      typeof step === "string" ? [[keyFor(step, rest, form, goal, finder), rest] as const] : [],
    ),
  );
  const entryOf = (key: string): [string, Data] => [
    key,
    finder.find({
      schemas: valueAt(form, key),
      path: extend(goal.path, key),
      wanted: wanted.get(key) ?? [],
    }),
  ];
  const needed = withDependents(form, [...form.required.keys(), ...wanted.keys()]);
  const declared = [...form.properties.keys()].filter((key) => needed.has(key));
  const entries = new Map([...new Set([...declared, ...needed])].map(entryOf));

  const least = Math.min(Number(form.minimum?.value ?? 0), MAX_FILLERS);
  /** A key whose value cannot be found is better than too few keys. */
  const lastResorts: [string, Data][] = [];
  for (const key of entries.size < least ? fillers(form, goal, finder, least) : []) {
    const keys = [...withDependents(form, [key])].filter((each) => !entries.has(each));
    const isAllowed =
      entries.size + keys.length <= Number(form.maximum?.value ?? Infinity) &&
      keys.every((each) => allowsKey(form, each, finder));
    const added = isAllowed ? keys.map(entryOf) : [];
    if (added.some(([, value]) => gapsIn(value).length > 0)) lastResorts.push(...added);
    else for (const [name, value] of added) entries.set(name, value);
    if (entries.size >= least) break;
  }
  return mappingOf([...entries, ...lastResorts.slice(0, Math.max(0, least - entries.size))]);
}

function withDependents(form: NormalForm, keys: readonly string[]): Set<string> {
  const all = new Set(keys);
  for (const key of all)
    for (const { value } of form.dependentRequired) if (value[0] === key) all.add(value[1]);
  return all;
}

function allowsKey(form: NormalForm, key: string, finder: Finder): boolean {
  return (
    !allowsNothing(valueAt(form, key)) &&
    form.propertyNames.every((names) => finder.verdict(names, fromJson(key)) !== "invalid")
  );
}

/** The keys that examples have come first, and unstable or deprecated ones late. */
function* fillers(form: NormalForm, goal: Goal, finder: Finder, amount: number): Generator<string> {
  const seen = [...finder.hints.seen.keys()];
  const rank = (key: string): number =>
    isUnstable(key) || valueAt(form, key).some(isDeprecated)
      ? seen.length + 2
      : seen.indexOf(extend(goal.path, key)) + 1 || seen.length + 1;
  yield* [...form.properties.keys()].sort((a, b) => rank(a) - rank(b));
  for (const names of nameSchemas(form, ANY_KEY))
    yield* freeKeys(form, names, goal, finder, amount);
}

/** A step of a path as a key. A wildcard becomes a name under which the `rest` of the path exists. */
function keyFor(
  step: string,
  rest: readonly IndexedStep[],
  form: NormalForm,
  goal: Goal,
  finder: Finder,
): string {
  if (!step.endsWith(ANY_KEY) || form.properties.has(step)) return step;
  const keys = [...firstFreeKeys(form, goal, finder, [], step)];
  const [best] = highest(keys, (key) => coverage(form.members, [key, ...rest]));
  return best ?? step.slice(0, -1) + KEY_PLACEHOLDER;
}

/** One undeclared key that matches no pattern, and one for each pattern, where those are allowed. */
export function* firstFreeKeys(
  form: NormalForm,
  goal: Goal,
  finder: Finder,
  schemas: readonly Schema[] = [],
  wildcard = ANY_KEY,
): Generator<string> {
  for (const names of nameSchemas(form, wildcard))
    yield* freeKeys(form, [...names, ...schemas], goal, finder, 1);
}

/** For each family of undeclared keys, the schemas of their names. */
function nameSchemas(form: NormalForm, wildcard: string): Schema[][] {
  const patterns = [...form.patternProperties.keys()];
  const forbidden = patterns.filter((each) =>
    allowsNothing(schemasOf(form.patternProperties.get(each))),
  );
  const families = patterns
    .filter((pattern) => isPatternFor(wildcard, pattern) && !forbidden.includes(pattern))
    .map((pattern) => [matching(pattern), ...forbidden.map(matching).map(not)]);
  const isOpen = wildcard === ANY_KEY && !allowsNothing(schemasOf(form.otherKeys));
  return isOpen ? [patterns.map(matching).map(not), ...families] : families;
}

function* freeKeys(
  form: NormalForm,
  names: readonly Schema[],
  { path }: Goal,
  finder: Finder,
  amount: number,
): Generator<string> {
  const taken = [...form.properties.keys()];
  const text = schemaWith({ checks: { type: ["string"] } });
  for (let count = 0; count < amount; count++) {
    const schemas = [text, ...form.propertyNames, ...names, ...otherThan([...taken])];
    const name = finder.find({ schemas, path, wanted: [], isKey: true });
    if (name.unknown || name.kind !== "scalar") return;
    taken.push(name.text);
    yield name.text;
  }
}
