import { kindOfTag, tagged } from "../../syntax/yaml/core-schema.js";
import type { Finding } from "../../diagnostics/finding.js";
import { valueOffset, type Subject } from "./subject.js";

/** What a value's tag says: that only its application knows the value, or a type that it has not. */
export function tagFinding(subject: Subject): Finding | undefined {
  const { tag } = subject.data;
  if (tag === undefined) return undefined;
  const { data, name, path } = subject;
  const where = { offset: valueOffset(subject), path };
  const kind = kindOfTag(tag);
  if (!kind) {
    const message = `${name} was not checked: only the program that reads the file knows what ${tag} gives.`;
    return { code: "unchecked", severity: "warning", message, ...where };
  }
  const fits =
    kind === data.kind &&
    (data.kind !== "scalar" ||
      data.unknown ||
      tagged(data.text, tag, data.version ?? "1.2") !== undefined);
  const message = `${name} is tagged ${tag}, but is not of that type.`;
  return fits ? undefined : { code: "wrong-type", severity: "error", message, ...where };
}
