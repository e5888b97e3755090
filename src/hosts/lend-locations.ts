import * as t from "@babel/types";

/**
 * Metro maps a file's functions in Babel's `pre`, and fails on one without a `loc`. So each generated function gets an
 * empty one, in the order of the text. The result takes them back, or coverage would count those functions.
 */
export function lendLocations(program: t.Program): () => void {
  const borrowers: t.Node[] = [];
  let reached = program.loc?.start;
  t.traverse(program, {
    enter(node) {
      if (t.isFunction(node) && !node.loc && reached) {
        node.loc = { ...program.loc!, start: reached, end: reached };
        borrowers.push(node);
      } else if (node.loc && isMapped(node)) {
        reached = node.loc.start;
      }
    },
    exit(node) {
      if (node.loc && isMapped(node)) reached = node.loc.end;
    },
  });
  return () => {
    for (const node of borrowers) node.loc = undefined;
  };
}

function isMapped(node: t.Node): boolean {
  return t.isFunction(node) || t.isClass(node);
}
