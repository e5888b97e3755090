import type { Origin } from "./origin";
import type { Shape } from "./shape";

export type UnknownKeys = "keep" | "strip" | "reject";

/** One call of the macro, with its types resolved. */
export type Derivation = ConverterDerivation | DictDerivation;

interface Call {
  readonly shape: Shape;
  /** How the way to a place starts in an error: the type's name, or `T`. */
  readonly label: string;
  readonly origin: Origin;
}

export interface ConverterDerivation extends Call {
  readonly kind: "converter";
  /** The second type argument, where it is given. */
  readonly wire?: Shape;
  readonly unknownKeys: UnknownKeys;
  readonly maxDepth: number;
}

export interface DictDerivation extends Call {
  readonly kind: "dict";
}
