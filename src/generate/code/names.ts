import * as t from "@babel/types";
import { respell, type Casing } from "../../ir/casing";
import { memoized } from "../../ir/memo";

const UNUSABLE = new Set(["undefined", "arguments", "eval", "globalThis"]);

/**
 * Gives out unique names. No local shadows a generated top-level declaration, and no such declaration takes a name that
 * the module already uses.
 */
export class Names {
  private readonly topLevel = new Set<string>();
  private readonly locals = new Set<string>();
  private readonly countsOf = memoized<Set<string>, Map<string, number>>(() => new Map());

  constructor(private readonly taken: Pick<ReadonlySet<string>, "has">) {}

  /** Reserves a top-level name exactly as given, such as a name that the user chose for a generated function. */
  adopt(name: string): t.Identifier {
    this.topLevel.add(name);
    return t.identifier(name);
  }

  declaration(wish: string): t.Identifier {
    const isTaken = (name: string): boolean => this.taken.has(name) || this.topLevel.has(name) || this.locals.has(name);
    return this.adopt(free(wish, isTaken, this.countsOf(this.topLevel)));
  }

  /** Returns a name for a local variable. `siblings` holds the function's other names, and the new name is added. */
  local(wish: string, siblings: Set<string>): t.Identifier {
    const name = free(wish, (name) => siblings.has(name) || this.topLevel.has(name), this.countsOf(siblings));
    siblings.add(name);
    this.locals.add(name);
    return t.identifier(name);
  }
}

/**
 * Returns `wish`, with a number added if the name is taken. `counts` holds the last number that each name got. Names
 * are never released, so the search can go on from that number.
 */
function free(wish: string, isTaken: (name: string) => boolean, counts: Map<string, number>): string {
  const base = t.isValidIdentifier(wish) && !UNUSABLE.has(wish) ? wish : `_${wish}`;
  if (!isTaken(base)) return base;
  let count = counts.get(base) ?? 2;
  while (isTaken(`${base}${count}`)) count++;
  counts.set(base, count);
  return `${base}${count}`;
}

/** Turns any text into the words of an identifier, in the given casing. */
export function spell(text: string, casing: Casing): string {
  const words = text.replace(/[^A-Za-z\d]+/g, " ").trim();
  return respell(words.slice(0, 60).trim() || "item", casing);
}
