/** In decimal, as both were written: in binary, 0.3 / 0.1 is not quite 3. */
export function divides(divisor: number, value: number | bigint): boolean {
  if (divisor === 0 || !Number.isFinite(divisor)) return false;
  const [a, b] = [decimal(value), decimal(divisor)];
  const least = Math.min(a.exponent, b.exponent);
  const whole = ({ digits, exponent }: typeof a): bigint =>
    digits * 10n ** BigInt(exponent - least);
  return whole(a) % whole(b) === 0n;
}

function decimal(value: number | bigint): { digits: bigint; exponent: number } {
  const [mantissa = "", power = "0"] = String(value).split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}
