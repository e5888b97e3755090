import type { Origin } from "../origin";
import type { Rule } from "../rules";
import type {
  BuiltInShape,
  FieldDefault,
  InstanceShape,
  Literal,
  LiteralShape,
  Located,
  NonEmpty,
  Primitive,
  PrimitiveShape,
  TemplateShape,
} from "../shape";

/**
 * What a type means as data. Each shape can be converted without a look at what holds it, because what a case leaves to
 * its siblings is written into it. Shapes form a graph, as written ones do.
 */
export type Shape = Ruled &
  (
    | LiteralShape
    | PrimitiveShape
    | TemplateShape
    | SimpleShape
    | BuiltInShape
    | InstanceShape
    | CatchShape
    | UnboxedShape
    | UnionShape
    | RecordShape
    | ArrayShape
    | TupleShape
    | SetShape
    | MapShape
    | CodecShape
  );

/** The shapes that hold others, and so have functions of their own in generated code. */
export type Composite = Ruled &
  (UnboxedShape | UnionShape | RecordShape | ArrayShape | TupleShape | SetShape | MapShape);

export interface Ruled {
  /** What its wire value must keep to be read, in the order of testing. A union and an `Unboxed` case have none of their own. */
  readonly rules?: readonly Rule[];
  /**
   * The user's checks of what it has read, by their keys in the `checks` option. Those of an `Unboxed` case are on its `box`.
   * A record whose label has checks has a list too, which may be empty.
   */
  readonly checks?: readonly string[];
}

/** `nonNullish` is `{}`. */
export interface SimpleShape extends Located {
  readonly kind: "undefined" | "unknown" | "any" | "nonNullish" | "object";
}

/** What a case has for a tag. A primitive is one only by its rules. */
export type Named = (LiteralShape | TemplateShape | PrimitiveShape) & Ruled;

export interface CatchShape extends Located {
  readonly kind: "catch";
  /** By `Open`. */
  readonly isAdded?: boolean;
  readonly type: Primitive;
  /** What it leaves to other cases. */
  readonly except?: readonly Named[];
  /** As on a primitive. */
  readonly isInJson?: boolean;
}

/** A record in the program, and on the wire the bare value of its one field. */
export interface UnboxedShape extends Located {
  readonly kind: "unboxed";
  readonly box: RecordShape & Ruled & { readonly label: Field };
}

/**
 * In declared order, and without identical members. `never` has none, and only a union of an `external` case has
 * one. It is flat, but that `A | B | null` holds the union `A | B`, and so shares its code.
 */
export interface UnionShape extends Located {
  readonly kind: "union";
  readonly members: readonly Shape[];
  /** On a `never`: why an intersection came to it. */
  readonly reason?: string;
}

export interface RecordShape extends Located {
  readonly kind: "record";
  readonly fields: readonly Field[];
  readonly indexes: readonly Index[];
  /** The `K` of `Record<K, V>`, where it holds a marker or a catch-all, so that it is checked as a union is. */
  readonly keyedBy?: Shape;
  /** A constant field that only the program has. It names an `Unboxed` case, a named catch-all or an `external` case. */
  readonly label?: Field;
  /** On a case whose tag is a key on the wire. Such a record stands only in a union, whose tree finds that key. */
  readonly external?: External;
  /** On the record that a field `isSpread` from: the names of the fields that stand beside its own in the program. */
  readonly commonNames?: readonly string[];
  /** The fields that `Open` was told are the tags of its union. This record may lack them. */
  readonly namedTags?: readonly string[];
  /** It takes no object with one of these keys of its siblings, as the catch-all `Record<Catch<string>, V>` does not. */
  readonly siblingKeys?: Readonly<Record<"wire" | "program", readonly string[]>>;
  /** The names of the renamed fields of the siblings that it could pass for. */
  readonly reserved?: readonly string[];
  /** On a record of optional fields: its siblings' keys. It takes an object with one of them only beside one of its own. */
  readonly foreign?: readonly string[];
  /** Only in what a codec replaces: its values are instances, which no dictionary takes. */
  readonly isClass?: boolean;
}

