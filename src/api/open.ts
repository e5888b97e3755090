// `Open<T>` as tsc computes it. The macro knows it as a marker, and is tested against this definition.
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
type TagOf<R> =
  true extends IsUnion<R> ? (true extends IsUnion<TagsOf<R>> ? FirstOf<TagsOf<R>, UsualTags> : TagsOf<R>) : never;
type FutureCase<R, K> = K extends keyof R
  ? [Extract<R | R[K], Caught>] extends [never]
    ? {
        [P in K]: R[K] extends infer L
          ? L extends string
            ? Catch<string>
            : L extends number
              ? Catch<number>
              : never
          : never;
      }
    : never
  : never;

type OpenParts<T, Tag> = T extends Scalar | Method | Caught
  ? T
  : T extends readonly (infer V)[]
    ? V[] extends T
      ? T extends V[]
        ? Open<V>[]
        : readonly Open<V>[]
      : { [I in keyof T]: Open<T[I]> }
    : T extends ReadonlyMap<infer K, infer V>
      ? T extends Map<K, V>
        ? Map<K, Open<V>>
        : ReadonlyMap<K, Open<V>>
      : T extends ReadonlySet<infer V>
        ? T extends Set<V>
          ? Set<Open<V>>
          : ReadonlySet<Open<V>>
        : [MethodsOf<T> | BoxesIn<T>] extends [never]
          ? OpenFields<T, Tag>
          : T;
type OpenFields<T, Tag> = { [P in keyof T]: P extends Tag ? T[P] : Open<T[P]> };
type Additions<T> = [BoxesIn<T>] extends [never]
  ? | RestOf<Extract<T, string>, string>
    | RestOf<Extract<T, number>, number>
    | FutureCase<RecordsIn<T>, TagOf<RecordsIn<T>>>
  : never;

/** `T` with a catch-all in every enum and every tagged union, at any depth. */
export type Open<T> = unknown extends T
  ? Marker<T, "derive-converter:Open">
  : OpenParts<T, TagOf<RecordsIn<T>>> | Additions<T>;
