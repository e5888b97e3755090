import { all, hasBase, isA, isAbsent } from "./base.js";
import { isExpression } from "./expression.js";
import { isKey } from "./operands.js";
import { isBlockStatement } from "./statement-nodes.js";

export function hasClassParts(node, depth) {
  return (isAbsent(node.superClass) || isExpression(node.superClass, depth)) && isClassBody(node.body, depth);
}

function isClassBody(node, depth) {
  return (
    isA(node, "ClassBody") &&
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    all(node.body, isClassMember, depth)
  );
}

function isClassMember(node, depth) {
  if (isA(node, "StaticBlock")) return isBlockStatement(node, depth);
  return isMethod(node, depth) || isField(node, depth);
}

function isMethod(node, depth) {
  return (
    isA(node, "MethodDefinition") &&
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    ["constructor", "method", "get", "set"].includes(node.kind) &&
    typeof node.computed === "boolean" &&
    typeof node.static === "boolean" &&
    isKey(node.key, depth) &&
    isA(node.value, "FunctionExpression") &&
    isExpression(node.value, depth)
  );
}

function isField(node, depth) {
  return (
    isA(node, "PropertyDefinition") &&
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    typeof node.computed === "boolean" &&
    typeof node.static === "boolean" &&
    isKey(node.key, depth) &&
    (isAbsent(node.value) || isExpression(node.value, depth))
  );
}
