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

export type DefaultWire<T> = [T] extends [string] ? string : [T] extends [number] ? number : unknown;

/** A conversion to use in place of a derived one. A converter can serve as a codec. */
export interface Codec<T> {
  readonly toJs: (value: T) => unknown;
  readonly fromJs: (wire: unknown) => T | undefined;
  readonly decode?: (wire: unknown) => Result<T>;
  /** The schema of what `toJs` writes. */
  readonly jsonSchema?: (options: JsonSchemaOptions) => Record<string, unknown>;
}

export interface Converter<T, Wire = DefaultWire<T>> {
  /** Writes the wire form of a value. */
  readonly toJs: (value: T) => Wire;
  /** Reads a `T`, or gives `undefined`. With a string catch-all in `T`, every string is read. */
  readonly fromJs: [TakesAnyString<T>] extends [never]
    ? (wire: unknown) => T | undefined
    : { (wire: string): T; (wire: unknown): T | undefined };
  /** Reads a `T`, or lists the issues. */
  readonly decode: (wire: unknown) => Result<T>;
  /** Reads a `T`, or throws a `TypeError` with an `issues` property. */
  readonly parse: (wire: unknown) => T;
  /** The literals among the cases of `T`, in declared order. */
  readonly values: readonly Extract<Known<T>, Literal>[];
  /** Whether a value is a case other than a catch-all. */
  readonly isKnown: (value: T) => value is Known<T> & T;
  /** The converter as a Standard Schema, version 1. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "derive-converter";
    readonly validate: (
      wire: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: Wire; readonly output: T };
  };
}
