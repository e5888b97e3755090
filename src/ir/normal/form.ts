import type { ConverterDerivation, DictDerivation } from "../derivation";
import type { Literal } from "../shape";
import type { Decision } from "./decision";
import type { Shape } from "./shape";

/** A type with every decision about its meaning made. */
export interface NormalForm {
  readonly root: Shape;
  /** The literal members of the root, in declared order. */
  readonly values: readonly Literal[];
  /** All that the root holds, from the root outwards. */
  readonly shapes: readonly Shape[];
  /** For the root, each `Unboxed` case, and each union but a `T | null`. */
  readonly decisions: ReadonlyMap<Shape, Decision>;
}

/** One call of the macro, with its types in normal form. */
export type NormalDerivation = NormalConverter | NormalDict;
export type NormalConverter = ConverterDerivation<NormalForm>;
export type NormalDict = DictDerivation<NormalForm>;
