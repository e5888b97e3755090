import type { Doc } from "../ir/docs";
import type { Field as NormalField, SiblingKeys } from "../ir/normal/shape";
import type { Origin } from "../ir/origin";
import type { Rule } from "../ir/rules";
import type { Hole, Literal } from "../ir/shape";

/**
 * What is written and what is read, with nothing of how it is converted. Forms make a graph, whose cycles pass through
 * a record or a list. The lock file stores these fields by their names, so a change to one needs a new version there.
 * A field that only a new kind of type has needs none, since no earlier file holds such a type.
 */
export type Form = Alternative | UnionForm | WideForm;

/** A form that takes one kind of value. */
export type Alternative = Scalar | CodecForm | RecordForm | ListForm;
export type Scalar = LiteralForm | PrimitiveForm | BigintForm | SimpleForm | InstanceForm;

interface Common {
  readonly name?: string;
  readonly doc?: Doc;
  readonly rules?: readonly Rule[];
  /** On a member of a union that is read and never written, as `{ "Quit": {} }` is beside `"Quit"`. */
  readonly isReadOnly?: true;
}

/** On a field, and on the `null` that stands for the default of an external case's value. */
export interface WithDefault {
  /** What `toJs` writes for the default, where that is known and is plain JSON. */
  readonly default?: unknown;
  /** The default as the type spells it, such as `{ size: 20 }`. */
  readonly defaultInType?: string;
}

export interface LiteralForm extends Common, WithDefault {
  readonly kind: "literal";
  readonly value: Literal;
  /** Read, and never written. */
  readonly also?: readonly Literal[];
  /** Its value in the program, or its name in an `enum`, where that is another. */
  readonly means?: Literal;
}

export interface Template {
  readonly texts: readonly string[];
  readonly holes: readonly Hole[];
}

export interface PrimitiveForm extends Common {
  readonly kind: "string" | "number" | "int";
  /** It matches all of these. */
  readonly templates?: readonly Template[];
  readonly isCatchAll?: true;
  /** On a catch-all whose case loses its payload under `"strip"`. */
  readonly losesPayload?: true;
  /** What a catch-all leaves to other cases. */
  readonly except?: readonly (LiteralForm | PrimitiveForm)[];
  /** On the number that stands for a part of `unknown` or `{}`. It is not in the lock file. */
  readonly takesBigints?: true;
}

export interface BigintForm extends Common {
  readonly kind: "bigint";
  readonly only?: readonly string[];
  /** Whether it reads a number past 2^53, as under `json`, and whether it is written as a number too. */
  readonly bare?: "read" | "written";
}

/** `absent` is `undefined`. */
export interface SimpleForm extends Common {
  readonly kind: "date" | "url" | "bytes" | "absent";
}

/** A program's value that is no plain data. The wire has only a `File` or a `Blob`, under `coerce`. */
export interface InstanceForm extends Common {
  readonly kind: "instance";
  readonly of: string;
  /** In a `Wire`, the digits of its `bigint` literals. */
  readonly only?: readonly string[];
}

export interface WideForm extends Common {
  readonly kind: "unknown" | "nonNull" | "object";
}

export interface CodecForm extends Common {
  readonly kind: "codec";
  readonly codec: string;
}

export interface UnionForm extends Common {
  readonly kind: "union";
  readonly members: readonly Form[];
  /** Of the `Unboxed` case whose payload this is. */
  readonly label?: Literal;
  /** Where a comparison takes the union as a writer: the members that it has left out, since they are only read. */
  readonly unwritten?: readonly Form[];
}

export interface RecordForm extends Common {
  readonly kind: "record";
  readonly fields: readonly Field[];
  readonly indexes?: readonly Index[];
  /** Whether an undeclared key is refused. */
  readonly isClosed?: true;
  /** It takes an object with one of these keys only beside one of its own. */
  readonly foreign?: readonly string[];
  /** On a known case of an `ExternalTag`: the tags of its union. Its last field has its own, and it takes no other as a key. */
  readonly tags?: Form;
  /** On the catch-all of an `ExternalTag`: it has exactly one key besides its fields. */
  readonly hasOneEntry?: true;
}

export interface Field extends WithDefault {
  readonly key: string;
  /** Read where no earlier key is there, and never written. */
  readonly also?: readonly string[];
  /** Its name in the program, where that is another. */
  readonly means?: string;
  /** A field with a default is always written, and need not be there to be read. */
  readonly presence?: "optional" | "default";
  readonly readsNull?: true;
  /** Whether two of its keys side by side are refused. */
  readonly isEntry?: true;
  readonly form: Form;
  readonly neededBeside?: readonly SiblingKeys[];
  /** In place of `default`, where a codec writes it: the field that has it. This and the next two are not in the lock file. */
  readonly codedDefault?: NormalField;
  readonly doc?: Doc;
  readonly origin?: Origin;
}

export interface Index {
  readonly key: Form;
  /** A key that it takes must keep these. */
  readonly keyRules?: readonly Rule[];
  readonly value: Form;
}

/** `[...elements, ...rest[], ...trailing]`, of which the first `required` elements must be there. */
export interface ListForm extends Common {
  readonly kind: "list";
  readonly elements?: readonly Form[];
  readonly required?: number;
  readonly rest?: Form;
  readonly trailing?: readonly Form[];
  /** A `Set` writes no item twice. A `Map` writes no key twice, and reads none twice. */
  readonly distinct?: "items" | "keys";
}

/** All that is known of one converter's wire. */
export interface WireForm {
  readonly root: Form;
  /** Only where the type is recursive. */
  readonly maxDepth?: number;
}
