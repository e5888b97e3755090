// Builds the issues of a converter that has the option `message` or `checks`. Other converters do not work out codes.
import type { Issue } from "./issues";
import { amendingCheck, issuesAt, type Check, type Fault, type Place, type Row } from "./places";

type Wording = (issue: Issue & { readonly code: string }) => string | undefined;

/** Gives a code to the faults that have none yet. */
export function codedCheck(row: Row, code: string, limit?: Issue["limit"]): Check {
  return amendingCheck(row, (fault) => (fault.code ? fault : { ...fault, code, limit }));
}

/**
 * Wraps the check of an enum or a tag, and gives a fault the code `unknown-case` if the `typeof` its value is in
 * `types`. For `"a" | "b"`, the value `"c"` is an unknown case, but `5` is of the wrong type.
 */
export function caseCheck(row: Row, ...types: string[]): Check {
  return amendingCheck(row, (fault) =>
    types.includes(typeof fault.value) ? { ...fault, code: "unknown-case" } : fault,
  );
}

export function codeOf(fault: Fault): string {
  const { source, code = "type", text } = fault;
  if (source?.code !== undefined) return source.code;
  if (text !== undefined || code === "unknown-key") return code;
  // A fault without a value is about an object's keys. It has a name only when an unknown key was used as the tag.
  if (!("value" in fault)) return fault.name ? "unknown-case" : code;
  return fault.value === undefined && !source?.path.length ? "required" : code;
}

/** Like `issuesAt`, but keeps a message that the user wrote exactly as it is, with no path added. */
export function wordedIssues(start: Place, wire: unknown, expected: string): Issue[] {
  return issuesAt(start, wire, expected).map((issue, index) => {
    const { text, source, message } = start.faults[index];
    const isUsers = source?.code !== undefined && message === source.message;
    return { ...issue, message: text ?? (isUsers ? message! : issue.message) };
  });
}

/**
 * Builds the issues with their codes and limits, and lets `wording` replace each message. `maxDepth` is given for a
 * recursive type. If no fault was found in such a type, the stack overflowed, and the code is `maxDepth`.
 */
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
