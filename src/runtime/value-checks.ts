import { checkAt, isFull, report, type Check, type Row } from "./places";

type Test = (wire: unknown) => unknown;

export function valueCheck(fits: Test, expected: string, name?: string, isTag?: boolean): Check {
  return (wire, at, key) => {
    if (!fits(wire)) report(wire, at, key, expected, name, isTag);
  };
}

/** Tells whether `values` is a single string or a single integer, which is what the tag of a case allows. */
export function isSoleTag(values: readonly unknown[]): boolean {
  return values.length === 1 && (typeof values[0] === "string" || Number.isInteger(values[0]));
}

export function literalsCheck(values: readonly unknown[], name?: string): Check {
  return valueCheck(
    (wire) => values.includes(wire),
    values.map((value) => JSON.stringify(value)).join(" | "),
    name,
    isSoleTag(values),
  );
}

/** Runs the check that `rowFor` chooses for the value. If `rowFor` returns `undefined`, the value is valid. */
export function chosenCheck(rowFor: (wire: unknown) => number | undefined): Check {
  return (wire, at, key) => {
    const row = rowFor(wire);
    if (row !== undefined) at.checks[row](wire, at, key);
  };
}

/**
 * Accepts `null` and `undefined`, unless they are listed in `refused`. Other values are checked by `row`, or by
 * `scalarRow` if it is given and the value is not an object.
 */
export function nullishCheck(row: Row, scalarRow?: number, ...refused: unknown[]): Check {
  return (wire, at, key) => {
    if (wire != null || refused.includes(wire))
      checkAt(typeof wire === "object" ? row : (scalarRow ?? row), at)(wire, at, key);
  };
}

/** Runs `row` only if the value fails `fits`. That compiled test gets through a valid value faster than `row` would. */
export function testedCheck(fits: Test, row: Row): Check {
  return (wire, at, key) => {
    if (!fits(wire)) checkAt(row, at)(wire, at, key);
  };
}

/** Runs the checks in order, and stops after the first that finds a fault. */
export function serialCheck(...rows: number[]): Check {
  return (wire, at, key) => {
    const count = at.faults.length;
    for (const row of rows) if (at.faults.length === count) at.checks[row](wire, at, key);
  };
}

/** Runs `row`, and reports input that nests past `maxDepth`. Each `cycle` of recursive types has its own counter. */
export function depthCheck(row: number, cycle: number, maxDepth: number, expected: string): Check {
  return (wire, at, key) => {
    const depth = (at.state[cycle] as number | undefined) ?? 0;
    if (isFull(at) || depth > maxDepth) return report(wire, at, key, expected);
    at.state[cycle] = depth + 1;
    at.checks[row](wire, at, key);
    at.state[cycle] = depth;
  };
}
