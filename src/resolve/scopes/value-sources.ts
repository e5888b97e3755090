// Finds the expressions from which tsc infers a function's result, or the type of a name without an annotation.
import type * as t from "@babel/types";
import type { Declaration } from "./scope";
import { annotationOf, boundBy, childrenOf, pathTo } from "./syntax";

/** Returns the operands of a function's `return`s, or of a generator's `yield`s. Nested functions are skipped. */
export function resultsOf({ generator, body }: t.Function): t.Node[] {
  if (generator) return yieldedIn(body);
  return body.type === "BlockStatement" ? returnedIn(body) : [body];
}

function returnedIn(node: t.Node): t.Node[] {
  if (node.type === "ReturnStatement") return node.argument ? [node.argument] : [];
  const isStatement = /Statement$|^(?:SwitchCase|CatchClause)$/.test(node.type);
  return isStatement ? childrenOf(node).flatMap(returnedIn) : [];
}

function yieldedIn(node: t.Node): t.Node[] {
  if (node.type === "YieldExpression" && node.argument) return node.delegate ? [] : [node.argument];
  return "params" in node ? [] : childrenOf(node).flatMap(yieldedIn);
}

/**
 * Returns the expressions that give a type to a name without an initializer. That is the value that is destructured or
 * looped over. For a callback's parameter, it is the callee and the other arguments of the call.
 */
export function boundFrom({ node, scope }: Declaration): t.Node[] {
  const around = pathTo(scope.file.program, node.start!);
  const binds = (pattern: t.Node): boolean => boundBy(pattern).some(({ start }) => start === node.start);
  const index = around.findLastIndex((each) =>
    each.type === "VariableDeclarator" ? binds(each.id) : "params" in each,
  );
  const [holder, parent, loop] = [around[index], around[index - 1], around[index - 2]];
  if (holder?.type === "VariableDeclarator") {
    if (annotationOf(holder.id)) return [];
    if (holder.init) return [holder.init];
    return loop.type === "ForOfStatement" ? [loop.right] : [];
  }
  const isAnnotated = (holder as t.Function | undefined)?.params.some((each) => binds(each) && annotationOf(each));
  return parent?.type === "CallExpression" && !isAnnotated
    ? [parent.callee, ...parent.arguments.filter((each) => each !== holder)]
    : [];
}
