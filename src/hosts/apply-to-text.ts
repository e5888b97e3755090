import { generate } from "@babel/generator";
import * as t from "@babel/types";
import MagicString from "magic-string";
import type { Changes, Edit } from "../expand";
import { listAround, type NodePlace } from "../expand/syntax";

/** The text with the changes made, and all else as it was written. */
export function applyToText(text: string, { program, prelude, edits }: Changes): MagicString {
  const output = new MagicString(text);
  const removed = new Set(edits.flatMap(({ target, replacement }) => (replacement.length === 0 ? [target.node] : [])));
  for (const edit of edits) {
    const { target } = edit;
    const list = listAround(target);
    if (list) removeItem(output, list, target.node, removed);
    else if (t.isTSTypeParameterInstantiation(target.node)) output.remove(target.node.start!, target.node.end!);
    else output.update(target.node.start!, target.node.end!, separator(text, target) + print(edit));
  }

  if (prelude.length > 0) {
    const code = printStatements(prelude);
    const first = program.body.findIndex((statement) => !t.isImportDeclaration(statement));
    if (first > 0) output.appendLeft(program.body[first - 1].end!, `\n${code}\n`);
    else output.appendLeft(program.body[0].start!, `${code}\n`);
  }
  return output;
}

function print({ target, replacement }: Edit): string {
  if (replacement.length === 0 || t.isStatement(target.node)) return printStatements(replacement as t.Statement[]);
  const { code } = generate(replacement[0]);
  return t.isIdentifier(replacement[0]) ? code : `(${code})`;
}

function printStatements(statements: readonly t.Statement[]): string {
  return generate(t.program([...statements])).code;
}

/** What keeps an edit from joining a keyword before it, or a statement before it that ends without a semicolon. */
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

/** Removes an item of a list with the comma after it, or with the one before it where no later item stays. */
function removeItem(output: MagicString, list: readonly t.Node[], item: t.Node, removed: ReadonlySet<t.Node>): void {
  const index = list.indexOf(item);
  if (list.slice(index).some((later) => !removed.has(later))) output.remove(item.start!, list[index + 1].start!);
  else output.remove(list[index - 1].end!, item.end!);
}
