import { cut, issueOf, show, unknownTo, type Issue } from "./issues";

export type Key = string | number | undefined;

/** Reports what is wrong with `wire`, which stands under `key` of the place `at`. */
export type Check = (wire: unknown, at: Place, key?: Key) => void;

/** A position in the input, with the list that takes the faults found under it. */
export interface Place {
  readonly faults: Fault[];
  /** The type's table of checks, which refer to each other by their rows. */
  readonly checks: readonly Check[];
  /** What the checks that count depth or keep answers have kept in this search. */
  readonly state: unknown[];
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly depth: number;
}

/** An issue before its path and message are worked out, which most of those found in a union never need. */
export interface Fault {
  readonly place: Place;
  readonly expected: string;
  readonly received: string;
  /** The union of literals to which the value is unknown. */
  readonly name?: string;
  /** Whether the value is missing or is a wrong tag, which says that the input may be meant for another member. */
  readonly isForeign?: boolean;
  /** Whether it says more than whatever another member may find, as a `Promise` in place of an object does. */
  readonly isDecisive?: boolean;
  /** Stands before the path in place of the usual words. */
  readonly message?: string;
  /** What stood at the place. A fault in an object's keys has none. */
  readonly value?: unknown;
  /** The issue that a codec gave for it. */
  readonly source?: Issue;
  /** The whole message, as a check of the user's has worded it. */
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

/** Goes on with the first check of another table. */
export function checkBy(checks: readonly Check[], wire: unknown, at: Place, key: Key): void {
  checks[0](wire, { faults: at.faults, checks, state: at.state, parent: at.parent, key: at.key, depth: at.depth }, key);
}

/** A check by its position in the table, or the check itself where nothing else refers to it. */
export type Row = number | Check;

/** It leaves the call to the caller, since a frame more at each level would end the stack before `maxDepth`. */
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

/** Whether a key is short, and can stand after a dot. */
export function isWord(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isLetter = (code | 32) >= 97 && (code | 32) <= 122;
    if (index > 47 || !(isLetter || code === 95 || (index > 0 && code >= 48 && code <= 57))) return false;
  }
  return text !== "";
}

/** At most 84 characters: a long path loses its middle. */
export function showPath(path: Issue["path"]): string {
  let text = "";
  for (const key of path) {
    text += typeof key === "string" && isWord(key) ? (text && ".") + key : `[${show(key)}]`;
  }
  return text && ` at ${text.length > 80 ? `${cut(text, 0, 30)}…${cut(text, -49)}` : text}`;
}

/** `expected` is said of the whole input where no fault was found, as when the stack ended first. */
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
