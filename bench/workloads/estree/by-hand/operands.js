import { hasBase, isA } from "./base.js";
import { isExpression } from "./expression.js";
import { isBare, isPrivateName } from "./leaves.js";
import { isPattern } from "./pattern.js";

// The rare member of each union is tried last, so that the common ones have their type read once.

export function isKey(node, depth) {
  return isExpression(node, depth) || isPrivateName(node);
}

export function isCallee(node, depth) {
  return isExpression(node, depth) || (isA(node, "Super") && isBare(node));
}

export function isArgument(node, depth) {
  return isExpression(node, depth) || isSpread(node, depth);
}

export function isElement(node, depth) {
  return node === null || isArgument(node, depth);
}

export function isObjectMember(node, depth) {
  return isProperty(node, depth) || isSpread(node, depth);
}

function isSpread(node, depth) {
  return (
    isA(node, "SpreadElement") &&
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isExpression(node.argument, depth)
  );
}

export function isProperty(node, depth) {
  return (
    isA(node, "Property") &&
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (node.kind === "init" || node.kind === "get" || node.kind === "set") &&
    typeof node.method === "boolean" &&
    typeof node.shorthand === "boolean" &&
    typeof node.computed === "boolean" &&
    isExpression(node.key, depth) &&
    (isExpression(node.value, depth) || isPattern(node.value, depth))
  );
}
