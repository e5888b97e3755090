import type { BuiltInName } from "./built-ins";
import type { Origin } from "./origin";
import type { Rule } from "./rules";

/**
 * A type as it was written, with its markers and perhaps with mistakes. Shapes form a graph: a type that is used twice
 * is one object, and a recursive type is a cycle. Every cycle passes through a record, array, tuple, set or map.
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
  /** The name of the type's alias, interface or enum, without type arguments. `Fruit | null` is also named `Fruit`. */
  readonly name?: string;
}

export interface LiteralShape extends Located {
  readonly kind: "literal";
  readonly value: Literal;
  /** The literal's values on the wire. All of them are read, and the first is written. */
  readonly spellings: NonEmpty<Literal>;
  /** If the literal is a member of an `enum`, the name of that member. */
  readonly enumMember?: string;
  /** The spelling that an earlier release wrote, if it differs from the current spelling. */
  readonly formerSpelling?: string;
  /** Whether `value` is also read as a spelling, unless another member of the union is spelled that way. */
  readonly readsOwnName?: boolean;
}

export interface PrimitiveShape extends Located {
  readonly kind: "primitive";
  readonly type: Primitive;
  /** `string`, `string & {}` or `string & { __brand: … }`. */
  readonly form: "plain" | "open" | "branded";
  /** Only in the normal form: whether this is its union's catch-all, like `string & {}` in `"a" | (string & {})`. */
  readonly isCatchAll?: boolean;
  /** Only in the normal form, on a `number` or an `Int` under `json`. ir/normal/long-integers.ts says what it means. */
  readonly isInJson?: boolean;
}

export type Hole = Primitive | "bigint" | "uppercase" | "lowercase" | "capitalized" | "uncapitalized";

/**
 * A template literal type. `texts` has one more item than `holes`, so `Uppercase<string>` is one hole between two empty
 * texts.
 */
export interface TemplateShape extends Located {
  readonly kind: "template";
  readonly texts: readonly string[];
  readonly holes: readonly Hole[];
  /** The other patterns that a string must match. */
  readonly also?: readonly TemplateShape[];
}

/** `nonNullish` is `{}`. `failed` replaces a part whose error was reported, so that the rest can still be checked. */
export interface SimpleShape extends Located {
  readonly kind: "undefined" | "unknown" | "any" | "nonNullish" | "object" | "failed";
  /** Set on a `{}` that remains after a type operator removed all fields, as in `Omit<{ a: Int }, "a">`. */
  readonly isEmptied?: boolean;
}

/** A `Date`, a `bigint` or another type of the table in ir/built-ins.ts. */
export interface BuiltInShape extends Located {
  readonly kind: "builtIn";
  readonly type: BuiltInName;
  /** If the type is a union of `bigint` literals such as `1n | 2n`, the digits of each literal. */
  readonly only?: readonly string[];
  /** Only in the normal form: whether this is a `bigint` under `bigints: "number"`, which is written without quotes. */
  readonly isBare?: boolean;
}

/**
 * An instance of a global class, whose dotted name is `type`. This is either a `File` or `Blob` under `coerce`, or a
 * part of a type that a codec replaces.
 */
export interface InstanceShape extends Located {
  readonly kind: "instance";
  readonly type: string;
}

/** A `Catch` of one primitive type. `Catch<string | Int>` is a union of two such shapes. */
export interface CatchShape extends Located {
  readonly kind: "catch";
  /** Whether `Open` added this catch-all. */
  readonly isAdded?: boolean;
  readonly type: Primitive;
}

/**
 * `Catch<P, Case>` as it was written. `payload` may be any shape here, and `check/` reports one that is not a record.
 */
export interface NamedCatchShape extends Located {
  readonly kind: "namedCatch";
  readonly types: NonEmpty<Primitive>;
  readonly payload: Shape;
}

/** `Unboxed<Case>` as it was written. `box` may be any shape here, and `check/` requires a record of two fields. */
export interface UnboxedShape extends Located {
  readonly kind: "unboxed";
  readonly box: Shape;
}

/**
 * A flat union, with its members in declared order. `never` has no members, and `boolean` is `true | false`. A single
 * type under `Tag` or `Where` is a union with one member.
 */
export interface UnionShape extends Located {
  readonly kind: "union";
  readonly members: readonly Member[];
  /** Set on a `never` that came from an intersection. Says why the intersection is empty. */
  readonly reason?: string;
}

export interface Member {
  readonly shape: Shape;
  /** If the member was written under `Tag` or `ExternalTag`, the name of the tag field in the program. */
  readonly tag?: string;
  /** Only under `ExternalTag`. `common` names the fields that the wire has next to the tag's key, and not under it. */
  readonly external?: { readonly common: readonly string[] };
  /** The rules of the `Where` that the member was written under, if any. */
  readonly rules?: readonly Rule[];
  /** The keys of the `checks` option that apply to this member. */
  readonly checks?: readonly string[];
}

/** Interfaces, object types and dictionaries. */
export interface RecordShape extends Located {
  readonly kind: "record";
  readonly fields: readonly Field[];
  readonly indexes: readonly Index[];
  /**
   * The `K` of `Record<K, V>`, if `K` holds a marker or a catch-all. It is kept so that the checks for unions see it.
   */
  readonly keyedBy?: Shape;
  /** The tag fields that the user named for this record's union, as in `Open<T, "type">`. This record may lack them. */
  readonly namedTags?: readonly string[];
  /** Only inside a type that a codec replaces: whether the values are class instances, which no dictionary accepts. */
  readonly isClass?: boolean;
}

/** A program value that was written as a type, such as the `[1, 2]` in `Default<Int[], [1, 2]>`. */
export type Data =
  | Literal
  | { readonly bigint: string }
  | { readonly items: readonly Data[] }
  | { readonly entries: readonly (readonly [string, Data])[] };

export interface FieldDefault {
  readonly value: Data;
  /** Whether the default is a value of the field's type as given, with no field left out and no built-in as text. */
  readonly isExact: boolean;
  readonly origin: Origin;
}

export interface Field {
  readonly name: string;
  /** The wire keys: all are read, the first is written. */
  readonly keys: NonEmpty<string>;
  /** The wire keys that an earlier release used, if they differ from `keys`. */
  readonly formerKeys?: NonEmpty<string>;
  /** Whether the field is an entry of a dictionary, like `a` in `Record<"a" | "b", V>`, and not a declared property. */
  readonly isEntry: boolean;
  /** If the key is a member of an `enum`, the name of that member. */
  readonly enumMember?: string;
  /** Set on an optional field that can hold only functions. Its shape is `never`, and its value is not written. */
  readonly isCallback?: boolean;
  /** Set on an optional field that may hold a function instead of its shape. A function is written as absent. */
  readonly mayBeFunction?: boolean;
  readonly default?: FieldDefault;
  readonly shape: Shape;
  readonly optional: boolean;
  readonly origin: Origin;
}

/** An index signature. It covers the keys that no field declares. */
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
  /** The codec's key in the `codecs` option. */
  readonly codec: string;
  /** What the replaced type extends, which decides the default `Wire`. */
  readonly extends?: "string" | "number";
  /** Whether the replaced type accepts any string. The declared type of `fromJs` then says that it never fails. */
  readonly takesAnyString: boolean;
  /** The top levels of the replaced type, if they show what its values look like. */
  readonly replaces?: Shape;
  /** Set instead of `replaces` if the type consists of host classes such as `ImageData`. Holds their names. */
  readonly classes?: readonly string[];
}
