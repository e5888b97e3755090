import type { ConverterDerivation, DictDerivation } from "../derivation";
import type { Literal } from "../shape";
import type { Decision, Pair } from "./decision";
import type { Shape } from "./shape";
import type { Side } from "./sides";
import type { Survey } from "./survey";

/** A type with every decision about its meaning made. */
export interface NormalForm {
  readonly root: Shape;
  /** The literal members of the root, in declared order. */
  readonly values: readonly Literal[];
  /** All that the root holds, from the root outwards. */
  readonly shapes: readonly Shape[];
  readonly survey: Survey;
  /** How a union, or a shape that stands alone, finds the member of a value. */
  readonly decisionOf: (union: Shape) => Decision;
  /** The same as that decision's `rivals`, without the work of ranking them. */
  readonly rivalsIn: (union: Shape, side: Side) => readonly Pair[];
  /** The first of the shapes that are identical to this one, at any depth. */
  readonly originalOf: (shape: Shape) => Shape;
}

/** One call of the macro, with its types in normal form. */
export type NormalDerivation = NormalConverter | NormalDict;
export type NormalConverter = ConverterDerivation<NormalForm>;
export type NormalDict = DictDerivation<NormalForm>;

/** A call after `share/`, which is what code is generated from. */
export type SharedDerivation = SharedConverter | NormalDict;

export interface SharedConverter extends NormalConverter {
  /** The unions that are only ever reached through their own functions. */
  readonly unions: readonly Shape[];
  /** For a union, the smaller ones whose code stands in for some of its members. */
  readonly subUnions: ReadonlyMap<Shape, readonly Shape[]>;
  /** The shapes that another call of the module has too. */
  readonly common: ReadonlySet<Shape>;
  /** Those of them that are large enough to have a table of checks of their own. */
  readonly sections: ReadonlySet<Shape>;
}
