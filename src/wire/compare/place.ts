import type { Origin } from "../../ir/origin";
import type { Form } from "../form";
import type { Container } from "./tags";
import type { FindStray, Stray } from "./stray";

export type Step = string | number;
export type Siblings = readonly [writers: readonly Container[], readers: readonly Container[]];

/** A part of the writer, paired with the corresponding part of the reader. */
export interface Place {
  readonly writer: Form;
  readonly readers: readonly Form[];
  readonly parent?: Place;
  readonly step?: Step;
  /** Builds a value for the parent place that contains the given value at this place. */
  readonly within?: (value: unknown) => Stray | undefined;
  /**
   * Whether a refusal here makes the reader refuse the whole value. It is `"possible"` if another union member may
   * accept the value, and `"none"` if another member does.
   */
  readonly refusal: "certain" | "possible" | "none";
  /** If the place pairs two union members, the members of both unions. */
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

/** A change after which data is still accepted but means something else, or after which older data may be lost. */
export type Misreading =
  | { readonly kind: "dropped" }
  | { readonly kind: "caught" | "moved"; readonly what: string }
  // The remaining kinds concern input that the writer reads but never writes. `to` is absent if the default is gone,
  // and `from` is absent if the lock file does not have the old value.
  | { readonly kind: "default"; readonly from?: string; readonly to?: string }
  | { readonly kind: "spelling"; readonly what: string }
  | { readonly kind: "null" | "closed" };

/** The operations that are available while one place is compared. */
export interface Walk {
  readonly find: FindStray;
  /** Queues a nested place for comparison. */
  enter(place: Place): void;
  /**
   * Reports a refusal. `stray` is a value at the place that shows the change. `step` is appended to the place's path.
   */
  refuse(place: Place, change: Change, stray: Stray | undefined, step?: Step): void;
  warn(place: Place, change: Misreading, step?: Step): void;
  /** Like `refuse`, but reports only if no difference in or under the place explains the stray. */
  suspect(place: Place, change: Change, stray: Stray): void;
}
