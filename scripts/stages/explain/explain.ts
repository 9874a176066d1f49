import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { longerNames, nearMisses } from "../../diagnostics/near-misses.js";
import { quote, series } from "../../diagnostics/phrases.js";
import { isDeprecated } from "../../model/annotations.js";
import { behaviorOf } from "../../model/behavior.js";
import { enumValuesOf, type EnumValue } from "../../model/enum-values.js";
import { isExtensionPoint } from "../../model/extension-points.js";
import { sinceOf } from "../../model/history.js";
import {
  allConstraints,
  keyFacts,
  textsByBranch,
  unwordedFacts,
  valueConstraints,
} from "../../model/key-facts.js";
import { severalKinds, splitKind } from "../../model/kinds.js";
import { describeType, describeValue, type Model } from "../../model/model.js";
import type { Description, Place } from "../../model/place.js";
import { nearestPaths, placeAt, resolvePath } from "../../model/resolve-path.js";
import { isExperimental } from "../../model/stability/stability.js";
import { standardVariablesOf, type PlacedVariable } from "../../model/standard-variables.js";
import { typeNamed, type Type } from "../../model/types.js";
import { SHORTEST, usesOf } from "../../model/usage.js";
import { mappingConstraintsOf } from "../../model/wording/mapping-constraints.js";
import { defaultText } from "../../model/wording/notes.js";
import { openValues } from "../../model/wording/open-values.js";
import { factText, phraseText } from "../../model/wording/phrase.js";
import { typePhrase } from "../../model/wording/value-type.js";
import { locateInSchema } from "../../schema/read/document.js";
import type { Schema } from "../../schema/read/schema.js";
import { ANY_KEY, extend, ITEM, stepsOf, type Step } from "../../syntax/text/path.js";
import { linesOf, summaryOf } from "../../syntax/text/prose.js";
import { locate } from "../../syntax/text/source.js";
import { inlineAsWritten, inlineYaml } from "../../syntax/yaml/write.js";
import type { Language } from "../languages/language.js";
import type { Explanation, Member } from "./explanation.js";
import { kindNeeded, kindsWithPath } from "./kinds.js";
import { explainRemoved, explainRemovedAnywhere, removedMembers } from "./removed.js";
import { withSupport } from "./support.js";

export interface Explained {
  readonly result?: Explanation;
  readonly diagnostics: readonly Diagnostic[];
}

interface Variable {
  readonly name: string;
  readonly path: string;
  readonly default: string | undefined;
}

/** What a dot path, a type's name or a variable means. */
export function explain(
  model: Model,
  query: string,
  languages: readonly Language[] = [],
  variables: () => readonly Variable[] = () => [],
): Explained {
  const { kind, path } = splitKind(model, query);
  if (kind && (path !== "" || kind.model !== model))
    return explain(kind.model, path || query, languages);
  if (severalKinds(model).length > 0 && !typeNamed(model.types, query))
    return explainInAnyKind(model, query);

  const steps = stepsFromType(model, query) ?? stepsOf(query);
  const types = [...(model.types?.byName.values() ?? [])];
  const named = typeNamed(model.types, query);
  const removed = named ? undefined : explainRemoved(model, steps);
  if (removed) return { result: removed, diagnostics: [] };
  const result = named ? explainType(model, named) : explainPath(model, steps);
  if (result)
    return { result: withSupport(result, named ?? steps, model, languages), diagnostics: [] };

  const bare = query.replace(/^\$\{?(?:env:)?(\w+)\}?$/, "$1");
  const all = query.startsWith(".") ? [] : variables();
  const standard = query.startsWith(".") ? [] : standardVariablesOf(model);
  const variable = explainVariable(
    model,
    standard.find(({ name }) => name === bare),
    all.filter(({ name }) => name === bare),
    languages,
  );
  if (variable) return { result: variable, diagnostics: [] };
  const elsewhere = explainRemovedAnywhere(model, query);
  if (elsewhere) return { result: elsewhere, diagnostics: [] };

  const known = new Set([...types, ...all, ...standard].map(({ name }) => name));
  const typos = query.startsWith(".") ? [] : nearMisses(bare, known);
  // A name such as `JaegerRemoteSampler` may lack a word, here `Experimental`.
  const names = typos.length === 0 && /^\p{Lu}/u.test(bare) ? longerNames(bare, known) : typos;
  const meantVariable = [...all, ...standard].some(({ name }) => name === names[0]);
  const paths = meantVariable
    ? []
    : nearestPaths(model, steps).filter((path) => path !== model.top.path);
  const nearest =
    names.length > 0 ? [...names.slice(0, 3), ...paths.slice(0, typos.length > 0 ? 1 : 0)] : paths;
  const hint = nearest.length > 0 ? ` Did you mean ${series(nearest, "or")}?` : "";
  const message = `There is no key or type ${quote(query)}.${hint}`;
  return { diagnostics: [{ code: "unknown-path", severity: "error", message }] };
}

