import * as t from "@babel/types";
import MagicString from "magic-string";
import type { Changes } from "../expand/changes";
import type { Edit } from "../expand/placement";
import { print } from "../expand/print";
import { listAround, type NodePlace } from "../expand/syntax";

export interface Layout {
  /** Keeps the user's code on its original lines, for a tool that takes no source map. */
  readonly keepLines?: boolean;
  /** The offset at which to insert the generated declarations. By default they follow the leading imports. */
  readonly preludeAt?: number;
}

/** Applies the changes to the text, and leaves everything else as it was written. */
export function applyToText(
  text: string,
  { program, prelude, edits }: Changes<readonly t.Statement[] | string>,
  layout: Layout = {},
): MagicString {
  const output = new MagicString(text);
  const removed = new Set(edits.flatMap(({ target, replacement }) => (replacement.length === 0 ? [target.node] : [])));
  for (const edit of edits) {
    const { target } = edit;
    const list = listAround(target);
    const [start, end] = list ? rangeOfItem(list, target.node, removed) : [target.node.start!, target.node.end!];
    const breaks = layout.keepLines ? text.slice(start, end).replace(/[^\r\n\u2028\u2029]/g, "") : "";
    if (list || t.isTSTypeParameterInstantiation(target.node)) output.remove(start, end).appendLeft(end, breaks);
    else output.update(start, end, separator(text, target) + printEdit(edit, breaks, layout));
  }

  const parts = prelude.filter(({ code }) => code.length > 0);
  if (parts.length > 0) {
    const code = parts
      .map(({ code }) => (typeof code === "string" ? code : print(t.program([...code]), layout.keepLines)))
      .join(layout.keepLines ? " " : "\n");
    const [before, after] = layout.keepLines ? [";", " "] : ["\n", "\n"];
    const first = program.body.findIndex((statement) => !t.isImportDeclaration(statement));
    if (layout.preludeAt !== undefined) output.appendLeft(layout.preludeAt, before + code + after);
    else if (first > 0) output.appendLeft(program.body[first - 1].end!, before + code + after);
    else output.appendLeft(program.body[0].start!, code + after);
  }
  return output;
}

/**
 * Prints a replacement with the line `breaks` of the code that it replaces. For an expression, the breaks go inside
 * parentheses, because a line break is not allowed before `as`.
 */
function printEdit({ target, replacement }: Edit, breaks: string, layout: Layout): string {
  if (replacement.length === 0 || t.isStatement(target.node)) {
    return print(t.program([...replacement] as t.Statement[]), layout.keepLines) + breaks;
  }
  const [value] = replacement;
  const code = print(value, layout.keepLines);
  return !breaks && (t.isIdentifier(value) || t.isParenthesizedExpression(value)) ? code : `(${code}${breaks})`;
}

/**
 * Returns the text to put before a replacement: `;` after a statement that has no semicolon, or a space after a
 * keyword. Without it, the replacement would merge with the code before it.
 */
function separator(text: string, { node, parent }: NodePlace): string {
  for (
    let child = node, above = parent;
    above && child.start === node.start;
    child = above.node, above = above.parent
  ) {
    const siblings = statementsOf(above.node);
    const before = siblings[siblings.indexOf(child) - 1];
    if (before) return text[before.end! - 1] === ";" ? "" : ";";
  }
  return /\w/.test(text[node.start! - 1] ?? "") ? " " : "";
}

function statementsOf(node: t.Node): readonly t.Node[] {
  if (t.isProgram(node) || t.isBlockStatement(node)) return [...node.directives, ...node.body];
  if (t.isStaticBlock(node) || t.isTSModuleBlock(node)) return node.body;
  return t.isSwitchCase(node) ? node.consequent : [];
}

/** Returns the range of a list item and the comma after it. If no later item stays, takes the comma before it. */
function rangeOfItem(list: readonly t.Node[], item: t.Node, removed: ReadonlySet<t.Node>): [number, number] {
  const index = list.indexOf(item);
  const isFollowed = list.slice(index).some((later) => !removed.has(later));
  return isFollowed ? [item.start!, list[index + 1].start!] : [list[index - 1].end!, item.end!];
}
