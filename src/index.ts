// The public API. A build replaces the calls and drops the import, so the functions here run only where it did not.

declare const caught: unique symbol;
declare const unboxed: unique symbol;

// A caught value is typed as a branded enum: unlike a branded string, that narrows in a `switch` and cannot be forged.

/** Part of `Catch<string>`. It is exported so that declaration files can name it, and has no value at run time. */
export declare enum UnknownString {
  value = "<unknown>",
}

/** Part of `Catch<number>`. It is exported so that declaration files can name it, and has no value at run time. */
export declare enum UnknownNumber {
  value = -9007199254740992,
}

/** The brand of every `Catch`. It is exported so that declaration files can name it. */
export interface Caught {
  readonly [caught]: true;
}

type Literal = string | number | boolean | null;

/** A number that is checked to be an integer. */
export type Int = number;

// `As`, `Key` and `Tag` stand for their subject alone: with a brand they would not work as keys of a `Record`.

/** The literal `T`, spelled `Wire` on the wire. Of a tuple of spellings, each is read and the first is written. */
export type As<T extends Literal, Wire extends Literal | readonly [Literal, ...Literal[]]> = T;

/** A field of type `T` that has the key `Name` on the wire. */
export type Key<T, Name extends string> = T;

/** The union `Cases`, whose tag is the field `Name`. */
export type Tag<Name extends string, Cases extends { [P in Name]: unknown }> = Cases;

/** The catch-all: any `P` that is not a known case. A program can match it and hand it on, but cannot make one. */
export type Catch<P extends string | number, Case extends object = never> = [Case] extends [never]
  ? (P extends string ? UnknownString : UnknownNumber) & Caught
  : Case & Caught;

/** A record of a tag and a payload, of which only the payload goes on the wire. */
export type Unboxed<Case extends object> = Case & { readonly [unboxed]?: Case[keyof Case] };

type Payload<T> = typeof unboxed extends keyof T ? T[typeof unboxed & keyof T] : never;
type BoxesString<T> = string extends Extract<Payload<T>, string> ? true : false;
type LiteralsOf<T, P> = T extends P ? (P extends T ? never : T) : never;
type IsRest<T, All, P> = P extends T ? ([LiteralsOf<All, P>] extends [never] ? false : true) : false;
type Named<T, All = T> = T extends Caught
  ? never
  : T extends string
    ? IsRest<T, All, string> extends true
      ? never
      : T
    : T extends number
      ? IsRest<T, All, number> extends true
        ? never
        : T
      : T extends object
        ? true extends BoxesString<T> | HoldsCaught<T>
          ? never
          : T
        : T;
type HoldsCaught<T> = true extends {
  [P in keyof T]-?: [T[P]] extends [never]
    ? false
    : 0 extends 1 & T[P]
      ? false
      : [T[P]] extends [Caught]
        ? true
        : false;
}[T extends readonly unknown[] ? "0" & keyof T : keyof T]
  ? true
  : false;

/** The cases of `T` that are no catch-all. */
export type Known<T> = Named<T>;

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

type DefaultWire<T> = [T] extends [string] ? string : [T] extends [number] ? number : unknown;

/** One reason why an input was refused. */
export interface Issue {
  /** The wire keys and indexes that lead to the place. */
  readonly path: readonly (string | number)[];
  readonly expected: string;
  /** A short description of what was there. It holds no reference to the input. */
  readonly received: string;
  readonly message: string;
}

export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly issues: readonly Issue[] };

/** A conversion to use in place of a derived one. A converter can serve as a codec. */
export interface Codec<T> {
  readonly toJs: (value: T) => unknown;
  readonly fromJs: (wire: unknown) => T | undefined;
  readonly decode?: (wire: unknown) => Result<T>;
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

export type Casing =
  "camelCase" | "PascalCase" | "snake_case" | "SCREAMING_SNAKE_CASE" | "kebab-case" | "lowercase" | "UPPERCASE";

/** The build reads these, so write them in the call. Only a codec may be other than a literal. */
export interface Options {
  /** Codecs, each under the name of a type or type parameter that the call can see. */
  readonly codecs?: { readonly [typeName: string]: Codec<any> };
  /** What happens to keys that the type does not declare. `"keep"` unless given. */
  readonly unknownKeys?: "keep" | "strip" | "reject";
  /** The casing of field names on the wire. */
  readonly keys?: Casing;
  /** The casing of string literals on the wire. */
  readonly literals?: Casing;
  /** How many times a recursive type may nest in itself. 1000 unless given. */
  readonly maxDepth?: number;
}

/** Derives the converter between the type `T` and its wire form, at compile time. */
export function deriveConverter<T, Wire = DefaultWire<T>>(options?: Options): Converter<T, Wire> {
  throw notExpanded("deriveConverter");
}

type KeyOf<K> = Extract<Known<K>, string | number>;
type Some<K, V> = { readonly [P in KeyOf<K>]?: V };

/** Functions on objects whose keys are the union `K`. They see the own keys that `K` names, in its declared order. */
export interface Dict<K extends string | number> {
  readonly build: <V>(make: (key: KeyOf<K>) => V) => Record<KeyOf<K>, V>;
  readonly empty: <V>() => Partial<Record<KeyOf<K>, V>>;
  readonly fromEntries: <V>(entries: Iterable<readonly [KeyOf<K>, V]>) => Partial<Record<KeyOf<K>, V>>;
  readonly get: <V>(dict: Some<K, V>, key: K) => V | undefined;
  readonly set: <V>(dict: Partial<Record<KeyOf<K>, V>>, key: KeyOf<K>, value: V) => void;
  readonly keys: (dict: Some<K, unknown>) => KeyOf<K>[];
  readonly values: <V>(dict: Some<K, V>) => V[];
  readonly entries: <V>(dict: Some<K, V>) => [KeyOf<K>, V][];
  readonly map: <D extends Some<K, unknown>, W>(
    dict: D,
    change: (value: Required<D>[KeyOf<K> & keyof D], key: KeyOf<K>) => W,
  ) => { [P in keyof D as P & KeyOf<K>]: W };
}

/** Derives typed access to objects that are keyed by the union `K`, at compile time. */
export function deriveDict<K extends string | number>(): Dict<K> {
  throw notExpanded("deriveDict");
}

function notExpanded(name: string): Error {
  return new Error(
    `${name}() was called at run time, but the build should have replaced it. ` +
      `Import it directly from "derive-converter/macro", and configure one of these:\n` +
      `  Babel: add "babel-plugin-macros" or "derive-converter/babel" to its plugins\n` +
      `  Jest: use "derive-converter/jest" as the transform of TypeScript files\n` +
      `  Vite, Vitest, Rollup, webpack, esbuild: add the plugin "derive-converter/vite" (or /rollup, /webpack, /esbuild)`,
  );
}
