import type { Caught, Marker, unboxed } from "./markers";

type Payload<T> = typeof unboxed extends keyof T ? T[typeof unboxed & keyof T] : never;
export type BoxesString<T> = string extends Extract<Payload<T>, string> ? true : false;
type LiteralsOf<T, P> = T extends P ? (P extends T ? never : T) : never;
type IsRest<T, All, P> = P extends T ? ([LiteralsOf<All, P>] extends [never] ? false : true) : false;
type IsBrandedString<T> = T extends object ? (string & Omit<T, keyof string> extends T ? true : false) : false;
type StringLiteralsOf<T> = T extends Caught
  ? never
  : T extends string
    ? { [P in T]: 0 } extends { [P in T]: 1 }
      ? T extends object
        ? T
        : never
      : { [P in T]?: 0 } extends { [P in T]: 0 | undefined }
        ? never
        : T
    : never;
type IsBrandedRest<T, All> = [StringLiteralsOf<All>] extends [never] ? false : IsBrandedString<T>;

type CatchesKeys<T> = [Extract<keyof T, Caught>] extends [never] ? false : true;
type KeysOfCases<T> = T extends object ? (CatchesKeys<T> extends true ? never : keyof T) : never;
type IsKeyCatchAll<T, All> =
  CatchesKeys<T> extends true ? ([keyof T] extends [Caught | KeysOfCases<All>] ? true : false) : false;

type Named<T, All = T> = T extends Caught
  ? never
  : T extends string
    ? true extends IsRest<T, All, string> | IsBrandedRest<T, All>
      ? never
      : T
    : T extends number
      ? IsRest<T, All, number> extends true
        ? never
        : T
      : T extends object
        ? true extends BoxesString<T> | HoldsCaught<T> | IsKeyCatchAll<T, All>
          ? never
          : T
        : T;
type HoldsCaught<T> = true extends {
  [P in keyof T]-?: [T[P]] extends [never]
    ? false
    : 0 extends 1 & T[P]
      ? false
      : [T[P]] extends [Caught]
        ? true
        : false;
}[T extends readonly unknown[] ? "0" & keyof T : Exclude<keyof T, Caught>]
  ? true
  : false;

/**
 * The union `T` without its catch-alls. A converter's `isKnown` narrows a value to this type.
 *
 * ```ts
 * type Plan = "free" | "team" | Catch<string>;
 * const seats: Record<Known<Plan>, number> = { free: 1, team: 10 };
 * ```
 */
export type Known<T> = Marker<Named<T>, "derive-converter:Known">;
