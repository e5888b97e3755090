import type { Problem } from "../../diagnostics/diagnostic";
import type { Origin } from "../../ir/origin";
import type { Rule } from "../../ir/rules";
import type { Data, Hole, Literal, NonEmpty, Primitive } from "../../ir/shape";

/**
 * A type as tsc sees it, plus the markers that tsc erases. Unlike a shape, a type need not be data: it can be a
 * function, for example. Its fields and elements are evaluated only when they are asked for.
 */
export type Type = Case | UnionType;

/** Whatever can be a member of a union. */
export type Case =
  | KeywordType
  | LiteralType
  | PrimitiveType
  | SymbolType
  | CatchType
  | TemplateType
  | ListType
  | ObjectType
  | GenericType
  | FailedType;

interface Written {
  /** Two types with the same id are interchangeable, apart from their marks. `idOf` includes the marks. */
  readonly id: string;
  readonly origin: Origin;
  readonly name?: string;
  /** Whether this is the type of a literal value, such as `0` or `{ id: 7 }`, where no marker can be written. */
  readonly isOfValue?: boolean;
}

/**
 * What markers, codecs and checks add to a type. Each member of a union carries its own marks, so they stay with the
 * member when an operator such as `Exclude` takes the union apart.
 */
export interface Marks {
  readonly key?: KeyMark;
  readonly tag?: TagMark;
  readonly codec?: CodecMark;
  /** The type's rules and checks. Both only narrow what is read, so operators carry them along together. */
  readonly rules?: readonly (RuleMark | CheckMark)[];
  /** The `{ … }` in `string & { … }`. A literal, a pattern or an array can have a brand too. */
  readonly brand?: ObjectType;
}

/** The mark that `Tag` or `ExternalTag` puts on each case of its union. */
export interface TagMark {
  readonly name: string;
  /** The case as it was written inside `ExternalTag`. Absent for `Tag`. */
  readonly external?: Case;
  /** The types that were later intersected with the case, such as `{ id: Int }` in `{ id: Int } & ExternalTag<…>`. */
  readonly common?: readonly ObjectType[];
}

/** A field's `Key` and `Default`. They are written in the field's type, but they describe the field itself. */
export interface KeyMark {
  /** The wire keys. All of them are read, and the first is written. Empty if the field has no `Key`. */
  readonly names: readonly string[];
  /** The other keys of an intersection. In `Key<Int, "x"> & Key<Int, "y">`, `names` has `"x"` and this has `"y"`. */
  readonly otherNames?: readonly string[];
  readonly default?: DefaultMark;
  readonly origin: Origin;
}

/** `Default<subject, type>`. */
export interface DefaultMark {
  readonly subject: Type;
  readonly type: Type;
  readonly value: Data;
  readonly origin: Origin;
}

export interface RuleMark {
  readonly rule: Rule;
  /**
   * The codec that the type already had when it got this rule. Any other rule on a type with a codec was written inside
   * the type that the codec replaces.
   */
  readonly overCodec?: string;
}

export interface CheckMark {
  /** The check's key in the `checks` option. */
  readonly check: string;
}

export interface CodecMark {
  readonly name: string;
  /** The whole type that the codec replaces. The codec does not apply if an operator has left only a part of it. */
  readonly whole: Type;
  readonly inner?: CodecMark;
}

export interface KeywordType extends Written, Marks {
  /** `absent` is the `undefined` that reading an optional field adds. */
  readonly kind: "any" | "unknown" | "undefined" | "absent" | "void" | "nonPrimitive";
}

export interface LiteralType extends Written, Marks {
  readonly kind: "literal";
  readonly value: Literal | bigint;
  /** The wire values that `As` gives the literal. */
  readonly spellings?: NonEmpty<Literal>;
  /** The id of the enum that the literal is a member of. */
  readonly enum?: string;
  /** The literal's name in that enum. */
  readonly enumMember?: string;
  /** Whether the literal is the value of an enum member. Casing options do not change such a value. */
  readonly verbatim?: boolean;
  /** Where the text was written, if not at `origin`: in an `enum`, or in the parts of a template. */
  readonly pieces?: readonly Origin[];
  /** For a literal that came from `keyof`, the property that it names. */
  readonly keyOf?: Property;
  /** Whether `value` is read as a spelling too. `Open` sets this on the literals beside a catch-all. */
  readonly readsOwnName?: boolean;
}

export interface PrimitiveType extends Written, Marks {
  readonly kind: "primitive";
  readonly type: Primitive | "bigint" | "symbol";
}

export interface SymbolType extends Written, Marks {
  readonly kind: "symbol";
  /** Whether the symbol is only declared, like the key of a brand, so that no value has it at run time. */
  readonly phantom: boolean;
}

export interface CatchType extends Written, Marks {
  readonly kind: "catch";
  /** Whether `Open` added this catch-all. */
  readonly isAdded?: boolean;
  readonly type: Primitive;
}

export interface TemplateType extends Written, Marks {
  readonly kind: "template";
  readonly texts: readonly string[];
  readonly holes: readonly (Hole | GenericType)[];
  /** The other patterns that a string must match, if this type is an intersection of patterns. */
  readonly also?: readonly TemplateType[];
}

/** A tuple or an array. An array is a list whose only element is a rest element. */
export interface ListType extends Written, Marks {
  readonly kind: "list";
  readonly readonly: boolean;
  readonly elements: () => readonly Element[];
}

