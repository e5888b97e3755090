import { all, areComments, isA } from "./base.js";
import { isBare } from "./leaves.js";
import { isModuleDeclaration } from "./module.js";
import { isStatement } from "./statement.js";

/** Does a little less than a derived converter, which also turns the string of a BigInt literal into a `bigint`. */
export function readProgram(node) {
  const isProgram =
    isA(node, "Program") &&
    isBare(node) &&
    (node.sourceType === "script" || node.sourceType === "module") &&
    areComments(node.comments) &&
    all(node.body, isTopLevel, 0);
  return isProgram ? node : undefined;
}

function isTopLevel(node, depth) {
  return isStatement(node, depth) || isModuleDeclaration(node);
}
