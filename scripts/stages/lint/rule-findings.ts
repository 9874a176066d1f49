import type { Code, Diagnostic } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/near-misses.js";
import { quote } from "../../diagnostics/phrases.js";
import type { SchemaModel } from "../../model/model.js";
import { extend } from "../../syntax/text/path.js";
import type { Pattern } from "../../model/pattern.js";
import { isAbout, type Place } from "../../model/place.js";
import type { Rule } from "../../model/rules.js";
import {
  placesOfProperty,
  placesByShape,
  placesForKey,
  placesMatching,
} from "../../model/representative-places.js";
import { cached } from "../../syntax/text/cached.js";
import { grouped } from "../../syntax/text/grouped.js";
import { locate } from "../../syntax/text/source.js";
import { ownValues } from "./gaps.js";

type Warn = (code: Code, offset: number, message: string, path?: string) => void;

/** What is wrong with one rule: patterns and texts that can never be used, and stubs. */
export function ruleFindings(model: SchemaModel, rule: Rule): Diagnostic[] {
  const findings: Diagnostic[] = [];
  const warn: Warn = (code, offset, message, path) => {
    const where = { ...locate(rule.source, offset), ...(path && { path }) };
    findings.push({ code, severity: "warning", message, ...where });
  };

  const dead = rule.patterns.filter((pattern) => !matchesAPlace(model, rule, pattern));
  for (const { text, offset } of dead) {
    const message = `The pattern "${text}" of the rule ${rule.type} matches no path in the schema.`;
    warn("dead-pattern", offset, message);
  }
  // If every pattern is dead, its texts are unused too, and there is no need to say so.
  if (dead.length === 0 || dead.length < rule.patterns.length) checkProperties(model, rule, warn);
  checkTypeTexts(model, rule, warn);

  const texts = [
    [rule.type, rule.description] as const,
    ...rule.properties,
    ...rule.values,
    ...rule.removed,
  ];
  for (const [name, text] of texts) {
    if (!text?.stub) continue;
    const message = `The description of ${quote(name)} in the rule ${rule.type} is still a stub.`;
    const location = locate(rule.source, text.offset);
    findings.push({ code: "unfilled-stub", severity: "error", message, ...location });
  }
  return findings;
}

function matchesAPlace(model: SchemaModel, rule: Rule, pattern: Pattern): boolean {
  const fits = ({ path, shape }: Place): boolean =>
    pattern.matches(path) && (rule.properties.size === 0 || shape.holds("object"));
  // Most patterns match the shortest place of some shape, and need no search of their own.
  if (placesByShape(model).places.some(fits)) return true;
  for (const place of placesMatching(model, [pattern])) if (fits(place)) return true;
  return false;
}

const propertiesByName = cached(({ types }: SchemaModel) =>
  grouped([...types.byName.values()].flatMap(({ properties }) => [...properties])),
);

function checkProperties(model: SchemaModel, rule: Rule, warn: Warn): void {
  for (const [key, { offset, stub }] of rule.properties) {
    if (stub) continue;
    const isChosen = (place: Place): boolean =>
      place.shape.allows(key) && place.describe(key)?.rule === rule;
    // A fast path: nearly every text is for a declared property.
    const declared = propertiesByName(model).get(key) ?? [];
    if (declared.some((each) => placesOfProperty(model, each).some(isChosen))) continue;
    const places = placesForKey(model, key);
    const inBranch = (place: Place): Place[] => place.shape.types.map((type) => place.as(type));
    if (places.some((place) => [place, ...inBranch(place)].some(isChosen))) continue;

    const under = places.filter((place) => place.rulesFor(key).includes(rule));
    const first = under.find(({ shape }) => shape.allows(key));
    const neverUsed = `The description of ${quote(key)} in the rule ${rule.type} is never used`;
    const shadow = first?.describe(key)?.rule;
    const reason = shadow ? shadowedBy(shadow) : whyAbsent(model, rule, key, under);
    const path = shadow && extend(first.path, key);
    warn("unused-description", offset, `${neverUsed}: ${reason}`, path);
  }
}

function shadowedBy({ type, source, offset }: Rule): string {
  return `the rule ${type}, at line ${locate(source, offset).line}, comes first and shadows it.`;
}

function whyAbsent(model: SchemaModel, rule: Rule, key: string, under: readonly Place[]): string {
  if (under.length === 0 && rule.patterns.length === 0) return unknownType(model, rule);
  const keys = under.flatMap(({ shape }) => [...shape.properties.keys()]);
  return `there is no such property where the rule applies.${didYouMean(key, keys)}`;
}

function unknownType({ types }: SchemaModel, rule: Rule): string {
  return `the schema uses no type of that name.${didYouMean(rule.type, types.byName.keys())}`;
}

/** The descriptions of a type and of its enum values match by type name, and ignore patterns. */
function checkTypeTexts(model: SchemaModel, rule: Rule, warn: Warn): void {
  if (!rule.description && rule.values.size === 0) return;
  const types = [...model.types.byName.values()].filter((type) => isAbout(rule, type));
  const earlier = model.rules
    .slice(0, model.rules.indexOf(rule))
    .filter((other) => types.some((type) => isAbout(other, type)));
  const unused = (offset: number, what: string, shadow: Rule | undefined): void => {
    const reason = shadow ? shadowedBy(shadow) : unknownType(model, rule);
    warn("unused-description", offset, `${what} in the rule ${rule.type} is never used: ${reason}`);
  };

  const described = earlier.find((other) => other.description?.stub === false);
  if (rule.description && (types.length === 0 || described)) {
    unused(rule.description.offset, "The description of the type", described);
  }
  const names = types.flatMap((type) => ownValues(model, type).map(({ name }) => name));
  for (const [name, { offset }] of rule.values) {
    const shadow = earlier.find((other) => other.values.get(name)?.stub === false);
    if (types.length > 0 && !names.includes(name)) {
      const message = `${quote(name)} is not a value of ${rule.type}.${didYouMean(name, names)}`;
      warn("unknown-enum-value", offset, message);
    } else if (types.length === 0 || shadow) {
      unused(offset, `The description of the value ${quote(name)}`, shadow);
    }
  }
}
