import type { Codec } from "./converter";
import type { Issue, UnknownCase } from "./results";

export type Casing =
  "camelCase" | "PascalCase" | "snake_case" | "SCREAMING_SNAKE_CASE" | "kebab-case" | "lowercase" | "UPPERCASE";

/** What a check has found wrong. */
interface Failure {
  readonly message: string;
  /** The wire keys and indexes that lead from the checked value to the place. */
  readonly path?: readonly (string | number)[];
  /** The issue's `code`. `"check"` unless given. */
  readonly code?: string;
}

/**
 * The build reads these, so write them in the call, or in a `const` that the call names or spreads. Apart from codecs and
 * functions, each is a literal.
 */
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
  /** With `"absent"`, `null` is read as absent in a field that may be absent and takes no `null`. `"reject"` unless given. */
  readonly nulls?: "reject" | "absent";
  /** After a successful read, is called for each value or tag that a catch-all took. */
  readonly onUnknown?: (found: UnknownCase) => void;
  /**
   * Whether the converter has a JSON Schema. `"strict"` gives one for the strict modes of language models, and implies
   * `nulls: "absent"`. `false` unless given.
   */
  readonly jsonSchema?: boolean | "strict";
  /** Whether the converter has `parseJson`, `decodeJson` and `toJson`. `false` unless given. */
  readonly json?: boolean;
  /** Whether a `bigint` is written as a string of digits or as a number. `"string"` unless given. */
  readonly bigints?: "string" | "number";
  /** Whether the text of a query string, a form, headers or the environment is read too. `false` unless given. */
  readonly coerce?: boolean;
  /** Gives the message of an issue, or `undefined` to keep the usual one. With it, issues have a `code` and a `limit`. */
  readonly message?: (issue: Issue & { readonly code: string }) => string | undefined;
  /** Rules of your own, each under the name of a type that the call can see. A check returns nothing for a good value. */
  readonly checks?: { readonly [typeName: string]: (value: any) => string | Failure | readonly Failure[] | undefined };
}
