import type { Problem } from "../../diagnostics/diagnostic";
import type { Origin } from "../../ir/origin";
import type { FailedType } from "./type";

// These classes are thrown, but none extends `Error`. They are ordinary outcomes, and collecting a stack trace for each
// would be most of the work.

/** An operator needed a type that has failed. The type that is being evaluated fails in the same way. */
export class Refusal {
  constructor(readonly failure: FailedType) {}
}

/** A type was needed in order to evaluate itself. An array or an interface around it can catch this and try later. */
export class Cycle {
  constructor(readonly origin: Origin) {}
}

/** A limit was exceeded. This ends the evaluation of the whole field, so that nothing tries again. */
export class Overflow {
  constructor(
    readonly problem: Problem,
    readonly origin: Origin,
  ) {}
}

export function lazy<T>(origin: Origin, compute: () => T): () => T {
  let result: { value: T } | undefined;
  let running = false;
  return () => {
    if (result) return result.value;
    if (running) throw new Cycle(origin);
    running = true;
    try {
      result = { value: compute() };
      return result.value;
    } finally {
      running = false;
    }
  };
}

/** Returns the result of `compute`, or `undefined` if it depends on a type that is still being evaluated. */
export function unlessCyclic<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (interruption) {
    if (interruption instanceof Cycle) return undefined;
    throw interruption;
  }
}

export function orRefusal<T>(compute: () => T): T | Refusal {
  try {
    return compute();
  } catch (interruption) {
    if (interruption instanceof Refusal) return interruption;
    throw interruption;
  }
}
