/** What each function has answered for each input, during one conversion. */
export type Seen = Map<unknown, Map<unknown, unknown>>;

export function answersOf(seen: Seen, task: unknown): Map<unknown, unknown> {
  if (!seen.has(task)) seen.set(task, new Map());
  return seen.get(task)!;
}

/** Overlapping members each descend into the same input, which without this takes exponential time. */
export function once(
  task: (input: unknown, depth: number, seen: Seen) => unknown,
  input: unknown,
  depth: number,
  seen: Seen,
): unknown {
  const answers = answersOf(seen, task);
  if (!answers.has(input)) answers.set(input, task(input, depth, seen));
  return answers.get(input);
}

/** The stack may end before `maxDepth` does. Any other error is a codec's, and passes through. */
export function unlessOverflow(error: unknown): void {
  const message = (error as Error | undefined)?.message;
  if (typeof message !== "string" || !/^(Maximum call stack|too much recursion)/.test(message)) throw error;
}

export function depthError(maxDepth: number): TypeError {
  return new TypeError(`The value holds a cycle or is nested too deeply: maxDepth is ${maxDepth}`);
}
