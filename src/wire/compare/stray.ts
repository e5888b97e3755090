import type { Form } from "../form";

/**
 * A counterexample: a value that the writer writes and all the readers refuse. A `doubt` instead says why the search
 * could not decide whether such a value exists. A function that returns `undefined` for a `Stray` has shown that none
 * exists.
 */
export type Stray = { readonly value: unknown } | { readonly doubt: string };

export type FindStray = (writer: Form, readers: readonly Form[]) => Stray | undefined;

export function isSure(stray: Stray | undefined): stray is { readonly value: unknown } {
  return !!stray && "value" in stray;
}

/**
 * Combines the strays of the parts with `make`. Returns `undefined` if a part has no stray, or else the first doubt, if
 * any.
 */
export function together(
  parts: readonly (Stray | undefined)[],
  make: (values: unknown[]) => Stray | undefined,
): Stray | undefined {
  if (parts.includes(undefined)) return undefined;
  return parts.every(isSure) ? make(parts.map(({ value }) => value)) : parts.find((part) => !isSure(part));
}
