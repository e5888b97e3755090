// The keys that tell the records of a union apart, as `load` and `store` do in `{ load: L } | { store: S }`.
import { declaredKeys, requiredKeys } from "./presence";
import type { Candidate, Side } from "./sides";

/** Once this many records each have a unique key, going through the input's keys is quicker than trying each record. */
export const MANY_OWNERS = 8;

/** Finds each candidate's first required key that no other candidate declares, and maps that key to the candidate. */
export function ownersOfKeys(all: readonly Candidate[], side: Side): Map<string, Candidate> {
  const uses = new Map<string, number>();
  for (const { shape } of all) for (const key of declaredKeys(shape, side)) uses.set(key, (uses.get(key) ?? 0) + 1);
  return new Map(
    all.flatMap((one) => {
      const key = requiredKeys(one.shape, side).find((required) => uses.get(required) === 1);
      return key === undefined ? [] : [[key, one] as const];
    }),
  );
}
