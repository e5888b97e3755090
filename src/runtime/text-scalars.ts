// Reads numbers and booleans from text. Any other input is returned unchanged, so that the reader can refuse it.
import { isInstance } from "./instances";

export const DECIMAL_PATTERN = /^\s*[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/**
 * Reads digits with an optional minus sign and decimal point, faster than a regular expression could. Returns `NaN` for
 * any other text, and for more than 15 characters. A number holds any 15 digits exactly, so the single division rounds
 * just as the engine's own parser does.
 */
export function shortDecimalIn(text: string): number {
  if (text.length > 15) return NaN;
  const start = text[0] === "-" ? 1 : 0;
  let digits = 0;
  let divisor = 0;
  for (let index = start; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (text[index] === "." && index > start && divisor === 0) divisor = 1;
    else return NaN;
  }
  if (text.length === start) return NaN;
  const number = divisor > 1 ? digits / divisor : digits;
  return start > 0 ? -number : number;
}

export function toNumber(wire: unknown): unknown {
  if (typeof wire !== "string") return wire;
  const number = shortDecimalIn(wire);
  if (!Number.isNaN(number)) return number;
  return DECIMAL_PATTERN.test(wire) && Number.isFinite(+wire) ? +wire : wire;
}

/**
 * Like `toNumber`, but leaves text unchanged if reading would round it to an integer, as with `9007199254740993` or
 * `1.0000000000000001`.
 */
export function toExactNumber(wire: unknown): unknown {
  if (typeof wire !== "string") return wire;
  const number = shortDecimalIn(wire);
  return Number.isNaN(number) ? unlessRounded(toNumber(wire), wire) : number;
}

export function unlessRounded(number: unknown, text: string): unknown {
  if (!Number.isInteger(number)) return number;
  const given = DECIMAL_PATTERN.exec(text)![1].replace(".", "").replace(/^0+/, "");
  const held = number === 0 ? "" : String(BigInt(Math.abs(number as number)));
  return given.padEnd(held.length, "0") === held.padEnd(given.length, "0") ? number : text;
}

/**
 * Reads a number for a union of `Int` and other numbers. The text may be rounded to an integer only if `mayRound`
 * accepts the result, which means that a member other than `Int` takes it.
 */
export function toNumberIf(wire: unknown, mayRound: (number: unknown) => unknown): unknown {
  const number = toNumber(wire);
  return mayRound(number) ? number : toExactNumber(wire);
}

export function toBoolean(wire: unknown): unknown {
  if (typeof wire !== "string") return wire;
  if (wire === "true" || wire === "false") return wire === "true";
  return /^(?:true|1|on|yes)$/i.test(wire) || (/^(?:false|0|off|no)$/i.test(wire) ? false : wire);
}

/**
 * Returns the text itself if it fits the type, or else the first result of `readers` that fits. If nothing fits,
 * returns the first value that a reader made of the text, so that the issue is about that value.
 */
export function toScalar(
  wire: unknown,
  fits: (wire: unknown) => unknown,
  ...readers: ((wire: unknown) => unknown)[]
): unknown {
  if (typeof wire !== "string" || fits(wire)) return wire;
  const readings = readers.map((read) => read(wire)).filter((reading) => reading !== wire);
  return readings.find((reading) => fits(reading)) ?? readings[0] ?? wire;
}

/**
 * Like `toScalar`, for a union with a catch-all for strings. It tries the known members first. Otherwise, in
 * `404 | Catch<string>`, the catch-all would take the text `"404"`.
 */
export function toKnownScalar(
  wire: unknown,
  isKnown: (wire: unknown) => unknown,
  fits: (wire: unknown) => unknown,
  ...readers: ((wire: unknown) => unknown)[]
): unknown {
  const known = toScalar(wire, isKnown, ...readers);
  return isKnown(known) ? known : toScalar(wire, fits, ...readers);
}

/** For a file input in which nothing was chosen, a browser sends a file without a name and without content. */
export function isEmptyFile(wire: unknown): boolean {
  return isInstance(wire, Blob) && wire.size === 0 && (wire as File).name === "";
}

export function withoutEmptyFiles(wire: unknown): unknown {
  return Array.isArray(wire) && Object.values(wire).some(isEmptyFile)
    ? Object.values(wire).filter((item) => !isEmptyFile(item))
    : wire;
}
