// Coercion stops at once where an input nests too deeply, by an error that the converter's entries catch.
import { show } from "./issues";
import type { Fault, Place } from "./places";
import { unlessOverflow } from "./recursion";

/** The function itself marks its errors, so that none of a codec's can pass for one. */
export function tooDeep(expected: string, found: unknown, limit: number): Error {
  return Object.assign(new RangeError(expected), { madeBy: tooDeep, received: show(found), limit });
}

export function isTooDeep(error: unknown): error is Error & Pick<Fault, "received" | "limit"> {
  return (error as { madeBy?: unknown } | undefined)?.madeBy === tooDeep;
}

/** Any other error is a codec's or a check's, and passes through. */
export function unlessTooDeep(error: unknown): void {
  if (!isTooDeep(error)) unlessOverflow(error);
}

export function reportTooDeep(error: unknown, place: Place): void {
  if (!isTooDeep(error)) return unlessOverflow(error);
  const { message: expected, received, limit } = error;
  place.faults.push({ place, expected, received, code: "maxDepth", limit });
}
