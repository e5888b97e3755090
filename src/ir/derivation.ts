import type { Origin } from "./origin";
import type { Shape } from "./shape";

export type UnknownKeys = "keep" | "strip" | "reject";

/** One call of the macro, with its types resolved. */
export type Derivation = ConverterDerivation<Shape> | DictDerivation<Shape>;

interface Call<Type> {
  readonly type: Type;
  /** How the way to a place starts in an error: the type's name, or `T`. */
  readonly label: string;
  readonly origin: Origin;
}

/** The options that bear on what a type means. */
export interface Settings {
  readonly unknownKeys: UnknownKeys;
  readonly nulls: "reject" | "absent";
  readonly bigints: "string" | "number";
  /** Whether it reads and writes JSON text too. */
  readonly hasJson: boolean;
  readonly hasOnUnknown: boolean;
  /** Whether it finds what its catch-alls took: for its own `onUnknown`, or for that of a converter whose codec it is. */
  readonly reportsUnknown: boolean;
}

export interface ConverterDerivation<Type> extends Call<Type>, Settings {
  readonly kind: "converter";
  /** The second type argument, where it is given. */
  readonly wire?: Type;
  readonly maxDepth: number;
  /** Whether it also reads the text of a query string, a form or the environment. */
  readonly coerces: boolean;
  /** Whether the user words its issues, which then have codes. */
  readonly hasMessage: boolean;
  readonly jsonSchema: boolean | "strict";
}

export interface DictDerivation<Type> extends Call<Type> {
  readonly kind: "dict";
}
