// The public API. The build replaces each call and removes the import. So the functions here run only when the build is
// not set up, and then they throw an error that says what to configure.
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

/**
 * Generates a converter between the type `T` and its wire form, at compile time. With these options, the converter also
 * has `parseJson`, `decodeJson`, `toJson` and `jsonSchema`.
 */
export function deriveConverter<T, Wire = DefaultWire<T>>(
  options: Options & { readonly jsonSchema: true | "strict"; readonly json: true },
): Converter<T, Wire> & WithJsonSchema & WithJson<T>;
/**
 * Generates a converter between the type `T` and its wire form, at compile time. With `json: true`, the converter also
 * has `parseJson`, `decodeJson` and `toJson`.
 */
export function deriveConverter<T, Wire = DefaultWire<T>>(
  options: Options & { readonly json: true },
): Converter<T, Wire> & WithJson<T>;
/**
 * Generates a converter between the type `T` and its wire form, at compile time. With the option `jsonSchema`, the
 * converter also has a `jsonSchema` function.
 */
export function deriveConverter<T, Wire = DefaultWire<T>>(
  options: Options & { readonly jsonSchema: true | "strict" },
): Converter<T, Wire> & WithJsonSchema;
/**
 * Generates a converter between the type `T` and its wire form, at compile time. The wire form is plain data, as
 * `JSON.parse` returns it. The optional `Wire` is the type that `toJs` returns.
 *
 * ```ts
 * const event = deriveConverter<{ at: Date }>();
 * event.fromJs({ at: "1970-01-01" }); // → { at: new Date(0) }
 * event.fromJs({ at: "soon" }); // → undefined
 * event.toJs({ at: new Date(0) }); // → { at: "1970-01-01T00:00:00.000Z" }
 * ```
 */
export function deriveConverter<T, Wire = DefaultWire<T>>(options?: Options): Converter<T, Wire>;
export function deriveConverter(): never {
  throw notExpanded("deriveConverter");
}

/**
 * Generates typed functions for objects whose keys are the union `K`, at compile time.
 *
 * ```ts
 * const sizes = deriveDict<"small" | "large">();
 * sizes.keys({ large: 2, small: 0 }); // → ["small", "large"]
 * sizes.build(() => 0); // → { small: 0, large: 0 }
 * ```
 */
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
