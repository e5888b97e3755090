// The public API. A build replaces the calls and drops the import, so the functions here run only where it did not.
import type { Converter, DefaultWire } from "./api/converter";
import type { Dict } from "./api/dict";
import type { WithJson } from "./api/json";
import type { WithJsonSchema } from "./api/json-schema";
import type { Options } from "./api/options";

export type { Codec, Converter } from "./api/converter";
export type { Dict } from "./api/dict";
export type { WithJson } from "./api/json";
export type { JsonSchemaOptions, WithJsonSchema } from "./api/json-schema";
export type { Known } from "./api/known";
export type {
  As,
  Catch,
  Caught,
  ExternalTag,
  Int,
  Key,
  Tag,
  Unboxed,
  UnknownNumber,
  UnknownString,
} from "./api/markers";
export type { Open } from "./api/open";
export type { Casing, Options } from "./api/options";
export type { Issue, Result, UnknownCase } from "./api/results";
export type { Default, Rules, Where } from "./api/rules";

/** Derives the converter between the type `T` and its wire form, with JSON text and JSON Schema, at compile time. */
export function deriveConverter<T, Wire = DefaultWire<T>>(
  options: Options & { readonly jsonSchema: true | "strict"; readonly json: true },
): Converter<T, Wire> & WithJsonSchema & WithJson<T>;
/** Derives the converter between the type `T` and its wire form, with JSON text, at compile time. */
export function deriveConverter<T, Wire = DefaultWire<T>>(
  options: Options & { readonly json: true },
): Converter<T, Wire> & WithJson<T>;
/** Derives the converter between the type `T` and its wire form, with its JSON Schema, at compile time. */
export function deriveConverter<T, Wire = DefaultWire<T>>(
  options: Options & { readonly jsonSchema: true | "strict" },
): Converter<T, Wire> & WithJsonSchema;
/** Derives the converter between the type `T` and its wire form, at compile time. */
export function deriveConverter<T, Wire = DefaultWire<T>>(options?: Options): Converter<T, Wire>;
export function deriveConverter(): never {
  throw notExpanded("deriveConverter");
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
      `  Vite, Vitest, Rollup, webpack, esbuild: add the plugin "derive-converter/vite" (or /rollup, /webpack, /esbuild)\n` +
      `  Next.js, Metro: wrap the config with "derive-converter/next" or "derive-converter/metro"\n` +
      `  Node, tsx: --import derive-converter/node\n` +
      `  Bun: --preload derive-converter/bun\n` +
      `  tsc and others: import the file that "derive-converter expand FILE --out FILE" writes`,
  );
}