/** The record's `fields` are the common ones. A known case has its payload after those, under the spellings of its tag. */
export interface External {
  /** The tags of all the known cases of its union, as the wire spells them. */
  readonly knownKeys: readonly string[];
  /** On the catch-all: the key that it caught, and what stands under that key. Their own `keys` mean nothing. */
  readonly caught?: { readonly tag: Field; readonly payload: Field };
  /** Whether the tag alone, as a string, is a value of the case too, and whether it is ever written that way. */
  readonly bare?: "read" | "written";
}

export interface Field {
  readonly name: string;
  /** The wire keys: the first that is there is read, and the first is written. */
  readonly keys: NonEmpty<string>;
  /** On the tag that a named catch-all caught. The program has it as this wider field, or else in the stash. */
  readonly inProgram?: Field | "stash";
  /** It holds a record, or `null` for an empty one. The program has that record's fields in place of this one. */
  readonly isSpread?: boolean;
  /** Two keys of a dictionary's entry side by side are refused. Of a field's, the later is an undeclared key. */
  readonly isEntry: boolean;
  /** Where the key is a member of an `enum`, its name there. */
  readonly enumMember?: string;
  /** An optional field that can hold only functions. Its shape is `never`, and what it holds is not written. */
  readonly isCallback?: boolean;
  /** An optional field that holds its shape or a function. A function is written as if the field were absent. */
  readonly mayBeFunction?: boolean;
  /** What it is read as where the wire does not have it. */
  readonly default?: FieldDefault;
  /** On a required field that takes `undefined`: it must be there after all where the input has a sibling's key. */
  readonly neededBeside?: readonly SiblingKeys[];
  /** Whether `null` is read as absent. */
  readonly readsNull?: boolean;
  readonly shape: Shape;
  readonly optional: boolean;
  readonly origin: Origin;
}

/** Keys that only a sibling declares. They count only where each of `tags` has a value that the sibling takes. */
export interface SiblingKeys {
  readonly keys: readonly string[];
  readonly tags: readonly { readonly key: string; readonly values: readonly Literal[]; readonly isOptional: boolean }[];
}

/** The entries of the keys that no field names. */
export interface Index {
  readonly key: (PrimitiveShape | TemplateShape | CatchShape) & Pick<Ruled, "checks">;
  /** A key that it takes must keep these. */
  readonly keyRules?: readonly Rule[];
  readonly value: Shape;
}

export interface ArrayShape extends Located {
  readonly kind: "array";
  readonly item: Shape;
}

/** `[...elements, ...rest[], ...trailing]`. The elements from the index `required` on are optional. */
export interface TupleShape extends Located {
  readonly kind: "tuple";
  readonly elements: readonly Shape[];
  readonly required: number;
  readonly rest?: Shape;
  readonly trailing: readonly Shape[];
}

export interface SetShape extends Located {
  readonly kind: "set";
  readonly item: Shape;
}

export interface MapShape extends Located {
  readonly kind: "map";
  readonly key: Shape;
  readonly value: Shape;
  /** Where the wire form is an array: the tuple of a key and a value. */
  readonly pair?: Shape;
}

export interface CodecShape extends Located {
  readonly kind: "codec";
  /** Its key in the `codecs` option. */
  readonly codec: string;
  /** What the replaced type extends, which decides the default `Wire`. */
  readonly extends?: "string" | "number";
  /** Whether the replaced type takes any string, which makes `fromJs` typed as total. */
  readonly takesAnyString: boolean;
  /** What its values look like in the program. Without this it is opaque, and writes what no sibling takes. */
  readonly replaces?: Shape;
  /** The classes of the host, such as `ImageData`, that an opaque codec is for. It gets their instances before any sibling. */
  readonly classes?: readonly string[];
  /** The `classes` of the call's other codecs. */
  readonly otherClasses?: readonly string[];
  /** Whether a catch-all in `replaces` yields to a sibling, so that what the codec reads has to be tested. */
  readonly isRestricted?: boolean;
  /** Where it replaces a case of an `ExternalTag`, the name of the tag. */
  readonly externalTag?: string;
  /** What an earlier release wrote for its values without asking it. That is read as it is, if the codec refuses it. */
  readonly former?: Shape;
}
