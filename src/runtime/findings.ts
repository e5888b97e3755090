// Helpers for the straight-line searches of small types, which collect issues and unknown values. Most of each message
// is put together at compile time.
import { isPlainText, issueOf, show, unknownTo, type Issue } from "./issues";
import type { Bag } from "./records";

type Path = Issue["path"];

/** Adds a finding, up to 100. Most searches find only one, and a first `push` would allocate room for many. */
export function withFinding<T>(findings: T[], finding: T): T[] {
  if (findings.length === 0) return [finding];
  if (findings.length < 100) findings.push(finding);
  return findings;
}

/**
 * Formats a whole number by hand. V8 caches each number that it formats, and that takes longer than building all the
 * rest of an issue.
 */
export function digitsOf(whole: number): string {
  let digits = "";
  do digits = "0123456789"[whole % 10] + digits;
  while ((whole = (whole / 10) | 0) > 0);
  return digits;
}

/** Adds an issue. `start` is the part of the message before the received value. */
export function withIssue(issues: Issue[], value: unknown, expected: string, path: Path, start: string): Issue[] {
  const received = typeof value === "number" && value >>> 0 === value ? digitsOf(value) : show(value);
  return withFinding(issues, { path, expected, received, message: start + received });
}

/** Adds an issue for a union of literals that is called `name`. `where` is the path as a message shows it. */
export function withEnumIssue(
  issues: Issue[],
  value: unknown,
  expected: string,
  path: Path,
  where: string,
  name: string,
): Issue[] {
  return withFinding(issues, issueOf(expected, show(value), unknownTo(name, value), path, where));
}

export function withHiddenIssue(issues: Issue[], value: Bag, path: Path, where: string): Issue[] {
  return withFinding(issues, issueOf("an object", `a ${value[Symbol.toStringTag]}`, undefined, path, where));
}

/**
 * Adds an unknown value. `start` and `end` are the parts of the message before and after the value. They include the
 * quotes that a string needs.
 */
export function withUnknown(unknowns: object[], value: unknown, path: Path, start: string, end: string): object[] {
  const isPlain = typeof value === "string" && isPlainText(value);
  const message = isPlain ? start + value + end : start.slice(0, -1) + show(value) + end.slice(1);
  return withFinding(unknowns, { path, value, message });
}

export function tellEach(unknowns: readonly object[], onUnknown?: (found: object) => void): void {
  for (let index = 0; index < unknowns.length; index++) onUnknown?.(unknowns[index]);
}
