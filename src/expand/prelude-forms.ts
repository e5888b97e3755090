// The prelude is nearly all of the generated code. Each host gets it, and the cache keeps it, in the form that is used.
import * as t from "@babel/types";
import { pack, unpack, type Packed } from "../cache";
import { print } from "./print";

export interface PreludeForm<Prelude, Stored = unknown> {
  /** Two forms of one name store the same. */
  readonly name: string;
  make(statements: t.Statement[]): Prelude;
  store(prelude: Prelude): Stored;
  restore(stored: Stored): Prelude;
}

/** Babel changes the nodes that it is given, so the cache keeps none of them. */
export const AS_NODES: PreludeForm<t.Statement[], Packed> = {
  name: "nodes",
  make: (statements) => statements,
  store: pack,
  restore: (stored) => unpack(stored) as t.Statement[],
};

/** For a caller that does not look at the code. It fills the cache for one that takes the nodes. */
export const UNREAD: PreludeForm<t.Statement[], Packed> = { ...AS_NODES, restore: () => [] };

export function asText(onOneLine: boolean): PreludeForm<string, string> {
  return {
    name: onOneLine ? "line" : "text",
    make: (statements) => (statements.length > 0 ? print(t.program(statements), onOneLine) : ""),
    store: (text) => text,
    restore: (text) => text,
  };
}
