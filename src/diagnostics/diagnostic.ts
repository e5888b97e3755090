import type { Origin } from "../ir/origin";

export const ERROR_CODES = [
  "ambiguous-union",
  "bad-call",
  "bad-default",
  "bad-rule",
  "bad-tag",
  "bad-unboxed",
  "catch-collision",
  "catch-field",
  "catch-in-unboxed",
  "catch-needs-tag",
  "catch-payload",
  "duplicate-catch",
  "duplicate-wire-key",
  "duplicate-wire-value",
  "misplaced-marker",
  "no-strict-schema",
  "too-large",
  "unresolved-type",
  "unsupported-type",
  "unused-check",
  "unused-codec",
  "wire-type",
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** What is wrong and what to do about it, each as whole sentences. */
export interface Problem {
  readonly code: ErrorCode;
  readonly message: string;
  readonly remedy: string;
  /** If the remedy is to give a type a codec, this is the name of that type. */
  readonly needsCodec?: string;
}

export interface Diagnostic extends Problem {
  /** The offending declaration. */
  readonly origin: Origin;
  /** A second place that is part of the mistake, such as the union that holds the member at `origin`. */
  readonly related?: Origin;
  /** The path from `T` to the mistake, as in `Order.lines[].price`. */
  readonly way?: string;
}

export function at(origin: Origin, problem: Problem, whole?: { readonly origin: Origin }): Diagnostic {
  return { ...problem, origin, related: whole?.origin };
}
