/** Parsing digits takes more than linear time, so there is a limit on them, and nothing past it is written. */
export const BIGINT_PATTERN = /^-?\d{1,10000}$/;

export function readBigint(wire: unknown, only?: readonly string[]): bigint | undefined {
  const fits =
    typeof wire === "string" ? BIGINT_PATTERN.test(wire) : typeof wire === "bigint" || Number.isSafeInteger(wire);
  if (!fits) return undefined;
  const value = BigInt(wire as string | number | bigint);
  return !only || only.includes(String(value)) ? value : undefined;
}

export function writeBigint(value: bigint): string {
  const wire = String(value);
  if (!BIGINT_PATTERN.test(wire)) throw new TypeError("Expected a bigint of at most 10000 digits");
  return wire;
}

/** Under `bigints: "number"`. What a number would round stays a `bigint`, on which `JSON.stringify` throws. */
export function writeBareBigint(value: bigint): number | bigint {
  const number = Number(value);
  if (Number.isSafeInteger(number)) return number;
  // Only what is too large for any number can have too many digits.
  if (!Number.isFinite(number)) writeBigint(value);
  return value;
}
