import { isRecord } from "../../kinds.js";
import { maxDepth } from "./base.js";
import {
  isArrayExpression,
  isArrowFunctionExpression,
  isAssignmentExpression,
  isAwaitExpression,
  isBinaryExpression,
  isCallExpression,
  isChainExpression,
  isClassExpression,
  isConditionalExpression,
  isFunctionExpression,
  isImportExpression,
  isLogicalExpression,
  isMemberExpression,
  isMetaProperty,
  isNewExpression,
  isObjectExpression,
  isSequenceExpression,
  isTaggedTemplateExpression,
  isTemplateLiteral,
  isThisExpression,
  isUnaryExpression,
  isUpdateExpression,
  isYieldExpression,
} from "./expression-nodes.js";
import { isIdentifier, isLiteral } from "./leaves.js";

export function isExpression(node, outerDepth) {
  if (!isRecord(node) || outerDepth > maxDepth) return false;
  const { type } = node;
  if (typeof type !== "string") return false;
  const depth = outerDepth + 1;
  switch (type.length) {
    case 7:
      return type === "Literal" && isLiteral(node);
    case 10:
      return type === "Identifier" && isIdentifier(node);
    case 12:
      return type === "MetaProperty" && isMetaProperty(node);
    case 13:
      return type === "NewExpression" && isNewExpression(node, depth);
    case 14:
      if (type === "CallExpression") return isCallExpression(node, depth);
      return type === "ThisExpression" && isThisExpression(node);
    case 15:
      if (type === "ArrayExpression") return isArrayExpression(node, depth);
      if (type === "AwaitExpression") return isAwaitExpression(node, depth);
      if (type === "ChainExpression") return isChainExpression(node, depth);
      if (type === "ClassExpression") return isClassExpression(node, depth);
      if (type === "TemplateLiteral") return isTemplateLiteral(node, depth);
      if (type === "UnaryExpression") return isUnaryExpression(node, depth);
      return type === "YieldExpression" && isYieldExpression(node, depth);
    case 16:
      if (type === "BinaryExpression") return isBinaryExpression(node, depth);
      if (type === "MemberExpression") return isMemberExpression(node, depth);
      if (type === "ImportExpression") return isImportExpression(node, depth);
      if (type === "ObjectExpression") return isObjectExpression(node, depth);
      return type === "UpdateExpression" && isUpdateExpression(node, depth);
    case 17:
      return type === "LogicalExpression" && isLogicalExpression(node, depth);
    case 18:
      if (type === "FunctionExpression") return isFunctionExpression(node, depth);
      return type === "SequenceExpression" && isSequenceExpression(node, depth);
    case 20:
      return type === "AssignmentExpression" && isAssignmentExpression(node, depth);
    case 21:
      return type === "ConditionalExpression" && isConditionalExpression(node, depth);
    case 23:
      return type === "ArrowFunctionExpression" && isArrowFunctionExpression(node, depth);
    case 24:
      return type === "TaggedTemplateExpression" && isTaggedTemplateExpression(node, depth);
    default:
      return false;
  }
}
