// The prelude is nearly all of the generated code. Each host gets its parts, and the cache keeps them, in the form that is used.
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

/** Both of Vitest's providers and Jest heed it. Without `@preserve`, esbuild would drop it. */
const IGNORE_NEXT = "/* istanbul ignore next -- @preserve */";

export interface TextStyle {
  /** Keeps all that was written on its line, for a tool that takes no source map. */
  readonly keepLines?: boolean;
  /** Tells a tool that measures coverage to pass over the generated code. */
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
