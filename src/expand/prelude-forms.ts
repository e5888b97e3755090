// The prelude is the generated declarations at the top of a module, and is nearly all of the generated code. Babel
// needs it as nodes, and other hosts as text. The cache stores the form that the host uses.
import * as t from "@babel/types";
import { pack, unpack, type Packed } from "../cache";
import { print } from "./print";

export interface PreludeForm<Prelude, Stored = unknown> {
  /** Part of the cache key. Forms with the same name share entries, so they must store the same data. */
  readonly name: string;
  make(statements: t.Statement[]): Prelude;
  store(prelude: Prelude): Stored;
  restore(stored: Stored): Prelude;
}

/** The prelude as nodes. Babel changes the nodes that it is given, so the cache stores a packed copy. */
export const AS_NODES: PreludeForm<t.Statement[], Packed> = {
  name: "nodes",
  make: (statements) => statements,
  store: pack,
  restore: (stored) => unpack(stored) as t.Statement[],
};

/** For a caller that does not read the prelude. It never unpacks an entry, but fills the cache for `AS_NODES`. */
export const UNREAD: PreludeForm<t.Statement[], Packed> = { ...AS_NODES, restore: () => [] };

/** Jest and both of Vitest's coverage providers obey this comment. Without `@preserve`, esbuild would drop it. */
const IGNORE_NEXT = "/* istanbul ignore next -- @preserve */";

export interface TextStyle {
  /** Keeps the user's code on its original lines, for a tool that takes no source map. */
  readonly keepLines?: boolean;
  /** Adds comments that tell coverage tools to skip the generated code. */
  readonly forCoverage?: boolean;
}

export function asText({ keepLines = false, forCoverage = false }: TextStyle): PreludeForm<string, string> {
  const printed = (statements: t.Statement[]): string => print(t.program(statements), keepLines);
  const hidden = (statements: t.Statement[]): string =>
    statements.map((each) => `${IGNORE_NEXT} ${printed([each])}`).join(keepLines ? " " : "\n");
  return {
    name: JSON.stringify(["text", keepLines, forCoverage]),
    make: (statements) => (statements.length === 0 ? "" : forCoverage ? hidden(statements) : printed(statements)),
    store: (text) => text,
    restore: (text) => text,
  };
}
