import type { Model } from "../../model/model.js";
import { resolvePath } from "../../model/resolve-path.js";
import type { Property, Type } from "../../model/types.js";
import { ITEM, type Step } from "../../syntax/text/path.js";
import { actsOn, effectiveSupport, supportOf, type Language } from "../languages/language.js";
import type { Explanation, Member, Support } from "./explanation.js";

/** Adds each language's status to the explanation of a type, or of the key at a path. */
export function withSupport(
  result: Explanation,
  asked: Type | readonly Step[],
  model: Model,
  languages: readonly Language[],
): Explanation {
  if (languages.length === 0) return result;
  const { property, own } =
    "name" in asked ? { own: asked, property: undefined } : foundAt(model, asked);
  const type = property?.owner ?? own;
  if (!type || property?.schema.extension) return result;

  const values = result.values.map((each) => (own ? valueWithSupport(each, own, languages) : each));
  const support = languages.map((language): Support => {
    const { heldType, ...rest } = effectiveSupport(model, language, type, property?.name);
    const about = heldType ?? (rest.notes === undefined ? undefined : property?.owner);
    return about ? { ...rest, type: about.name } : rest;
  });
  return { ...result, values, support };
}

/** The property at a path, and the type of its value or of that value's items. */
function foundAt(model: Model, steps: readonly Step[]): { property?: Property; own?: Type } {
  const key = steps.at(-1) ?? ITEM;
  const value = resolvePath(model, steps);
  return {
    property:
      key === ITEM ? undefined : resolvePath(model, steps.slice(0, -1))?.shape.properties.get(key),
    own: value?.shape.types[0] ?? value?.item().shape.types[0],
  };
}

function valueWithSupport(value: Member, type: Type, languages: readonly Language[]): Member {
  const support = languages.flatMap((each) => {
    const own = supportOf(each, type, value.name.replace(/^"|"$/g, ""));
    const isUsual = actsOn(own) && own.status === supportOf(each, type).status;
    return isUsual ? [] : { language: own.language, status: own.status };
  });
  return support.length > 0 ? { ...value, support } : value;
}
