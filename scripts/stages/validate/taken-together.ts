import { allowedKinds } from "../../model/enum-values.js";
import { combine, schemaOfItems } from "../../model/schema-below.js";
import { accepts } from "../../schema/evaluate/accepts.js";
import type { Constraint, Mistake } from "../../schema/evaluate/mistake.js";
import { endOf, tightest, type Limit } from "../../schema/normal/bounds.js";
import { normalForm } from "../../schema/normal/form.js";
import { commonMultiple } from "../../schema/normal/multiples.js";
import { LOWER_BOUNDS, UPPER_BOUNDS, type Kind, type Schema } from "../../schema/read/schema.js";
import type { Subject } from "./subject.js";

/**
 * A mistake tells what one keyword asks, and a message must not advise what another keyword refuses.
 * This narrows the mistakes of one value to what all its schemas allow together.
 */
export function takenTogether(subject: Subject, mistakes: readonly Mistake[]): Mistake[] {
  const limits = mistakes.flatMap((mistake) => limitOf(mistake) ?? []);
  const counts = (limit: Limit): boolean =>
    limit === tightest(limits.filter((each) => endOf(each) === endOf(limit)));
  return mistakes.flatMap((mistake): Mistake[] => {
    const limit = limitOf(mistake);
    if (limit) return counts(limit) ? [mistake] : [];
    if (mistake.kind !== "type" && mistake.kind !== "value") return [mistake];
    const schema = schemaOf(subject);
    if (!schema) return [mistake];
    const kinds = mistake.kinds && narrowed(mistake.kinds, allowedKinds(schema));
    if (mistake.kind === "type") return [{ ...mistake, kinds: kinds ?? mistake.kinds }];
    const values = mistake.values.filter((value) => accepts(schema, value));
    const constraints = mistake.constraints.map((each) => withAllMultiples(each, schema));
    return [
      { ...mistake, kinds, constraints, values: values.length > 0 ? values : mistake.values },
    ];
  });
}

/** The bound that a mistake is about, if that is all it is about. */
function limitOf(mistake: Mistake): Limit | undefined {
  if (mistake.kind !== "value" || mistake.values.length > 0 || mistake.kinds?.length)
    return undefined;
  const [only, second] = mistake.constraints;
  return only && !second && isLimit(only) ? only : undefined;
}

function isLimit(constraint: Constraint): constraint is Limit {
  return [...LOWER_BOUNDS, ...UPPER_BOUNDS].some((bound) => bound === constraint.keyword);
}

/** If the schemas contradict each other, the keyword's own kinds are the best that can be said. */
function narrowed(own: readonly Kind[], allowed: readonly Kind[]): readonly Kind[] {
  const left = own.flatMap((kind): Kind[] => {
    if (allowed.includes(kind)) return [kind];
    return kind === "number" && allowed.includes("integer") ? ["integer"] : [];
  });
  return left.length > 0 ? left : own;
}

function withAllMultiples(constraint: Constraint, schema: Schema): Constraint {
  if (constraint.keyword !== "multipleOf") return constraint;
  const others = normalForm(schema, "number").multipleOf.map(({ value }) => value);
  return {
    ...constraint,
    value: commonMultiple([constraint.value, ...others]) ?? constraint.value,
  };
}

function schemaOf({ parent, key, shape }: Subject): Schema | undefined {
  const above = parent && schemaOf(parent);
  if (!above) return combine([], shape.declarations);
  return key === undefined ? schemaOfItems(above) : parent.shape.schemaOf(key, above);
}
