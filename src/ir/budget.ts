// Bounds the work for one converter, in every phase. It counts and does not look at a clock, so that a type which
// compiles on one machine compiles on all. A unit is about ten nanoseconds on the machine of docs/performance.md.

const UNITS = 480_000_000;

/** It is no `Error`, so that nothing on the way takes it for a fault of its own. */
export class OverBudget {}

/** The other way in which a type can be too large: it nests deeper than the stack. */
export function isStackOverflow(thrown: unknown): boolean {
  return /call stack/i.test((thrown as Error).message);
}

// The phases are synchronous, so one counter serves, and a function needs no context to reach it.
let left = Infinity;

/** Pays for some work. A loop that can grow faster than the type must call this, or a function that does. */
export function charge(units: number): void {
  if ((left -= units) < 0) throw new OverBudget();
}

/** What one converter may still spend. */
export class Budget {
  private units = UNITS;

  /** Throws `OverBudget` where the work takes more than is left. */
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
