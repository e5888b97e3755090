import { checkAt, enter, isFull, pathTo, report, type Check, type Fault, type Place, type Row } from "./places";
import { isObject, own, type Bag } from "./records";
import { answersOf, type Seen } from "./recursion";

/** Chooses a check by the value of the tag. `cases` alternates between a value and its row. */
export function tagCheck(tag: string | number, otherwise: Row, ...cases: unknown[]): Check {
  const rows = new Map<unknown, Row>();
  for (let index = 0; index < cases.length; index += 2) rows.set(cases[index], cases[index + 1] as Row);
  return (wire, at, key) => {
    if (typeof tag === "string" && !isObject(wire)) return report(wire, at, key, "an object");
    const value = tag in Object.prototype ? own(wire as Bag, tag) : (wire as Bag)[tag];
    checkAt(rows.get(value) ?? otherwise, at)(wire, at, key);
  };
}

/** Makes a check that always reports the value under the key `tag`. */
export function wrongKeyCheck(tag: string | number, expected: string, name?: string, isTag?: boolean): Check {
  return (wire, at, key) =>
    report(
      tag in Object.prototype ? own(wire as Bag, tag) : (wire as Bag)[tag],
      enter(at, key),
      tag,
      expected,
      name,
      isTag,
    );
}

export function reportAll(at: Place, faults: readonly Fault[]): void {
  for (const fault of faults) if (!isFull(at)) at.faults.push(fault);
}

/**
 * Scores how deep into the input a member's faults are. At the same depth, a wrong value scores higher than a missing
 * value or another member's tag.
 */
export function reachOf(faults: readonly Fault[]): number {
  return Math.max(
    ...faults.map((fault) => (fault.isDecisive ? Infinity : fault.place.depth * 2 + (fault.isForeign ? 0 : 1))),
  );
}

/**
 * Reports the faults of the member that is closest to the input, or nothing if some member fits. The highest score
 * wins, then the deepest fault, and then the fewest faults. A score of `NaN` ties with every other score.
 */
export function closestCheck(rows: readonly Row[], scoresOf?: (wire: unknown) => number[]): Check {
  return (wire, at, key) => {
    const scores = scoresOf?.(wire) ?? [];
    let best: Fault[] | undefined;
    let bestScore = 0;
    for (const [index, row] of rows.entries()) {
      const faults: Fault[] = [];
      checkAt(row, at)(wire, { ...at, faults }, key);
      if (faults.length === 0) return;
      if (best && (scores[index] - bestScore || reachOf(faults) - reachOf(best) || best.length - faults.length) <= 0)
        continue;
      best = faults;
      bestScore = scores[index];
    }
    reportAll(at, best!);
  };
}

/** Reports the faults of `row`, unless the input passes the check `bystander`. */
export function unlessCheck(bystander: number, row: Row): Check {
  return closestCheck([row, bystander], () => [1, 0]);
}

/**
 * Runs `row` and caches the result for each input. Cached faults are reused only at the same place, because they hold
 * their path, and in a cycle one object appears at many places.
 */
export function onceCheck(row: number): Check {
  return (wire, at, key) => {
    if (isFull(at)) return;
    const answers = answersOf((at.state[0] ??= new Map()) as Seen, at.checks[row]) as Map<unknown, Place>;
    let found = answers.get(wire);
    if (!found || (found.faults.length > 0 && !isSamePlace(found, enter(at, key)))) {
      found = { ...enter(at, key), faults: [] };
      at.checks[row](wire, found);
      answers.set(wire, found);
    }
    reportAll(at, found.faults);
  };
}

export function isSamePlace(one: Place, other: Place): boolean {
  const path = pathTo(other);
  return one.depth === other.depth && pathTo(one).every((key, index) => key === path[index]);
}
