import { show } from "./issues";
import { enter, isFull, pathTo, showPath, type Check, type Fault, type Key, type Place } from "./places";

/**
 * Records an unknown value that a catch-all accepted, and then runs `row`, if there is one. With `keyAs`, the unknown
 * value is `keyAs(key)` and not the value under that key.
 */
export function caughtCheck(name: string, keyAs?: (key: Key) => unknown, row?: number): Check {
  return (wire, at, key) => {
    const value = keyAs ? keyAs(key) : wire;
    if (!isFull(at)) at.faults.push({ place: enter(at, key), expected: name, received: show(value), value });
    if (row !== undefined) at.checks[row](wire, at, key);
  };
}

export function unknownMessage(name: string, shown: string, where: string): string {
  return `Unknown ${name} ${shown}${where}`;
}

export function tellUnknown({ faults }: Place, onUnknown?: (found: object) => void): readonly Fault[] {
  for (const { place, expected, received, value } of faults) {
    const path = pathTo(place);
    onUnknown?.({ path, value, message: unknownMessage(expected, received, showPath(path)) });
  }
  return faults;
}