/** `Sampler.always_on`, as `compat` writes it, is that key at the type's shortest path. */
function stepsFromType(model: Model, query: string): Step[] | undefined {
  const [name, ...rest] = stepsOf(query);
  if (query.startsWith(".") || typeof name !== "string" || model.top.keys.includes(name))
    return undefined;
  const type = typeNamed(model.types, name);
  const [use] = type ? usesOf(model, type) : [];
  return use && [...stepsOf(use.place.path), ...rest];
}

/** A path without a kind will do, if only one kind has it. */
function explainInAnyKind(model: Model, query: string): Explained {
  const steps = stepsOf(query);
  const [only, another] = kindsWithPath(model, steps);
  if (only && !another) return explain(only.model, query);
  const types = [...(model.types?.byName.keys() ?? [])];
  return { diagnostics: [kindNeeded(model, query, types)] };
}

/** The variable, and the key that it sets in the examples or else the first that replaces it. */
function explainVariable(
  model: Model,
  standard: PlacedVariable | undefined,
  inExamples: readonly Variable[],
  languages: readonly Language[],
): Explanation | undefined {
  const name = (standard ?? inExamples[0])?.name;
  if (name === undefined) return undefined;
  const uses = inExamples
    .map(({ path, default: fallback }) => ({ path, default: fallback }))
    .sort((a, b) => a.path.length - b.path.length);
  const path = (uses[0] ?? standard?.keys[0])?.path;
  const key = path === undefined ? undefined : explain(model, path, languages).result;
  if (!key && !standard) return undefined;
  const answer = standard && { keys: standard.keys.map((each) => each.path), note: standard.note };
  return { ...(key ?? NO_KEY), variable: { name, ...answer, uses } };
}

const NO_KEY: Explanation = {
  constraints: [],
  stability: "unknown",
  deprecated: false,
  extensionPoint: false,
  values: [],
  keys: [],
};

/** A path that ends at a list item, or at the top, is about the type there. */
function explainPath(model: Model, steps: readonly Step[]): Explanation | undefined {
  const value = resolvePath(model, steps);
  if (!value) return undefined;
  const key = steps.at(-1) ?? ITEM;
  const holder = steps.slice(0, -1);
  if (key === ITEM) {
    const [type] = value.shape.types;
    if (type) return { ...explainType(model, type, value), path: value.path, places: undefined };
    return holder.length > 0 ? explainPath(model, holder) : undefined;
  }
  return explainKey(model, placeAt(model, holder), key, value);
}

