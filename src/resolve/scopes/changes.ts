// Finds the expressions and statements that change a value, as far as the syntax shows.
import type * as t from "@babel/types";
import { cached } from "../../ir/memo";
import { boundBy, childrenOf, dottedName, stepOf, type Step } from "./syntax";

export interface Change {
  readonly target: t.Node;
  /**
   * How the target changes: it gets an item, as by `push` (`array`) or `add` (`collection`), or it gets the value's
   * fields, as by `Object.assign`. Absent if the target itself is assigned.
   */
  readonly into?: "array" | "collection" | "fields";
  /** The new value. Absent if it is computed, as by `+=`, or taken out of another value, as by `for … of`. */
  readonly value?: t.Node;
}

/** The methods that add items, each with the range of its arguments that are the items. */
const ADDING = new Map<Step, readonly [into: Change["into"], from: number, to?: number]>([
  ["push", ["array", 0]],
  ["unshift", ["array", 0]],
  ["splice", ["array", 2]],
  ["fill", ["array", 0, 1]],
  ["add", ["collection", 0, 1]],
  ["set", ["collection", 1, 2]],
]);

const COPYING = new Set(["=", "??=", "||=", "&&="]);

export const changesIn = cached((root: t.Node): Change[] => {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes.flatMap(changesBy).map((change) => ({ ...change, target: withoutAssertions(change.target) }));
});

function changesBy(node: t.Node): Change[] {
  const targetsIn = (pattern: t.Node): Change[] =>
    (pattern.type.endsWith("Pattern") ? boundBy(pattern) : [pattern]).map((target) => ({ target }));
  switch (node.type) {
    case "AssignmentExpression":
      return COPYING.has(node.operator) && !node.left.type.endsWith("Pattern")
        ? [{ target: node.left, value: node.right }]
        : targetsIn(node.left);
    case "UpdateExpression":
      return targetsIn(node.argument);
    case "ForInStatement":
    case "ForOfStatement":
      return targetsIn(node.left);
    case "CallExpression":
      return changesByCall(node);
    default:
      return [];
  }
}

function changesByCall({ callee, arguments: args }: t.CallExpression): Change[] {
  if (callee.type !== "MemberExpression") return [];
  if (dottedName(callee)?.join(".") === "Object.assign")
    return args.slice(1).map((value) => ({ target: args[0], into: "fields", value }));
  const [into, from, to] = ADDING.get(stepOf(callee)) ?? [];
  return into ? args.slice(from, to).map((value) => ({ target: callee.object, into, value })) : [];
}

export function withoutAssertions(node: t.Node): t.Node {
  const isAssertion = node.type === "TSNonNullExpression" || node.type === "TSAsExpression";
  return isAssertion ? withoutAssertions(node.expression) : node;
}
