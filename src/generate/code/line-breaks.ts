// Babel prints a list or a chain of tests on one line, however long. Only a line comment makes it start a new one.
import * as t from "@babel/types";
import { childKeysOf } from "./tree";

/** A line is broken at the first chance after about this many characters. */
const WIDTH = 240;

const LINE_STARTERS = new Set(["ObjectProperty", "SwitchCase", ...t.STATEMENT_TYPES]);

/** Tells whether a line may break before the node's child at `key`. A call with few arguments stays on one line. */
function mayBreakAt(node: t.Node, key: string): boolean {
  if (node.type === "CallExpression") return key === "arguments" && node.arguments.length > 4;
  if (node.type === "BinaryExpression") return key === "right" && (node.operator === "+" || node.operator === "|");
  return key === "elements" || key === "alternate";
}

/** Makes the node start a new line, by giving it an empty line comment. The node is changed in place. */
export function onNewLine<T extends t.Node>(node: T): T {
  node.leadingComments = [{ type: "CommentLine", value: "" }, ...(node.leadingComments ?? [])];
  return node;
}

/** Adds line breaks where lines would get too long. `root` is changed in place, so no node may occur in it twice. */
export function breakLongLines(root: t.Node): void {
  let column = 0;
  function visit(node: t.Node, mayBreak: boolean): void {
    const { type } = node;
    const hasComment = node.leadingComments?.[0]?.type === "CommentLine";
    if (hasComment || LINE_STARTERS.has(type)) column = 0;
    else if (mayBreak && column > WIDTH) {
      onNewLine(node);
      column = 0;
    }
    column += 2 + (type === "Identifier" ? node.name : type === "StringLiteral" ? node.value : "").length;
    // The commonest nodes are handled directly, which saves looking up the keys of their children.
    if (type === "Identifier" || type === "StringLiteral") return;
    if (type === "MemberExpression") {
      visit(node.object, false);
      visit(node.property, false);
      return;
    }
    if (type === "LogicalExpression") {
      visit(node.left, false);
      visit(node.right, true);
      return;
    }
    for (const key of childKeysOf(type)) {
      const slot = (node as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>)[key];
      if (!Array.isArray(slot)) {
        if (slot) visit(slot, mayBreakAt(node, key));
      } else for (const child of slot) if (child) visit(child, mayBreakAt(node, key));
    }
  }
  visit(root, false);
}

/**
 * Builds a long string as `"…" + "…"`, which a minifier joins again. Splitting in halves keeps the expression shallow
 * enough for Babel to print.
 */
export function longText(text: string): t.Expression {
  if (text.length <= WIDTH) return t.stringLiteral(text);
  const half = Math.floor(text.length / 2);
  // The two halves of a surrogate pair stay together.
  const middle = text.codePointAt(half - 1)! > 0xffff ? half + 1 : half;
  return t.binaryExpression("+", longText(text.slice(0, middle)), longText(text.slice(middle)));
}
