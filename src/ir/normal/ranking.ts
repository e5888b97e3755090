// The rule for members that overlap: of those that fit, the one that accounts for most of the value is chosen.
// `scoreOf` in runtime/ranking.ts weighs the three things that count: gaps, then literals, then keys.
import type { RecordShape, Shape } from "./shape";
import type { Candidate } from "./sides";

export interface Ranking {
  /** Without `scores`, this is the order for every value. With them, it only settles a tie. */
  readonly order: readonly Candidate[];
  /** One for each of `order`. */
  readonly scores?: readonly Score[];
}

/** How much a candidate accounts for, of a value that fits it. A key that holds `undefined` counts for nobody. */
export interface Score {
  readonly gaps: readonly Gap[];
  /** Whether it has a literal where a rival is wide. */
  readonly hasLiteral: boolean;
  /** The keys that every such value has. */
  readonly required: readonly string[];
  /** The keys that count where the value has them. */
  readonly optional: readonly string[];
  /** The keys that do not count where they hold `null`, since the candidate reads that as absent. */
  readonly nullable: readonly string[];
  /** Which other keys count: all of them, or those that the index signatures of this record take. */
  readonly entries?: "all" | RecordShape;
}

/** A step into a value. `null` stands for every item or entry. */
export type PathKey = string | number | null;

/** A part of a value that a candidate takes without accounting for it, and where such a part would stand. */
export interface Gap {
  readonly path: readonly PathKey[];
  readonly part: GapPart;
}

export type GapPart =
  /** `null`, a number, or a built-in by its name. */
  | { readonly kind: "value"; readonly type: string }
  /** An object that has one of `keys`, and none of `without`. */
  | { readonly kind: "keys"; readonly keys: readonly string[]; readonly without?: readonly string[] }
  /** An object that has a key besides the `declared` ones. */
  | { readonly kind: "otherKeys"; readonly declared: readonly string[] }
  /** A long integer of JSON text that none of the `keepers` takes, so that it is rounded. This is the worst of gaps. */
  | { readonly kind: "rounded"; readonly keepers: readonly Shape[] }
  /** A value that the shape would not read back, because of its rules. A function that is left out is no such value. */
  | { readonly kind: "unreadable"; readonly shape: Shape; readonly mayBeFunction?: boolean };
