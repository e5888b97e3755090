/** A cache of each function's result for each input. It lasts for one conversion. */
export type Seen = Map<unknown, Map<unknown, unknown>>;

export function answersOf(seen: Seen, task: unknown): Map<unknown, unknown> {
  if (!seen.has(task)) seen.set(task, new Map());
  return seen.get(task)!;
}

/**
 * Runs `task` once for each input, and caches the result. Overlapping members of a union each descend into the same
 * input, which would take exponential time without the cache.
 */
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

/**
 * Rethrows any error but a stack overflow, which can happen before `maxDepth` is reached. Other errors come from a
 * codec, and must reach the caller.
 */
export function unlessOverflow(error: unknown): void {
  const message = (error as Error | undefined)?.message;
  if (typeof message !== "string" || !/^(Maximum call stack|too much recursion)/.test(message)) throw error;
}

export function depthError(maxDepth: number): TypeError {
  return new TypeError(`The value holds a cycle or is nested too deeply: maxDepth is ${maxDepth}`);
}
