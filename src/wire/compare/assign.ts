import type { Form } from "../form";
import { isSure, type Stray } from "./stray";

/** A requirement that all of `forms` refuse the value at `key`. */
export interface Need<Key> {
  readonly key: Key;
  readonly forms: readonly Form[];
}

export type Demands<Key> = ReadonlyMap<Key, readonly Form[]>;

/** The problem is as hard as satisfiability, so the search gives up after this many tries and leaves it undecided. */
const MOST_TRIES = 20_000;

export const TOO_TANGLED: Stray = { doubt: "too many members of a union overlap to try every combination" };

export function withNeeds<Key>(demands: Demands<Key>, needs: readonly Need<Key>[]): Demands<Key> {
  const all = new Map(demands);
  for (const { key, forms } of needs) all.set(key, [...new Set([...(all.get(key) ?? []), ...forms])]);
  return all;
}

/**
 * Searches for a record or list that every reader refuses. `waysByReader` lists the ways in which each reader can
 * refuse a value. The search picks one way for each reader so that a single value meets them all, and `build` makes
 * that value.
 */
export function assign<Key>(
  waysByReader: readonly (readonly (readonly Need<Key>[])[])[],
  strayAt: (key: Key, forms: readonly Form[]) => Stray | undefined,
  build: (demands: Demands<Key>) => Stray | undefined,
): Stray | undefined {
  const open: (readonly Need<Key>[])[][] = [];
  for (const ways of waysByReader) {
    open.push(ways.filter((needs) => needs.every(({ key, forms }) => strayAt(key, forms))));
    if (open.at(-1)!.length === 0) return undefined;
  }
  open.sort((one, other) => one.length - other.length);
  let tries = 0;
  let doubt: Stray | undefined;

  function extend(demands: Demands<Key>, reader: number): Stray | undefined {
    if (reader === open.length) {
      const stray = build(demands);
      if (isSure(stray)) return stray;
      doubt ??= stray;
      return undefined;
    }
    const isMet = ({ key, forms }: Need<Key>): boolean => forms.every((form) => demands.get(key)?.includes(form));
    if (open[reader].some((needs) => needs.every(isMet))) return extend(demands, reader + 1);
    for (const needs of open[reader]) {
      if (++tries > MOST_TRIES) return undefined;
      const more = withNeeds(demands, needs);
      const strays = needs.map(({ key }) => strayAt(key, more.get(key)!));
      const found = strays.every((stray) => (doubt ? isSure(stray) : stray)) && extend(more, reader + 1);
      if (found) return found;
    }
    return undefined;
  }

  return extend(new Map(), 0) ?? doubt ?? (tries > MOST_TRIES ? TOO_TANGLED : undefined);
}
