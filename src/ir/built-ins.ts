// The built-in types that are text on the wire. To add one, write its two helpers in runtime/ and give it a row here.
import { readBytes, writeBytes } from "../runtime/bytes";
import { readDate, writeDate, writeDay } from "../runtime/dates";
import { readUrl, writeUrl } from "../runtime/urls";
import { isDay, type Rule } from "./rules";

export interface BuiltIn {
  /** Whether its values are primitives, known by `typeof`. The others are instances of the global class of its name. */
  readonly isPrimitive?: boolean;
  /** The helpers in runtime/ that convert it. The reader gives `undefined` for an input that it refuses. */
  readonly read: string;
  readonly write: string;
  /** Where a `Default` may spell it as text: what `toJs` would write for that, or nothing if the reader refuses it. */
  readonly rewrite?: (text: string) => string | undefined;
  /** What an issue says that it expected. */
  readonly expected: string;
  /** What JSON Schema and the lock file know its text as. */
  readonly form: "date" | "bigint" | "url" | "bytes" | "string";
  /** Whether `JSON.stringify` makes that text of it too. */
  readonly hasToJson?: boolean;
  /** Whether it also reads a number, as it would read the number's digits. */
  readonly readsNumbers?: boolean;
  /** Whether it is written as a number, and only read from text. */
  readonly writesNumbers?: boolean;
  /** Where its texts use only some signs, this matches any run of those. */
  readonly alphabet?: RegExp;
  /** Whether it takes texts that other built-ins write, so that a union has to ask those first. */
  readonly readsLast?: boolean;
  /** The other built-ins that would read some of the texts that it writes. */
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

/** The row of a shape. Its type keeps the names of the helpers, so that tsc finds one that runtime/ lacks. */
export function builtInOf(shape: {
  readonly type: BuiltInName;
  readonly rules?: readonly Rule[];
  readonly isBare?: boolean;
}): BuiltIn & ((typeof BUILT_INS)[BuiltInName] | typeof DAY | typeof BARE_BIGINT) {
  if (shape.isBare) return BARE_BIGINT;
  return shape.type === "Date" && isDay(shape.rules) ? DAY : BUILT_INS[shape.type];
}

/** These two are no text. Under `coerce` an instance is read from a form, and passed on as it is. */
export function isFileName(name: string): boolean {
  return name === "File" || name === "Blob";
}
