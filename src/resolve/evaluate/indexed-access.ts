import type * as t from "@babel/types";
import { keyofOperand, namesIn } from "../scopes/syntax";
import { casesOf, keyword } from "../types/create";
import { indexedAccess } from "../types/keys";
import type { Type } from "../types/type";
import { at, parameterName, rebind, type Context } from "./context";
import { evaluate } from "./evaluate";

/**
 * Evaluates `T[K]`. As in tsc, the result is `unknown` if the constraint of `T` has the key and its argument does not.
 */
export function evaluateAccess(node: t.TSIndexedAccessType, context: Context): Type {
  const origin = at(node, context);
  const target = evaluate(node.objectType, context);
  const keys = evaluate(node.indexType, context);
  const type = indexedAccess(target, keys, origin);
  if (!lacksField(type) || lacksField(target) || lacksField(keys)) return type;

  // With `K extends keyof T`, the key must exist in the argument itself, whatever the constraint of `T` allows.
  const bound = context.args.get(parameterName(node.indexType, context) ?? "")?.constraint;
  const constrained = keyofOperand(bound) ? context : withConstraints(node.objectType, context);
  if (constrained === context) return type;
  const allowed = indexedAccess(evaluate(node.objectType, constrained), keys, origin);
  return casesOf(allowed).some(({ kind }) => kind === "failed") ? type : keyword("unknown", origin);
}

function lacksField(type: Type): boolean {
  return casesOf(type).some((each) => each.kind === "failed" && each.isMissingField);
}

/**
 * Binds each type parameter in `node` to its constraint. The `K` of a nested `T[K]` is left alone, because a constraint
 * such as `keyof T` would lose the key.
 */
function withConstraints(node: t.TSType, context: Context): Context {
  const subject = node.type === "TSIndexedAccessType" ? withConstraints(node.objectType, context) : undefined;
  return (
    subject ??
    [...namesIn(node)].reduce((result, name) => {
      const constraint = context.args.get(name)?.constraint;
      return constraint ? rebind(result, name, evaluate(constraint, context)) : result;
    }, context)
  );
}
