import { isPlain } from "../../schema/normal/unions.js";
import { normalForm } from "../../schema/normal/form.js";
import { jsonTypeOf, kindOf } from "../../schema/normal/json-types.js";
import type { Schema } from "../../schema/read/schema.js";
import { allowedKinds, enumValuesOf, openForms } from "../enum-values.js";
import { areScalars, kindsInWords, kindsText } from "./kinds.js";
import type { Fact } from "./phrase.js";

/** For a schema that lists some values, which other scalars it allows. */
export function openValues(schema: Schema): Fact[] {
  const listed = enumValuesOf(schema).flatMap(({ value }) =>
    value === null ? [] : jsonTypeOf(kindOf(value)),
  );
  const scalars = allowedKinds(schema).filter((kind) => areScalars([kind]) && kind !== "null");
  const types = listed.length > 0 ? [...new Set(scalars.map(jsonTypeOf))] : [];
  const others = types.flatMap((type) => {
    const forms = openForms(schema, type);
    if (forms.length === 0) return [];
    const kind = kindsText(
      forms.every((form) => form.isInteger)
        ? ["integer"]
        : scalars.filter((each) => jsonTypeOf(each) === type),
    );
    const isRepeat = listed.includes(type);
    if (forms.some(isPlain) && isPlain(normalForm(schema, type)))
      return isRepeat ? `any other ${kind}` : `any ${kind}`;
    return `${isRepeat ? `another ${kind}` : kindsInWords([kind === "integer" ? kind : type])}, as its type allows`;
  });
  return others.length > 0 ? [{ label: "Other values", phrase: [others.join(", or ")] }] : [];
}
