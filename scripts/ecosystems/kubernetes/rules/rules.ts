import type { Finding } from "../../../diagnostics/finding.js";
import { cached } from "../../../syntax/text/cached.js";
import { isList, isNull, isObject } from "../../../syntax/yaml/data.js";
import type { Data, Json, JsonObject } from "../../../syntax/yaml/data.js";
import type { Reached } from "./engine/engine.js";
import { loadEngine } from "./load-engine.js";
import { rulesOf, runsOnCreate } from "./rule.js";
import { schemaOfKey } from "../keywords.js";
import { below, resourceTarget, type Target } from "../target.js";

const rulesOnCreate = cached((schema: JsonObject) => rulesOf(schema).filter(runsOnCreate));

/** Whether some resource of this schema could reach a rule. */
export function hasRules(schema: Json | undefined): boolean {
  if (!isObject(schema)) return false;
  const { properties, additionalProperties, items, allOf } = schema;
  const listed = [properties, allOf].flatMap((all) => (isObject(all) ? Object.values(all) : all));
  return (
    rulesOnCreate(schema).length > 0 || [additionalProperties, items, ...listed].some(hasRules)
  );
}

/** Runs the CEL rules of an `openAPIV3Schema` on a resource that is pruned and defaulted. */
export function ruleFindings(resource: Data, root: JsonObject): Finding[] {
  const reached: Reached[] = [];

  /** `schema` gives the value its type. `holder` has the rules: the same, or one under `allOf`. */
  function visit(target: Target, schema: Json | undefined, holder: Json | undefined): void {
    const { data } = target;
    if (!isObject(schema) || !isObject(holder) || isNull(data)) return;
    const rules = rulesOnCreate(holder);
    if (rules.length > 0) reached.push({ target, schema, rules });
    for (const part of isList(holder.allOf) ? holder.allOf : []) visit(target, schema, part);
    if (data.unknown || data.kind === "scalar") return;
    if (data.kind === "list") {
      for (const [index, value] of data.items.entries())
        visit(below(target, index, { offset: value.offset, value }), schema.items, holder.items);
    } else {
      for (const [key, entry] of data.entries)
        visit(below(target, key, entry), schemaOfKey(schema, key), schemaOfKey(holder, key));
    }
  }

  visit(resourceTarget(resource), root, root);
  return reached.length > 0 ? loadEngine().runRules(reached) : [];
}
