import { isWithinLimit } from "../../../schema/normal/bounds.js";
import { unionsAndEnumOf, valuesOf } from "../../../schema/normal/unions.js";
import { exclusionsOf } from "../../../schema/normal/exclusions.js";
import type { NormalForm } from "../../../schema/normal/form.js";
import { commonMultiple } from "../../../schema/normal/multiples.js";
import type { TextConstraints } from "../../../syntax/regex/example.js";
import { cached } from "../../../syntax/text/cached.js";
import { comparable, fromBigInt, type Numeric } from "../../../syntax/text/numbers.js";
import type { Json } from "../../../syntax/yaml/data.js";
import { KEY_PLACEHOLDER, madeUpStrings, PLACEHOLDER, plainStrings } from "./strings.js";

/** Scalars that are likely to be valid by a form, the plainest first. */
export function scalarsFor(form: NormalForm, use: "key" | "value", isThorough: boolean): Json[] {
  const barred = new Set(barredBy(form).flatMap((each) => ("values" in each ? each.values : [])));
  if (unionsAndEnumOf(form).listed) return valuesOf(form).filter((value) => !barred.has(value));
  if (form.type === "boolean") return [false, true];
  if (form.type === "number") return numbersFor(form, barred, isThorough);
  const formats = form.format.map(({ value, by }) => by.format?.alias ?? value);
  const word = use === "key" ? KEY_PLACEHOLDER : PLACEHOLDER;
  const ofEcosystem = form.format.flatMap(({ by }) => by.format?.example ?? []);
  return [
    ...(isThorough ? madeUpStrings : plainStrings)(textConstraintsOf(form), formats, word),
    ...ofEcosystem,
  ];
}

const barredBy = cached(({ members, type }: NormalForm) =>
  members.flatMap(({ not }) => (not && exclusionsOf(not, [type])) ?? []),
);

/** What a form asks of a string by its patterns, its bounds and a simple `not`. */
export function textConstraintsOf(form: NormalForm): TextConstraints {
  const values = barredBy(form).flatMap((each) => ("values" in each ? each.values : []));
  return {
    matching: form.pattern.map(({ value }) => value),
    notMatching: barredBy(form).flatMap((each) => ("pattern" in each ? [each.pattern] : [])),
    otherThan: [...new Set(values)].filter((value) => typeof value === "string"),
    minLength: Number(form.minimum?.value ?? 0),
    maxLength: Number(form.maximum?.value ?? Infinity),
  };
}

/** Near 0, or else near a bound. Whole numbers are preferred. */
function numbersFor(form: NormalForm, barred: ReadonlySet<Json>, isThorough: boolean): Numeric[] {
  const limits = [form.minimum, form.maximum].filter((limit) => limit !== undefined);
  const bounds = limits.map(({ value }) => value).filter((value) => typeof value === "number");
  const multiples = form.multipleOf.map(({ value }) => value);
  const step = commonMultiple([...multiples, ...(form.isInteger ? [1] : [])]) ?? 1;
  const reach = barred.size + (isThorough ? 3 : 1);
  const offsets = [0, ...Array.from({ length: reach }, (_, i) => [i + 1, -i - 1]).flat()];
  const near = (unit: number): number[] =>
    [0, ...bounds].flatMap((bound) =>
      offsets.map((offset) => times(Math.ceil(bound / unit) + offset, unit)),
    );
  const [low = 0, high = 0] = bounds;
  const between = offsets.map((_, index) => low + (high - low) / (index + 2));
  // Beyond 2^53, a step in doubles may lead nowhere.
  const whole = BigInt(comparable(commonMultiple([...multiples, 1]) || 1));
  const large = [...limits.map(({ value }) => value), step]
    .filter((value) => typeof value === "bigint")
    .flatMap((value) => offsets.map((by) => fromBigInt((value / whole + BigInt(by)) * whole)));
  const small = typeof step === "number" ? near(step) : [0];
  const all = [...small, ...large, ...bounds, ...between];
  if (isThorough) all.push(...near(Number(step) / 2));
  return [...new Set(all)]
    .filter((each) => (typeof each === "bigint" || Number.isFinite(each)) && !barred.has(each))
    .filter((each) => limits.every((limit) => isWithinLimit(each, limit)))
    .slice(0, MAX_NUMBERS);
}

const MAX_NUMBERS = 30;

/** 0.3 for 3 times 0.1, and 0 for -0. */
function times(count: number, unit: number): number {
  return (Number.isInteger(unit) ? count * unit : Number((count * unit).toPrecision(15))) + 0;
}
