import { positionOf, type Finding } from "../../../diagnostics/finding.js";
import type { Judging } from "../../../model/ecosystem.js";
import type { SchemaModel } from "../../../model/model.js";
import { evaluate } from "../../../schema/evaluate/evaluate.js";
import type { Mistake } from "../../../schema/evaluate/mistake.js";
import { valueOffset } from "../../../stages/validate/subject.js";
import { isWithinPath, TOP } from "../../../syntax/text/path.js";
import { isList, isNull, isObject } from "../../../syntax/yaml/data.js";
import type { Data, JsonObject, MappingData } from "../../../syntax/yaml/data.js";
import type { Definition, Version } from "../definitions.js";
import { valueAt } from "../kubernetes.js";
import { ruleFindings } from "../rules/rules.js";
import { resourceTarget, type Target } from "../target.js";
import { dropNulls, withDefaults } from "./defaulting.js";
import { outOfRange } from "./integers.js";
import { repeatedItems } from "./list-types.js";
import { metadataFindings, named } from "./metadata.js";
import { prune } from "./pruning.js";
import { EMBEDDED, rewrite, valuesIn } from "./walk.js";

/** A version of a kind that has a schema, with the model of that. */
export interface Served {
  readonly definition: Definition;
  readonly version: Version;
  readonly model: SchemaModel;
}

/** What the server finds in a resource that it is asked to create: its steps, in its order. */
export function findingsOnCreate(
  resource: MappingData,
  { definition, version, model }: Served,
  bySchema: Judging["bySchema"],
): Finding[] {
  const { schema: root = {}, subresources } = version;
  const { prunes, scope } = definition;

  // Pruning comes first on the server, but changes nothing that the next two steps read. So unknown
  // fields stay until the schema is checked, and a misspelt key is not also reported as missing.
  const written = withKeysAsDefined(resource, root, definition);
  const nulls = prunes ? dropNulls(written, root) : undefined;
  const defaulted = withDefaults(nulls?.data ?? written, root) as MappingData;
  const { data: withName, warnings } = named(defaulted);
  const { pruned, unknown } = prunes ? prune(withName, root) : { pruned: withName, unknown: [] };
  const hasStatus = isObject(valueAt(subresources, "status"));
  const stored = hasStatus ? withoutStatus(pruned as MappingData) : pruned;

  const values = valuesIn(stored, root);
  const isDropped = ({ code, path }: Finding): boolean =>
    hasStatus && isWithinPath(".status", path) && !/^(unknown|duplicate)-key$/.test(code);
  const nullables = new Set(values.flatMap(acceptedNull));
  const checked = warnings.length > 0 ? defaulted : withName;
  const faults = [
    ...bySchema(checked, model, "the resource", unknown)
      .filter((each) => !isDropped(each) && !nullables.has(positionOf(each)))
      .map((each) => withKeyHint(nulls?.atNull(each) ?? each)),
    ...valuesIn(hasStatus ? withoutStatus(defaulted) : defaulted, root).flatMap(([each, schema]) =>
      each.path === TOP || schema[EMBEDDED] === true
        ? metadataFindings(each, scope !== "Cluster", bySchema)
        : [],
    ),
    ...(hasStatus ? requiredStatus(resource, root) : []),
    ...values.flatMap(([each, schema]) => outOfRange(each, schema, valueAt(subresources, "scale"))),
    ...values.flatMap(([each, schema]) => repeatedItems(each, schema)),
  ];

  const isBlocked =
    faults.some(({ severity }) => severity === "error") &&
    evaluate(model.schema, stored, { formats: false }).mistakes.some(blocksRules);
  return [...warnings, ...faults, ...(isBlocked ? [] : ruleFindings(stored, root))];
}

/** kubectl reads an unquoted `y` as `true` in the definition too, so there the two still match. */
function withKeysAsDefined(resource: Data, root: JsonObject, { respeltKeys }: Definition): Data {
  if (respeltKeys.size === 0) return resource;
  return rewrite(resourceTarget(resource), root, ({ data }, { properties }) => {
    if (data.kind !== "mapping" || !isObject(properties)) return data;
    const asDefined = (key: string): string =>
      [...(respeltKeys.get(key) ?? [])].find((each) => Object.hasOwn(properties, each)) ?? key;
    return { ...data, entries: new Map([...data.entries].map(([k, e]) => [asDefined(k), e])) };
  });
}

function withKeyHint(finding: Finding): Finding {
  if (finding.code !== "unknown-key" || !/\.(true|false)$/.test(finding.path)) return finding;
  const hint = "kubectl reads a key such as on, off, y or n as true or false, unless it is quoted.";
  return { ...finding, message: `${finding.message} ${hint}` };
}

function withoutStatus(resource: MappingData): MappingData {
  return { ...resource, entries: new Map([...resource.entries].filter(([k]) => k !== "status")) };
}

/** The server asks nothing of a null that is `nullable`, but for an `enum`: no union applies to it. */
function acceptedNull([target, schema]: readonly [Target, JsonObject]): string[] {
  const isAccepted = isNull(target.data) && schema.nullable === true && !schema.enum;
  return isAccepted ? [positionOf({ offset: valueOffset(target), path: target.path })] : [];
}

/** `status` is dropped before the schema is checked, so no resource can meet that. */
function requiredStatus({ offset }: Data, { required }: JsonObject): Finding[] {
  if (!isList(required) || !required.includes("status")) return [];
  const message =
    'The definition requires "status", but a cluster drops it from a new resource, as it is a subresource.';
  return [{ code: "missing-key", severity: "error", message, offset, path: ".status" }];
}

/** A rule may take types, required keys, enums and largest sizes for granted. */
function blocksRules(mistake: Mistake): boolean {
  if (mistake.kind !== "value") return ["type", "missing", "too-many"].includes(mistake.kind);
  const isTooLong = mistake.constraints.some(({ keyword }) => /^max(Length|Items)$/.test(keyword));
  return isTooLong || mistake.values.length > 0;
}
