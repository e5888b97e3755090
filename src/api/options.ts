import type { Codec } from "./converter";
import type { Issue, UnknownCase } from "./results";

/** A way to spell names on the wire, for the options `keys` and `literals`. */
export type Casing =
  "camelCase" | "PascalCase" | "snake_case" | "SCREAMING_SNAKE_CASE" | "kebab-case" | "lowercase" | "UPPERCASE";

/** A mistake that a function in the option `checks` has found. */
interface Failure {
  readonly message: string;
  /** The wire keys and indexes that lead from the checked value to the mistake, such as `["pin_again"]`. */
  readonly path?: readonly (string | number)[];
  /** The `code` of the resulting issue. The default is `"check"`. */
  readonly code?: string;
}

/**
 * The options of `deriveConverter`. They are read at compile time, so write them as an object literal in the call, or
 * in a `const` that the call names or spreads. Apart from codecs and functions, each value must be a literal.
 *
 * ```ts
 * const API = { keys: "snake_case" } as const satisfies Options;
 * deriveConverter<{ userId: Int }>({ ...API, unknownKeys: "strip" }).parse({ user_id: 1, x: 2 }); // → { userId: 1 }
 * ```
 */
export interface Options {
  /**
   * Hand-written conversions that replace the generated ones. Each key is the name of a type or type parameter that is
   * in scope at the call.
   *
   * ```ts
   * const unixMs: Codec<Date> = {
   *   toJs: (date) => date.getTime(),
   *   fromJs: (wire) => (typeof wire === "number" ? new Date(wire) : undefined),
   * };
   * deriveConverter<Date[]>({ codecs: { Date: unixMs } }).toJs([new Date(5)]); // → [5]
   * ```
   */
  readonly codecs?: { readonly [typeName: string]: Codec<any> };
  /**
   * What happens to keys that the type does not declare.
   *
   * - `"keep"`, the default, carries them through in reading and in writing.
   * - `"strip"` drops them in reading and in writing.
   * - `"reject"` refuses an input that has such a key.
   *
   * ```ts
   * deriveConverter<{ id: Int }>({ unknownKeys: "strip" }).parse({ id: 1, admin: true }); // → { id: 1 }
   * ```
   */
  readonly unknownKeys?: "keep" | "strip" | "reject";
  /**
   * The casing of field names on the wire. A `Key` on a field overrides it.
   *
   * ```ts
   * deriveConverter<{ userId: Int }>({ keys: "snake_case" }).toJs({ userId: 7 }); // → { user_id: 7 }
   * ```
   */
  readonly keys?: Casing;
  /**
   * The casing of string literals on the wire. An `As` overrides it, and the values of an `enum` are left alone.
   *
   * ```ts
   * deriveConverter<"inProgress" | "done">({ literals: "kebab-case" }).toJs("inProgress"); // → "in-progress"
   * ```
   */
  readonly literals?: Casing;
  /**
   * How many times a recursive type may nest in itself. A deeper input is refused. The default is 1000.
   *
   * ```ts
   * type Nest = Nest[];
   * deriveConverter<Nest>({ maxDepth: 2 }).fromJs([[[[]]]]); // → undefined
   * ```
   */
  readonly maxDepth?: number;
  /**
   * How to read `null` in a field that may be absent but does not allow `null`. `"reject"`, the default, refuses the
   * input. `"absent"` reads the input as if the field were missing.
   *
   * ```ts
   * deriveConverter<{ note?: string }>({ nulls: "absent" }).parse({ note: null }); // → {}
   * ```
   */
  readonly nulls?: "reject" | "absent";
  /**
   * Called after a successful read, for each unknown value or tag that a catch-all accepted, up to 100 times. Use it to
   * learn that a type has fallen behind its server.
   *
   * ```ts
   * type Status = "packed" | "sent";
   * const parcel = deriveConverter<Open<{ status: Status }>>({ onUnknown: ({ message }) => console.warn(message) });
   * parcel.parse({ status: "lost" }); // warns: Unknown Status "lost" at status
   * ```
   */
  readonly onUnknown?: (found: UnknownCase) => void;
  /**
   * Adds a `jsonSchema` function to the converter. `"strict"` makes a schema for the strict modes of language models,
   * and implies `nulls: "absent"`. The default is `false`.
   *
   * ```ts
   * deriveConverter<Int[]>({ jsonSchema: true }).jsonSchema().items; // → { type: "integer" }
   * ```
   */
  readonly jsonSchema?: boolean | "strict";
  /**
   * Adds `parseJson`, `decodeJson` and `toJson` to the converter. They read and write JSON text, and keep every digit
   * of a 64-bit integer that `JSON.parse` would round. The default is `false`.
   *
   * ```ts
   * deriveConverter<bigint[]>({ json: true }).parseJson("[9007199254740993]"); // → [9007199254740993n]
   * ```
   */
  readonly json?: boolean;
  /**
   * Whether a `bigint` is written as a string of digits, which is the default, or as a number. With `"number"`, use
   * `toJson` for values past 2^53: `toJs` leaves such a value a `bigint`, and `JSON.stringify` then throws.
   *
   * ```ts
   * deriveConverter<bigint>().toJs(5n); // → "5"
   * deriveConverter<bigint>({ bigints: "number" }).toJs(5n); // → 5
   * ```
   */
  readonly bigints?: "string" | "number";
  /**
   * Also reads text as the numbers, booleans, lists and records that the type wants. Use it for query strings, forms,
   * headers and environment variables. It does not change writing. The default is `false`.
   *
   * ```ts
   * const search = deriveConverter<{ page: Int; done: boolean }>({ coerce: true });
   * search.parse(new URLSearchParams("page=2&done=on")); // → { page: 2, done: true }
   * ```
   */
  readonly coerce?: boolean;
  /**
   * Returns your own message for an issue, or `undefined` to keep the usual message. With this option, every issue has
   * a `code`, and an issue about a broken rule also has a `limit`.
   *
   * ```ts
   * const name = deriveConverter<Where<string, { minLength: 3 }>>({
   *   message: ({ code, limit }) => (code === "minLength" ? `Use ${limit} letters or more` : undefined),
   * });
   * name.parse("A"); // throws TypeError: Use 3 letters or more
   * ```
   */
  readonly message?: (issue: Issue & { readonly code: string }) => string | undefined;
  /**
   * Your own validation functions, which run on a value after it is read. Each key is the name of a type that is in
   * scope at the call. A check returns `undefined` for a good value. For a bad value it returns a message, a
   * `{ message, path?, code? }` object, or an array of such objects. A check must be pure and synchronous.
   *
   * ```ts
   * type Range = { min: number; max: number };
   * const range = deriveConverter<Range>({
   *   checks: { Range: ({ min, max }: Range) => (min <= max ? undefined : "min is above max") },
   * });
   * range.parse({ min: 2, max: 1 }); // throws TypeError: min is above max
   * ```
   */
  readonly checks?: { readonly [typeName: string]: (value: any) => string | Failure | readonly Failure[] | undefined };
}
