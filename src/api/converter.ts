import type { JsonSchemaOptions } from "./json-schema";
import type { BoxesString, Known } from "./known";
import type { Catch, Literal } from "./markers";
import type { Issue, Result } from "./results";

type TakesAnyString<T> =
  T extends Catch<string>
    ? true
    : T extends string
      ? string extends T
        ? true
        : never
      : BoxesString<T> extends true
        ? true
        : never;

/** The type that `toJs` returns when the call names no `Wire` type. */
export type DefaultWire<T> = [T] extends [string] ? string : [T] extends [number] ? number : unknown;

/**
 * A hand-written conversion for one type, to give to the option `codecs`. Every converter is also a codec. The
 * functions must be pure, because they may run more than once for a value.
 *
 * ```ts
 * const unixTime: Codec<Date> = {
 *   toJs: (date) => date.getTime() / 1000,
 *   fromJs: (wire) => (typeof wire === "number" ? new Date(wire * 1000) : undefined),
 * };
 * deriveConverter<{ at: Date }>({ codecs: { Date: unixTime } }).parse({ at: 60 }); // → { at: new Date(60000) }
 * ```
 */
export interface Codec<T> {
  /** Returns the wire form of a value. */
  readonly toJs: (value: T) => unknown;
  /** Returns the value that `wire` holds, or `undefined` to refuse the input. */
  readonly fromJs: (wire: unknown) => T | undefined;
  /** Explains a refusal. The converter that uses this codec reports these issues with their whole path. */
  readonly decode?: (wire: unknown) => Result<T>;
  /** Returns the JSON Schema of what `toJs` writes. */
  readonly jsonSchema?: (options: JsonSchemaOptions) => Record<string, unknown>;
}

/** Converts between the type `T` and its wire form, which is plain data. `deriveConverter` returns a converter. */
export interface Converter<T, Wire = DefaultWire<T>> {
  /** Returns the wire form of a value. It trusts the type, and does not validate the value. */
  readonly toJs: (value: T) => Wire;
  /**
   * Checks and converts the input, and returns the `T`. Returns `undefined` if the input is invalid. If `T` has a
   * catch-all for strings, as in `"a" | Catch<string>`, the result for a string is typed as `T` alone.
   */
  readonly fromJs: [TakesAnyString<T>] extends [never]
    ? (wire: unknown) => T | undefined
    : { (wire: string): T; (wire: unknown): T | undefined };
  /** Like `fromJs`, but returns `{ ok: true, value }`, or `{ ok: false, issues }` if the input is invalid. */
  readonly decode: (wire: unknown) => Result<T>;
  /** Like `fromJs`, but throws a `TypeError` with an `issues` property if the input is invalid. */
  readonly parse: (wire: unknown) => T;
  /** The literal members of `T`, in declared order. For `"a" | "b" | Catch<string>`, that is `["a", "b"]`. */
  readonly values: readonly Extract<Known<T>, Literal>[];
  /** Tells whether a value is a known member of `T`, and not a catch-all. It does not look into nested unions. */
  readonly isKnown: (value: T) => value is Known<T> & T;
  /** Makes the converter a Standard Schema (version 1), which libraries such as tRPC and Hono accept. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "derive-converter";
    readonly validate: (
      wire: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: Wire; readonly output: T };
  };
}
