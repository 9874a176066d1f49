import { discriminatorsOf, listedByKey } from "../../../schema/normal/discriminators.js";
import { valueAt, type NormalForm } from "../../../schema/normal/form.js";
import { allowsAnything, allowsNothing, jsonTypesOf } from "../../../schema/normal/json-types.js";
import { schemasOf } from "../../../schema/normal/keywords.js";
import { unionsAndEnumOf, writtenUnions } from "../../../schema/normal/unions.js";
import type { Schema } from "../../../schema/read/schema.js";
import { hasNoText } from "../../../syntax/regex/example.js";
import { matching, schemaWith, withKey } from "../../sample/search/made-schemas.js";
import { mergeEach } from "../diff/unions.js";
import type { Comparison, Comparisons } from "../pair/comparisons.js";
import {
  isFormPair,
  jsonIn,
  type Difference,
  type FormSides,
  type Link,
  type Pair,
  type SchemaSides,
} from "../pair/difference.js";
import { areDisjoint } from "../pair/overlap.js";
import { effectOf, isBreak, verdictOf } from "../policy.js";
import { mapSides } from "../sides.js";
import { allows, allValuesOf, isClosed, isImplied, refuses, shareNoValue } from "./implied.js";

/** If the link leads into a branch: the old side of that, with the whole of the new union. */
export function branchOf({ pair, step, context }: Link, from: Pair): FormSides | undefined {
  const isBranch = isFormPair(from) && isFormPair(pair) && step === undefined && !context;
  return isBranch ? { before: pair.before, after: from.after } : undefined;
}

/** Whether all that is valid by the old side of a pair is valid by the new. `false` may mean "unknown". */
export class Inclusion {
  private readonly known = new Map<Comparison, boolean>();
  /** Those found to hold so far, in order, and those that a recursive type took for granted. */
  private readonly held: Comparison[] = [];
  private readonly assumed = new Set<Comparison>();

  /**
   * The policy lets an open mapping gain an optional key, where that is a change of its own. Any
   * other proof must not rely on that, and is left to `exact`: an instance without such a member.
   */
  constructor(
    private readonly comparisons: Comparisons,
    private readonly budget: { left: number },
    private readonly exact?: Inclusion,
  ) {}

  holds(pair: Pair): boolean {
    const comparison = this.comparisons.of(pair);
    const known = this.known.get(comparison);
    if (known) this.assumed.add(comparison);
    if (known !== undefined) return known;

    const start = this.held.push(comparison) - 1;
    this.known.set(comparison, true);
    this.assumed.delete(comparison);
    const { differences, links } = comparison;
    const holds =
      (differences.every((each) => this.isHarmless(each, pair)) &&
        links.every((link) => this.holdsThrough(link, comparison))) ||
      (isFormPair(pair) && allowsEach(pair));
    if (!holds && this.assumed.has(comparison))
      for (const each of this.held.splice(start)) this.known.delete(each);
    this.known.set(comparison, holds);
    return holds;
  }

  /** For a link with a summary, that is a difference of the pair that has the link. */
  holdsThrough(link: Link, { pair }: Comparison): boolean {
    if (link.summary) {
      const difference = this.comparisons.summaryOf(link);
      return !difference || this.isHarmless(difference, pair);
    }
    if (this.holds(link.pair)) return true;
    if (link.context?.[0] === "propertyNames") return this.keepsKeyNames(pair, link.pair);
    const branch = branchOf(link, pair);
    return !!branch && this.fitsBranches(branch);
  }

  /** `whole` is the form that has the union, where the pair is one of its branches. */
  isHarmless(difference: Difference, pair: Pair, whole = pair.after): boolean {
    const { kind, terms } = difference;
    const effect = effectOf(kind);
    if (effect === "none" || effect === "looser") return true;
    if (this.exact && !isBreak(verdictOf(kind, "files"))) return true;
    if (!isFormPair(pair)) return this.keepsTypes(pair);
    if (allValuesOf(pair.before)?.length === 0) return true;

    const value = kind === "value-removed" ? jsonIn(terms[0]) : undefined;
    if (value !== undefined)
      return refuses(pair.before, value) || ("type" in whole && allows(whole, value));
    return (
      allowsEach(pair) || this.isTakenElsewhere(difference, pair) || isImplied(pair, difference)
    );
  }

