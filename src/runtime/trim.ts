import { isHollow } from "./collections";
import type { Check } from "./places";

export function trimmed(wire: unknown): unknown {
  return typeof wire === "string" ? wire.trim() : wire;
}

export function readTrimmed(wire: unknown, read: (text: unknown) => unknown): unknown {
  return read(trimmed(wire));
}

export function trimmedCheck(check: Check): Check {
  return (wire, at, key) => check(trimmed(wire), at, key);
}

/** For `uniqueItems`, which would otherwise pass two items that are read as one. */
export function trimmedItems(wire: unknown): unknown {
  return Array.isArray(wire) && !isHollow(wire) ? wire.map(trimmed) : wire;
}
