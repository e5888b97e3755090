// Parses flat keys such as `a.b`, `a[b]`, `a[0].b` and `a[]`. A tail is what follows a name: `[0].b` in `a[0].b`.
import { tooDeep } from "./too-deep";

/** The limit on the parts of a key. Each part costs a level of nesting and another pass over the key. */
export const MOST_KEY_PARTS = 64;

/** Tells whether `tail` is a sequence of `.name` and `[name]`. Throws if `key`, the whole key, has too many parts. */
export function isTail(tail: string, key: string): boolean {
  const part = /\.[^.[\]]+|\[[^[\]]*\]/y;
  for (let count = 2; part.test(tail); count++) {
    if (count > MOST_KEY_PARTS) throw tooDeep(`keys of at most ${MOST_KEY_PARTS} parts`, key, MOST_KEY_PARTS);
    if (part.lastIndex === tail.length) return true;
  }
  return false;
}

/**
 * Splits a key into its first name and its tail. A declared name may contain a dot: if `a.b` is declared, `a.b.c`
 * splits into `a.b` and `.c`. The longest declared name that matches is used.
 */
export function splitKey(key: string, declared: readonly string[]): [name: string, tail: string] {
  let end = key.search(/[.[]|$/);
  if (end === key.length) return [key, ""];
  for (const name of declared)
    if (name.length > end && key.startsWith(name) && /^[.[]?$/.test(key.charAt(name.length))) end = name.length;
  return [key.slice(0, end), key.slice(end)];
}

/** Splits a tail that is not empty into its first name and the rest. */
export function splitTail(tail: string, declared: readonly string[]): [name: string, tail: string] {
  if (tail[0] === ".") return splitKey(tail.slice(1), declared);
  const end = tail.indexOf("]");
  return [tail.slice(1, end), tail.slice(end + 1)];
}

/** Tells whether a tail starts with a list index: `[]`, `[0]` or `.0`. */
export function startsWithIndex(tail: string): boolean {
  return /^(?:\[\d*\]|\.\d+(?![^.[]))/.test(tail);
}

/** The stricter test for a dictionary of lists. There `v1.2` is a whole key, and only `v1[2]` is an item of `v1`. */
export function startsWithBracketedIndex(tail: string): boolean {
  return tail[0] === "[" && startsWithIndex(tail);
}
