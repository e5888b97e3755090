export interface Issue {
  readonly path: readonly (string | number)[];
  readonly expected: string;
  readonly received: string;
  readonly message: string;
}

/** On one line, and at most 50 characters long. */
export function show(value: unknown): string {
  if (typeof value === "string") {
    const text = JSON.stringify(value.slice(0, 49)).replace(/[\x85\u2028\u2029]/g, " ");
    return text.length > 50 ? `${text.slice(0, 48)}…"` : text;
  }
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (value === null || /^[nu]|^bo/.test(typeof value)) return String(value);
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

/** `name` is that of a union of literals. A string or a number that it lacks is unknown to it, not malformed. */
export function issueOf(
  expected: string,
  received: string,
  name?: string,
  path: Issue["path"] = [],
  where = "",
): Issue {
  const message =
    name && /^["\d-]/.test(received)
      ? `Unknown ${name} ${received}${where}: expected ${expected}`
      : `Expected ${expected}${where}, received ${received}`;
  return { path, expected, received, message };
}

export function refusal(issues: readonly Issue[]): TypeError {
  return Object.assign(new TypeError(issues[0].message), { issues });
}
