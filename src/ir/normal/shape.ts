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
 * A type in normal form. Each shape can be converted without looking at the shape that contains it, because a case
 * already lists what it must leave to its siblings. Like written shapes, normal shapes form a graph.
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

/** The shapes that contain other shapes, and so get their own functions in generated code. */
export type Composite = Ruled &
  (UnboxedShape | UnionShape | RecordShape | ArrayShape | TupleShape | SetShape | MapShape);

export interface Ruled {
  /**
   * The rules that a wire value must satisfy to be read, in the order of testing. A union and an `Unboxed` case have no
   * rules of their own.
   */
  readonly rules?: readonly Rule[];
  /**
   * The user's checks to run on the value that was read, as keys of the `checks` option. An `Unboxed` case has its
   * checks on its `box`. If a record's label has checks, the record also has this list, which may be empty.
   */
  readonly checks?: readonly string[];
}

/** `nonNullish` is `{}`. */
export interface SimpleShape extends Located {
  readonly kind: "undefined" | "unknown" | "any" | "nonNullish" | "object";
}

/** A tag of a known case, which a `Catch` may have to reject. A primitive counts as a tag only if it has rules. */
export type Named = (LiteralShape | TemplateShape | PrimitiveShape) & Ruled;

export interface CatchShape extends Located {
  readonly kind: "catch";
  /** Whether `Open` added this catch-all. */
  readonly isAdded?: boolean;
  readonly type: Primitive;
  /** The tags to reject because other cases have them. In `{ type: "a" } | { type: Catch<string> }`, that is `"a"`. */
  readonly except?: readonly Named[];
  /** Set on a `Catch` of `number` or `Int` under `json`. ir/normal/long-integers.ts says what it means. */
  readonly isInJson?: boolean;
}

/** An `Unboxed` case. The program has a record, and the wire has only the value of the record's payload field. */
export interface UnboxedShape extends Located {
  readonly kind: "unboxed";
  readonly box: RecordShape & Ruled & { readonly label: Field };
}

/**
 * A union, with its members in declared order and without duplicates. `never` has no members. A union has a single
 * member only if that member is an `external` case. Unions are flat, with one exception: `A | B | null` holds the union
 * `A | B`, so that the two can share code.
 */
export interface UnionShape extends Located {
  readonly kind: "union";
  readonly members: readonly Shape[];
  /** Set on a `never` that came from an intersection. Says why the intersection is empty. */
  readonly reason?: string;
}

export interface RecordShape extends Located {
  readonly kind: "record";
  readonly fields: readonly Field[];
  readonly indexes: readonly Index[];
  /**
   * The `K` of `Record<K, V>`, if `K` holds a marker or a catch-all. It is kept so that the checks for unions see it.
   */
  readonly keyedBy?: Shape;
  /** A constant field that only the program has. Names an `Unboxed` case, a named catch-all or an `external` case. */
  readonly label?: Field;
  /** Set on a case whose tag is a key on the wire. Such a record is always in a union, whose tree finds that key. */
  readonly external?: External;
  /**
   * Set on the record inside an `isSpread` field. Names the case's common fields, which share one object with this
   * record's fields in the program.
   */
  readonly commonNames?: readonly string[];
  /** The tag fields that the user named for this record's union, as in `Open<T, "type">`. This record may lack them. */
  readonly namedTags?: readonly string[];
  /**
   * Keys of sibling members that make this record reject an object. In `{ load: L } | Record<Catch<string>, V>`, the
   * second member rejects an object that has `load`.
   */
  readonly siblingKeys?: Readonly<Record<"wire" | "program", readonly string[]>>;
  /**
   * The program names of renamed fields in similar siblings. An undeclared key with such a name could make a value of
   * this record look like a value of the sibling.
   */
  readonly reserved?: readonly string[];
  /**
   * Set on a record whose fields are all optional. Lists its siblings' keys. The record accepts an object with such a
   * key only if the object also has one of the record's own keys. So `{ url: string } | { cache?: boolean }` refuses
   * `{ url: 5 }`.
   */
  readonly foreign?: readonly string[];
  /** Only inside a type that a codec replaces: whether the values are class instances, which no dictionary accepts. */
  readonly isClass?: boolean;
}

