/** Parsing digits takes more than linear time, so a `bigint` may have at most 10,000, in reading and in writing. */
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

/**
 * Writes a `bigint` under `bigints: "number"`. A value that a number would round stays a `bigint`, so `JSON.stringify`
 * throws on it.
 */
export function writeBareBigint(value: bigint): number | bigint {
  const number = Number(value);
  if (Number.isSafeInteger(number)) return number;
  // `writeBigint` throws if there are too many digits. That can happen only to a value too large for any number.
  if (!Number.isFinite(number)) writeBigint(value);
  return value;
}
