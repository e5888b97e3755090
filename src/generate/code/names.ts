import * as t from "@babel/types";
import { respell, type Casing } from "../../ir/casing";

const UNUSABLE = new Set(["undefined", "arguments", "eval", "globalThis"]);

/** Gives out names so that no local hides a top-level declaration, and none of those takes a name of the module's. */
export class Names {
  private readonly topLevel = new Set<string>();
  private readonly locals = new Set<string>();

  constructor(private readonly taken: Pick<ReadonlySet<string>, "has">) {}

  /** A name that the user chose for a generated function. */
  adopt(name: string): t.Identifier {
    this.topLevel.add(name);
    return t.identifier(name);
  }

  declaration(wish: string): t.Identifier {
    return this.adopt(free(wish, (name) => this.taken.has(name) || this.topLevel.has(name) || this.locals.has(name)));
  }

  /** `siblings` are the other names in the function, and gain the new one. */
  local(wish: string, siblings: Set<string>): t.Identifier {
    const name = free(wish, (name) => siblings.has(name) || this.topLevel.has(name));
    siblings.add(name);
    this.locals.add(name);
    return t.identifier(name);
  }
}

function free(wish: string, isTaken: (name: string) => boolean): string {
  const base = t.isValidIdentifier(wish) && !UNUSABLE.has(wish) ? wish : `_${wish}`;
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${base}${count}`;
  return name;
}

/** Any text as the words of an identifier. */
export function spell(text: string, casing: Casing): string {
  const words = text.replace(/[^A-Za-z\d]+/g, " ").trim();
  return respell(words.slice(0, 60).trim() || "item", casing);
}
