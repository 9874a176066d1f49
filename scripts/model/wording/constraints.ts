import { count } from "../../diagnostics/phrases.js";
import { endOf, type Limit } from "../../schema/normal/bounds.js";
import { flattenSchema } from "../../schema/normal/flatten.js";
import type { Checks, Schema } from "../../schema/read/schema.js";
import { inlineYaml } from "../../syntax/yaml/write.js";
import { checksOf } from "../annotations.js";
import { factText, type Fact } from "./phrase.js";

/** A value's constraints, other than its type and its enum values. */
export function constraintsOf(schema: Schema): Fact[] {
  const checks = checksOf(schema);
  const facts: Fact[] = [];
  const add = (label: string, text: string | undefined, as: "prose" | "code" = "prose"): void => {
    if (text) facts.push({ label, phrase: [as === "code" ? { code: text } : text] });
  };
  for (const { remote } of flattenSchema(schema)) {
    const href = /^https?:\/\//i.test(remote ?? "") ? remote : undefined;
    if (remote !== undefined) facts.push({ label: "Defined at", phrase: [{ code: remote, href }] });
  }
  add("Always", checks.const === undefined ? undefined : inlineYaml(checks.const), "code");
  add("Range", range(checks));
  add("Multiple of", checks.multipleOf?.toString());
  add("Length", span(checks.minLength || undefined, checks.maxLength));
  const patterns = flattenSchema(schema).map((each) => each.checks.pattern);
  for (const pattern of new Set(patterns)) add("Pattern", pattern, "code");
  add("Format", checks.format, "code");
  const items = span(checks.minItems || undefined, checks.maxItems);
  add("Items", [items, checks.uniqueItems && "all different"].filter(Boolean).join(", "));
  add("Keys", span(checks.minProperties || undefined, checks.maxProperties));
  const names = flattenSchema(schema).find((each) => each.propertyNames)?.propertyNames;
  add("Key pattern", names && checksOf(names).pattern, "code");
  return facts;
}

function range({ minimum, maximum, exclusiveMinimum, exclusiveMaximum }: Checks): string {
  const above = exclusiveMinimum === undefined ? "" : `more than ${exclusiveMinimum}`;
  const below = exclusiveMaximum === undefined ? "" : `less than ${exclusiveMaximum}`;
  return [above, span(minimum, maximum), below].filter(Boolean).join(", ");
}

function span(least: number | undefined, most: number | undefined): string {
  if (least === undefined) return most === undefined ? "" : `at most ${most}`;
  if (most === undefined) return `at least ${least}`;
  return least === most ? `exactly ${least}` : `${least} to ${most}`;
}

export function constraintLines(schema: Schema): string[] {
  return constraintsOf(schema).map(factText);
}

/** `at least 1`, or with a unit `at most 3 items`. */
export function limitText(limit: Limit, unit?: string): string {
  const isExclusive = limit.keyword.startsWith("exclusive");
  const [lower, upper] = isExclusive ? ["more than", "less than"] : ["at least", "at most"];
  const amount = unit === undefined ? limit.value : count(limit.value, unit);
  return `${endOf(limit) === "minimum" ? lower : upper} ${amount}`;
}