export interface Element {
  readonly type: Type;
  /** `spread` is a `...T` whose `T` is still to be inferred. */
  readonly arity: "required" | "optional" | "rest" | "spread";
}

export interface ObjectType extends Written, Marks {
  readonly kind: "object";
  /** Returns the members. A type that extends this one passes itself as `self`, which is what `this` then means. */
  readonly members: (self?: ObjectType) => Members;
  /** Absent for object literal types, mapped types, functions and intersections. */
  readonly declared?: Declared;
  readonly mapped?: boolean;
  /** The fields that are named as tags in `Open<T, Tag, SubTag>`. */
  readonly namedTags?: readonly string[];
  /** The operands, if this type is an intersection. */
  readonly parts?: readonly ObjectType[];
  /** For an instance of a generic declaration, the id of the declaration and the type arguments. */
  readonly instance?: { readonly of: string; readonly args: () => readonly Type[] };
}

export interface Declared {
  readonly as: "interface" | "class" | "builtin";
  readonly name: string;
  readonly origin: Origin;
}

export interface Members {
  /** Keyed by `propertyName`. */
  readonly properties: ReadonlyMap<string, Property>;
  readonly indexes: readonly IndexSignature[];
  readonly signatures: readonly Signature[];
  /** The array or built-in that an interface extends. */
  readonly base?: ListType | ObjectType;
  /** The interfaces and classes that the type extends directly. */
  readonly parents?: readonly ObjectType[];
  /** The operands, if the type is an intersection. `Open` clears `ObjectType.parts`, but keeps these. */
  readonly parts?: readonly ObjectType[];
  /** Whether a class has private members or accessors, so that a plain object cannot stand in for an instance. */
  readonly hasHiddenState?: boolean;
  /**
   * Looks up a member of a built-in that is known by name only. Finding its declaration is slow, so the members are not
   * listed in advance.
   */
  readonly unlisted?: (name: string) => Property | undefined;
  /** Why the members are incomplete. Those that are listed can still be picked, as by `Pick`. */
  readonly failure?: FailedType;
}

/**
 * Whose rules decide which field an entry is modelled on (see `Property.model`). Both are needed, because data that
 * version 0.1.0 wrote must still be read. "previous" means the rules of that version.
 */
export type Release = "current" | "previous";

export interface Property {
  /** What `keyof` gives for the property. */
  readonly key: LiteralType | SymbolType;
  readonly origin: Origin;
  readonly optional: boolean;
  readonly readonly: boolean;
  /** The property's type. It includes the `Key` mark, but not the `undefined` of an optional field. */
  readonly type: () => Type;
  /** Whether this is an entry, as in `Record<K, V>`. An entry's wire key is the spelling of its literal in `K`. */
  readonly entry?: boolean;
  /**
   * Returns the field that this entry is modelled on, and whose wire key it takes. In `{ [K in Keys]: T[K] }`, that is
   * the field `K` of `T`.
   */
  readonly model?: (release: Release) => Property | undefined;
  /** If several types declare the property, as `A` and `B` may in `A & B`, the property of each type. */
  readonly sides?: readonly Property[];
  /**
   * Set on the phantom property that represents a named `Catch` or an `Unboxed`. They are properties to tsc too, so
   * they survive the same type operators here as there.
   */
  readonly marker?: CaseMarker;
}

export type CaseMarker = {
  readonly origin: Origin;
  /** The marker's argument, if that is not a record and so could not be given the phantom property. */
  readonly written?: Type;
} & ({ readonly kind: "namedCatch"; readonly types: NonEmpty<Primitive> } | { readonly kind: "unboxed" });

export interface IndexSignature {
  readonly key: Case;
  readonly readonly: boolean;
  readonly type: () => Type;
}

export interface Signature {
  readonly construct: boolean;
  readonly parameters: () => Type;
  readonly returns: () => Type;
  /** The `X` of `this: X`. */
  readonly receiver?: () => Type;
  /** The `X` of `value is X`. */
  readonly guards?: () => Type;
  /** The `X` of `<G>() => G extends X ? 1 : 2`, the idiom that tests two types for identity. */
  readonly probe?: () => Type;
}

/** A type parameter, an `infer` variable, or an operation that cannot be evaluated until one of those is known. */
export interface GenericType extends Written, Marks {
  readonly kind: "generic";
  readonly parameter: string;
  readonly constraint?: () => Type;
  readonly operation?: { readonly operator: string; readonly operands: readonly Type[] };
}

/** An error, reported only if it reaches the IR. */
export interface FailedType extends Written, Marks {
  readonly kind: "failed";
  readonly problem: Problem;
  readonly related?: Origin;
  /**
   * Whether the error is a missing field. Inside a generic type, tsc reads a missing field as `unknown`, and a
   * conditional type may test for that.
   */
  readonly isMissingField?: boolean;
}

/** A union never contains another union. `never` is the union with no members, and no union has exactly one. */
export interface UnionType extends Written {
  readonly kind: "union";
  readonly members: readonly Case[];
  /** Why an intersection reduced to `never`. Only `never` has this. */
  readonly reason?: string;
  /** The `Key` or `Default` of a `never`, which has no member to carry the mark. */
  readonly key?: KeyMark;
}
