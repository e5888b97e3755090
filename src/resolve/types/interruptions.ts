import type { Problem } from "../../diagnostics/diagnostic";
import type { Origin } from "../../ir/origin";
import type { FailedType } from "./type";

// None is an `Error`: they are ordinary outcomes, and collecting a stack for each would be most of the work.

/** An operator needed a type that has failed. The type that is being evaluated fails in the same way. */
export class Refusal {
  constructor(readonly failure: FailedType) {}
}

/** A type was needed for its own evaluation. An array or an interface around it can wait until later. */
export class Cycle {
  constructor(readonly origin: Origin) {}
}

/** A limit was passed. It ends the evaluation of the whole field, so that nothing tries again. */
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

/** The result, or nothing where it depends on a type that is still being evaluated. */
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