  /** A JSON type may go if no value of it was valid anyway. */
  private keepsTypes(schemas: SchemaSides): boolean {
    return jsonTypesOf(schemas.before).every((type) => {
      const forms = mapSides(schemas, (side) => this.comparisons.forms.of(side, type));
      const { differences } = this.comparisons.of(forms);
      const aboutType = differences.filter((each) => each.isAboutType ?? forms.after.never);
      return aboutType.every((each) => this.isHarmless(each, forms));
    });
  }

  private isTakenElsewhere(difference: Difference, forms: FormSides): boolean {
    const { kind, key, at, before: branch } = difference;
    const { before: old, after: now } = forms;
    if (
      kind.startsWith("patternProperties-") ||
      (kind === "pattern-changed" && at?.[0] !== "pattern")
    )
      return this.keepsOtherKeys(forms);
    switch (kind) {
      case "property-removed":
      case "property-added-to-open":
      case "property-added-as-other-type":
      case "property-added-narrower":
      case "property-added-unlike":
        return this.keepsKey(forms, key ?? "", difference.before);
      case "union-added":
        return this.fitsBranches(forms);
      case "branch-removed":
      case "oneOf-branch-removed": {
        const before = old.cache.within(
          old,
          old.cache.of(branch ? [branch] : [], old.type),
          "branch",
        );
        return (
          this.fitsBranches({ before, after: now }) ||
          (!hasUnion(now) && this.holds({ before, after: now }))
        );
      }
      case "oneOf-branch-added-overlapping":
      case "oneOf-branch-overlapping":
      case "oneOf-branch-changed":
        return this.takesNoOtherValue(difference, old) || (!branch && this.fitsBranches(forms));
      case "condition-changed":
      case "under-not-looser":
        return this.keepsOutcomes(difference, forms);
      default:
        return false;
    }
  }

  /** `declarer` may be a `then` that is gone, and so is no member of the old form. */
  private keepsKey(
    { before: old, after: now }: FormSides,
    key: string,
    declarer?: Schema,
  ): boolean {
    if (now.required.has(key) && !old.required.has(key)) return false;
    const declared = declarer?.properties.get(key);
    const before = [...new Set([...valueAt(old, key), ...(declared ? [declared] : [])])];
    // Another branch may declare the key, which does not help a value that takes this one.
    const unevaluated = now.members.flatMap((each) => each.unevaluatedProperties ?? []);
    const after = valueAt(now, key).length > 0 ? valueAt(now, key) : unevaluated;
    return this.keepsValues({ before, after });
  }

  private keepsValues(pair: SchemaSides): boolean {
    return (
      allowsAnything(pair.after) || allowsNothing(pair.before) || (this.exact ?? this).holds(pair)
    );
  }

  /** Compares each old group of undeclared keys with each new group that may share a key with it. */
  private keepsOtherKeys(forms: FormSides): boolean {
    const groups = mapSides(forms, ({ patternProperties: patterns, otherKeys }) => [
      ...[...patterns].map(([text, applied]) => ({ text, applied, notMatching: [] })),
      { text: "", applied: otherKeys, notMatching: [...patterns.keys()] },
    ]);
    return groups.after.every(
      (now) =>
        // A pattern that both versions have is compared with itself, and so are the other keys.
        forms.before.patternProperties.has(now.text) ||
        groups.before.every(
          (old) =>
            old.text === now.text ||
            hasNoText({
              matching: [old.text, now.text],
              notMatching: [...old.notMatching, ...now.notMatching],
              otherThan: [],
              minLength: 0,
              maxLength: Infinity,
            }) ||
            this.keepsValues({ before: schemasOf(old.applied), after: schemasOf(now.applied) }),
        ),
    );
  }

  /** Whether the old mapping is closed, and the new `propertyNames` takes each of its keys. */
  private keepsKeyNames({ before: old }: Pair, { after }: Pair): boolean {
    if (!("type" in old && "type" in after)) return false;
    const takesAll = (pattern: string): boolean =>
      this.holds({ before: old.cache.of([matching(pattern)], "string"), after });
    return old.members
      .filter(isClosed)
      .some(
        ({ properties, patternProperties }) =>
          [...properties.keys()].every((key) => allows(after, key)) &&
          [...patternProperties.keys()].every(takesAll),
      );
  }

