import { checkAt, isFull, report, type Check, type Row } from "./places";

type Test = (wire: unknown) => unknown;

export function valueCheck(fits: Test, expected: string, name?: string, isTag?: boolean): Check {
  return (wire, at, key) => {
    if (!fits(wire)) report(wire, at, key, expected, name, isTag);
  };
}

/** Whether the values that are allowed at a place are one string or one integer, as a case has for its tag. */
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

/** `rowFor` gives the check to go on with. Where it gives none, all is well. */
export function chosenCheck(rowFor: (wire: unknown) => number | undefined): Check {
  return (wire, at, key) => {
    const row = rowFor(wire);
    if (row !== undefined) at.checks[row](wire, at, key);
  };
}

/** `null` or `undefined` is taken, unless it is the one in `refused`. What is no object goes to `scalarRow`. */
export function nullishCheck(row: Row, scalarRow?: number, ...refused: unknown[]): Check {
  return (wire, at, key) => {
    if (wire != null || refused.includes(wire))
      checkAt(typeof wire === "object" ? row : (scalarRow ?? row), at)(wire, at, key);
  };
}

/** A compiled test passes over what is right sooner than `row` would. */
export function testedCheck(fits: Test, row: Row): Check {
  return (wire, at, key) => {
    if (!fits(wire)) checkAt(row, at)(wire, at, key);
  };
}

/** Each check in turn, until one finds a fault. */
export function serialCheck(...rows: number[]): Check {
  return (wire, at, key) => {
    const count = at.faults.length;
    for (const row of rows) if (at.faults.length === count) at.checks[row](wire, at, key);
  };
}

/** Counts how deep the input goes in the cycle of types with that number. */
export function depthCheck(row: number, cycle: number, maxDepth: number, expected: string): Check {
  return (wire, at, key) => {
    const depth = (at.state[cycle] as number | undefined) ?? 0;
    if (isFull(at) || depth > maxDepth) return report(wire, at, key, expected);
    at.state[cycle] = depth + 1;
    at.checks[row](wire, at, key);
    at.state[cycle] = depth;
  };
}
