// The definition of `Open<T>` for tsc. The macro has its own implementation, which is tested against this one.
import type { Catch, Caught, Literal, Marker, unboxed } from "./markers";

type Scalar = Literal | bigint | symbol | undefined | void;
type Method = (...args: never[]) => unknown;
type MethodsOf<T> = {
  [P in keyof T]-?: 0 extends 1 & T[P] ? never : [T[P]] extends [never] ? never : T[P] extends Method ? P : never;
}[keyof T];
type RecordsIn<T> = T extends Scalar | Method | readonly unknown[] ? never : [MethodsOf<T>] extends [never] ? T : never;
type BoxesIn<T> = T extends object ? (typeof unboxed extends keyof T ? T : never) : never;
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
type IsWide<L> = L extends object ? true : Record<never, never> extends Record<L & PropertyKey, 0> ? true : false;
/** Like `IsWide`, but false for a template literal type, because a tag with a template still names a known case. */
type IsUnbounded<L> = L extends object ? true : L extends string ? (string extends L ? true : false) : IsWide<L>;
type AreLiterals<L> = [L] extends [string | number] ? (true extends IsWide<L> ? false : true) : false;
type RestOf<L, P extends string | number> =
  true extends IsUnion<L> ? (AreLiterals<L> extends true ? Catch<P> : never) : never;

type Differs<R, K extends keyof R, All> = R extends unknown ? ([All] extends [R[K]] ? false : true) : never;
type TagsOf<R, K = keyof R> = K extends keyof R
  ? [Exclude<R[K], Caught | null | undefined>] extends [infer L]
    ? AreLiterals<L> extends true
      ? true extends Differs<R, K, L>
        ? K
        : never
      : never
    : never
  : never;
type FirstOf<K, Names> = Names extends [infer Name, ...infer More] ? (Name extends K ? Name : FirstOf<K, More>) : never;
type UsualTags = [
  "type",
  "kind",
  "__typename",
  "$type",
  "_tag",
  "tag",
  "op",
  "event",
  "action",
  "object",
  "role",
  "method",
  "status",
];
/** Whether two records share only some values of the field `K`, as `"ok" | "sick"` and `"ok" | "napping"` do. */
type OverlapsInPart<R, K extends keyof R, All = R> = R extends unknown
  ? true extends IsUnion<Exclude<R[K], null | undefined>>
    ? All extends { [P in K]?: infer L }
      ? [Exclude<R[K] & L, null | undefined>] extends [never]
        ? false
        : [R[K], L] extends [L | undefined, R[K]]
          ? false
          : true
      : false
    : false
  : never;
type ClearTags<R, K> = K extends keyof R ? (true extends OverlapsInPart<R, K> ? never : K) : never;
type BestTags<R, K> = [ClearTags<R, K>] extends [never] ? K : ClearTags<R, K>;
type OneTag<K> = true extends IsUnion<K> ? FirstOf<K, UsualTags> : K;
type TagOf<R> =
  true extends IsUnion<R> ? (true extends IsUnion<TagsOf<R>> ? OneTag<BestTags<R, TagsOf<R>>> : TagsOf<R>) : never;
type CatchFor<L> = L extends string ? Catch<string> : L extends number ? Catch<number> : never;
type FutureCase<R, K> = K extends keyof R
  ? [Extract<R | R[K], Caught>] extends [never]
    ? { [P in K]: CatchFor<R[K]> }
    : never
  : never;

type ValuesAt<R, K> = R extends unknown ? R[K & keyof R] : never;
/** The declared keys of `R`. The keys of an index signature are left out, because they cannot be a tag. */
type NamesOf<R> = string extends keyof R ? keyof { [P in keyof R as IsWide<P> extends true ? never : P]: 0 } : keyof R;
type WithLiterals<R, K> = R extends unknown
  ? K extends NamesOf<R> & keyof R
    ? [R[K] & (string | number)] extends [never]
      ? never
      : AreLiterals<Exclude<R[K], null | undefined>> extends true
        ? R
        : never
    : never
  : never;
type WithWideTag<R, K> = R extends unknown
  ? K extends NamesOf<R> & keyof R
    ? [R[K]] extends [string | number]
      ? [Extract<R[K], Caught>] extends [never]
        ? true extends IsUnbounded<R[K]>
          ? R
          : never
        : never
      : never
    : never
  : never;