function explainKey(model: Model, place: Place, key: string, value: Place): Explanation {
  const facts = keyFacts(model, place, key, value);
  const byForm = textsByBranch(place, key);
  const given = place.givenDefault(key)?.value;
  const since = sinceOf(model, place, key);
  const holder = value.shape.properties.size > 0 ? value : value.item();
  const { sentences = [], ...clauses } = facts ? behaviorOf(facts.schema) : {};
  return {
    path: extend(place.path, key),
    type: facts?.type,
    ...descriptionFields(place.describe(key), key),
    ...(byForm && { description: byForm }),
    default: facts?.default ?? (given && inlineAsWritten(given)),
    ...(facts?.defaultLines && { defaultLines: facts.defaultLines }),
    ...(sentences.length > 0 && { ...clauses, behavior: sentences.join(" ") }),
    required: facts?.required,
    constraints: [
      ...(facts?.conditions ?? []).map(factText),
      ...(facts ? allConstraints(facts, facts.type, Infinity) : []).map(factText),
      ...(facts?.notes ?? []),
      ...(holder !== value && holder.schema && holder.shape.properties.size > 0
        ? itemLines(model, holder.schema)
        : []),
    ],
    ...(facts?.deprecation !== undefined && { deprecation: facts.deprecation }),
    stability: isMerelyAllowed(place, key, value)
      ? "unknown"
      : facts?.experimental
        ? "experimental"
        : "stable",
    ...(since !== undefined && { since }),
    deprecated: facts?.deprecated ?? false,
    extensionPoint: facts?.extensible ?? false,
    values: valueMembers(model, facts?.values ?? []),
    keys: keyMembers(holder),
    ...removedMembers(model, holder),
  };
}

/** A list's keys are those of its items, and so are the rules on them. */
function itemLines(model: Model, item: Schema): string[] {
  const { general, unworded } = mappingConstraintsOf(model, item);
  return [...general.map(factText), ...unwordedFacts(unworded).map(factText)];
}

/** A name that users choose, such as a service's, has a text or keys of its own. */
function isMerelyAllowed(place: Place, key: string, { shape }: Place): boolean {
  if (
    key === ANY_KEY ||
    place.shape.properties.has(key) ||
    place.shape.mayRequire(key) ||
    place.describe(key)?.rule ||
    place.isInDefaults(key)
  )
    return false;
  return (
    place.shape.extensionPoint !== undefined ||
    (shape.properties.size === 0 && !place.describe(key))
  );
}

function explainType(model: Model, type: Type, at?: Place): Explanation {
  const { schema } = type;
  const uses = usesOf(model, type);
  const { constraints, unworded } = valueConstraints(model, schema);
  const place = at ?? uses[0]?.place;
  return {
    type: type.name,
    ...descriptionFields(describeType(model, type)),
    default: defaultText(schema),
    constraints: [
      `Value: ${phraseText(typePhrase(model, schema, type))}`,
      ...constraints.map(factText),
      ...openValues(schema).map(factText),
      ...unwordedFacts(unworded).map(factText),
    ],
    stability: isExperimental(model, type) ? "experimental" : "stable",
    deprecated: isDeprecated(schema),
    extensionPoint: isExtensionPoint(schema),
    values: valueMembers(model, enumValuesOf(schema)),
    keys: place ? keyMembers(place) : [...type.properties.keys()].map((name) => ({ name })),
    ...(place && removedMembers(model, place)),
    places: uses.slice(0, SHORTEST).map((use) => use.place.path),
  };
}

function descriptionFields(
  description?: Description,
  key?: string,
): Pick<Explanation, "description" | "source"> {
  if (!description) return {};
  const text = linesOf(description.text).join("\n");
  if (!description.rule) {
    const { file, line } = description.schema
      ? locateInSchema(description.schema)
      : description.location;
    return {
      description: text,
      source: { file, line, ...(!description.schema && { comment: true }) },
    };
  }
  const { rule, pattern } = description;
  const written = key === undefined ? rule.description : rule.properties.get(key);
  const { file, line } = locate(rule.source, written?.offset ?? rule.offset);
  return { description: text, source: { file, line, rule: rule.type, pattern: pattern?.text } };
}

function valueMembers(model: Model, values: readonly EnumValue[]): Member[] {
  return values.map((value) => member(inlineYaml(value.value), describeValue(model, value)));
}

function keyMembers(place: Place): Member[] {
  return place.keys.map((key) => member(key, place.describe(key)?.text));
}

function member(name: string, description: string | undefined): Member {
  return { name, summary: description === undefined ? undefined : summaryOf(description) };
}
