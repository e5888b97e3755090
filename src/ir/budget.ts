// Limits the work for one converter, across all phases. The limit counts units of work and not time, so a type that
// compiles on one machine compiles on all. A unit is about ten nanoseconds on the machine of docs/performance.md.

const UNITS = 480_000_000;

/** Thrown when the budget is spent. It does not extend `Error`, so no `catch` mistakes it for its own failure. */
export class OverBudget {}

/** Tells whether `thrown` is a stack overflow. A type can also be too large by nesting deeper than the stack allows. */
export function isStackOverflow(thrown: unknown): boolean {
  return /call stack/i.test((thrown as Error).message);
}

// The phases are synchronous, so one module-level counter is enough, and `charge` needs no context argument.
let left = Infinity;

/**
 * Deducts `units` from the budget. Any loop whose work can grow faster than the size of the type must call `charge`,
 * directly or through another function.
 */
export function charge(units: number): void {
  if ((left -= units) < 0) throw new OverBudget();
}

/** What one converter may still spend. */
export class Budget {
  private units = UNITS;

  /** Runs `work` against this budget. Throws `OverBudget` if the work costs more than is left. */
  pay<T>(work: () => T): T {
    left = this.units;
    try {
      return work();
    } finally {
      this.units = left;
      left = Infinity;
    }
  }
}
