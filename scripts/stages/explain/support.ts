import type { Model } from "../../model/model.js";
import { resolvePath } from "../../model/resolve-path.js";
import type { Type } from "../../model/types.js";
import type { Step } from "../../syntax/text/path.js";
import { actsOn, effectiveSupport, supportOf, type Language } from "../languages/language.js";
import type { Explanation, Member, Support } from "./explanation.js";

/** Adds each language's status to the explanation of a type, or of the key at a path. */
export function withSupport(
  result: Explanation,
  asked: Type | readonly Step[],
  model: Model,
  languages: readonly Language[],
): Explanation {
  const key = "name" in asked ? undefined : (asked.at(-1) ?? undefined);
  const property =
    key === undefined || "name" in asked
      ? undefined
      : resolvePath(model, asked.slice(0, -1))?.shape.properties.get(key);
  const value = "name" in asked ? undefined : resolvePath(model, asked);
  const own = "name" in asked ? asked : (value?.shape.types[0] ?? value?.item().shape.types[0]);
  const type = property?.owner ?? own;
  if (!type || languages.length === 0 || property?.schema.extension) return result;

  const values = result.values.map((each) => (own ? valueWithSupport(each, own, languages) : each));
  const support = languages.map((language): Support => {
    const { heldType, ...rest } = effectiveSupport(model, language, type, property?.name);
    const about = heldType ?? (rest.notes === undefined ? undefined : property?.owner);
    return about ? { ...rest, type: about.name } : rest;
  });
  return { ...result, values, support };
}

function valueWithSupport(value: Member, type: Type, languages: readonly Language[]): Member {
  const support = languages.flatMap((each) => {
    const own = supportOf(each, type, value.name.replace(/^"|"$/g, ""));
    const isUsual = actsOn(own) && own.status === supportOf(each, type).status;
    return isUsual ? [] : { language: own.language, status: own.status };
  });
  return support.length > 0 ? { ...value, support } : value;
}
