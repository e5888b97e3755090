// How readers and issues treat a long integer, which is one past 2^53, while JSON text is being read.
import type { TextMode } from "./json-text";
import type { Check, Place } from "./places";

/** Rounds a long integer to the nearest number. Returns any other value unchanged. */
export function rounded(wire: unknown, mode: TextMode): unknown {
  return typeof wire === "bigint" && mode.isOn ? Number(wire) : wire;
}

/** Rounds the items of an array. Otherwise `uniqueItems` would accept two long integers that round to one number. */
export function roundedItems(wire: unknown, mode: TextMode): unknown {
  return mode.isOn && Array.isArray(wire) ? wire.map((item) => rounded(item, mode)) : wire;
}

/** Reads a long integer as a `number`, after the usual test has refused it. `fits` tests the number's rules, if any. */
export function readRounded(wire: unknown, mode: TextMode, fits?: (value: number) => boolean): number | undefined {
  if (typeof wire !== "bigint" || !mode.isOn) return undefined;
  return !fits || fits(Number(wire)) ? Number(wire) : undefined;
}

/** Runs `check` on the rounded value. The value must already have been accepted as a `number`. */
export function roundedCheck(check: Check): Check {
  return (wire, at, key) => check(Number(wire), at, key);
}

/**
 * Tests for an `Int`. In JSON text, a long integer with a fraction or an exponent, such as `1e20`, is parsed as a
 * number and may have been rounded. So only safe integers are accepted from text.
 */
export function isExactInteger(wire: unknown, mode: TextMode): boolean {
  return Number.isSafeInteger(wire) || (!mode.isOn && Number.isInteger(wire));
}

/**
 * Rewords the faults about long integers. The user's text has digits and no `bigint`, so the issue shows the digits. It
 * also expects "a safe integer", which explains why the value is not an `Int`.
 */
export function showLongIntegers({ faults }: Place, mode: TextMode): void {
  if (!mode.isOn) return;
  faults.forEach((fault, index) => {
    const { value } = fault;
    if (typeof value !== "bigint" && (!Number.isInteger(value) || Number.isSafeInteger(value))) return;
    const digits = String(value);
    faults[index] = {
      ...fault,
      expected: fault.expected.replace(/(^|, | or )an integer/, "$1a safe integer"),
      received: digits.length > 50 ? `${digits.slice(0, 49)}…` : digits,
    };
  });
}
