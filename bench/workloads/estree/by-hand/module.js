import { isRecord } from "../../kinds.js";
import { all, isA, isAbsent } from "./base.js";
import { isExpression } from "./expression.js";
import { isAnyLiteral, isBare, isName } from "./leaves.js";
import { isStatement } from "./statement.js";

// A module has few of these nodes, so they are checked plainly.
export function isModuleDeclaration(node) {
  if (!isRecord(node) || !isBare(node)) return false;
  if (node.type === "ExportDefaultDeclaration") return isDefaultExport(node.declaration);
  if (!all(node.attributes, isAttribute)) return false;
  switch (node.type) {
    case "ImportDeclaration":
      return isAnyLiteral(node.source) && all(node.specifiers, isImportSpecifier);
    case "ExportAllDeclaration":
      return isAnyLiteral(node.source) && (node.exported === null || isModuleName(node.exported));
    case "ExportNamedDeclaration":
      return (
        (isAbsent(node.source) || isAnyLiteral(node.source)) &&
        (isAbsent(node.declaration) || isDeclaration(node.declaration)) &&
        all(node.specifiers, isExportSpecifier)
      );
    default:
      return false;
  }
}

function isDeclaration(node) {
  return isStatement(node, 0) && node.type.endsWith("Declaration");
}

function isDefaultExport(node) {
  const named = node?.id === null ? { ...node, id: { type: "Identifier", name: "default" } } : node;
  return isExpression(node, 0) || (isDeclaration(named) && node.type !== "VariableDeclaration");
}

function isModuleName(node) {
  return isName(node) || isAnyLiteral(node);
}

function isAttribute(node) {
  return isA(node, "ImportAttribute") && isBare(node) && isModuleName(node.key) && isAnyLiteral(node.value);
}

function isImportSpecifier(node) {
  if (!isRecord(node) || !isBare(node) || !isName(node.local)) return false;
  if (node.type === "ImportSpecifier") return isModuleName(node.imported);
  return node.type === "ImportDefaultSpecifier" || node.type === "ImportNamespaceSpecifier";
}

function isExportSpecifier(node) {
  return isA(node, "ExportSpecifier") && isBare(node) && isModuleName(node.local) && isModuleName(node.exported);
}
