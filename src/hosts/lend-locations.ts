import * as t from "@babel/types";

/**
 * Gives each generated function a temporary, empty `loc`, in source order. Metro maps a file's functions in Babel's
 * `pre`, and fails on a function without a `loc`. Returns a function that removes those locations again, so that
 * coverage does not count generated functions.
 */
export function lendLocations(program: t.Program): () => void {
  const borrowers: t.Node[] = [];
  let reached = program.loc?.start;
  function enter(node: t.Node): void {
    if (!node.loc && reached && t.isFunction(node)) {
      node.loc = { ...program.loc!, start: reached, end: reached };
      borrowers.push(node);
    } else if (node.loc && isMapped(node)) {
      reached = node.loc.start;
    }
  }
  function exit(node: t.Node): void {
    if (node.loc && isMapped(node)) reached = node.loc.end;
  }
  for (const statement of program.body) {
    // A generated function declaration contains none of the user's code, so it needs no `exit`.
    if (!statement.loc && t.isFunctionDeclaration(statement)) t.traverseFast(statement, enter);
    else t.traverse(statement, { enter, exit });
  }
  return () => {
    for (const node of borrowers) node.loc = undefined;
  };
}

function isMapped(node: t.Node): boolean {
  return t.isFunction(node) || t.isClass(node);
}
