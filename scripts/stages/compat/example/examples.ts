import { unlessRefused } from "../../../diagnostics/refusal.js";
import type { Place } from "../../../model/place.js";
import { VERSION_KEY } from "../../../model/version.js";
import { evaluate } from "../../../schema/evaluate/evaluate.js";
import { allowsAnything } from "../../../schema/normal/json-types.js";
import { branches, closure, conjuncts, subschemas } from "../../../schema/read/schema.js";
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
  comparisons: Comparisons,
  policy: Policy,
): readonly Judged[] {
  const mayRefuse = ({ verdict, exempt, difference }: Judged): boolean =>
    isBreak(verdict) && !exempt && effectOf(difference.kind) !== "none";
  const breaks = all.some(mayRefuse) && unlessRefused(() => fileBreaksOf(comparisons));
  if (!breaks) return all;
  const hints = hintsFrom(releases.before);
  const formats = both(releases, optionsOf).some((each) => each.formats);
  let left = (BUDGET.total * BUDGET.width) / Math.max(BUDGET.width, ...both(releases, widthOf));

  function exampleOf({ difference, visit }: Judged, search: Search): Json | undefined {
    if (!visit) return undefined;
    for (const violation of violationsOf(difference, visit.pair, search)) {
      const aim = aimAt(visit, violation, search);
      const schemas = aim && [releases.before.model.schema, aim];
      const found = schemas && search.find({ schemas, path: TOP, wanted: [] });
      if (!found || gapsIn(found).length > 0) continue;
      const tops = mapSides(releases, ({ model }) => model.top);
      const example = withoutNewKeys(toJson(found), tops, difference.key);
      if (isProof(example, releases)) return example;
    }
    return undefined;
  }

  return all.map((each) => {
    const { visit, difference, verdict } = each;
    if (left <= 0 || !visit || !mayRefuse(each)) return each;
    const search = new Search(hints, { formats }, BUDGET.each);
    const example = unlessRefused(() =>
      breaks.has(visit.comparison, difference) ? exampleOf(each, search) : undefined,
    );
    left -= search.tried > 0 ? Math.max(search.tried, BUDGET.leastCost) : 0;
    if (example === undefined) return each;
    return { ...each, example, verdict: policy === "files" ? "breaking" : verdict };
  });
}

function widthOf({ model }: Release): number {
  return closure([model.schema], subschemas).reduce(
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

/** The schemas alone must tell the file apart, and so must `validate`, which does more with a file. */
function isProof(example: Json, { before, after }: Sides<Release>): boolean {
  const text = `${blockLines(example).join("\n")}\n`;
  if (Math.max(text.length, jsonText(example).length) > MAX_LENGTH) return false;
  const validated = (release: Release): Validated["verdict"] =>
    validate(readYaml(sourceOf("<example>", text)), release.model, optionsOf(release)).verdict;
  return (
    evaluate(after.model.schema, fromJson(example), optionsOf(after)).verdict === "invalid" &&
    validated(before) === "valid" &&
    validated(after) === "invalid"
  );
}

function optionsOf({ model, version, validation }: Release): ValidateOptions {
  const usual = { env: undefined, version, formats: true, extensionsListed: false };
  return { ...usual, ...validation, defaults: model.defaults };
}
