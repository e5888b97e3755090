import type { Form } from "../form";

/**
 * A value that a writer writes and some readers all refuse, or why it cannot be told whether there is one. Where a
 * function gives no `Stray`, there is sure to be none.
 */
export type Stray = { readonly value: unknown } | { readonly doubt: string };

export type FindStray = (writer: Form, readers: readonly Form[]) => Stray | undefined;

export function isSure(stray: Stray | undefined): stray is { readonly value: unknown } {
  return !!stray && "value" in stray;
}

/** The stray that is made of all these. */
export function together(
  parts: readonly (Stray | undefined)[],
  make: (values: unknown[]) => Stray | undefined,
): Stray | undefined {
  if (parts.includes(undefined)) return undefined;
  return parts.every(isSure) ? make(parts.map(({ value }) => value)) : parts.find((part) => !isSure(part));
}
