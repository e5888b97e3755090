import { isRecord } from "../../kinds.js";
import { hasBase, isA, isAbsent } from "./base.js";

export function isName(node) {
  return isRecord(node) && node.type === "Identifier" && isIdentifier(node);
}

export function isPrivateName(node) {
  return isRecord(node) && node.type === "PrivateIdentifier" && isIdentifier(node);
}

export function isAnyLiteral(node) {
  return isRecord(node) && node.type === "Literal" && isLiteral(node);
}

export function isIdentifier(node) {
  return hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) && typeof node.name === "string";
}

/** A node that has no fields of its own. */
export function isBare(node) {
  return hasBase(node.loc, node.range, node.leadingComments, node.trailingComments);
}

export function isLiteral(node) {
  return (
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    (node.raw === undefined || typeof node.raw === "string") &&
    (isSimple(node.value) || isRegExpOrBigInt(node))
  );
}

function isSimple(value) {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" || value === null;
}

function isRegExpOrBigInt({ value, regex, bigint }) {
  const isRegExp = isRecord(regex) && typeof regex.pattern === "string" && typeof regex.flags === "string";
  if (isRegExp && (value === undefined || value instanceof RegExp)) return true;
  return typeof bigint === "string" && (value === undefined || typeof value === "bigint");
}

export function isTemplateElement(node) {
  return (
    isA(node, "TemplateElement") &&
    hasBase(node.loc, node.range, node.leadingComments, node.trailingComments) &&
    typeof node.tail === "boolean" &&
    isRecord(node.value) &&
    typeof node.value.raw === "string" &&
    (isAbsent(node.value.cooked) || typeof node.value.cooked === "string")
  );
}
