import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { unlessRefused } from "../../../diagnostics/refusal.js";
import type { SchemaModel } from "../../../model/model.js";
import type { Place } from "../../../model/place.js";
import { VERSION_KEY } from "../../../model/version.js";
import { evaluate } from "../../../schema/evaluate/evaluate.js";
import { allowsAnything } from "../../../schema/normal/json-types.js";
import {
  branches,
  closure,
  conjuncts,
  subschemas,
  type Schema,
} from "../../../schema/read/schema.js";
import { jsonText } from "../../../syntax/text/exact-json.js";
import { extend, TOP } from "../../../syntax/text/path.js";
import { sourceOf } from "../../../syntax/text/source.js";
import { fromJson, isList, isObject, toJson, type Json } from "../../../syntax/yaml/data.js";
import { readYaml } from "../../../syntax/yaml/read.js";
import { blockLines } from "../../../syntax/yaml/write.js";
import { valuesByPath } from "../../sample/known-values.js";
import { gapsIn, type Hints } from "../../sample/search/goal.js";
import { Search } from "../../sample/search/search.js";
import { validate, type Validated, type ValidateOptions } from "../../validate/validate.js";
import { fileBreaksOf } from "../files/breaks.js";
import type { Judged } from "../judge/judge.js";
import type { Policy } from "../options.js";
import type { Comparisons } from "../pair/comparisons.js";
import type { Part } from "../parts.js";
import { effectOf, isBreak } from "../policy.js";
import type { Release } from "../release.js";
import { both, mapSides, type Sides } from "../sides.js";
import { aimAt } from "./aim.js";
import { violationsOf } from "./violations.js";

/**
 * How many forms the search may try for one change, and for all. To judge a value takes as long as
 * the union around it is wide, so the total shrinks where one has more than `width` branches.
 */
const BUDGET = { each: 1500, total: 40_000, width: 50, leastCost: 50 };
const MAX_LENGTH = 2000;

/** Gives each break a file that the old version accepts and the new one refuses, if one is found. */
export function withExamples(
  all: readonly Judged[],
  releases: Sides<Release>,
  { models, completeFile }: Part,
  comparisons: Comparisons,
  policy: Policy,
): readonly Judged[] {
  const mayRefuse = ({ verdict, exempt, difference, trial }: Judged): boolean =>
    isBreak(verdict) && !exempt && (!!trial || effectOf(difference.kind) !== "none");
  const breaks = all.some(mayRefuse) && unlessRefused(() => fileBreaksOf(comparisons));
  if (!breaks) return all;
  const hints = hintsFrom(releases.before);
  const formats = both(releases, optionsOf).some((each) => each.formats);
  let left = (BUDGET.total * BUDGET.width) / Math.max(BUDGET.width, ...both(models, widthOf));

  function* aimsAt(
    { difference, visit, trial }: Judged,
    search: Search,
  ): Generator<Schema | undefined> {
    if (trial) return yield* trial.aims;
    if (!visit || !breaks || !breaks.has(visit.comparison, difference)) return;
    for (const violation of violationsOf(difference, visit.pair, search))
      yield aimAt(visit, violation, search);
  }

  function exampleOf(change: Judged, search: Search): Json | undefined {
    const { difference, trial } = change;
    for (const aim of aimsAt(change, search)) {
      const schemas = aim && [models.before.schema, aim];
      const found = schemas && search.find({ schemas, path: TOP, wanted: [] });
      if (!found || gapsIn(found).length > 0) continue;
      const tops = mapSides(models, ({ top }) => top);
      const value = without(withoutNewKeys(toJson(found), tops, difference.key), trial?.leavesOut);
      // The schemas alone must tell the file apart, unless the change is one that they do not show.
      const options = optionsOf(releases.after);
      if (!trial && evaluate(models.after.schema, fromJson(value), options).verdict !== "invalid")
        continue;
      const example = completeFile && isObject(value) ? completeFile(value) : value;
      if (isProof(example, releases, trial?.causes)) return example;
    }
    return undefined;
  }

  return all.map((each) => {
    if (left <= 0 || !mayRefuse(each)) return each;
    const search = new Search(hints, { formats }, BUDGET.each);
    const example = unlessRefused(() => exampleOf(each, search));
    left -= search.tried > 0 ? Math.max(search.tried, BUDGET.leastCost) : 0;
    if (example === undefined) return each;
    return { ...each, example, verdict: policy === "files" ? "breaking" : each.verdict };
  });
}

function widthOf({ schema }: SchemaModel): number {
  return closure([schema], subschemas).reduce(
    (most, each) => Math.max(most, branches(each).length + conjuncts(each).length),
    0,
  );
}

function hintsFrom({ model, version }: Release): Hints {
  const preferred = new Map(valuesByPath(model.defaults ? [model.defaults.data] : []));
  if (version !== undefined) preferred.set(extend(TOP, VERSION_KEY), [version]);
  return { preferred, seen: new Map(), placeholders: model.ecosystem.placeholders };
}

/** An open mapping may gain an optional key, so a file that uses one proves nothing. */
function withoutNewKeys(value: Json, places: Sides<Place>, kept: string | undefined): Json {
  const below = (each: Json, step: (place: Place) => Place): Json =>
    withoutNewKeys(each, mapSides(places, step), kept);
  if (isList(value)) return value.map((item, index) => below(item, (place) => place.item(index)));
  if (!isObject(value)) return value;
  const [old, now] = both(places, ({ shape }) => shape);
  const isNew = (key: string): boolean =>
    key !== kept &&
    !!now.declarerOf(key) &&
    !old.declarerOf(key) &&
    allowsAnything(old.schemasOf(key));
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => !isNew(key))
      .map(([key, each]) => [key, below(each, (place) => place.key(key))]),
  );
}

/** The value without the key that these steps lead to. */
function without(value: Json, [key, ...rest]: readonly string[] = []): Json {
  if (key === undefined || !isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([name]) => name !== key || rest.length > 0)
      .map(([name, each]) => [name, name === key ? without(each, rest) : each]),
  );
}

/** `validate` has the last word, since it does more with a file than to evaluate its schema. */
function isProof(
  example: Json,
  { before, after }: Sides<Release>,
  causes: (error: Diagnostic) => boolean = () => true,
): boolean {
  const text = `${blockLines(example).join("\n")}\n`;
  if (Math.max(text.length, jsonText(example).length) > MAX_LENGTH) return false;
  const validated = (release: Release): Validated =>
    validate(readYaml(sourceOf("<example>", text)), release.model, optionsOf(release));
  return (
    validated(before).verdict === "valid" &&
    validated(after).diagnostics.some((each) => each.severity === "error" && causes(each))
  );
}

function optionsOf({ model, version, validation }: Release): ValidateOptions {
  const usual = { env: undefined, version, formats: true, extensionsListed: false };
  return { ...usual, ...validation, defaults: model.defaults };
}