  /** Whether a changed `if` or `not` leads no old value to an outcome that it did not have before. */
  private keepsOutcomes({ terms }: Difference, { before: old, after: now }: FormSides): boolean {
    const [was, is] = terms.filter((each) => typeof each === "object" && "test" in each);
    if (typeof was?.test !== "object" || typeof is?.test !== "object") return false;
    // These two go by what the test and its outcome have looked at.
    if (now.members.some((each) => each.unevaluatedProperties ?? each.unevaluatedItems))
      return false;
    const implies = (test: NormalForm, after: NormalForm): boolean =>
      (this.exact ?? this).holds({ before: old.cache.within(old, test, "condition"), after });
    return (
      ((is.keyword === "if" && !is.then) || implies(is.test, was.test)) &&
      (!is.else || implies(was.test, is.test))
    );
  }

  /** Whether the new form's union has a place for each of the old form's values. */
  private fitsBranches(forms: FormSides): boolean {
    const { before, after } = forms;
    if (allowsEach(forms)) return true;
    const [[old], [union]] = [unionsAndEnumOf(before).unions, unionsAndEnumOf(after).unions];
    // A merged form knows only one union, and only so many levels of the keywords around it.
    if (!union || writtenUnions(after).length > 1 || Math.max(before.depth, after.depth) > 1)
      return false;
    if ((this.budget.left -= union.branches.length) < 0) return false;
    if (old)
      return mergeEach(before, old).every(({ merged }) =>
        this.fitsBranches({ before: merged, after }),
      );
    // `merged` has the `oneOf` itself, so it would refuse the very values that match twice.
    const rivals = mergeEach(after, union).filter(
      ({ form, merged }) => !areDisjoint(before, merged) && !shareNoValue(before, form),
    );
    const fitsOne =
      (union.keyword === "anyOf" || rivals.length === 1) &&
      rivals.some(({ merged }) => (this.exact ?? this).holds({ before, after: merged }));
    if (fitsOne || rivals.length < 2) return fitsOne;
    const cases = splitByTag(before, discriminatorsOf(rivals.map(({ schema }) => schema)));
    return cases?.every((each) => this.fitsBranches({ before: each, after })) ?? false;
  }

  /** Whether a new or changed branch of a `oneOf` matches no value that only another one did. */
  private takesNoOtherValue({ before, after }: Difference, old: NormalForm): boolean {
    const formOf = (...schemas: (Schema | undefined)[]): NormalForm =>
      old.cache.of(
        schemas.filter((each) => !!each),
        old.type,
      );
    const { unions } = unionsAndEnumOf(old);
    if (!before) return unions.length === 0 && shareNoValue(old, formOf(after));
    const union = unions.find(({ branches }) => branches.some(({ schema }) => schema === before));
    if (!union || (this.budget.left -= union.branches.length) < 0) return false;
    return mergeEach(old, union).every(
      ({ schema, merged }) =>
        schema === before ||
        shareNoValue(merged, formOf(after)) ||
        (this.exact ?? this).holds({ before: formOf(after, schema), after: formOf(before) }),
    );
  }
}

/** A form for each value of one of these keys, if the form requires it and lists several for it. */
function splitByTag(form: NormalForm, keys: readonly string[]): NormalForm[] | undefined {
  const listed = listedByKey(form);
  const tag = keys.find((key) => form.required.has(key) && (listed.get(key)?.length ?? 0) > 1);
  if (tag === undefined) return undefined;
  return listed.get(tag)?.map((value) => {
    const tagged = withKey(tag, schemaWith({ checks: { const: value } }));
    return form.cache.within(form, form.cache.of([tagged], form.type), "branch");
  });
}

function hasUnion(form: NormalForm): boolean {
  return unionsAndEnumOf(form).unions.length > 0;
}

function allowsEach({ before, after }: FormSides): boolean {
  return allValuesOf(before)?.every((value) => allows(after, value)) === true;
}
