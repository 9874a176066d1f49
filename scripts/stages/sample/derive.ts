import type { Shapes } from "../../model/shape.js";
import { isDeprecated } from "../../model/annotations.js";
import { evaluate, type EvaluateOptions } from "../../schema/evaluate/evaluate.js";
import type { Mistake } from "../../schema/evaluate/mistake.js";
import { kindsOf } from "../../schema/normal/json-types.js";
import { closure, conjuncts, listedBy, type Kind, type Schema } from "../../schema/read/schema.js";
import { grouped } from "../../syntax/text/grouped.js";
import { ANY_KEY, extend, isUnstableName, ITEM, type IndexedStep } from "../../syntax/text/path.js";
import { fromJson, isList, isObject, type Json, type JsonObject } from "../../syntax/yaml/data.js";
import { freeNames, PLACEHOLDER, scalarsOf } from "./scalars.js";

/** The ways down from a value that it must have. */
type Wanted = readonly (readonly IndexedStep[])[];

export interface Sources extends EvaluateOptions {
  readonly shapes: Shapes;
  /** By dot path: values that come before the schema's own, and values that come after them. */
  readonly preferred: ReadonlyMap<string, readonly Json[]>;
  readonly seen: ReadonlyMap<string, readonly Json[]>;
}

/** A value, which is the best that was found where it is not valid. */
interface Derived {
  readonly value: Json;
  readonly isValid: boolean;
}

/** What is to be found: a value for all these schemas at once. */
interface Task {
  readonly schemas: readonly Schema[];
  readonly path: string;
  readonly wanted: Wanted;
}

const ORDER: readonly Kind[] = [
  "string",
  "integer",
  "number",
  "boolean",
  "array",
  "object",
  "null",
];
const MOST_FORMS = 40;
const MOST_ITEMS = 100;
const DEEPEST = 40;

/** Finds small valid values by making candidates, and keeping the first that the validator accepts. */
export class Deriver {
  private readonly underWay = new Set<string>();

  /** `budget` is how many candidates it may try in all, since a schema can ask for a billion keys. */
  constructor(
    private readonly sources: Sources,
    private budget: number,
  ) {}

  derive(task: Task, others: readonly Json[] = []): Derived {
    const identity = `${task.schemas.map(({ id }) => id).join()} ${JSON.stringify(task.wanted)}`;
    if (this.underWay.has(identity) || this.underWay.size > DEEPEST)
      return { value: PLACEHOLDER, isValid: false };
    if (task.schemas.length > 0) this.underWay.add(identity);
    const taken = new Set(others.map((other) => JSON.stringify(other)));
    let best: Derived | undefined;
    for (const value of this.budget > 0 ? this.candidates(task) : []) {
      const isValid =
        !taken.has(JSON.stringify(value)) && this.mistakes(task.schemas, value).length === 0;
      if (isValid || !best) best = { value, isValid };
      if (--this.budget <= 0 || isValid) break;
    }
    this.underWay.delete(identity);
    const isTelling =
      best && (best.isValid || (typeof best.value === "object" && best.value !== null));
    return isTelling && best ? best : { value: PLACEHOLDER, isValid: false };
  }

  mistakes(schemas: readonly Schema[], value: Json): Mistake[] {
    const data = fromJson(value);
    return schemas.flatMap((schema) => evaluate(schema, data, this.sources).mistakes);
  }

  private *candidates(task: Task): Generator<Json> {
    const { schemas, path, wanted } = task;
    const isFree = wanted.every((steps) => steps.length === 0);
    const offered = isFree
      ? [...(this.sources.preferred.get(path) ?? []), ...stated(closure(schemas, conjuncts))]
      : [];
    // Null says less than any other value, and comes last.
    yield* offered.filter((value) => value !== null);
    let tried = 0;
    for (const parts of formsOf(schemas)) {
      if (tried++ > MOST_FORMS) break;
      if (isFree) {
        const listed = parts.flatMap(({ checks }) => listedBy(checks) ?? []);
        const known = [...stated(parts), ...(this.sources.seen.get(path) ?? []), ...listed];
        yield* known.filter((value) => value !== null);
      }
      yield* this.built(parts, task, isFree);
    }
    if (isFree) yield null;
  }

  private *built(parts: readonly Schema[], task: Task, isFree: boolean): Generator<Json> {
    const [step] = task.wanted.find((steps) => steps.length > 0) ?? [];
    for (const kind of isFree ? kindsFor(parts) : [typeof step === "string" ? "object" : "array"]) {
      if (kind === "object") yield* this.mappings(parts, task);
      else if (kind === "array") yield this.list(parts, task);
      else if (kind !== "null")
        yield* scalarsOf(
          kind as Kind,
          parts.map(({ checks }) => checks),
        );
    }
  }

