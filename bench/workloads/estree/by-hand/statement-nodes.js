import { isRecord } from "../../kinds.js";
import { all, areComments, hasBase, isA, isAbsent, isFlag } from "./base.js";
import { hasClassParts } from "./class.js";
import { isExpression } from "./expression.js";
import { isName } from "./leaves.js";
import { isPattern } from "./pattern.js";
import { isStatement } from "./statement.js";

const variableKinds = new Set(["var", "let", "const", "using", "await using"]);

export function isExpressionStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) && isExpression(node.expression, depth)
  );
}

export function isBlockStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    all(node.body, isStatement, depth) &&
    areComments(node.innerComments)
  );
}

export function isWithStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isExpression(node.object, depth) &&
    isStatement(node.body, depth)
  );
}

export function isReturnStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (isAbsent(node.argument) || isExpression(node.argument, depth))
  );
}

export function isLabeledStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isName(node.label) &&
    isStatement(node.body, depth)
  );
}

export function isBreakStatement(node) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (isAbsent(node.label) || isName(node.label))
  );
}

export function isIfStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isExpression(node.test, depth) &&
    isStatement(node.consequent, depth) &&
    (isAbsent(node.alternate) || isStatement(node.alternate, depth))
  );
}

export function isSwitchStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isExpression(node.discriminant, depth) &&
    all(node.cases, isSwitchCase, depth)
  );
}

export function isThrowStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) && isExpression(node.argument, depth)
  );
}

export function isTryStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isBlock(node.block, depth) &&
    (isAbsent(node.handler) || isCatchClause(node.handler, depth)) &&
    (isAbsent(node.finalizer) || isBlock(node.finalizer, depth))
  );
}

export function isWhileStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isExpression(node.test, depth) &&
    isStatement(node.body, depth)
  );
}

export function isForStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (isAbsent(node.init) || isVariables(node.init, depth) || isExpression(node.init, depth)) &&
    (isAbsent(node.test) || isExpression(node.test, depth)) &&
    (isAbsent(node.update) || isExpression(node.update, depth)) &&
    isStatement(node.body, depth)
  );
}

export function isForInStatement(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (isVariables(node.left, depth) || isPattern(node.left, depth)) &&
    isExpression(node.right, depth) &&
    isStatement(node.body, depth)
  );
}

export function isFunctionDeclaration(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isName(node.id) &&
    all(node.params, isPattern, depth) &&
    isFlag(node.generator) &&
    isFlag(node.async) &&
    isBlock(node.body, depth)
  );
}

export function isVariableDeclaration(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    variableKinds.has(node.kind) &&
    all(node.declarations, isDeclarator, depth)
  );
}

export function isClassDeclaration(node, depth) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isName(node.id) &&
    hasClassParts(node, depth)
  );
}

export function isBlock(node, depth) {
  return isRecord(node) && node.type === "BlockStatement" && isBlockStatement(node, depth);
}

function isVariables(node, depth) {
  return isA(node, "VariableDeclaration") && isVariableDeclaration(node, depth);
}

function isDeclarator(node, depth) {
  return (
    isA(node, "VariableDeclarator") &&
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    isPattern(node.id, depth) &&
    (isAbsent(node.init) || isExpression(node.init, depth))
  );
}

function isSwitchCase(node, depth) {
  return (
    isA(node, "SwitchCase") &&
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (isAbsent(node.test) || isExpression(node.test, depth)) &&
    all(node.consequent, isStatement, depth)
  );
}

function isCatchClause(node, depth) {
  return (
    isA(node, "CatchClause") &&
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (node.param === null || isPattern(node.param, depth)) &&
    isBlock(node.body, depth)
  );
}
