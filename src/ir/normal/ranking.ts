// The rule for members that overlap: among the members that fit, the one that accounts for most of the value wins.
// `scoreOf` in runtime/ranking.ts weighs three things, in this order: gaps, literals and the number of keys.
import type { RecordShape, Shape } from "./shape";
import type { Candidate } from "./sides";

export interface Ranking {
  /** Without `scores`, this is the order for every value. With `scores`, this order only breaks ties. */
  readonly order: readonly Candidate[];
  /** One score for each candidate in `order`. */
  readonly scores?: readonly Score[];
}

/** Describes how to score a candidate for a value that fits it. A key that holds `undefined` never counts. */
export interface Score {
  readonly gaps: readonly Gap[];
  /**
   * Whether the candidate has a literal where a rival has a wide type, like `{ type: "big" }` and `{ type: string }`.
   */
  readonly hasLiteral: boolean;
  /** The keys that every value of the candidate has. */
  readonly required: readonly string[];
  /** The keys that count if the value has them. */
  readonly optional: readonly string[];
  /** The keys that do not count if they hold `null`, because the candidate reads `null` there as absent. */
  readonly nullable: readonly string[];
  /** Which other keys count: all of them, or the keys that this record's index signatures accept. */
  readonly entries?: "all" | RecordShape;
}

/** A step into a value. `null` means every item or entry. */
export type PathKey = string | number | null;

/**
 * A part of a value that a candidate accepts but does not account for, and the path to that part. In writing
 * `{ a: unknown } | { a: bigint }`, the first member has a gap at `a` for a `bigint`, which it would not convert.
 */
export interface Gap {
  readonly path: readonly PathKey[];
  readonly part: GapPart;
}

export type GapPart =
  /** A value of this type, which is "null", "number" or the name of a built-in. */
  | { readonly kind: "value"; readonly type: string }
  /** An object that has one of `keys`, and none of `without`. */
  | { readonly kind: "keys"; readonly keys: readonly string[]; readonly without?: readonly string[] }
  /** An object that has a key besides the `declared` ones. */
  | { readonly kind: "otherKeys"; readonly declared: readonly string[] }
  /** A long integer in JSON text that is rounded because none of the `keepers` accepts it. This is the worst gap. */
  | { readonly kind: "rounded"; readonly keepers: readonly Shape[] }
  /** A value that breaks the rules of `shape`, and so would not be read back. An omitted function does not count. */
  | { readonly kind: "unreadable"; readonly shape: Shape; readonly mayBeFunction?: boolean };
