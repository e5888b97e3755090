import type { Marker } from "./markers";

/** The rules that `Where` accepts. Each rule but `trim` means what the same keyword means in JSON Schema 2020-12. */
export interface Rules {
  readonly minimum?: number | bigint;
  readonly maximum?: number | bigint;
  readonly exclusiveMinimum?: number | bigint;
  readonly exclusiveMaximum?: number | bigint;
  readonly multipleOf?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly format?:
    | "date"
    | "time"
    | "date-time"
    | "duration"
    | "email"
    | "hostname"
    | "ipv4"
    | "ipv6"
    | "uri"
    | "uuid"
    | "int64"
    | "password";
  /** Removes the white space around a string before the other rules are checked. You get the trimmed string. */
  readonly trim?: boolean;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
}

/**
 * A `T` whose wire value must satisfy the rules `R`. Reading checks the rules, and `toJs` does not. To tsc it is a
 * plain `T`.
 *
 * ```ts
 * const age = deriveConverter<Where<Int, { minimum: 18; maximum: 130 }>>();
 * age.fromJs(30); // → 30
 * age.fromJs(9); // → undefined
 * ```
 */
export type Where<T, R extends Rules> = Marker<T, "derive-converter:Where">;

/** The global `URL`, which a project without the types of the DOM or of Node does not have. */
type Url = typeof globalThis extends { URL: { prototype: infer Instance } } ? Instance : never;

/**
 * How to write a default for `T` as a literal type. A `Date`, a `URL` or bytes are a string, a `Set` or an array is a
 * tuple, and a `Map` is a record. Any field of a record may be left out.
 */
type AsLiteral<T> = T extends Date | Url | Uint8Array | ArrayBuffer
  ? string
  : T extends ReadonlyMap<infer K, infer V>
    ? { readonly [P in K & PropertyKey]?: V | AsLiteral<V> }
    : T extends ReadonlySet<infer V> | readonly (infer V)[]
      ? readonly (V | AsLiteral<V>)[]
      : T extends object
        ? { readonly [P in keyof T]?: T[P] | AsLiteral<T[P]> }
        : T;

/**
 * A field that is read as `Value` when the input does not have it. In your program the field is a required `T`.
 *
 * ```ts
 * const query = deriveConverter<{ page: Default<Int, 1>; tags: Default<string[], []> }>();
 * query.parse({}); // → { page: 1, tags: [] }
 * ```
 *
 * If `T` is a record, `Value` may leave out the fields that have defaults of their own, as in `Default<Paging, {}>`.
 */
export type Default<T, Value extends T | AsLiteral<T>> = Marker<T, "derive-converter:Default">;
