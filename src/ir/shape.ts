import type { BuiltInName } from "./built-ins";
import type { Origin } from "./origin";
import type { Rule } from "./rules";

/**
 * A type as it was written: with its markers, and perhaps with mistakes. Shapes form a graph: a type that is met twice
 * is one object, and a recursive type is a cycle, which always passes through a record, an array, a tuple, a set or a map.
 */
export type Shape =
  | LiteralShape
  | PrimitiveShape
  | TemplateShape
  | SimpleShape
  | BuiltInShape
  | InstanceShape
  | CatchShape
  | NamedCatchShape
  | UnboxedShape
  | UnionShape
  | RecordShape
  | ArrayShape
  | TupleShape
  | SetShape
  | MapShape
  | CodecShape;

export type Literal = string | number | boolean | null;
export type Primitive = "string" | "number" | "int";
export type NonEmpty<T> = readonly [T, ...T[]];

export interface Located {
  readonly origin: Origin;
  /** The alias, interface or enum that it goes by, without type arguments. `Fruit | null` still goes by `Fruit`. */
  readonly name?: string;
}

export interface LiteralShape extends Located {
  readonly kind: "literal";
  readonly value: Literal;
  /** All are read, the first is written. */
  readonly spellings: NonEmpty<Literal>;
  /** Its name in the `enum` that it is of. */
  readonly enumMember?: string;
  /** What an earlier release wrote for it, where that differs. */
  readonly formerSpelling?: string;
  /** Whether `value` is a spelling too, unless it is another member's. */
  readonly readsOwnName?: boolean;
}

export interface PrimitiveShape extends Located {
  readonly kind: "primitive";
  readonly type: Primitive;
  /** `string`, `string & {}` or `string & { __brand: … }`. */
  readonly form: "plain" | "open" | "branded";
  /** Only in the normal form: it is the catch-all of its union, as `string & {}` is beside literals. */
  readonly isCatchAll?: boolean;
  /** Only in the normal form, on a `number` or an `Int` under `json`. ir/normal/long-integers.ts says what it means. */
  readonly isInJson?: boolean;
}

export type Hole = Primitive | "bigint" | "uppercase" | "lowercase" | "capitalized" | "uncapitalized";

/** A string pattern: one more text than holes. `Uppercase<string>` is one hole between two empty texts. */
export interface TemplateShape extends Located {
  readonly kind: "template";
  readonly texts: readonly string[];
  readonly holes: readonly Hole[];
  /** The other patterns that a string must match. */
  readonly also?: readonly TemplateShape[];
}

/** `nonNullish` is `{}`. `failed` stands where an error was reported, so that the rest can still be checked. */
export interface SimpleShape extends Located {
  readonly kind: "undefined" | "unknown" | "any" | "nonNullish" | "object" | "failed";
  /** On a `{}` that an operator has left of an object type. */
  readonly isEmptied?: boolean;
}

/** A `Date`, a `bigint` or another type of the table in ir/built-ins.ts. */
export interface BuiltInShape extends Located {
  readonly kind: "builtIn";
  readonly type: BuiltInName;
  /** Where the type is a union of literals such as `1n | 2n`, their texts. */
  readonly only?: readonly string[];
  /** Only in the normal form: it is a `bigint` under `bigints: "number"`. */
  readonly isBare?: boolean;
}

/** An instance of a global class, by its dotted name: a `File` or a `Blob` under `coerce`, or a part of what a codec replaces. */
export interface InstanceShape extends Located {
  readonly kind: "instance";
  readonly type: string;
}

/** `Catch<string | Int>` is a union of two of these. */
export interface CatchShape extends Located {
  readonly kind: "catch";
  /** By `Open`. */
  readonly isAdded?: boolean;
  readonly type: Primitive;
}

/** `Catch<P, Case>`, as written: that `payload` is a record is for `check/` to see to. */
export interface NamedCatchShape extends Located {
  readonly kind: "namedCatch";
  readonly types: NonEmpty<Primitive>;
  readonly payload: Shape;
}

/** `Unboxed<Case>`, as written: that `box` is a record of two fields is for `check/` to see to. */
export interface UnboxedShape extends Located {
  readonly kind: "unboxed";
  readonly box: Shape;
}

/**
 * Flat and in declared order. `never` has no members, `boolean` is `true | false`, and a
 * lone case under `Tag` or `Where` is a union of one.
 */
export interface UnionShape extends Located {
  readonly kind: "union";
  readonly members: readonly Member[];
  /** On a `never`: why an intersection came to it. */
  readonly reason?: string;
}

export interface Member {
  readonly shape: Shape;
  /** The program's name of the tag, where the member stood under `Tag` or `ExternalTag`. */
  readonly tag?: string;
  /** Only under `ExternalTag`: the names of the fields that stand beside the tag's key, and not under it. */
  readonly external?: { readonly common: readonly string[] };
  /** Where it stood under `Where`. */
  readonly rules?: readonly Rule[];
  /** The keys in the `checks` option of the types that it is of. */
  readonly checks?: readonly string[];
}

/** Interfaces, object types and dictionaries. */
export interface RecordShape extends Located {
  readonly kind: "record";
  readonly fields: readonly Field[];
  readonly indexes: readonly Index[];
  /** The `K` of `Record<K, V>`, where it holds a marker or a catch-all, so that it is checked as a union is. */
  readonly keyedBy?: Shape;
  /** The fields that `Open` was told are the tags of its union. This record may lack them. */
  readonly namedTags?: readonly string[];
  /** Only in what a codec replaces: its values are instances, which no dictionary takes. */
  readonly isClass?: boolean;
}

/** A value in the program's form that is written out as a type. */
export type Data =
  | Literal
  | { readonly bigint: string }
  | { readonly items: readonly Data[] }
  | { readonly entries: readonly (readonly [string, Data])[] };

export interface FieldDefault {
  readonly value: Data;
  /** Whether it is a value of the type as it stands, with no field left out and no built-in written as text. */
  readonly isExact: boolean;
  readonly origin: Origin;
}

export interface Field {
  readonly name: string;
  /** The wire keys: all are read, the first is written. */
  readonly keys: NonEmpty<string>;
  /** What an earlier release gave it, where that differs. */
  readonly formerKeys?: NonEmpty<string>;
  /** Whether it is a key of a dictionary, and no field by name. */
  readonly isEntry: boolean;
  /** Where the key is a member of an `enum`, its name there. */
  readonly enumMember?: string;
  /** An optional field that can hold only functions. Its shape is `never`, and what it holds is not written. */
  readonly isCallback?: boolean;
  /** An optional field that holds its shape or a function. A function is written as if the field were absent. */
  readonly mayBeFunction?: boolean;
  readonly default?: FieldDefault;
  readonly shape: Shape;
  readonly optional: boolean;
  readonly origin: Origin;
}

/** The entries of the keys that no field names. */
export interface Index {
  readonly key: PrimitiveShape | TemplateShape | CatchShape;
  readonly keyRules?: readonly Rule[];
  readonly keyChecks?: readonly string[];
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
}

export interface CodecShape extends Located {
  readonly kind: "codec";
  /** Its key in the `codecs` option. */
  readonly codec: string;
  /** What the replaced type extends, which decides the default `Wire`. */
  readonly extends?: "string" | "number";
  /** Whether the replaced type takes any string, which makes `fromJs` typed as total. */
  readonly takesAnyString: boolean;
  /** The top of the replaced type, where that says what its values look like. */
  readonly replaces?: Shape;
  /** In place of that, the classes of the host, such as `ImageData`, that the type consists of. */
  readonly classes?: readonly string[];
}