/**
 * Describes a case of an `ExternalTag`. The record's `fields` start with the common fields. A known case has one more
 * field at the end: its payload, whose keys are the spellings of its tag.
 */
export interface External {
  /** The wire spellings of the tags of all known cases in the union. */
  readonly knownKeys: readonly string[];
  /** Set on the catch-all: the fields for the caught key and for the value under that key. Their `keys` are unused. */
  readonly caught?: { readonly tag: Field; readonly payload: Field };
  /** Set if the tag alone, such as `"Quit"`, is also read as this case. "written" means that it can be written too. */
  readonly bare?: "read" | "written";
}

export interface Field {
  readonly name: string;
  /** The wire keys. The first key that is present is read, and the first key in the list is written. */
  readonly keys: NonEmpty<string>;
  /**
   * Set on the field for the tag that a named catch-all caught. Gives the wider field that holds the tag in the
   * program, or "stash" if there is no such field. The stash is the hidden data that an object in the program carries
   * under `Symbol.for("derive-converter")`.
   */
  readonly inProgram?: Field | "stash";
  /**
   * Whether the program has the fields of this field's record in place of this field. `{ Move: { x: 1 } }` on the wire
   * is `{ kind: "Move", x: 1 }` in the program. On the wire, `null` may replace an empty record.
   */
  readonly isSpread?: boolean;
  /**
   * Whether the field is an entry of a dictionary. An input with two spellings of one entry is refused. For other
   * fields, the later of two keys counts as an undeclared key.
   */
  readonly isEntry: boolean;
  /** If the key is a member of an `enum`, the name of that member. */
  readonly enumMember?: string;
  /** Set on an optional field that can hold only functions. Its shape is `never`, and its value is not written. */
  readonly isCallback?: boolean;
  /** Set on an optional field that may hold a function instead of its shape. A function is written as absent. */
  readonly mayBeFunction?: boolean;
  /** The value that is read if the wire does not have the field. */
  readonly default?: FieldDefault;
  /**
   * Set on a required field that accepts `undefined`. The field may be absent, unless the input has one of these keys
   * of a sibling. In `{ id: Int; result: unknown } | { id: Int; error: string }`, `result` is needed beside `error`.
   */
  readonly neededBeside?: readonly SiblingKeys[];
  /** Whether `null` is read as absent. */
  readonly readsNull?: boolean;
  readonly shape: Shape;
  readonly optional: boolean;
  readonly origin: Origin;
}

/** Keys that only a sibling declares. They count only if the input's value for each of `tags` fits that sibling. */
export interface SiblingKeys {
  readonly keys: readonly string[];
  readonly tags: readonly { readonly key: string; readonly values: readonly Literal[]; readonly isOptional: boolean }[];
}

/** An index signature. It covers the keys that no field declares. */
export interface Index {
  readonly key: (PrimitiveShape | TemplateShape | CatchShape) & Pick<Ruled, "checks">;
  /** The rules that each matching key must satisfy. */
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
  /** Set if the wire form is an array of pairs. This is the tuple `[key, value]`. */
  readonly pair?: Shape;
}

export interface CodecShape extends Located {
  readonly kind: "codec";
  /** The codec's key in the `codecs` option. */
  readonly codec: string;
  /** What the replaced type extends, which decides the default `Wire`. */
  readonly extends?: "string" | "number";
  /** Whether the replaced type accepts any string. The declared type of `fromJs` then says that it never fails. */
  readonly takesAnyString: boolean;
  /**
   * What the codec's values look like in the program. A codec without this is called opaque, and writes the values that
   * no sibling accepts.
   */
  readonly replaces?: Shape;
  /** The host classes, such as `ImageData`, that an opaque codec is for. It gets their instances before any sibling. */
  readonly classes?: readonly string[];
  /** The `classes` of the call's other codecs. */
  readonly otherClasses?: readonly string[];
  /** Whether a catch-all in `replaces` must reject a sibling's values, so that the codec's result has to be tested. */
  readonly isRestricted?: boolean;
  /** If the codec replaces a case of an `ExternalTag`, the name of the tag. */
  readonly externalTag?: string;
  /**
   * The shape in which an earlier release wrote these values, without calling the codec. If the codec refuses an input
   * of this shape, the input is read unchanged.
   */
  readonly former?: Shape;
}
