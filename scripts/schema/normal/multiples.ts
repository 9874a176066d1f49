import { decimalOf, withAllDigits, type Numeric } from "../../syntax/text/numbers.js";

/** `multipleOf` is worked out in decimal, as it was written: in binary, 0.3 / 0.1 is not quite 3. */

export function divides(divisor: Numeric, value: Numeric): boolean {
  if (!isDivisor(divisor)) return false;
  const { a, b } = scaled(value, divisor);
  return a % b === 0n;
}

/** The least number that all of them divide: 12 for 4 and 6, and 0.5 for 0.1 and 0.25. */
export function commonMultiple([first, ...others]: readonly Numeric[]): Numeric | undefined {
  return others.reduce<Numeric | undefined>((multiple, each) => {
    if (!multiple || !isDivisor(multiple) || !isDivisor(each)) return 0;
    const { a, b, exponent } = scaled(multiple, each);
    const digits = String((a * b) / greatestDivisor(a, b)).replace("-", "");
    const text = exponent < 0 ? `${digits}e${exponent}` : digits + "0".repeat(exponent);
    return withAllDigits(Number(text), text);
  }, first);
}

function isDivisor(value: Numeric): boolean {
  return typeof value === "bigint" || (value !== 0 && Number.isFinite(value));
}

function greatestDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestDivisor(b, a % b);
}

/** Two numbers as whole multiples of one power of ten. */
function scaled(x: Numeric, y: Numeric): { a: bigint; b: bigint; exponent: number } {
  const [first, second] = [decimalOf(String(x)), decimalOf(String(y))];
  const exponent = Math.min(first.exponent, second.exponent);
  const whole = (each: typeof first): bigint =>
    each.digits * 10n ** BigInt(each.exponent - exponent);
  return { a: whole(first), b: whole(second), exponent };
}