type WithValue<R, K, V> = R extends unknown ? (V extends R[K & keyof R] ? R : never) : never;
type HasCatchAt<R, K> = [Extract<ValuesAt<R, K>, Caught>] extends [never] ? false : true;
type HasNamedTag<R, K> = [WithLiterals<R, K>] extends [never]
  ? false
  : true extends IsUnion<R>
    ? true
    : true extends IsUnion<ValuesAt<R, K>>
      ? false
      : true;
type SubCase<R, K, V, Sub> =
  HasCatchAt<R, Sub> extends true
    ? never
    : { [P in (K | Sub) & string]: P extends K ? V : CatchFor<ValuesAt<WithLiterals<R, Sub>, Sub>> };
type SubCases<R, K, Sub, V = ValuesAt<WithLiterals<R, Sub>, K>> = V extends string | number
  ? SubCase<WithValue<R, K, V>, K, V, Sub>
  : never;
type NamedCases<R, K, Sub> =
  | ([WithWideTag<R, K>, HasCatchAt<R, K>] extends [never, false] ? FutureCase<WithLiterals<R, K>, K> : never)
  | SubCases<WithLiterals<R, K>, K, Sub>;

/**
 * Opens the items and fields of `T`. If the tag named `Wide` is typed as any string or number, it becomes a `Catch`.
 */
type OpenParts<T, Tags, Wide, K extends string, Sub extends string> = T extends Scalar | Method | Caught
  ? T
  : T extends readonly (infer V)[]
    ? V[] extends T
      ? T extends V[]
        ? Open<V, K, Sub>[]
        : readonly Open<V, K, Sub>[]
      : { [I in keyof T]: Open<T[I], K, Sub> }
    : T extends ReadonlyMap<infer M, infer V>
      ? T extends Map<M, V>
        ? Map<M, Open<V, K, Sub>>
        : ReadonlyMap<M, Open<V, K, Sub>>
      : T extends ReadonlySet<infer V>
        ? T extends Set<V>
          ? Set<Open<V, K, Sub>>
          : ReadonlySet<Open<V, K, Sub>>
        : [MethodsOf<T> | BoxesIn<T>] extends [never]
          ? OpenFields<T, Tags, Wide, K, Sub>
          : T;
type OpenFields<T, Tags, Wide, K extends string, Sub extends string> = {
  [P in keyof T]: P extends Tags
    ? T[P] extends Scalar
      ? [WithWideTag<T, P & Wide>] extends [never]
        ? T[P]
        : CatchFor<T[P]>
      : Open<T[P], K, Sub>
    : Open<T[P], K, Sub>;
};
type Additions<T, Cases> = [BoxesIn<T>] extends [never]
  ? RestOf<Extract<T, string>, string> | RestOf<Extract<T, number>, number> | Cases
  : never;

/**
 * `T` with a catch-all added to every enum and every tagged union, at any depth. The converter then accepts values and
 * cases that a server adds later, and checks the known ones as before.
 *
 * ```ts
 * type Part = { type: "text"; text: string } | { type: "image"; alt: string };
 * const part = deriveConverter<Open<Part>>();
 * part.fromJs({ type: "video", src: "a.mp4" }); // → { type: "video", src: "a.mp4" }
 * part.fromJs({ type: "text", text: 5 }); // → undefined
 * ```
 *
 * `Open` guesses which field of a union is its tag. To name that field, give `Tag`. To open a second tag under the
 * first, give `SubTag` too, as in `Open<SlackEvent, "type", "subtype">`. In a union that has no field named `Tag`, the
 * tag is still guessed.
 */
export type Open<T, Tag extends string = never, SubTag extends string = never> = unknown extends T
  ? Marker<T, "derive-converter:Open">
  : ([Tag] extends [never] ? false : HasNamedTag<RecordsIn<T>, Tag>) extends true
    ? | OpenParts<T, Tag | SubTag, HasCatchAt<RecordsIn<T>, Tag> extends true ? never : Tag, Tag, SubTag>
      | Additions<T, NamedCases<RecordsIn<T>, Tag, SubTag>>
    : | OpenParts<T, TagOf<RecordsIn<T>>, never, Tag, SubTag>
      | Additions<T, FutureCase<RecordsIn<T>, TagOf<RecordsIn<T>>>>;
