// The markers: types that tell the macro how a value is written on the wire.

declare const caught: unique symbol;
export declare const unboxed: unique symbol;

// The value of a `Catch` is typed as a branded enum. Unlike a branded string, an enum narrows in a `switch` and cannot
// be forged.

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

/**
 * To tsc, this is just `T`. `Name` lets the macro recognise a marker even after a bundler of declaration files has
 * copied and renamed it.
 */
export type Marker<T, Name> = T;

/**
 * A `number` that must be an integer when it is read. To tsc it is a plain `number`.
 *
 * ```ts
 * deriveConverter<Int>().fromJs(2); // → 2
 * deriveConverter<Int>().fromJs(2.5); // → undefined
 * ```
 */
export type Int = Marker<number, "derive-converter:Int">;

// `As`, `Key` and `Tag` add no brand to the type that they wrap. A branded type would not work as the key of a
// `Record`.

/**
 * A literal that is `T` in your program and `Wire` on the wire.
 *
 * ```ts
 * const fruit = deriveConverter<"Apple" | As<"Kiwi", "miniCoconut">>();
 * fruit.toJs("Kiwi"); // → "miniCoconut"
 * fruit.fromJs("miniCoconut"); // → "Kiwi"
 * ```
 *
 * `Wire` may be a tuple of spellings, as in `As<"On", [1, "on"]>`. Every spelling is read, and the first is written.
 */
export type As<T extends Literal, Wire extends Literal | readonly [Literal, ...Literal[]]> = Marker<
  T,
  "derive-converter:As"
>;

/**
 * A field of the type `T` whose key on the wire is `Name`.
 *
 * ```ts
 * deriveConverter<{ id: Key<Int, "user-id"> }>().toJs({ id: 7 }); // → { "user-id": 7 }
 * ```
 *
 * `Name` may be a tuple of keys, as in `Key<Int, ["user_id", "uid"]>`. Reading uses the first of those keys that the
 * input has. Writing always uses the first key of the tuple.
 */
export type Key<T, Name extends string | readonly [string, ...string[]]> = Marker<T, "derive-converter:Key">;

/**
 * Says that the field `Name` is the tag of the union `Cases`. Most unions do not need this, because the macro finds the
 * tag. A union with a named catch-all, `Catch<P, Case>`, does need it.
 *
 * ```ts
 * type Reply = Tag<"kind", { kind: "Ok" } | Catch<string, { kind: "Other"; name: Key<string, "kind"> }>>;
 * deriveConverter<Reply>().parse({ kind: "Busy" }); // → { kind: "Other", name: "Busy" }
 * ```
 */
export type Tag<Name extends string, Cases extends { [P in Name]: unknown }> = Marker<Cases, "derive-converter:Tag">;

/**
 * A union whose tag is the field `Name` in your program, and is the object's key on the wire. A case without other
 * fields is written as its tag alone.
 *
 * ```ts
 * const step = deriveConverter<ExternalTag<"kind", { kind: "Move"; x: Int } | { kind: "Stop" }>>();
 * step.toJs({ kind: "Move", x: 1 }); // → { Move: { x: 1 } }
 * step.toJs({ kind: "Stop" }); // → "Stop"
 * ```
 */
export type ExternalTag<Name extends string, Cases extends { [P in Name]: unknown }> = Marker<
  Cases,
  "derive-converter:ExternalTag"
>;

/**
 * A catch-all: it accepts any string or number `P` that no other member of the union names. Your program can match a
 * caught value, pass it on and write it back. It cannot create one, so a typo is still a type error.
 *
 * ```ts
 * deriveConverter<"active" | "paused" | Catch<string>>().fromJs("archived"); // → "archived"
 *
 * type Block = { type: "text"; text: string } | { type: Catch<string> };
 * deriveConverter<Block>().fromJs({ type: "video" }); // → { type: "video" }
 * deriveConverter<Block>().fromJs({ type: "text", text: 5 }); // → undefined
 * ```
 *
 * Inside a `Tag`, `Catch<P, Case>` reads each unknown case as the record `Case`. `Tag` has an example.
 */
export type Catch<P extends string | number, Case extends object = never> = [Case] extends [never]
  ? (P extends string ? UnknownString : UnknownNumber) & Caught
  : Marker<Case, "derive-converter:Catch"> & Caught;

/**
 * A record of one literal field and one payload field. Your program has the record, and the wire has only the payload.
 *
 * ```ts
 * const width = deriveConverter<"auto" | Unboxed<{ kind: "Pixels"; count: Int }>>();
 * width.fromJs(80); // → { kind: "Pixels", count: 80 }
 * width.toJs({ kind: "Pixels", count: 80 }); // → 80
 * ```
 */
export type Unboxed<Case extends object> = Marker<Case, "derive-converter:Unboxed"> & {
  readonly [unboxed]?: Case[keyof Case];
};