  /** `added` are keys that an earlier candidate turned out to need. */
  private *mappings(
    parts: readonly Schema[],
    task: Task,
    added: readonly string[] = [],
  ): Generator<JsonObject> {
    const shape = this.sources.shapes.of(parts, () => []);
    const [free = ""] = freeNames(parts, 1);
    const wanted = grouped(
      task.wanted.flatMap(([key, ...rest]) =>
        typeof key === "string" ? [[key === ANY_KEY ? free : key, rest] as const] : [],
      ),
    );
    const needed = new Set([
      ...parts.flatMap(({ checks }) => checks.required ?? []),
      ...wanted.keys(),
      ...added,
    ]);
    const declared = [...new Set(parts.flatMap((part) => [...part.properties.keys()]))];
    const below = (key: string): Derived =>
      this.derive({
        schemas: shape.schemasOf(key),
        path: extend(task.path, key),
        wanted: wanted.get(key) ?? [],
      });
    const keys = new Set([...declared.filter((key) => needed.has(key)), ...needed]);
    const entries = [...keys].map((key): [string, Json] => [key, below(key).value]);

    const least = Math.min(
      Math.max(0, ...parts.flatMap(({ checks }) => checks.minProperties ?? [])),
      MOST_ITEMS,
    );
    const isShunned = (key: string): boolean =>
      isUnstableName(key) || shape.schemasOf(key).some(isDeprecated);
    const order = least > entries.length ? [...this.sources.seen.keys()] : [];
    const rank = (key: string): number =>
      isShunned(key)
        ? order.length + 2
        : order.indexOf(extend(task.path, key)) + 1 || order.length + 1;
    for (const key of least > entries.length
      ? [...declared.sort((a, b) => rank(a) - rank(b)), ...freeNames(parts, least)]
      : []) {
      if (entries.length >= least) break;
      const filler = keys.has(key) || !shape.allows(key) ? undefined : below(key);
      if (filler?.isValid) entries.push([key, filler.value]);
    }
    const value = Object.fromEntries(entries);
    yield value;

    // Its own values may have brought conditions into force.
    const conditional = parts.flatMap((part) => [
      part.if && (this.mistakes([part.if], value).length === 0 ? part.then : part.else),
      ...[...part.dependentSchemas].map(([key, each]) =>
        Object.hasOwn(value, key) ? each : undefined,
      ),
    ]);
    const further = conditional
      .filter((each) => each !== undefined)
      .filter((each) => !parts.includes(each));
    const missing = this.mistakes(parts, value)
      .flatMap((each) =>
        each.kind === "missing" && each.pointer === "" ? (each.choices[0] ?? []) : [],
      )
      .filter((key) => !keys.has(key));
    if (further.length + missing.length === 0) return;
    for (const form of formsOf(further, parts)) {
      yield* this.mappings(form, task, further.length > 0 ? added : [...added, ...missing]);
    }
  }

  /** Ways that can share an item do, unless their numbers differ. */
  private list(parts: readonly Schema[], { path, wanted }: Task): Json[] {
    const items: Json[] = [];
    const groups: { index: IndexedStep | undefined; ways: Wanted }[] = [];
    const isUnique = parts.some(({ checks }) => checks.uniqueItems);
    const contained = parts.flatMap(({ contains, checks }) =>
      contains && checks.minContains !== 0 ? contains : [],
    );
    const item = (position: number, ways: Wanted): Derived => {
      const own = parts.flatMap(
        (part) => part.prefixItems[position] ?? part.items ?? part.unevaluatedItems ?? [],
      );
      const schemas = [...own, ...(position === 0 ? contained : [])];
      return this.derive(
        { schemas, path: extend(path, ITEM), wanted: ways },
        isUnique ? items.slice(0, position) : [],
      );
    };
    const numbered = wanted.toSorted(([a], [b]) => Number(a) - Number(b));
    for (const [index, ...rest] of numbered.filter((steps) => steps.length > 0)) {
      const shared = groups.find(
        (group, position) =>
          group.index === index &&
          (index !== ITEM || item(position, [...group.ways, rest]).isValid),
      );
      if (shared) shared.ways = [...shared.ways, rest];
      else groups.push({ index, ways: [rest] });
    }
    const least = Math.max(
      contained.length && 1,
      ...parts.flatMap(({ checks }) => checks.minItems ?? []),
    );
    while (items.length < Math.max(groups.length, Math.min(least, MOST_ITEMS))) {
      items.push(item(items.length, groups[items.length]?.ways ?? []).value);
    }
    return items;
  }
}

/** What schemas themselves offer. A default of `5000 is used` offers 5000. */
function stated(parts: readonly Schema[]): Json[] {
  const spoken = parts.flatMap(
    ({ defaultBehavior }) => /^(\S+) is used$/.exec(defaultBehavior?.trim() ?? "")?.[1] ?? [],
  );
  return [
    ...parts.flatMap((part) => (part.default === undefined ? [] : [part.default])),
    ...spoken.map((text) =>
      /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(text) ? (JSON.parse(text) as Json) : text,
    ),
    ...parts.flatMap(({ examples }) => examples ?? []),
  ].filter((value) => !(isObject(value) || isList(value)) || JSON.stringify(value).length < 2000);
}

/** The kinds that all allow. Keys or items in a schema tell which one is meant. */
function kindsFor(parts: readonly Schema[]): Kind[] {
  const hasKeys = parts.some(
    (part) =>
      part.properties.size + part.patternProperties.size > 0 ||
      (part.checks.required ?? part.additionalProperties),
  );
  const hasItems = parts.some((part) => part.items ?? part.prefixItems[0]);
  const meant: Kind[] = hasKeys ? ["object"] : hasItems ? ["array"] : [];
  return [...new Set([...meant, ...ORDER])].filter((kind) =>
    parts.every((part) => kindsOf(part).includes(kind)),
  );
}

/** Each way to take one branch of every union: the schemas that then all apply. */
function* formsOf(pending: readonly Schema[], chosen: readonly Schema[] = []): Generator<Schema[]> {
  const added = closure(pending, conjuncts).filter((part) => !chosen.includes(part));
  const unions = added
    .flatMap(({ anyOf, oneOf }) => [anyOf, oneOf])
    .filter((union) => union.length > 0);
  yield* choose(unions, [...chosen, ...added]);
}

function* choose(
  [union, ...rest]: readonly (readonly Schema[])[],
  parts: Schema[],
): Generator<Schema[]> {
  if (!union) yield parts;
  for (const branch of union ?? [])
    for (const form of formsOf([branch], parts)) yield* choose(rest, form);
}
