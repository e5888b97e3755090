import type { Doc } from "../ir/docs";
import type { Field as NormalField, SiblingKeys } from "../ir/normal/shape";
import type { Origin } from "../ir/origin";
import type { Rule } from "../ir/rules";
import type { Hole, Literal } from "../ir/shape";

/**
 * Describes the values that a type writes and reads, without saying how they are converted. Forms make a graph in which
 * every cycle passes through a record or a list. The lock file stores the properties below by name, so changing a
 * property needs a new version of the lock file. A property that only a new kind of type has needs no new version,
 * because no earlier lock file contains such a type.
 */
export type Form = Alternative | UnionForm | WideForm;

/** A form that accepts a single kind of value, unlike a union or `unknown`. */
export type Alternative = Scalar | CodecForm | RecordForm | ListForm;
export type Scalar = LiteralForm | PrimitiveForm | BigintForm | SimpleForm | InstanceForm;

interface Common {
  readonly name?: string;
  readonly doc?: Doc;
  readonly rules?: readonly Rule[];
  /** Marks a union member that is read but never written. A case written as `"Quit"` also reads `{ "Quit": {} }`. */
  readonly isReadOnly?: true;
}

/**
 * The default of a field. In an `ExternalTag` case whose value has a default, `null` on the wire asks for the default,
 * so that `null` literal has these properties too.
 */
export interface WithDefault {
  /** What `toJs` writes for the default, if that is known at compile time and is plain JSON. */
  readonly default?: unknown;
  /** The default as it is written in the type, such as `{ size: 20 }`. */
  readonly defaultInType?: string;
}

export interface LiteralForm extends Common, WithDefault {
  readonly kind: "literal";
  readonly value: Literal;
  /** Other spellings, which are read but never written, such as `"yes"` in `As<"On", ["on", "yes"]>`. */
  readonly also?: readonly Literal[];
  /** The literal's value in the program, or its name in an `enum`, if that differs from `value`. */
  readonly means?: Literal;
}

export interface Template {
  readonly texts: readonly string[];
  readonly holes: readonly Hole[];
}

export interface PrimitiveForm extends Common {
  readonly kind: "string" | "number" | "int";
  /** A string must match all of these templates. */
  readonly templates?: readonly Template[];
  readonly isCatchAll?: true;
  /** Marks the tag of a catch-all case whose undeclared keys are dropped by `unknownKeys: "strip"`. */
  readonly losesPayload?: true;
  /** The values that a catch-all rejects, because they belong to other cases. */
  readonly except?: readonly (LiteralForm | PrimitiveForm)[];
  /**
   * Marks the `number` alternative of `unknown` or `{}`, which also accepts a `bigint`. Not stored in the lock file.
   */
  readonly takesBigints?: true;
}

export interface BigintForm extends Common {
  readonly kind: "bigint";
  readonly only?: readonly string[];
  /**
   * `"read"`: an unquoted number past 2^53 is accepted, as with the option `json`. `"written"`: the `bigint` is also
   * written without quotes.
   */
  readonly bare?: "read" | "written";
}

/** The kind `absent` describes `undefined`. */
export interface SimpleForm extends Common {
  readonly kind: "date" | "url" | "bytes" | "absent";
}

/** A value that is not plain data, such as a `Set`. The wire can only have a `File` or a `Blob`, with `coerce`. */
export interface InstanceForm extends Common {
  readonly kind: "instance";
  readonly of: string;
  /** The digits of the allowed values, for `bigint` literals in a `Wire` type. */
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
  /** If the union wraps the payload of an `Unboxed` case, the tag that the case has in the program. */
  readonly label?: Literal;
  /** The members that `asWriter` removed from `members`, because they are read but never written. */
  readonly unwritten?: readonly Form[];
}

export interface RecordForm extends Common {
  readonly kind: "record";
  readonly fields: readonly Field[];
  readonly indexes?: readonly Index[];
  /** Whether an undeclared key is refused. */
  readonly isClosed?: true;
  /** Keys of the other union members. An object that has one of them must also have a key of this record. */
  readonly foreign?: readonly string[];
  /**
   * For a known case of an `ExternalTag`, all the tags of its union. The key of the last field is this case's own tag.
   * An object that has one of the other tags as a key is refused.
   */
  readonly tags?: Form;
  /** Marks the catch-all of an `ExternalTag`, which has exactly one key besides its fields. */
  readonly hasOneEntry?: true;
}

export interface Field extends WithDefault {
  readonly key: string;
  /** Other keys, which are never written. Each is read only if all the keys before it are absent. */
  readonly also?: readonly string[];
  /** The field's name in the program, if that differs from `key`. */
  readonly means?: string;
  /** A field with a default is always written, but may be absent from the input. */
  readonly presence?: "optional" | "default";
  readonly readsNull?: true;
  /** Whether an object that has two of the field's keys is refused, as it is for a dictionary's entry. */
  readonly isEntry?: true;
  readonly form: Form;
  readonly neededBeside?: readonly SiblingKeys[];
  /** Replaces `default` if a codec writes the default. This property, `doc` and `origin` are not in the lock file. */
  readonly codedDefault?: NormalField;
  readonly doc?: Doc;
  readonly origin?: Origin;
}

export interface Index {
  readonly key: Form;
  /** Rules that every key matching `key` must satisfy. */
  readonly keyRules?: readonly Rule[];
  readonly value: Form;
}

/** `[...elements, ...rest[], ...trailing]`. The first `required` elements must be present. */
export interface ListForm extends Common {
  readonly kind: "list";
  readonly elements?: readonly Form[];
  readonly required?: number;
  readonly rest?: Form;
  readonly trailing?: readonly Form[];
  /** A `Set` never writes an item twice. A `Map` never writes a key twice, and refuses a repeated key. */
  readonly distinct?: "items" | "keys";
}

/** Everything that is known about one converter's wire values. */
export interface WireForm {
  readonly root: Form;
  /** Set only if the type is recursive. */
  readonly maxDepth?: number;
}
