import { show } from "./issues";
import { enter, isFull, pathTo, report, type Fault, type Key, type Place } from "./places";
import { hasOwn, type Bag } from "./records";
import { answersOf, type Seen } from "./recursion";

type Explain = (wire: unknown, at: Place, key: Key, depth?: number, seen?: Seen) => void;

export function reportKey(value: unknown, at: Place, key: string): void {
  const fault = { place: enter(at, key), expected: "no such key", received: show(value), message: "Unexpected key" };
  reportAll(at, [fault]);
}

export function reportOtherKeys(wire: Bag, at: Place, declared: ReadonlySet<string>): void {
  for (const key of Object.keys(wire)) if (!declared.has(key) && !isFull(at)) reportKey(wire[key], at, key);
}

export function reportSpellings(wire: Bag, at: Place, spellings: readonly string[]): void {
  const [, ...later] = spellings.filter((key) => hasOwn(wire, key));
  for (const key of later) report(wire[key], at, key, "only one spelling of a key");
}

export function reportAll(at: Place, faults: readonly Fault[]): void {
  for (const fault of faults) if (!isFull(at)) at.faults.push(fault);
}

/** A wrong value counts as further than a missing one, and than a tag that is another member's. */
export function reachOf(faults: readonly Fault[]): number {
  const isForeign = ({ expected, received }: Fault): boolean =>
    received === "undefined" || /^("[^"]*"|-?\d+)$/.test(expected);
  return Math.max(...faults.map((fault) => fault.place.depth * 2 + (isForeign(fault) ? 0 : 1)));
}

/** Reports from the member that got deepest, and of those from the one with the fewest faults. */
export function explainDeepest(
  members: readonly Explain[],
  wire: unknown,
  at: Place,
  key: Key,
  depth?: number,
  seen?: Seen,
): void {
  let best: Fault[] | undefined;
  for (const explain of members) {
    const faults: Fault[] = [];
    explain(wire, { ...at, faults }, key, depth, seen);
    if (faults.length === 0) return;
    if (!best || (reachOf(faults) - reachOf(best) || best.length - faults.length) > 0) best = faults;
  }
  reportAll(at, best!);
}

/** Faults are found once for each place. In a cycle one object stands at many. */
export function explainOnce(explain: Explain, wire: unknown, at: Place, key: Key, depth: number, seen: Seen): void {
  if (isFull(at)) return;
  const answers = answersOf(seen, explain) as Map<unknown, Place>;
  let found = answers.get(wire);
  if (!found || (found.faults.length > 0 && !isSamePlace(found, enter(at, key)))) {
    found = { ...enter(at, key), faults: [] };
    explain(wire, found, undefined, depth, seen);
    answers.set(wire, found);
  }
  reportAll(at, found.faults);
}

export function isSamePlace(one: Place, other: Place): boolean {
  const path = pathTo(other);
  return one.depth === other.depth && pathTo(one).every((key, index) => key === path[index]);
}

export function reportRepeat(keys: Set<unknown>, converted: unknown, wire: unknown, at: Place, key: Key): void {
  if (keys.has(converted)) report(wire, at, key, "a key that no earlier entry has");
  keys.add(converted);
}
