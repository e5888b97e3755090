import { CASINGS } from "../../ir/casing";
import { FORMATS, KEYWORDS } from "../../ir/rules";
import { parseFile, type SourceFile } from "../files/source-file";

/** The part of TypeScript's library that data types are built from. Methods are listed only to tell the types apart. */
const GLOBALS = `
type Array<T = any> = T[];
type ReadonlyArray<T = any> = readonly T[];
type PropertyKey = string | number | symbol;
type Object = {};
type String = string;
type Number = number;
type Boolean = boolean;
type BigInt = bigint;
type Symbol = symbol;

type Partial<T> = { [K in keyof T]?: T[K] };
type Required<T> = { [K in keyof T]-?: T[K] };
type Readonly<T> = { readonly [K in keyof T]: T[K] };
type Pick<T, Keys extends keyof T> = { [K in Keys]: T[K] };
type Omit<T, Keys> = Pick<T, Exclude<keyof T, Keys>>;
type Record<Keys, Value> = { [K in Keys]: Value };
type Exclude<T, Unwanted> = T extends Unwanted ? never : T;
type Extract<T, Wanted> = T extends Wanted ? T : never;
type NonNullable<T> = T & {};
type NoInfer<T> = T;
type ThisType<T> = {};
type Awaited<T> = T extends PromiseLike<infer Value> ? Awaited<Value> : T;
type Parameters<F> = F extends (...args: infer Args) => any ? Args : never;
type ReturnType<F> = F extends (...args: any) => infer Result ? Result : any;
type ConstructorParameters<C> = C extends new (...args: infer Args) => any ? Args : never;
type InstanceType<C> = C extends new (...args: any) => infer Instance ? Instance : any;
type ThisParameterType<F> = F extends (this: infer This, ...args: never) => any ? This : unknown;
type OmitThisParameter<F> = F extends (...args: infer Args) => infer Result ? (...args: Args) => Result : F;
type Uppercase<S> = intrinsic;
type Lowercase<S> = intrinsic;
type Capitalize<S> = intrinsic;
type Uncapitalize<S> = intrinsic;

interface Date { getTime(): number; toISOString(): string; toJSON(): string; valueOf(): number }
interface Iterable<T> { [Symbol.iterator](): T[] }
interface ArrayLike<T> { readonly length: number; readonly [index: number]: T }
interface ReadonlySet<T> extends Iterable<T> { readonly size: number; has(item: any): boolean; union(): T[] }
interface Set<T> extends ReadonlySet<T> { add(item: any): unknown; clear(): void }
interface ReadonlyMap<K, V> extends Iterable<[K, V]> { readonly size: number; get(key: any): unknown }
interface Map<K, V> extends ReadonlyMap<K, V> { set(key: any, value: any): unknown; clear(): void }
interface PromiseLike<T> { then(onValue: (value: T) => any): unknown }
interface Promise<T> extends PromiseLike<T> { catch(onError: any): unknown; finally(onEnd: any): unknown }
interface Error { name: string; message: string; stack?: string; cause?: unknown }
interface Function { apply(self: any, args?: any): any }
`;

const RULE_TYPES = {
  bound: "number | bigint",
  positive: "number",
  count: "number",
  pattern: "string",
  boolean: "boolean",
  format: FORMATS.map((format) => `"${format}"`).join(" | "),
};

/**
 * The types that `derive-converter` exports. A test compares them with `api/`. Two things are left out: the constraints
 * of type parameters, which tsc checks, and the overload of `fromJs` that takes every string when `T` has a catch-all.
 */
