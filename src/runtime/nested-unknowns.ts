// When a converter is the codec of another, these helpers pass its unknown values on to the outer `onUnknown`.
import { enter, isFull, pathTo, type Check, type Fault } from "./places";

/** Finds the unknown values in an input, calls the converter's own `onUnknown` for each, and returns them. */
type Search = (wire: unknown) => readonly Fault[];

/** Reads like `fromJs`, but never calls `onUnknown`. If a catch-all may have accepted something, it calls `onCatch`. */
type QuietReader = (wire: unknown, onCatch: (search: Search) => void) => unknown;

export const QUIET_READER = Symbol.for("derive-converter.quiet");

interface Codec {
  readonly fromJs: ((wire: unknown) => unknown) & { [QUIET_READER]?: QuietReader };
}

export function withQuietReader(fromJs: Codec["fromJs"], reader: QuietReader): Codec["fromJs"] {
  fromJs[QUIET_READER] = reader;
  return fromJs;
}

export function readQuietly(codec: Codec, wire: unknown, onCatch: () => void): unknown {
  const reader = codec.fromJs[QUIET_READER];
  return reader ? reader(wire, onCatch) : codec.fromJs(wire);
}

/**
 * Returns a version of the codec that does not call its `onUnknown`. The search for issues uses it, because unknown
 * values are not reported for an input that is refused.
 */
export function quietCodec(codec: Codec): Codec {
  return codec.fromJs[QUIET_READER] ? { ...codec, fromJs: (wire) => readQuietly(codec, wire, () => {}) } : codec;
}

export function nestedCheck(codec: Codec): Check {
  return (wire, at, key) =>
    codec.fromJs[QUIET_READER]?.(wire, (search) => {
      for (const found of search(wire))
        if (!isFull(at)) at.faults.push({ ...found, place: pathTo(found.place).reduce(enter, enter(at, key)) });
    });
}
