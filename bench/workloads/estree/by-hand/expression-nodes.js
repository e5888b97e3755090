import { all, hasBase, isA, isAbsent, isFlag } from "./base.js";
import { hasClassParts } from "./class.js";
import { isExpression } from "./expression.js";
import { isName, isTemplateElement } from "./leaves.js";
import { isArgument, isCallee, isElement, isKey, isObjectMember } from "./operands.js";
import { assignmentOperators, binaryOperators, unaryOperators } from "./operators.js";
import { isPattern } from "./pattern.js";
import { isBlock } from "./statement-nodes.js";

export function isArrayExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) && all(node.elements, isElement, depth)
  );
}

export function isArrowFunctionExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    typeof node.expression === "boolean" &&
    all(node.params, isPattern, depth) &&
    isFlag(node.generator) &&
    isFlag(node.async) &&
    (isBlock(node.body, depth) || isExpression(node.body, depth))
  );
}

export function isAssignmentExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    assignmentOperators.has(node.operator) &&
    isPattern(node.left, depth) &&
    isExpression(node.right, depth)
  );
}

export function isAwaitExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) && isExpression(node.argument, depth)
  );
}

export function isBinaryExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    binaryOperators.has(node.operator) &&
    isKey(node.left, depth) &&
    isExpression(node.right, depth)
  );
}

export function isMemberExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    typeof node.computed === "boolean" &&
    typeof node.optional === "boolean" &&
    isCallee(node.object, depth) &&
    isKey(node.property, depth)
  );
}

export function isCallExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    typeof node.optional === "boolean" &&
    isCallee(node.callee, depth) &&
    all(node.arguments, isArgument, depth)
  );
}

export function isChainExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (isA(node.expression, "CallExpression") || isA(node.expression, "MemberExpression")) &&
    isExpression(node.expression, depth)
  );
}

export function isClassExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (isAbsent(node.id) || isName(node.id)) &&
    hasClassParts(node, depth)
  );
}

export function isConditionalExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isExpression(node.test, depth) &&
    isExpression(node.consequent, depth) &&
    isExpression(node.alternate, depth)
  );
}

export function isFunctionExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (isAbsent(node.id) || isName(node.id)) &&
    all(node.params, isPattern, depth) &&
    isFlag(node.generator) &&
    isFlag(node.async) &&
    isBlock(node.body, depth)
  );
}

export function isImportExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isExpression(node.source, depth) &&
    (isAbsent(node.options) || isExpression(node.options, depth))
  );
}

export function isLogicalExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (node.operator === "&&" || node.operator === "||" || node.operator === "??") &&
    isExpression(node.left, depth) &&
    isExpression(node.right, depth)
  );
}

export function isMetaProperty(node) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isName(node.meta) &&
    isName(node.property)
  );
}

export function isNewExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isCallee(node.callee, depth) &&
    all(node.arguments, isArgument, depth)
  );
}

export function isObjectExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    all(node.properties, isObjectMember, depth)
  );
}

export function isSequenceExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    all(node.expressions, isExpression, depth)
  );
}

export function isTaggedTemplateExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isExpression(node.tag, depth) &&
    isA(node.quasi, "TemplateLiteral") &&
    isExpression(node.quasi, depth)
  );
}

export function isTemplateLiteral(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    all(node.quasis, isTemplateElement, depth) &&
    all(node.expressions, isExpression, depth)
  );
}

export function isThisExpression(node) {
  return hasBase(node.loc, node.range, node.leadingComments, node.trailingComments);
}

export function isUnaryExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    unaryOperators.has(node.operator) &&
    node.prefix === true &&
    isExpression(node.argument, depth)
  );
}

export function isUpdateExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (node.operator === "++" || node.operator === "--") &&
    typeof node.prefix === "boolean" &&
    isExpression(node.argument, depth)
  );
}

export function isYieldExpression(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    typeof node.delegate === "boolean" &&
    (isAbsent(node.argument) || isExpression(node.argument, depth))
  );
}
