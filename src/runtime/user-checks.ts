// Implements the option `checks`: the user's functions that validate a value after it has been read.
import { enter, isFull, type Check, type Row, checkAt } from "./places";
import type { Bag } from "./records";
import { answersOf, type Seen } from "./recursion";
import { showKind } from "./secrets";

interface Failure {
  readonly message: string;
  readonly path?: readonly (string | number)[];
  readonly code?: string;
}

type UserCheck = (value: unknown) => unknown;

/** The current state of a converter's readers. Only the search for issues changes it. */
export interface Mode {
  /** Whether the readers skip rules and checks. A value whose parts break only those can then be read and checked. */
  isLenient: boolean;
  /** A cache of what the readers of recursive types have returned in this search. */
  seen?: Seen;
}

/**
 * Turns the result of a check into a list of failures. It throws for a result such as a boolean or a promise, which
 * would otherwise pass or fail by accident.
 */
export function failuresIn(result: unknown): Failure[] {
  return [result ?? []].flat().map((one) => {
    const failure = typeof one === "string" ? { message: one } : (one as Failure | undefined);
    if (typeof failure?.message === "string") return failure;
    throw new TypeError(
      `A check must return nothing, a string or { message } objects, but it returned ${showKind(one)}`,
    );
  });
}

/** Returns the value, or `undefined` if it fails the check. */
export function checked(value: unknown, check: UserCheck, mode: Mode): unknown {
  if (value === undefined || mode.isLenient) return value;
  const result = check(value);
  return result === undefined || failuresIn(result).length === 0 ? value : undefined;
}

/**
 * Reads with rules and checks turned back on. In lenient mode a union tries this first. Otherwise a valid value could
 * be read by a member whose rules it breaks.
 */
export function strictly(mode: Mode, read: (wire: unknown) => unknown, wire: unknown): unknown {
  try {
    mode.isLenient = false;
    return read(wire);
  } finally {
    mode.isLenient = true;
  }
}

/** Caches `read` during the search for issues, which would otherwise read a deep part again for each level above it. */
export function recalled(mode: Mode, type: number, wire: unknown, read: () => unknown): unknown {
  if (!mode.seen) return read();
  const answers = answersOf(mode.seen, mode.isLenient ? ~type : type);
  if (!answers.has(wire)) answers.set(wire, read());
  return answers.get(wire);
}

/**
 * Runs `row`, and then runs the user's checks on the value that `read` returns. `checks` alternates between a type's
 * name and its function. The checks are skipped if `row` finds a fault in the value as a whole, but not if it finds
 * faults only in the value's parts.
 */
export function userCheck(row: Row, read: (wire: unknown) => unknown, mode: Mode, ...checks: unknown[]): Check {
  return (wire, at, key) => {
    const count = at.faults.length;
    checkAt(row, at)(wire, at, key);
    const here = enter(at, key);
    const faults = at.faults.slice(count);
    if (isFull(at) || faults.some(({ place }) => place.depth === here.depth)) return;

    const before = { isLenient: mode.isLenient, seen: mode.seen };
    const seen = answersOf((at.state[0] ??= new Map()) as Seen, mode) as Seen;
    let value: unknown;
    try {
      Object.assign(mode, { isLenient: faults.length > 0, seen });
      value = read(wire);
    } finally {
      Object.assign(mode, before);
    }
    for (let index = 0; value !== undefined && index < checks.length; index += 2) {
      for (const { message, path = [], code = "check" } of failuresIn((checks[index + 1] as UserCheck)(value))) {
        // Show only the kind of value. The path may lead to a secret, and only the type at that path would know.
        const received = showKind(path.reduce((part, step) => (part as Bag | undefined)?.[step], wire));
        const expected = `a valid ${checks[index]}`;
        if (!isFull(at)) at.faults.push({ place: path.reduce(enter, here), expected, received, code, text: message });
      }
    }
  };
}
