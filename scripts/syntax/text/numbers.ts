/** An integer beyond 2^53 is a bigint, since a double would round it. */
export type Numeric = number | bigint;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || typeof value === "bigint";
}

export function isInteger(value: unknown): boolean {
  return typeof value === "bigint" || Number.isInteger(value);
}

/** Whether it is a double so large that it may not be the number that was written. */
export function mayBeRounded(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** A double if that holds the integer exactly. */
export function fromBigInt(integer: bigint): Numeric {
  return mayBeRounded(Number(integer)) ? integer : Number(integer);
}

/** A number as `digits` times a power of ten. */
export function decimalOf(text: string): { digits: bigint; exponent: number } {
  const [mantissa = "", power = "0"] = text.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

/** The integer that a decimal text stands for. Undefined if it has a fraction. */
function integerOf(text: string): bigint | undefined {
  const { digits, exponent } = decimalOf(text);
  const scale = 10n ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return digits * scale;
  return digits % scale === 0n ? digits / scale : undefined;
}

/**
 * Gives back the digits that parsing `text` rounded off, as from `9007199254740993.0`. From 1e21 on,
 * a number that has an exponent stays a double, so that it is printed with one.
 */
export function withAllDigits(parsed: number, text: string): Numeric {
  if (!mayBeRounded(parsed) || !/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text)) return parsed;
  return Math.abs(parsed) >= 1e21 && /e/i.test(text) ? parsed : (integerOf(text) ?? parsed);
}

/**
 * Turns a large double into the bigint that it is printed as, so that `===` and `<` are exact: in
 * binary, 1e23 is less than 10^23. Any other value is returned as it is.
 */
export function comparable<T>(value: T): T | bigint {
  return mayBeRounded(value) && Number.isFinite(value)
    ? (integerOf(String(value)) ?? value)
    : value;
}

/** Negative if `a` is the smaller, as for sorting. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  const [first, second] = [comparable(a), comparable(b)];
  return first < second ? -1 : first > second ? 1 : 0;
}
