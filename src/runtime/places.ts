import { cut, issueOf, show, unknownTo, type Issue } from "./issues";

export type Key = string | number | undefined;

/** Reports what is wrong with `wire`, which is the value under `key` at the place `at`. */
export type Check = (wire: unknown, at: Place, key?: Key) => void;

/** A position in the input, with the list that collects the faults found there and below. */
export interface Place {
  readonly faults: Fault[];
  /** The type's table of checks. The checks refer to each other by row, which is an index into this table. */
  readonly checks: readonly Check[];
  /** The depth counters and cached results that checks keep during this search. */
  readonly state: unknown[];
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly depth: number;
}

/** An issue without its path and message. These are built later, because most faults in a union are discarded. */
export interface Fault {
  readonly place: Place;
  readonly expected: string;
  readonly received: string;
  /** The name of the union of literals that lacks the value. With a name, the message calls the value unknown. */
  readonly name?: string;
  /** Whether the value is missing or is a wrong tag. Either suggests that the input is meant for another member. */
  readonly isForeign?: boolean;
  /** Whether this fault outranks the faults of other members. An example is a `Promise` in place of an object. */
  readonly isDecisive?: boolean;
  /** Replaces the usual wording of the message. The path is added after it. */
  readonly message?: string;
  /** The value at the place. A fault about an object's keys has no value. */
  readonly value?: unknown;
  /** The codec's issue, if the fault came from a codec. */
  readonly source?: Issue;
  /** The whole message, if the fault came from one of the user's checks. */
  readonly text?: string;
  readonly code?: string;
  readonly limit?: Issue["limit"];
  readonly isSecret?: boolean;
}

export function startPlace(checks: readonly Check[]): Place {
  return { faults: [], checks, state: [], parent: undefined, key: undefined, depth: 0 };
}

export function enter(at: Place, key: Key): Place {
  return key === undefined
    ? at
    : { faults: at.faults, checks: at.checks, state: at.state, parent: at, key, depth: at.depth + 1 };
}

/** Continues the search in another table, starting with its first check. */
export function checkBy(checks: readonly Check[], wire: unknown, at: Place, key: Key): void {
  checks[0](wire, { faults: at.faults, checks, state: at.state, parent: at.parent, key: at.key, depth: at.depth }, key);
}

/** The index of a check in the table, or the check itself if nothing else refers to it. */
export type Row = number | Check;

/**
 * Returns the check for a row, and leaves it to the caller to call. An extra stack frame at each level of the input
 * would overflow the stack before `maxDepth` is reached.
 */
export function checkAt(row: Row, at: Place): Check {
  return typeof row === "number" ? at.checks[row] : row;
}

/** Runs a check, and changes each fault that it adds. */
export function amendingCheck(row: Row, change: (fault: Fault) => Fault): Check {
  return (wire, at, key) => {
    const { faults } = at;
    const count = faults.length;
    checkAt(row, at)(wire, at, key);
    for (let index = count; index < faults.length; index++) faults[index] = change(faults[index]);
  };
}

export function isFull(at: Place): boolean {
  return at.faults.length >= 100;
}

export function report(value: unknown, at: Place, key: Key, expected: string, name?: string, isTag?: boolean): void {
  if (isFull(at)) return;
  at.faults.push({
    place: enter(at, key),
    expected,
    received: show(value),
    name: unknownTo(name, value),
    isForeign: isTag || value === undefined,
    value,
  });
}

export function pathTo(place: Place): (string | number)[] {
  const path = new Array<string | number>(place.depth);
  for (let step = place; step.parent; step = step.parent) path[step.depth - 1] = step.key!;
  return path;
}

/** Tells whether a key is short and can be written after a dot in a path. */
export function isWord(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isLetter = (code | 32) >= 97 && (code | 32) <= 122;
    if (index > 47 || !(isLetter || code === 95 || (index > 0 && code >= 48 && code <= 57))) return false;
  }
  return text !== "";
}

/** Formats a path as ` at items[0].id`, in at most 84 characters. The middle of a long path is left out. */
export function showPath(path: Issue["path"]): string {
  let text = "";
  for (const key of path) {
    text += typeof key === "string" && isWord(key) ? (text && ".") + key : `[${show(key)}]`;
  }
  return text && ` at ${text.length > 80 ? `${cut(text, 0, 30)}…${cut(text, -49)}` : text}`;
}

/**
 * Turns the faults into issues. If there are none, as after a stack overflow, it reports that the whole input is not
 * what `expected` describes.
 */
export function issuesAt(start: Place, wire: unknown, expected: string): Issue[] {
  if (start.faults.length === 0) report(wire, start, undefined, expected);
  return start.faults.map((fault) => {
    const path = pathTo(fault.place);
    const issue = issueOf(fault.expected, fault.received, fault.name, path, showPath(path));
    return fault.message ? { ...issue, message: fault.message + showPath(path) } : issue;
  });
}

export function issuesBy(checks: readonly Check[], wire: unknown, expected: string): Issue[] {
  const start = startPlace(checks);
  checks[0](wire, start);
  return issuesAt(start, wire, expected);
}
