/** `multipleOf` is worked out in decimal, as it was written: in binary, 0.3 / 0.1 is not quite 3. */

export function divides(divisor: number, value: number | bigint): boolean {
  if (divisor === 0 || !Number.isFinite(divisor)) return false;
  const { a, b } = scaled(value, divisor);
  return a % b === 0n;
}

/** The least number that all of them divide: 12 for 4 and 6, and 0.5 for 0.1 and 0.25. */
export function commonMultiple([first, ...others]: readonly number[]): number | undefined {
  return others.reduce<number | undefined>((multiple, each) => {
    if (!multiple || !each || !Number.isFinite(multiple * each)) return 0;
    const { a, b, exponent } = scaled(multiple, each);
    return Math.abs(Number(`${(a * b) / greatestDivisor(a, b)}e${exponent}`));
  }, first);
}

function greatestDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestDivisor(b, a % b);
}

/** Two numbers as whole multiples of one power of ten. */
function scaled(x: number | bigint, y: number): { a: bigint; b: bigint; exponent: number } {
  const [first, second] = [decimal(x), decimal(y)];
  const exponent = Math.min(first.exponent, second.exponent);
  const whole = (each: typeof first): bigint =>
    each.digits * 10n ** BigInt(each.exponent - exponent);
  return { a: whole(first), b: whole(second), exponent };
}

function decimal(value: number | bigint): { digits: bigint; exponent: number } {
  const [mantissa = "", power = "0"] = String(value).split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}
