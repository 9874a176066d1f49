import type { Finding } from "../../../diagnostics/finding.js";
import { valueOffset } from "../../../stages/validate/subject.js";
import { isNumeric } from "../../../syntax/text/numbers.js";
import type { Json, JsonObject } from "../../../syntax/yaml/data.js";
import { valueAt } from "../kubernetes.js";
import type { Target } from "../target.js";

type Range = readonly [least: bigint, most: bigint, why: string];

const REPLICAS: Range = [0n, 2n ** 31n - 1n, "counts replicas"];
const INT64: Range = [-(2n ** 63n), 2n ** 63n - 1n, "is an integer of 64 bits"];

/** The bounds that a cluster sets itself. The subresource `scale` names the key for the replicas. */
export function outOfRange(target: Target, schema: JsonObject, scale: Json | undefined): Finding[] {
  const { data, name, path } = target;
  if (data.kind !== "scalar" || !isNumeric(data.value)) return [];
  const range = path === valueAt(scale, "specReplicasPath") ? REPLICAS : impliedRange(schema);
  if (!range || (data.value >= range[0] && data.value <= range[1])) return [];
  const message = `${name} ${range[2]}, and must be from ${range[0]} to ${range[1]}.`;
  return [{ code: "invalid-value", severity: "error", message, offset: valueOffset(target), path }];
}

/** Go reads a larger number as a float. With one of these formats, the schema has told of that. */
function impliedRange({ type, format, ...rest }: JsonObject): Range | undefined {
  const isInteger = type === "integer" || rest["x-kubernetes-int-or-string"] === true;
  return isInteger && format !== "int32" && format !== "int64" ? INT64 : undefined;
}
