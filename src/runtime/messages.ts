// The issues of a converter with the option `message` or `checks`. No other converter works out codes.
import type { Issue } from "./issues";
import { amendingCheck, issuesAt, type Check, type Fault, type Place, type Row } from "./places";

type Wording = (issue: Issue & { readonly code: string }) => string | undefined;

/** Gives a code to the faults that have none yet. */
export function codedCheck(row: Row, code: string, limit?: Issue["limit"]): Check {
  return amendingCheck(row, (fault) => (fault.code ? fault : { ...fault, code, limit }));
}

/** For a check of an enum or a tag. A value of another type than its `types` is no unknown case, but of the wrong kind. */
export function caseCheck(row: Row, ...types: string[]): Check {
  return amendingCheck(row, (fault) =>
    types.includes(typeof fault.value) ? { ...fault, code: "unknown-case" } : fault,
  );
}

export function codeOf(fault: Fault): string {
  const { source, code = "type", text } = fault;
  if (source?.code !== undefined) return source.code;
  if (text !== undefined || code === "unknown-key") return code;
  // Of the faults in an object's keys, that of an unknown key as the tag has a name.
  if (!("value" in fault)) return fault.name ? "unknown-case" : code;
  return fault.value === undefined && !source?.path.length ? "required" : code;
}

/** A message of the user's stays as it is, and gets no path. */
export function wordedIssues(start: Place, wire: unknown, expected: string): Issue[] {
  return issuesAt(start, wire, expected).map((issue, index) => {
    const { text, source, message } = start.faults[index];
    const isUsers = source?.code !== undefined && message === source.message;
    return { ...issue, message: text ?? (isUsers ? message! : issue.message) };
  });
}

/** `maxDepth` is given for a recursive type, which has no fault to show where the stack ended first. */
export function codedIssues(
  start: Place,
  wire: unknown,
  expected: string,
  wording: Wording | undefined,
  maxDepth?: number,
): Issue[] {
  const isTooDeep = maxDepth !== undefined && start.faults.length === 0;
  return wordedIssues(start, wire, expected).map((plain, index) => {
    const fault = start.faults[index];
    const code = isTooDeep ? "maxDepth" : codeOf(fault);
    const limit = isTooDeep ? maxDepth : (fault.source?.limit ?? (code === fault.code ? fault.limit : undefined));
    const issue = { ...plain, code, ...(limit !== undefined && { limit }) };
    return { ...issue, message: wording?.(issue) ?? issue.message };
  });
}