const PACKAGE = `
export type Int = intrinsic;
export type As<T, Wire> = intrinsic;
export type Key<T, Name> = intrinsic;
export type Tag<Name, Cases> = intrinsic;
export type ExternalTag<Name, Cases> = intrinsic;
export type Catch<P, Case = never> = intrinsic;
export type Unboxed<Case> = intrinsic;
export type Known<T> = intrinsic;
export type Open<T, Tag = never, SubTag = never> = intrinsic;
export type Where<T, R> = intrinsic;
export type Default<T, Value> = intrinsic;
export type Caught = intrinsic;
export type UnknownString = Catch<string>;
export type UnknownNumber = Catch<number>;

export type Casing = ${CASINGS.map((casing) => `"${casing}"`).join(" | ")};
export interface Rules { ${Object.entries(KEYWORDS)
  .map(([keyword, { takes }]) => `readonly ${keyword}?: ${RULE_TYPES[takes]}`)
  .join("; ")} }
export interface Issue {
  readonly path: readonly (string | number)[];
  readonly expected: string;
  readonly received: string;
  readonly message: string;
  readonly code?: string;
  readonly limit?: string | number | boolean;
}
export interface UnknownCase {
  readonly path: readonly (string | number)[];
  readonly value: string | number;
  readonly message: string;
}
export type Result<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly issues: readonly Issue[] };
export interface Codec<T> {
  readonly toJs: (value: T) => unknown;
  readonly fromJs: (wire: unknown) => T | undefined;
  readonly decode?: (wire: unknown) => Result<T>;
  readonly jsonSchema?: (options: JsonSchemaOptions) => Record<string, unknown>;
}
export interface JsonSchemaOptions { readonly target: "draft-2020-12" | "draft-07" | "openapi-3.0" | (string & {}) }
export interface WithJson<T> {
  readonly parseJson: (text: string | Uint8Array) => T;
  readonly decodeJson: (text: string | Uint8Array) => Result<T>;
  readonly toJson: (value: T) => string;
}
export interface WithJsonSchema {
  readonly jsonSchema: (options?: JsonSchemaOptions) => Record<string, unknown>;
  readonly "~standard": {
    readonly jsonSchema: {
      readonly input: (options: JsonSchemaOptions) => Record<string, unknown>;
      readonly output: (options: JsonSchemaOptions) => Record<string, unknown>;
    };
  };
}
type DefaultWire<T> = [T] extends [string] ? string : [T] extends [number] ? number : unknown;
export interface Converter<T, Wire = DefaultWire<T>> {
  readonly toJs: (value: T) => Wire;
  readonly fromJs: (wire: unknown) => T | undefined;
  readonly decode: (wire: unknown) => Result<T>;
  readonly parse: (wire: unknown) => T;
  readonly values: readonly Extract<Known<T>, string | number | boolean | null>[];
  readonly isKnown: (value: T) => value is Known<T> & T;
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "derive-converter";
    readonly validate: (
      wire: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly types?: { readonly input: Wire; readonly output: T };
  };
}
type KeyOf<K> = Extract<Known<K>, string | number>;
type Some<K, V> = { readonly [P in KeyOf<K>]?: V };
export interface Dict<K> {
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
export interface Options {
  readonly codecs?: { readonly [typeName: string]: Codec<any> };
  readonly unknownKeys?: "keep" | "strip" | "reject";
  readonly keys?: Casing;
  readonly literals?: Casing;
  readonly maxDepth?: number;
  readonly nulls?: "reject" | "absent";
  readonly onUnknown?: (found: UnknownCase) => void;
  readonly jsonSchema?: boolean | "strict";
  readonly json?: boolean;
  readonly bigints?: "string" | "number";
  readonly coerce?: boolean;
  readonly message?: (issue: Issue & { readonly code: string }) => string | undefined;
  readonly checks?: { readonly [typeName: string]: (value: any) => string | Failure | readonly Failure[] | undefined };
}
interface Failure { readonly message: string; readonly path?: readonly (string | number)[]; readonly code?: string }
`;

/** Built-ins of the language and of every runtime. They are not data, so only their names are needed. */
const STANDARD = new RegExp(
  `^(?:${[
    "(?:Big)?(?:Int|Uint|Float)\\d+(?:Clamped)?Array|(?:Shared)?ArrayBuffer(?:Like|View)?|DataView|Buffer",
    "RegExp(?:\\w+Array)?|Weak(?:Map|Set|Ref|Key)|TemplateStringsArray|(?:Callable|Newable)Function",
    "(?:Async)?(?:Iterable)?Iterator(?:Object)?|AsyncIterable|(?:Async)?Generator",
    "URL(?:SearchParams)?|Blob|(?:Readable|Writable|Transform)Stream|Abort(?:Signal|Controller)",
  ].join("|")})$`,
);

const GLOBALS_PATH = "<built-in>/globals.d.ts";
const PACKAGE_PATH = "<built-in>/derive-converter.d.ts";

export function globalsFile(): SourceFile {
  return parseFile(GLOBALS_PATH, GLOBALS);
}

export function packageFile(): SourceFile {
  return parseFile(PACKAGE_PATH, PACKAGE);
}

export function isPackageSpecifier(specifier: string): boolean {
  return /^derive-converter(?:\/macro(?:\.js)?)?$/.test(specifier);
}

export function isLibrary({ path }: SourceFile): boolean {
  return path.startsWith("<built-in>/");
}

export function isGlobalLibrary(file: SourceFile): boolean {
  return isLibrary(file) && file.path !== PACKAGE_PATH;
}

export function isStandardName(name: string): boolean {
  return STANDARD.test(name);
}

/**
 * Tells whether a global is in `STANDARD`, or is a generic interface in `GLOBALS`, such as `Iterable`. Any other
 * built-in that is not data is a class.
 */
export function isOwnGlobal(name: string): boolean {
  return isStandardName(name) || GLOBALS.includes(`interface ${name}<`);
}

export function isBuiltInNamespace(name: string): boolean {
  return ["Intl", "Temporal", "WebAssembly"].includes(name);
}

/**
 * Declares a built-in that is known by name only. A placeholder member keeps other types from being assignable to it.
 */
export function opaqueFile(name: string): SourceFile {
  return parseFile(`<built-in>/${name}.d.ts`, `interface ${name.replaceAll(".", "_")} { "is ${name}"(): void }`);
}
