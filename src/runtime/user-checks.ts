// The option `checks`: functions of the user's that judge a value once it has been read.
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

/** How a converter is reading at the moment. Only the search for issues changes it. */
export interface Mode {
  /** Whether rules and checks are passed over, so that a value which only breaks those can still be checked. */
  isLenient: boolean;
  /** What the recursive types have read in this search. */
  seen?: Seen;
}

/** A check that returns a boolean or a promise would otherwise pass or fail by accident. */
export function failuresIn(result: unknown): Failure[] {
  return [result ?? []].flat().map((one) => {
    const failure = typeof one === "string" ? { message: one } : (one as Failure | undefined);
    if (typeof failure?.message === "string") return failure;
    throw new TypeError(`A check must return nothing, a message or failures, and one returned ${showKind(one)}`);
  });
}

/** The value, unless it fails the check. */
export function checked(value: unknown, check: UserCheck, mode: Mode): unknown {
  if (value === undefined || mode.isLenient) return value;
  const result = check(value);
  return result === undefined || failuresIn(result).length === 0 ? value : undefined;
}

/** A union asks this first, or else a good value could go to a member whose rules it breaks. */
export function strictly(mode: Mode, read: (wire: unknown) => unknown, wire: unknown): unknown {
  try {
    mode.isLenient = false;
    return read(wire);
  } finally {
    mode.isLenient = true;
  }
}

/** Without this, the search would read a deep part again for each level above it. */
export function recalled(mode: Mode, type: number, wire: unknown, read: () => unknown): unknown {
  if (!mode.seen) return read();
  const answers = answersOf(mode.seen, mode.isLenient ? ~type : type);
  if (!answers.has(wire)) answers.set(wire, read());
  return answers.get(wire);
}

/**
 * Runs `row`, and then the checks on what `read` gives. `checks` has a name and a function for each. A fault in the value
 * as a whole is its one issue, but a fault in a part does not keep the checks from running.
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
        // A path may lead to a secret, of which only its own type knows.
        const received = showKind(path.reduce((part, step) => (part as Bag | undefined)?.[step], wire));
        const expected = `a valid ${checks[index]}`;
        if (!isFull(at)) at.faults.push({ place: path.reduce(enter, here), expected, received, code, text: message });
      }
    }
  };
}
