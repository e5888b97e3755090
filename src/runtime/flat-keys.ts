// The syntax of flat keys such as `a.b`, `a[b]`, `a[0].b` and `a[]`. A tail is what follows a name: `[0].b` in `a[0].b`.
import { tooDeep } from "./too-deep";

/** Each part costs a level of nesting, and a pass over the key. */
export const MOST_KEY_PARTS = 64;

/** Whether the text is a run of `.name` and `[name]`. It throws where `key`, whose tail it is, has too many parts. */
export function isTail(tail: string, key: string): boolean {
  const part = /\.[^.[\]]+|\[[^[\]]*\]/y;
  for (let count = 2; part.test(tail); count++) {
    if (count > MOST_KEY_PARTS) throw tooDeep(`keys of at most ${MOST_KEY_PARTS} parts`, key, MOST_KEY_PARTS);
    if (part.lastIndex === tail.length) return true;
  }
  return false;
}

/** The first name of a key, and its tail. The longest of `declared` that the key starts with is one name, even with a dot in it. */
export function splitKey(key: string, declared: readonly string[]): [name: string, tail: string] {
  let end = key.search(/[.[]|$/);
  if (end === key.length) return [key, ""];
  for (const name of declared)
    if (name.length > end && key.startsWith(name) && /^[.[]?$/.test(key.charAt(name.length))) end = name.length;
  return [key.slice(0, end), key.slice(end)];
}

/** The same for a tail that is not empty. */
export function splitTail(tail: string, declared: readonly string[]): [name: string, tail: string] {
  if (tail[0] === ".") return splitKey(tail.slice(1), declared);
  const end = tail.indexOf("]");
  return [tail.slice(1, end), tail.slice(end + 1)];
}

/** Whether the tail goes on into a list: by `[]`, `[0]` or `.0`. */
export function startsWithIndex(tail: string): boolean {
  return /^(?:\[\d*\]|\.\d+(?![^.[]))/.test(tail);
}

/** In a dictionary of lists, `v1.2` is a key, and only `v1[2]` is an item. */
export function startsWithBracketedIndex(tail: string): boolean {
  return tail[0] === "[" && startsWithIndex(tail);
}
