import type { Origin } from "./origin";
import type { Shape } from "./shape";

export type UnknownKeys = "keep" | "strip" | "reject";

/** One call of the macro, with its types resolved. */
export type Derivation = ConverterDerivation<Shape> | DictDerivation<Shape>;

interface Call<Type> {
  readonly type: Type;
  /** The start of the path that an error shows, such as `Order` in `Order.lines[]`. It is the type's name, or `T`. */
  readonly label: string;
  readonly origin: Origin;
}

/** The options that affect what a type means. */
export interface Settings {
  readonly unknownKeys: UnknownKeys;
  readonly nulls: "reject" | "absent";
  readonly bigints: "string" | "number";
  /** Whether the converter also reads and writes JSON text. */
  readonly hasJson: boolean;
  readonly hasOnUnknown: boolean;
  /**
   * Whether the converter can report the values that its catch-alls took. The reports go to its own `onUnknown`, or to
   * the `onUnknown` of another converter that uses this converter as a codec.
   */
  readonly reportsUnknown: boolean;
}

export interface ConverterDerivation<Type> extends Call<Type>, Settings {
  readonly kind: "converter";
  /** The second type argument, `Wire`, if the call has one. */
  readonly wire?: Type;
  readonly maxDepth: number;
  /** Whether the converter also reads the text of a query string, a form or the environment. */
  readonly coerces: boolean;
  /** Whether the user supplies the messages of issues. The issues then have codes. */
  readonly hasMessage: boolean;
  readonly jsonSchema: boolean | "strict";
}

export interface DictDerivation<Type> extends Call<Type> {
  readonly kind: "dict";
}
