import { isRecord } from "../../kinds.js";
import { maxDepth } from "./base.js";
import { isBare } from "./leaves.js";
import {
  isBlockStatement,
  isBreakStatement,
  isClassDeclaration,
  isExpressionStatement,
  isForInStatement,
  isForStatement,
  isFunctionDeclaration,
  isIfStatement,
  isLabeledStatement,
  isReturnStatement,
  isSwitchStatement,
  isThrowStatement,
  isTryStatement,
  isVariableDeclaration,
  isWhileStatement,
  isWithStatement,
} from "./statement-nodes.js";

export function isStatement(node, outerDepth) {
  if (!isRecord(node) || outerDepth > maxDepth) return false;
  const { type } = node;
  if (typeof type !== "string") return false;
  const depth = outerDepth + 1;
  switch (type.length) {
    case 11:
      if (type === "IfStatement") return isIfStatement(node, depth);
      return type === "StaticBlock" && isBlockStatement(node, depth);
    case 12:
      if (type === "TryStatement") return isTryStatement(node, depth);
      return type === "ForStatement" && isForStatement(node, depth);
    case 13:
      return type === "WithStatement" && isWithStatement(node, depth);
    case 14:
      if (type === "BlockStatement") return isBlockStatement(node, depth);
      if (type === "BreakStatement") return isBreakStatement(node);
      if (type === "ThrowStatement") return isThrowStatement(node, depth);
      if (type === "WhileStatement") return isWhileStatement(node, depth);
      if (type === "ForInStatement") return isForInStatement(node, depth);
      if (type === "EmptyStatement") return isBare(node);
      return type === "ForOfStatement" && typeof node.await === "boolean" && isForInStatement(node, depth);
    case 15:
      if (type === "ReturnStatement") return isReturnStatement(node, depth);
      return type === "SwitchStatement" && isSwitchStatement(node, depth);
    case 16:
      if (type === "LabeledStatement") return isLabeledStatement(node, depth);
      if (type === "ClassDeclaration") return isClassDeclaration(node, depth);
      return type === "DoWhileStatement" && isWhileStatement(node, depth);
    case 17:
      if (type === "DebuggerStatement") return isBare(node);
      return type === "ContinueStatement" && isBreakStatement(node);
    case 19:
      if (type === "ExpressionStatement") return isExpressionStatement(node, depth);
      if (type === "FunctionDeclaration") return isFunctionDeclaration(node, depth);
      return type === "VariableDeclaration" && isVariableDeclaration(node, depth);
    default:
      return false;
  }
}
