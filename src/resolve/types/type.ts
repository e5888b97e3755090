import type { Problem } from "../../diagnostics/diagnostic";
import type { Origin } from "../../ir/origin";
import type { Rule } from "../../ir/rules";
import type { Data, Hole, Literal, NonEmpty, Primitive } from "../../ir/shape";

/**
 * A type as tsc sees it, with the markers that tsc erases. Unlike a shape it may be no data at all, and what it
 * contains is worked out only when asked for.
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
  /** Equal for types that are interchangeable, marks aside: see `idOf`. */
  readonly id: string;
  readonly origin: Origin;
  readonly name?: string;
  /** Whether it is the type of a value that is written out, such as `0` or `{ id: 7 }`. No marker could stand there. */
  readonly isOfValue?: boolean;
}

/** Marks sit on each member of a union, so that they go wherever an operator takes that member. */
export interface Marks {
  readonly key?: KeyMark;
  readonly tag?: TagMark;
  readonly codec?: CodecMark;
  /** Its rules and its checks. Both only narrow what is read, so operators carry them along together. */
  readonly rules?: readonly (RuleMark | CheckMark)[];
  /** The object side of `string & { … }`, and of the same with a literal, a pattern or an array. */
  readonly brand?: ObjectType;
}

/** On a case under `Tag` or `ExternalTag`. */
export interface TagMark {
  readonly name: string;
  /** Only under `ExternalTag`: the case as it was written there. */
  readonly external?: Case;
  /** What has since been intersected with that case, as `{ id: Int }` is in `{ id: Int } & ExternalTag<…>`. */
  readonly common?: readonly ObjectType[];
}

/** What belongs to a field and not to its type: its `Key` and its `Default`. */
export interface KeyMark {
  /** All are read, the first is written. Empty without a `Key`. */
  readonly names: readonly string[];
  /** The keys that lost to `names` in an intersection, as `"y"` does in `Key<Int, "x"> & Key<Int, "y">`. */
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
  /** The codec that the type had when it got the rule. Other rules are of the type that a codec replaces. */
  readonly overCodec?: string;
}

export interface CheckMark {
  /** Its key in the `checks` option. */
  readonly check: string;
}

export interface CodecMark {
  readonly name: string;
  /** All that the codec replaces. It does not apply where an operator has left only a part. */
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
  /** From `As`. */
  readonly spellings?: NonEmpty<Literal>;
  /** The id of the enum that it is a member of. */
  readonly enum?: string;
  /** Its name in that enum. */
  readonly enumMember?: string;
  /** The value of an enum, which no casing respells. */
  readonly verbatim?: boolean;
  /** Where its text was written, if that is not its origin: in an `enum`, or in the parts of a template. */
  readonly pieces?: readonly Origin[];
  /** Where `keyof` gave it: the property that it is the key of. */
  readonly keyOf?: Property;
  /** Beside a catch-all under `Open`, its name in the program is a spelling too. */
  readonly readsOwnName?: boolean;
}

export interface PrimitiveType extends Written, Marks {
  readonly kind: "primitive";
  readonly type: Primitive | "bigint" | "symbol";
}

export interface SymbolType extends Written, Marks {
  readonly kind: "symbol";
  /** Only declared, as the key of a brand is: no value ever has it. */
  readonly phantom: boolean;
}

export interface CatchType extends Written, Marks {
  readonly kind: "catch";
  /** By `Open`. */
  readonly isAdded?: boolean;
  readonly type: Primitive;
}

export interface TemplateType extends Written, Marks {
  readonly kind: "template";
  readonly texts: readonly string[];
  readonly holes: readonly (Hole | GenericType)[];
  /** The other patterns of an intersection. */
  readonly also?: readonly TemplateType[];
}

/** A tuple, or an array: a list of one rest element. */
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
  /** `self` stands for `this`, where the members are asked for by an heir. */
  readonly members: (self?: ObjectType) => Members;
  /** Absent for object literal types, mapped types, functions and intersections. */
  readonly declared?: Declared;
  readonly mapped?: boolean;
  /** The fields that `Open` was told are the tags of its union. */
  readonly namedTags?: readonly string[];
  /** What it is the intersection of. */
  readonly parts?: readonly ObjectType[];
  /** The generic declaration that it is an instance of. */
  readonly instance?: { readonly of: string; readonly args: () => readonly Type[] };
}

export interface Declared {
  readonly as: "interface" | "class" | "builtin";
  readonly name: string;
  readonly origin: Origin;
}

export interface Members {
  /** By `propertyName`. */
  readonly properties: ReadonlyMap<string, Property>;
  readonly indexes: readonly IndexSignature[];
  readonly signatures: readonly Signature[];
  /** The array or built-in that an interface extends. */
  readonly base?: ListType | ObjectType;
  /** The interfaces and classes that it extends directly. */
  readonly parents?: readonly ObjectType[];
  /** The sides of the intersection that it is. Unlike those on the type itself, they outlast `Open`. */
  readonly parts?: readonly ObjectType[];
  /** Of a class: it has private members or accessors, which a plain object cannot stand in for. */
  readonly hasHiddenState?: boolean;
  /** Looks up a member of a built-in that is known by name only, since finding its declaration takes time. */
  readonly unlisted?: (name: string) => Property | undefined;
  /** Why the list is incomplete. What it does hold can still be picked. */
  readonly failure?: FailedType;
}

/** Whose rules say which field an entry stands for. What the previous release wrote is still read. */
export type Release = "current" | "previous";

export interface Property {
  /** What `keyof` gives for it. */
  readonly key: LiteralType | SymbolType;
  readonly origin: Origin;
  readonly optional: boolean;
  readonly readonly: boolean;
  /** With its `Key`, and without the `undefined` of an optional field. */
  readonly type: () => Type;
  /** An entry of `Record<K, V>`, which is spelled as its key is. */
  readonly entry?: boolean;
  /** For an entry that stands for a field, as in `{ [K in Keys]: T[K] }`: the field whose wire key it has. */
  readonly model?: (release: Release) => Property | undefined;
  /** Where several types declare it, as `A` and `B` do in `A & B`: each of their properties. */
  readonly sides?: readonly Property[];
  /** A named `Catch` and `Unboxed` are phantom properties, as in tsc, and so survive what tsc lets them survive. */
  readonly marker?: CaseMarker;
}

export type CaseMarker = {
  readonly origin: Origin;
  /** The marker's argument, where that is no record and so could not take the property. */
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

/** A type parameter, an `infer`, or an operation that waits for one. */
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
  /** In a generic type tsc reads a missing field as `unknown`, and a conditional type may test for that. */
  readonly isMissingField?: boolean;
}

/** Flat. `never` has no members, and no union has one. */
export interface UnionType extends Written {
  readonly kind: "union";
  readonly members: readonly Case[];
  /** Only on `never`: why an intersection came to it. */
  readonly reason?: string;
  /** Only on `never`, which has no member to carry it. */
  readonly key?: KeyMark;
}
