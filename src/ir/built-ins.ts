// The built-in types that are text on the wire. To add one, write its two helpers in runtime/ and give it a row here.
import { readBytes, writeBytes } from "../runtime/bytes";
import { readDate, writeDate, writeDay } from "../runtime/dates";
import { readUrl, writeUrl } from "../runtime/urls";
import { isDay, type Rule } from "./rules";

export interface BuiltIn {
  /**
   * Whether the type's values are primitives, tested with `typeof`. Otherwise they are instances of the global class
   * that has the type's name.
   */
  readonly isPrimitive?: boolean;
  /** The names of the helpers in runtime/ that convert the type. The reader returns `undefined` for a bad input. */
  readonly read: string;
  readonly write: string;
  /**
   * Set if a `Default` may give the value as text, as in `Default<Date, "2026-01-01">`. Returns what `toJs` would write
   * for that value, or `undefined` if the reader refuses the text.
   */
  readonly rewrite?: (text: string) => string | undefined;
  /** How an issue describes the expected input. */
  readonly expected: string;
  /** The name of the type's wire form in JSON Schema generation and in the lock file. */
  readonly form: "date" | "bigint" | "url" | "bytes" | "string";
  /** Whether `JSON.stringify` also turns a value of the type into its text. */
  readonly hasToJson?: boolean;
  /** Whether the reader also accepts a number, and treats it like the string of its digits. */
  readonly readsNumbers?: boolean;
  /** Whether values are written as numbers. Text is still read, but never written. */
  readonly writesNumbers?: boolean;
  /** Set if the type's texts use only certain characters. Matches any string of those characters. */
  readonly alphabet?: RegExp;
  /**
   * Whether the reader accepts texts that other built-ins write, so that a union must try the other built-ins first.
   */
  readonly readsLast?: boolean;
  /** The other built-ins whose readers would accept some of the texts that this type writes. */
  readonly mistakenFor?: readonly string[];
}

function rewriting<T>(read: (text: string) => T | undefined, write: (value: T) => string): BuiltIn["rewrite"] {
  return (text) => {
    const value = read(text);
    return value === undefined ? undefined : write(value);
  };
}

const BYTES = {
  rewrite: rewriting(readBytes, writeBytes),
  expected: "a string of base64",
  form: "bytes",
  // A date such as `2026-01-01` is base64 too, and so are the digits of a `bigint`.
  readsLast: true,
  mistakenFor: ["bigint"],
} as const;

const BUILT_INS = {
  Date: {
    read: "readDate",
    write: "writeDate",
    rewrite: rewriting(readDate, writeDate),
    expected: "an ISO date, or a date and time with a time zone",
    form: "date",
    hasToJson: true,
    alphabet: /^[\d:.+ TZ-]*$/i,
  },
  bigint: {
    isPrimitive: true,
    read: "readBigint",
    write: "writeBigint",
    expected: "a safe integer, or a string of up to 10000 digits",
    form: "bigint",
    readsNumbers: true,
    alphabet: /^[\d-]*$/,
  },
  URL: {
    read: "readUrl",
    write: "writeUrl",
    rewrite: rewriting(readUrl, writeUrl),
    expected: "an absolute URL",
    form: "url",
    hasToJson: true,
  },
  Uint8Array: { ...BYTES, read: "readBytes", write: "writeBytes" },
  Buffer: { ...BYTES, read: "readBuffer", write: "writeBytes" },
  ArrayBuffer: { ...BYTES, read: "readArrayBuffer", write: "writeArrayBuffer" },
} as const satisfies Record<string, BuiltIn>;

/** A `Date` with the rule `format: "date"` is written without its time. */
const DAY = {
  ...BUILT_INS.Date,
  write: "writeDay",
  rewrite: rewriting(readDate, writeDay),
  form: "string",
} as const satisfies BuiltIn;

/** A `bigint` under `bigints: "number"` is written without quotes. */
const BARE_BIGINT = { ...BUILT_INS.bigint, write: "writeBareBigint", writesNumbers: true } as const satisfies BuiltIn;

export type BuiltInName = keyof typeof BUILT_INS;

export function isBuiltInName(name: string): name is BuiltInName {
  return Object.hasOwn(BUILT_INS, name);
}

/**
 * Returns the table row for a built-in shape. The return type keeps the helpers' names as literal types, so that tsc
 * reports a helper that is missing from runtime/.
 */
export function builtInOf(shape: {
  readonly type: BuiltInName;
  readonly rules?: readonly Rule[];
  readonly isBare?: boolean;
}): BuiltIn & ((typeof BUILT_INS)[BuiltInName] | typeof DAY | typeof BARE_BIGINT) {
  if (shape.isBare) return BARE_BIGINT;
  return shape.type === "Date" && isDay(shape.rules) ? DAY : BUILT_INS[shape.type];
}

/**
 * Tells whether `name` is `File` or `Blob`. These types have no text form. Under `coerce`, an instance is read from a
 * form and passed on unchanged.
 */
export function isFileName(name: string): boolean {
  return name === "File" || name === "Blob";
}
