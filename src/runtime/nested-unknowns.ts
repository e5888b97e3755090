// A converter that serves as a codec lets the converter around it hear of what its catch-alls took.
import { enter, isFull, pathTo, type Check, type Fault } from "./places";

/** Finds the unknown values of an input, tells the converter's own `onUnknown` of them, and gives them. */
type Search = (wire: unknown) => readonly Fault[];

/** Reads as `fromJs` does. Where a catch-all may have taken something, it calls `onCatch` and tells nobody else. */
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

/** For the search for issues, in which nothing is unknown, since the input is refused. */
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
