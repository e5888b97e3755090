// What the readers and the issues make of an integer past 2^53 while JSON text is read.
import type { TextMode } from "./json-text";
import type { Check, Place } from "./places";

/** A long integer as the nearest number. Anything else stays as it is. */
export function rounded(wire: unknown, mode: TextMode): unknown {
  return typeof wire === "bigint" && mode.isOn ? Number(wire) : wire;
}

/** For `uniqueItems`, which would otherwise pass two items that are read as one number. */
export function roundedItems(wire: unknown, mode: TextMode): unknown {
  return mode.isOn && Array.isArray(wire) ? wire.map((item) => rounded(item, mode)) : wire;
}

/** For a `number` that has been refused as it came. `fits` tests its rules, where it has some. */
export function readRounded(wire: unknown, mode: TextMode, fits?: (value: number) => boolean): number | undefined {
  if (typeof wire !== "bigint" || !mode.isOn) return undefined;
  return !fits || fits(Number(wire)) ? Number(wire) : undefined;
}

/** For a value that a `number` is known to have read. */
export function roundedCheck(check: Check): Check {
  return (wire, at, key) => check(Number(wire), at, key);
}

/** With a fraction or an exponent, a long integer comes as a number, and has been rounded. */
export function isExactInteger(wire: unknown, mode: TextMode): boolean {
  return Number.isSafeInteger(wire) || (!mode.isOn && Number.isInteger(wire));
}

/** The text has no `bigint`, so an issue shows the digits, and says why they are no `Int`. */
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
