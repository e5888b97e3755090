import type { Origin } from "../../ir/origin";
import type { Form } from "../form";
import type { Container } from "./tags";
import type { FindStray, Stray } from "./stray";

export type Step = string | number;
export type Siblings = readonly [writers: readonly Container[], readers: readonly Container[]];

/** Where a part of the writer meets the part of the reader that stands for it. */
export interface Place {
  readonly writer: Form;
  readonly readers: readonly Form[];
  readonly parent?: Place;
  readonly step?: Step;
  /** The parent's value, with this one in it. */
  readonly within?: (value: unknown) => Stray | undefined;
  /** Whether what is refused here is refused as a whole. Elsewhere another member of a union may, or does, read it. */
  readonly refusal: "certain" | "possible" | "none";
  /** For a member of a union: all the members on either side. */
  readonly siblings?: Siblings;
  readonly origin?: Origin;
}

export type Change =
  | { readonly kind: "values"; readonly refused: readonly Form[]; readonly readers: readonly Form[] }
  | { readonly kind: "case"; readonly what: string; readonly member: Container }
  | { readonly kind: "missing"; readonly isEverWritten: boolean }
  | { readonly kind: "renamed"; readonly from: string; readonly to: string }
  | { readonly kind: "length"; readonly length: number }
  | { readonly kind: "undeclared" | "key" | "twice" | "foreign" | "count" | "repeats" }
  | { readonly kind: "undecided"; readonly reason: string }
  | Misreading;

/** What is read, but no longer understood. */
export type Misreading =
  | { readonly kind: "dropped" }
  | { readonly kind: "caught" | "moved"; readonly what: string }
  // These are of what the writer only reads. A default has no `to` where it is gone, and no `from` where that is not known.
  | { readonly kind: "default"; readonly from?: string; readonly to?: string }
  | { readonly kind: "spelling"; readonly what: string }
  | { readonly kind: "null" | "closed" };

/** What the comparison of one place may do. */
export interface Walk {
  readonly find: FindStray;
  /** Has a part compared later. */
  enter(place: Place): void;
  /** `stray` is a value at the place that shows the change, and `step` leads on from the place. */
  refuse(place: Place, change: Change, stray: Stray | undefined, step?: Step): void;
  warn(place: Place, change: Misreading, step?: Step): void;
  /** The same as `refuse`, but only where nothing under the place explains the stray. */
  suspect(place: Place, change: Change, stray: Stray): void;
}
