import { cached, getOrCompute } from "../../syntax/text/cached.js";
import type { Source } from "../../syntax/text/source.js";
import { isBare, otherKeysOf, type Schema } from "../read/schema.js";
import { flattenSchemas } from "./flatten.js";
import { allowsNothing, takes, type JsonType } from "./json-types.js";
import { keywordsOf, schemasOf, type Keywords, type Stated } from "./keywords.js";
import { undeclared } from "./undeclared.js";

interface Parts {
  readonly type: JsonType;
  /** No value of this type is valid. */
  readonly never: boolean;
  /** The schemas that are sure to apply, the nearest first. */
  readonly members: readonly Schema[];
  /** The members whose unions are still to be decided. */
  readonly undecided: readonly Schema[];
  /** The members whose `if`, `not` and `dependentSchemas` are still to be decided. */
  readonly conditional: readonly Schema[];
  /** How many branches or conditions were taken on the way here. */
  readonly depth: number;
  /** If set, `properties` has only these keys. */
  readonly keys?: readonly string[];
}

/**
 * All that a schema asks of one type of value, however it is written. `$ref` and `allOf` are
 * flattened, and so is a union in which one branch alone takes this type: that is why
 * `type: [string, null]` and `anyOf: [{type: string}, {type: null}]` have the same normal forms.
 */
export interface NormalForm extends Parts, Keywords {
  readonly id: number;
  readonly cache: NormalForms;
}

/** Past this, a branch is no longer combined with every one around it: that would be exponential. */
const MAX_CONTEXT = 3;

/** Makes each form once, so that a type is compared once however often it is used. */
export class NormalForms {
  private readonly known = new Map<string, NormalForm>();
  private readonly contexts = new Map<NormalForm, NormalForm>();

  of(schemas: readonly Schema[], type: JsonType): NormalForm {
    const fits = (schema: Schema): boolean => takes(schema, type);
    const members = flattenSchemas(schemas, fits).filter(
      (each) => !isBare(each) || (each.definedAs ?? each.title) !== undefined,
    );
    const never = !schemas.every(fits);
    return this.once({ type, never, depth: 0, members, undecided: members, conditional: members });
  }

  /** `outer` where a branch of its union is taken, or where one of its conditions holds. */
  within(
    outer: NormalForm,
    inner: NormalForm,
    taken: "branch" | "condition",
    keys?: readonly string[],
  ): NormalForm {
    const context = this.contexts.get(outer) ?? outer;
    const conditional = taken === "branch" ? context.conditional : [];
    const around = taken === "branch" ? context.members : withoutConditions(context);
    const form = this.once({
      type: outer.type,
      never: outer.never || inner.never,
      depth: context.depth + 1,
      members: [...new Set([...inner.members, ...around])],
      undecided: inner.undecided,
      keys,
      conditional: [...new Set([...inner.conditional, ...conditional])],
    });
    if (form.depth >= MAX_CONTEXT) this.contexts.set(form, context);
    return form;
  }

  private once(parts: Parts): NormalForm {
    const { type, never, depth, members, undecided, conditional, keys } = parts;
    const lists = depth === 0 ? [members] : [members, undecided, conditional];
    const identity = [
      type,
      never,
      depth,
      ...lists.map(identityOf),
      keys && JSON.stringify(keys),
    ].join(" ");
    return getOrCompute(this.known, identity, () =>
      Object.assign(keywordsOf(members, type, keys), parts, { id: this.known.size, cache: this }),
    );
  }
}

/** Without the members that are only a condition, of which an `allOf` may have thousands. */
const withoutConditions = cached(({ members }: NormalForm) =>
  members.filter(
    (each) => !each.if || !isBare({ ...each, if: undefined, then: undefined, else: undefined }),
  ),
);

export function identityOf(schemas: readonly Schema[]): string {
  return schemas.map(({ id }) => id).join();
}

/** The name that its author gave it. */
export function nameOf({ members }: NormalForm): string | undefined {
  return members.find((each) => each.definedAs)?.definedAs ?? members.find((m) => m.title)?.title;
}

/** All that applies to the value of a key, but for the patterns that `isLeftOut`. */
export function valueAt(
  form: NormalForm,
  key: string,
  isLeftOut?: (pattern: string) => boolean,
): Schema[] {
  const others = withOtherKeys(form).flatMap((member) => undeclared(member, key, isLeftOut));
  return [...schemasOf(form.properties.get(key)), ...others];
}

/** The members that have something to say about keys that they do not declare. */
const withOtherKeys = cached(({ members }: NormalForm) =>
  members.filter((member) => member.patternProperties.size > 0 || otherKeysOf(member)),
);

/** Undefined for a key that is forbidden, whether by `false` or by a closed mapping beside it. */
export function declaration(form: NormalForm, key: string): Stated<Schema> | undefined {
  // The last is the outermost, which all the branches of a union have in common.
  const declared = form.properties.get(key)?.at(-1);
  return declared && !allowsNothing(valueAt(form, key)) ? declared : undefined;
}

/** Keyed by file, so that the forms are collected as garbage together with their project. */
const formsByFile = cached<Source, NormalForms>(() => new NormalForms());
const formsBySchema = cached<Schema, Map<JsonType, NormalForm>>(() => new Map());

/** What one schema asks of one type of value. */
export function normalForm(schema: Schema, type: JsonType): NormalForm {
  return getOrCompute(formsBySchema(schema), type, () =>
    formsByFile(schema.source).of([schema], type),
  );
}
