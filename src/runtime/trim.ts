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

/** Trims the items of an array. Otherwise `uniqueItems` would accept `["a", " a"]`, whose items are read as equal. */
export function trimmedItems(wire: unknown): unknown {
  return Array.isArray(wire) && !isHollow(wire) ? wire.map(trimmed) : wire;
}
