// The built-in types that are text on the wire. To add one, write its two helpers in runtime/ and give it a row here.
import { isDay, type Rule } from "./rules";

export interface BuiltIn {
  /** Whether its values are primitives, known by `typeof`. The others are instances of the global class of its name. */
  readonly isPrimitive?: boolean;
  /** The helpers in runtime/ that convert it. The reader gives `undefined` for an input that it refuses. */
  readonly read: string;
  readonly write: string;
  /** What an issue says that it expected. */
  readonly expected: string;
  /** What JSON Schema and the lock file know its text as. */
  readonly form: "date" | "bigint" | "url" | "bytes" | "string";
  /** Whether `JSON.stringify` makes that text of it too. */
  readonly hasToJson?: boolean;
  /** Whether it also reads a number, as it would read the number's digits. */
  readonly readsNumbers?: boolean;
  /** Where its texts use only some signs, this matches any run of those. */
  readonly alphabet?: RegExp;
  /** Whether it takes texts that other built-ins write, so that a union has to ask those first. */
  readonly readsLast?: boolean;
  /** The other built-ins that would read some of the texts that it writes. */
  readonly mistakenFor?: readonly string[];
}

// A date such as `2026-01-01` is base64 too, and so are the digits of a `bigint`.
const BYTES = { expected: "a string of base64", form: "bytes", readsLast: true, mistakenFor: ["bigint"] } as const;

const BUILT_INS = {
  Date: {
    read: "readDate",
    write: "writeDate",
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
  URL: { read: "readUrl", write: "writeUrl", expected: "an absolute URL", form: "url", hasToJson: true },
  Uint8Array: { ...BYTES, read: "readBytes", write: "writeBytes" },
  Buffer: { ...BYTES, read: "readBuffer", write: "writeBytes" },
  ArrayBuffer: { ...BYTES, read: "readArrayBuffer", write: "writeArrayBuffer" },
} as const satisfies Record<string, BuiltIn>;

/** A `Date` with the rule `format: "date"` is written without its time. */
const DAY = { ...BUILT_INS.Date, write: "writeDay", form: "string" } as const satisfies BuiltIn;

export type BuiltInName = keyof typeof BUILT_INS;

export function isBuiltInName(name: string): name is BuiltInName {
  return Object.hasOwn(BUILT_INS, name);
}

/** The row of a shape. Its type keeps the names of the helpers, so that tsc finds one that runtime/ lacks. */
export function builtInOf(shape: {
  readonly type: BuiltInName;
  readonly rules?: readonly Rule[];
}): BuiltIn & ((typeof BUILT_INS)[BuiltInName] | typeof DAY) {
  return shape.type === "Date" && isDay(shape.rules) ? DAY : BUILT_INS[shape.type];
}
