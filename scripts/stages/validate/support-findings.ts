import type { Finding } from "../../diagnostics/finding.js";
import { enumValuesOf } from "../../model/enum-values.js";
import { comparable } from "../../syntax/text/numbers.js";
import { joinLines } from "../../syntax/text/prose.js";
import {
  actsOn,
  lacksAllOf,
  STATUSES,
  supportOf,
  type Language,
  type Support,
} from "../languages/language.js";
import { children, valueOffset, type Subject } from "./subject.js";

/** The keys and values that an SDK does not act on. What stands below such a key goes without saying. */
export function supportFindings(subject: Subject, language: Language): Finding[] {
  const { data, shape, key, parent, name, path } = subject;
  const property = key === undefined ? undefined : parent?.shape.properties.get(key);
  const finding = (
    what: string,
    offset: number,
    lack: Support,
    ...others: readonly Support[]
  ): Finding[] => {
    const notes = [...new Set([lack, ...others].flatMap((each) => each.notes ?? []))];
    const suffix = notes.length > 0 ? ` Its notes say: ${joinLines(notes)}` : "";
    // Else it would seem that the parent works, but for this key.
    const extent =
      parent && property && lacksAllOf(language, property.owner)
        ? ` The same goes for all of ${parent.name}.`
        : "";
    const message = `${what} has no effect in ${language.name}: that SDK ${STATUSES[lack.status]} (${lack.status}).${extent}${suffix}`;
    return [{ code: "unsupported-key", severity: "warning", message, offset, path }];
  };

  const types = shape.types.map((type) => supportOf(language, type));
  // A third party's component is no part of the SDK.
  if (property?.schema.extension) return [];
  const own = property && supportOf(language, property.owner, key);
  if (own && !actsOn(own)) return finding(name, subject.offset, own, ...types);

  const below = children(subject);
  if (below.length > 0) return below.flatMap((each) => supportFindings(each, language));
  for (const type of shape.types) {
    const value =
      data.kind === "scalar" &&
      enumValuesOf(type.schema).find((each) => comparable(each.value) === comparable(data.value));
    const support = supportOf(language, type, value ? value.name : undefined);
    if (actsOn(support)) continue;
    // The value may have come from a variable, and so is not shown.
    if (value)
      return finding(
        "written" in data ? `This value of ${name}` : `The value ${value.name} of ${name}`,
        valueOffset(subject),
        support,
      );
    if (type.properties.size > 0 || enumValuesOf(type.schema).length === 0)
      return finding(name, subject.offset, support);
  }
  return [];
}
