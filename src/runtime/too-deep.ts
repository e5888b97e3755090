// When an input nests too deeply, coercion stops at once by throwing an error. The converter's readers catch it.
import { show } from "./issues";
import type { Fault, Place } from "./places";
import { unlessOverflow } from "./recursion";

/** Makes the error. It is marked with this very function, so that no error from a codec can be mistaken for it. */
export function tooDeep(expected: string, found: unknown, limit: number): Error {
  return Object.assign(new RangeError(expected), { madeBy: tooDeep, received: show(found), limit });
}

export function isTooDeep(error: unknown): error is Error & Pick<Fault, "received" | "limit"> {
  return (error as { madeBy?: unknown } | undefined)?.madeBy === tooDeep;
}

/** Rethrows an error unless it is from `tooDeep` or a stack overflow. Other errors come from a codec or a check. */
export function unlessTooDeep(error: unknown): void {
  if (!isTooDeep(error)) unlessOverflow(error);
}

export function reportTooDeep(error: unknown, place: Place): void {
  if (!isTooDeep(error)) return unlessOverflow(error);
  const { message: expected, received, limit } = error;
  place.faults.push({ place, expected, received, code: "maxDepth", limit });
}
