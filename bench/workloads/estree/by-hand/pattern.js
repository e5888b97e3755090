import { isRecord } from "../../kinds.js";
import { all, hasBase, isA, maxDepth } from "./base.js";
import { isMemberExpression } from "./expression-nodes.js";
import { isExpression } from "./expression.js";
import { isIdentifier } from "./leaves.js";
import { isProperty } from "./operands.js";

export function isPattern(node, outerDepth) {
  if (!isRecord(node) || outerDepth > maxDepth) return false;
  const { type } = node;
  if (typeof type !== "string") return false;
  const depth = outerDepth + 1;
  switch (type.length) {
    case 10:
      return type === "Identifier" && isIdentifier(node);
    case 11:
      return type === "RestElement" && isRestElement(node, depth);
    case 12:
      return type === "ArrayPattern" && isArrayPattern(node, depth);
    case 13:
      return type === "ObjectPattern" && isObjectPattern(node, depth);
    case 16:
      return type === "MemberExpression" && isMemberExpression(node, depth);
    case 17:
      return type === "AssignmentPattern" && isAssignmentPattern(node, depth);
    default:
      return false;
  }
}

function isObjectPattern(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    all(node.properties, isPatternMember, depth)
  );
}

function isArrayPattern(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    all(node.elements, isPatternOrHole, depth)
  );
}

function isRestElement(node, depth) {
  return hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) && isPattern(node.argument, depth);
}

function isAssignmentPattern(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isPattern(node.left, depth) &&
    isExpression(node.right, depth)
  );
}

function isPatternOrHole(node, depth) {
  return node === null || isPattern(node, depth);
}

function isPatternMember(node, depth) {
  if (isA(node, "RestElement")) return isRestElement(node, depth);
  return isProperty(node, depth) && node.kind === "init" && isPattern(node.value, depth);
}
