// Reads numbers and booleans from text. Whatever is no such text is given back as it is, for the reader to refuse.
import { isInstance } from "./instances";

export const DECIMAL_PATTERN = /^\s*[+-]?(\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/**
 * Reads digits with an optional minus and point, sooner than a pattern could. Any other text gives `NaN`, and so does a long
 * one. A number holds any 15 digits, so the one division rounds as the engine's own parser does.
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

/** The same, but a text such as `9007199254740993` or `1.0000000000000001` is not rounded to an integer. */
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

/** For a union of integers and other numbers. Only what `mayRound` takes may have been rounded to an integer. */
export function toNumberIf(wire: unknown, mayRound: (number: unknown) => unknown): unknown {
  const number = toNumber(wire);
  return mayRound(number) ? number : toExactNumber(wire);
}

export function toBoolean(wire: unknown): unknown {
  if (typeof wire !== "string") return wire;
  if (wire === "true" || wire === "false") return wire === "true";
  return /^(?:true|1|on|yes)$/i.test(wire) || (/^(?:false|0|off|no)$/i.test(wire) ? false : wire);
}

/** The text itself if it fits, or else the first of its readings that does. Failing that, its first reading is what is refused. */
export function toScalar(
  wire: unknown,
  fits: (wire: unknown) => unknown,
  ...readers: ((wire: unknown) => unknown)[]
): unknown {
  if (typeof wire !== "string" || fits(wire)) return wire;
  const readings = readers.map((read) => read(wire)).filter((reading) => reading !== wire);
  return readings.find((reading) => fits(reading)) ?? readings[0] ?? wire;
}

/** The same beside a catch-all of strings, which would otherwise take the text of a known number as it is. */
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
