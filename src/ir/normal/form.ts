import type { ConverterDerivation, DictDerivation } from "../derivation";
import type { Literal } from "../shape";
import type { Decision, Pair } from "./decision";
import type { Field, Shape } from "./shape";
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
export type NormalDict = DictDerivation<NormalForm>;

export interface NormalConverter extends ConverterDerivation<NormalForm> {
  /** Under `jsonSchema`: of the wire form, and of the program's. */
  readonly schemas?: Readonly<Record<"input" | "output", SchemaText>>;
}

/** A JSON Schema, or the name of the type that keeps a form from having one. */
export type SchemaText = WrittenSchema | { readonly obstacle: string };

export interface WrittenSchema {
  /** Its text, cut at the end of each field in `defaults`. */
  readonly pieces: readonly string[];
  /** The fields whose default a codec writes, so that it is known only at run time. */
  readonly defaults: readonly Field[];
  /** The text has a gap for the schema of each of these. */
  readonly codecs: readonly string[];
  /** Whether it is for a vendor's strict mode, so that only some keywords may stay. */
  readonly isStrict: boolean;
}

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
