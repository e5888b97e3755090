import type { Marker } from "./markers";

/** Keywords of JSON Schema 2020-12, with their meanings there, and `trim`. */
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
  /** Removes the white space around a string before the other rules see it. */
  readonly trim?: boolean;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
}

/** A `T` that is read only where its wire value keeps the rules `R`. */
export type Where<T, R extends Rules> = Marker<T, "derive-converter:Where">;

/** The global `URL`, which a project without the types of the DOM or of Node does not have. */
type Url = typeof globalThis extends { URL: { prototype: infer Instance } } ? Instance : never;

/** A `T` as a type can write it out: a built-in as text, a collection as a tuple or a record, and any field left out. */
type AsLiteral<T> = T extends Date | Url | Uint8Array | ArrayBuffer
  ? string
  : T extends ReadonlyMap<infer K, infer V>
    ? { readonly [P in K & PropertyKey]?: V | AsLiteral<V> }
    : T extends ReadonlySet<infer V> | readonly (infer V)[]
      ? readonly (V | AsLiteral<V>)[]
      : T extends object
        ? { readonly [P in keyof T]?: T[P] | AsLiteral<T[P]> }
        : T;

/** A field that is read as `Value` where the wire does not have it. `Value` may leave out fields that have defaults. */
export type Default<T, Value extends T | AsLiteral<T>> = Marker<T, "derive-converter:Default">;
