import { isRecord } from "../../kinds.js";

export const maxDepth = 1000;

/**
 * Checks the optional fields that every node has. The caller reads them, because it sees nodes of one layout only, so
 * that the engine knows them to be absent without a look-up.
 */
export function hasBase(loc, range, leadingComments, trailingComments) {
  if (loc === undefined && range === undefined && leadingComments === undefined && trailingComments === undefined)
    return true;
  return isPlaced(loc, range) && areComments(leadingComments) && areComments(trailingComments);
}

export function areComments(list) {
  return list === undefined || all(list, isComment);
}

export function all(list, isItem, depth) {
  if (!Array.isArray(list)) return false;
  for (let index = 0; index < list.length; index++) if (!isItem(list[index], depth)) return false;
  return true;
}

export function isA(node, type) {
  return isRecord(node) && node.type === type;
}

export function isAbsent(value) {
  return value === undefined || value === null;
}

export function isFlag(value) {
  return value === undefined || typeof value === "boolean";
}

function isComment(node) {
  return (isA(node, "Line") || isA(node, "Block")) && typeof node.value === "string" && isPlaced(node.loc, node.range);
}

function isPlaced(loc, range) {
  return (isAbsent(loc) || isLocation(loc)) && (range === undefined || isRange(range));
}

function isRange(range) {
  return Array.isArray(range) && range.length === 2 && typeof range[0] === "number" && typeof range[1] === "number";
}

function isLocation(loc) {
  return (
    isRecord(loc) &&
    (isAbsent(loc.source) || typeof loc.source === "string") &&
    isPosition(loc.start) &&
    isPosition(loc.end)
  );
}

function isPosition(position) {
  return isRecord(position) && typeof position.line === "number" && typeof position.column === "number";
}
