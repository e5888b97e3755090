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
  /** The root and every shape inside it, breadth first. */
  readonly shapes: readonly Shape[];
  readonly survey: Survey;
  /** Returns the decision trees of a union. Any other shape is treated as a union with one member. */
  readonly decisionOf: (union: Shape) => Decision;
  /** Returns the `rivals` of that decision's tree for one side, without the work of ranking them. */
  readonly rivalsIn: (union: Shape, side: Side) => readonly Pair[];
  /** Returns the first shape that is identical to `shape` at every depth. */
  readonly originalOf: (shape: Shape) => Shape;
}

/** One call of the macro, with its types in normal form. */
export type NormalDerivation = NormalConverter | NormalDict;
export type NormalDict = DictDerivation<NormalForm>;

export interface NormalConverter extends ConverterDerivation<NormalForm> {
  /** Under `jsonSchema`: the schemas of the wire form (`input`) and of the program's form (`output`). */
  readonly schemas?: Readonly<Record<"input" | "output", SchemaText>>;
}

/** A JSON Schema, or else the name of the type that makes a schema impossible. */
export type SchemaText = WrittenSchema | { readonly obstacle: string };

export interface WrittenSchema {
  /** The schema's JSON text, split where the default of each field in `defaults` must be inserted. */
  readonly pieces: readonly string[];
  /** The fields whose default is written by a codec, and so is known only at run time. */
  readonly defaults: readonly Field[];
  /** The codecs whose schemas must be added to the text at run time. */
  readonly codecs: readonly string[];
  /** Whether the schema is for a vendor's strict mode, which allows only some keywords. */
  readonly isStrict: boolean;
}

/** A call after `share/`, which is what code is generated from. */
export type SharedDerivation = SharedConverter | NormalDict;

export interface SharedConverter extends NormalConverter {
  /** The unions that generated code handles only by calling their own functions. */
  readonly unions: readonly Shape[];
  /** Maps a union to the smaller unions whose code it calls for some of its members. */
  readonly subUnions: ReadonlyMap<Shape, readonly Shape[]>;
  /** The shapes that another call in the same module also has. */
  readonly common: ReadonlySet<Shape>;
  /** The `common` shapes that are large enough to get their own table of checks. */
  readonly sections: ReadonlySet<Shape>;
}
