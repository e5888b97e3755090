import { show } from "./issues";
import { enter, isFull, pathTo, showPath, type Check, type Fault, type Key, type Place } from "./places";

interface Unknown extends Fault {
  readonly value: unknown;
}

/** Records the value, or its key as `keyAs` reads it, as one that a catch-all took. Then goes on with `row`, if there is one. */
export function caughtCheck(name: string, keyAs?: (key: Key) => unknown, row?: number): Check {
  return (wire, at, key) => {
    const value = keyAs ? keyAs(key) : wire;
    const found: Unknown = { place: enter(at, key), expected: name, received: show(value), value };
    if (!isFull(at)) at.faults.push(found);
    if (row !== undefined) at.checks[row](wire, at, key);
  };
}

export function tellUnknown({ faults }: Place, onUnknown?: (found: object) => void): readonly Fault[] {
  for (const { place, expected, received, value } of faults as Unknown[]) {
    const path = pathTo(place);
    onUnknown?.({ path, value, message: `Unknown ${expected} ${received}${showPath(path)}` });
  }
  return faults;
}
