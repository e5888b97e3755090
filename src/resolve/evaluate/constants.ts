import type * as t from "@babel/types";
import { garbledText } from "../../diagnostics/type-problems";
import type { Literal } from "../../ir/shape";
import { dottedName } from "../scopes/syntax";
import { failed } from "../types/create";
import { Refusal } from "../types/interruptions";
import type { Type } from "../types/type";
import { at, type Context } from "./context";
import { elementType } from "./expressions";
import { valueAt } from "./values";

type Constant = Literal | bigint;

const ARITHMETIC: Readonly<Partial<Record<string, (left: number, right: number) => number>>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
};

/** Evaluates a constant expression, such as an enum's initializer. `sibling` looks up the enum's other members. */
export function constantOf(
  node: t.Node,
  context: Context,
  sibling?: (name: string) => Constant | undefined,
): Constant | undefined {
  const of = (each: t.Node): Constant | undefined => constantOf(each, context, sibling);
  switch (node.type) {
    case "StringLiteral":
      return intact(node, node.value, context);
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "NullLiteral":
      return null;
    case "BigIntLiteral":
      return BigInt(node.value);
    case "UnaryExpression":
      return unary(node.operator, of(node.argument));
    case "BinaryExpression":
      return binary(node.operator, of(node.left), of(node.right));
    case "TemplateLiteral": {
      const values = node.expressions.map(of);
      if (values.includes(undefined)) return undefined;
      return node.quasis
        .map(
          ({ value }, index) =>
            (index > 0 ? String(values[index - 1]) : "") + intact(node, value.cooked ?? "", context),
        )
        .join("");
    }
    default: {
      const path = dottedName(node);
      if (!path) return node.type === "MemberExpression" ? valueOf(elementType(node, context)) : undefined;
      const own = path.length === 1 ? sibling?.(path[0]) : undefined;
      if (own !== undefined) return own;
      if (path.join() === "Infinity" || path.join() === "NaN") return Number(path[0]);
      return valueOf(valueAt(path, node, context));
    }
  }
}

function valueOf(type: Type): Constant | undefined {
  return type.kind === "literal" ? type.value : undefined;
}

/**
 * Returns `value`, or throws if its source text has U+FFFD. That character replaces bytes that are not UTF-8, and their
 * real encoding could only be guessed.
 */
export function intact(node: t.Node, value: string, context: Context): string {
  const isGarbled =
    value.includes("\ufffd") && context.scope.file.text.slice(node.start ?? 0, node.end ?? 0).includes("\ufffd");
  if (isGarbled) throw new Refusal(failed(garbledText(), at(node, context)));
  return value;
}

function unary(operator: string, value: Constant | undefined): Constant | undefined {
  if (typeof value !== "number" && typeof value !== "bigint") return undefined;
  if (operator === "-") return -value;
  if (operator === "~") return ~value;
  return operator === "+" ? value : undefined;
}

function binary(operator: string, left: Constant | undefined, right: Constant | undefined): Constant | undefined {
  if (typeof left === "number" && typeof right === "number") return ARITHMETIC[operator]?.(left, right);
  const isText = [left, right].every((each) => typeof each === "string" || typeof each === "number");
  return operator === "+" && isText ? `${left}${right}` : undefined;
}
