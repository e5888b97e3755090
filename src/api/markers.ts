// The types that say how a value differs on the wire.

declare const caught: unique symbol;
export declare const unboxed: unique symbol;

// A caught value is typed as a branded enum: unlike a branded string, that narrows in a `switch` and cannot be forged.

/** Part of `Catch<string>`. It is exported so that declaration files can name it, and has no value at run time. */
export declare enum UnknownString {
  value = "<unknown>",
}

/** Part of `Catch<number>`. It is exported so that declaration files can name it, and has no value at run time. */
export declare enum UnknownNumber {
  value = -9007199254740992,
}

/** The brand of every `Catch`. It is exported so that declaration files can name it. */
export interface Caught {
  readonly [caught]: true;
}

export type Literal = string | number | boolean | null;

/** `T` itself. `Name` lets the macro know a marker that a bundler of declarations has copied and renamed. */
export type Marker<T, Name> = T;

/** A number that is checked to be an integer. */
export type Int = Marker<number, "derive-converter:Int">;

// `As`, `Key` and `Tag` stand for their subject alone: with a brand they would not work as keys of a `Record`.

/** The literal `T`, spelled `Wire` on the wire. Of a tuple of spellings, each is read and the first is written. */
export type As<T extends Literal, Wire extends Literal | readonly [Literal, ...Literal[]]> = Marker<
  T,
  "derive-converter:As"
>;

/** A field with the key `Name` on the wire. Of a tuple of keys, the first that is there is read and the first is written. */
export type Key<T, Name extends string | readonly [string, ...string[]]> = Marker<T, "derive-converter:Key">;

/** The union `Cases`, whose tag is the field `Name`. */
export type Tag<Name extends string, Cases extends { [P in Name]: unknown }> = Marker<Cases, "derive-converter:Tag">;

/** The union `Cases`, whose tag is the field `Name` in the program and the object's key on the wire: `{ "Move": { "x": 1 } }`. */
export type ExternalTag<Name extends string, Cases extends { [P in Name]: unknown }> = Marker<
  Cases,
  "derive-converter:ExternalTag"
>;

/** The catch-all: any `P` that is not a known case. A program can match it and hand it on, but cannot make one. */
export type Catch<P extends string | number, Case extends object = never> = [Case] extends [never]
  ? (P extends string ? UnknownString : UnknownNumber) & Caught
  : Marker<Case, "derive-converter:Catch"> & Caught;

/** A record of a tag and a payload, of which only the payload goes on the wire. */
export type Unboxed<Case extends object> = Marker<Case, "derive-converter:Unboxed"> & {
  readonly [unboxed]?: Case[keyof Case];
};
