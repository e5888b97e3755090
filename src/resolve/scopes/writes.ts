// Finds where the code changes a variable, or a part of it, after its declaration.
import type * as t from "@babel/types";
import { cached } from "../../ir/memo";
import type { SourceFile } from "../files/source-file";
import { scopeAt } from "./bind";
import type { Declaration, Scope } from "./scope";
import { boundBy, childrenOf, pathTo } from "./syntax";

/** A step into a value: the name of a field, or `null` for any item or entry. */
export type Step = string | null;

export interface Write {
  readonly path: readonly Step[];
  /** Absent where the new value is worked out, as by `+=`, or is taken out of another, as by `for … of`. */
  readonly value?: t.Node;
  readonly node: t.Node;
  readonly scope: Scope;
}

/** For each method that adds to an array, its first argument that is an item. */
const FIRST_ITEM = new Map([
  ["push", 0],
  ["unshift", 0],
  ["splice", 2],
]);

const COPYING = new Set(["=", "??=", "||=", "&&="]);

type Change = readonly [target: t.Node, steps: readonly Step[], value?: t.Node];

export function writesTo({ name, scope }: Declaration): Write[] {
  return writesIn(scope.node, name, scope.file).filter((write) => declaringScope(name, write.scope) === scope);
}

/** What a class writes to one of its fields through `this`. */
export function writesToField(field: t.Node, name: string, { file }: Scope): Write[] {
  const body = pathTo(file.program, field.start!).findLast(({ type }) => type === "ClassBody");
  const writes = body ? writesIn(body, "this", file) : [];
  return writes.flatMap(({ path: [first, ...path], ...write }) => (first === name ? { ...write, path } : []));
}

function writesIn(root: t.Node, name: string, file: SourceFile): Write[] {
  file.countWhole();
  return (writesByName(root).get(name) ?? []).map((write) => ({ ...write, scope: scopeAt(file, write.node.start!) }));
}

function declaringScope(name: string, scope: Scope | undefined): Scope | undefined {
  return !scope || scope.locals.has(name) ? scope : declaringScope(name, scope.parent);
}

const writesByName = cached((root: t.Node): Map<string, Omit<Write, "scope">[]> => {
  const found = new Map<string, Omit<Write, "scope">[]>();
  const nodes = [root];
  for (const node of nodes) {
    for (const child of childrenOf(node)) nodes.push(child);
    for (const [target, steps, value] of changesBy(node)) {
      const [name, ...path] = pathOf(target) ?? [];
      if (!name) continue;
      if (!found.has(name)) found.set(name, []);
      found.get(name)!.push({ path: [...path, ...steps], value, node: target });
    }
  }
  return found;
});

function changesBy(node: t.Node): Change[] {
  const targetsIn = (pattern: t.Node): Change[] =>
    (pattern.type.endsWith("Pattern") ? boundBy(pattern) : [pattern]).map((target) => [target, []]);
  switch (node.type) {
    case "AssignmentExpression":
      return COPYING.has(node.operator) && !node.left.type.endsWith("Pattern")
        ? [[node.left, [], node.right]]
        : targetsIn(node.left);
    case "UpdateExpression":
      return targetsIn(node.argument);
    case "ForInStatement":
    case "ForOfStatement":
      return targetsIn(node.left);
    case "CallExpression": {
      const { callee } = node;
      const first = callee.type === "MemberExpression" ? FIRST_ITEM.get(stepOf(callee) ?? "") : undefined;
      const list = (callee as t.MemberExpression).object;
      return (first === undefined ? [] : node.arguments.slice(first)).map((each) =>
        each.type === "SpreadElement" ? [list, [], each.argument] : [list, [null], each],
      );
    }
    default:
      return [];
  }
}

/** The variable that an expression starts with, and the steps from there. */
function pathOf(node: t.Node): Step[] | undefined {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "ThisExpression") return ["this"];
  if (node.type === "TSNonNullExpression") return pathOf(node.expression);
  const start = node.type === "MemberExpression" ? pathOf(node.object) : undefined;
  return start && [...start, stepOf(node as t.MemberExpression)];
}

function stepOf({ property, computed }: t.MemberExpression): Step {
  if (property.type === "StringLiteral") return property.value;
  return property.type === "Identifier" && !computed ? property.name : null;
}
