import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/near-misses.js";
import { quote } from "../../diagnostics/phrases.js";
import type { SchemaModel } from "../../model/model.js";
import { extend } from "../../syntax/text/path.js";
import { isAbout, type Place } from "../../model/place.js";
import type { Rule, RuleText } from "../../model/rules.js";
import { placesMatching } from "../../model/representative-places.js";
import { usesOf } from "../../model/usage.js";
import { isLater, parseVersion } from "../../model/version.js";
import { locate } from "../../syntax/text/source.js";

/** Reports the `removed` and `since` entries of a rule that contradict the schema or its version. */
export function historyFindings(
  model: SchemaModel,
  rule: Rule,
  version: string | undefined,
): Diagnostic[] {
  if (rule.removed.size + rule.since.size === 0) return [];
  const places = placesUnder(model, rule);
  const current = parseVersion(version ?? "");
  const nowhere = places.length === 0 && "the rule applies nowhere in the schema.";

  function objectionToRemoved(key: string): string | false {
    const holder = places.find(
      ({ shape }) => shape.properties.get(key)?.schema.extension === false,
    );
    return holder ? `the schema has it, at ${extend(holder.path, key)}.` : nowhere;
  }

  function objectionToSince(key: string, { text }: RuleText): string | false {
    const since = parseVersion(text);
    if (since && current && isLater(since, current))
      return `the format is only at ${version ?? ""}.`;
    const keys = places.flatMap(({ shape }) => [...shape.properties.keys()]);
    return (
      nowhere ||
      (!keys.includes(key) && `the schema has no such key there.${didYouMean(key, keys)}`)
    );
  }

  const claims = [
    ...[...rule.removed].map(
      ([key, text]) => [key, text, "is removed", objectionToRemoved(key)] as const,
    ),
    ...[...rule.since].map(
      ([key, text]) => [key, text, `came with ${text.text}`, objectionToSince(key, text)] as const,
    ),
  ];
  return claims.flatMap(([key, { offset }, claim, objection]): Diagnostic[] => {
    const message = `The rule ${rule.type} says that ${quote(key)} ${claim}, but ${objection || ""}`;
    return objection
      ? [{ code: "wrong-history", severity: "error", message, ...locate(rule.source, offset) }]
      : [];
  });
}

function placesUnder(model: SchemaModel, rule: Rule): Place[] {
  if (rule.patterns.length > 0) {
    return [...placesMatching(model, rule.patterns)].filter((place) => place.isUnder(rule));
  }
  return [...model.types.byName.values()]
    .filter((type) => isAbout(rule, type))
    .map((type) =>
      model.top.at(usesOf(model, type)[0]?.place.path ?? type.name, model.shapes.of([type.schema])),
    );
}
