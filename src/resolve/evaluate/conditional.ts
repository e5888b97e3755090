import type * as t from "@babel/types";
import { originOf } from "../files/source-file";
import { isLibrary } from "../scopes/library";
import { childrenOf, keyofOperand, withoutParentheses } from "../scopes/syntax";
import { isAssignable } from "../types/assignable";
import { array, blocked, casesOf, keyword, primitive } from "../types/create";
import { placeId } from "../types/identity";
import { infer } from "../types/infer";
import { orRefusal, Refusal, unlessCyclic } from "../types/interruptions";
import { within } from "../types/limits";
import { settle } from "../types/settle";
import type { Case, GenericType, Type } from "../types/type";
import { mapCases, union } from "../types/union";
import { at, bind, parameterName, rebind, type Context } from "./context";
import { evaluate } from "./evaluate";
import { hasCodecOrCheck } from "./named-types";
import { enter, useAt } from "./references";

export interface Step {
  readonly node: t.TSType;
  readonly context: Context;
}

interface Variable {
  readonly node: t.TSTypeParameter;
  /** Where the `infer` is written. That decides its type when nothing is inferred for it. */
  readonly position: "spread" | "text" | "other";
}

/**
 * Evaluates a conditional type. It uses a loop, so that tail recursion can go as deep as tsc allows without using the
 * stack. Tail calls are followed only if the conditional type is the whole body of an alias. In
 * `Array<X extends Y ? Again<X> : Z>`, the call of `Again` must be evaluated normally, so that a cycle is detected.
 */
export function evaluateConditional(start: t.TSConditionalType, outer: Context, isTail = isBody(start, outer)): Type {
  let [node, context, calls] = [start, outer, 0];
  // A single case of an `ExternalTag` does not go through `distribute`, but it must keep its tag mark too.
  let external: Case | undefined;
  const marked = (result: Type): Type => (external ? keepTag(external, result) : result);
  while (true) {
    const checked = settle(evaluate(node.checkType, context));
    const name = parameterName(withoutParentheses(node.checkType), context);
    if (name !== undefined && checked.kind === "union") {
      return distribute(node, context, name, checked, isTail);
    }
    if (name !== undefined && checked.kind === "object" && checked.tag?.external) external = checked;
    const isUnknown = checked.kind === "failed" && checked.isMissingField && context.args.size > 0;
    const outcome = decide(node, isUnknown ? keyword("unknown", checked.origin) : checked, context);
    if ("kind" in outcome) return outcome;

    const call = isTail ? tailCall(outcome) : undefined;
    if (call) within("tailCalls", ++calls, at(node, context));
    const next = call ?? outcome;
    const branch = withoutParentheses(next.node);
    if (branch.type !== "TSConditionalType") return marked(evaluate(branch, next.context));
    [node, context] = [branch, next.context];
  }
}

/** Returns the branches that a conditional type takes: one for each member of a union that it distributes over. */
export function branchesOf(node: t.TSConditionalType, context: Context): Step[] {
  const checked = settle(evaluate(node.checkType, context));
  const name = parameterName(withoutParentheses(node.checkType), context);
  const outcomes =
    name === undefined
      ? [decide(node, checked, context)]
      : casesOf(checked).map((member) => decide(node, member, rebind(context, name, member)));
  return outcomes.filter((outcome): outcome is Step => !("kind" in outcome));
}

function isBody(node: t.TSType, context: Context): boolean {
  const owner = context.within;
  return owner?.type === "TSTypeAliasDeclaration" && withoutParentheses(owner.typeAnnotation) === node;
}

function distribute(node: t.TSConditionalType, context: Context, name: string, checked: Type, isTail: boolean): Type {
  const one = (member: Case): Type => {
    const result = orRefusal(() => evaluateConditional(node, rebind(context, name, member), isTail));
    return result instanceof Refusal ? result.failure : keepTag(member, result);
  };
  return mapCases(checked, one, at(node, context));
}

/** Copies a case's tag mark to its reshaped form, as after a distributive `Omit`, if the tag field is still there. */
function keepTag({ tag }: Case, result: Type): Type {
  if (tag === undefined || result.kind !== "object" || result.tag !== undefined) return result;
  return unlessCyclic(() => result.members().properties.has(tag.name)) ? { ...result, tag } : result;
}

/** Returns the branch to take. If there is no single branch, as for `any`, returns the resulting type instead. */
function decide(node: t.TSConditionalType, checked: Type, context: Context): Step | Type {
  const stopped = blocked("extends", [checked]);
  if (stopped) return stopped;
  const { inferred, satisfied } = inferVariables(node.extendsType, checked, context);
  const target = evaluate(node.extendsType, inferred);
  if (checked.kind === "any" && target.kind !== "any" && target.kind !== "unknown") {
    return union([evaluate(node.trueType, inferred), evaluate(node.falseType, context)], at(node, context));
  }
  const holds = satisfied && isAssignable(checked, target);
  if (!holds) return { node: node.falseType, context };
  const operand = keyofOperand(node.checkType);
  const undistributed = operand && parameterName(operand, context);
  return { node: node.trueType, context: undistributed ? { ...inferred, undistributed } : inferred };
}

function inferVariables(pattern: t.TSType, checked: Type, context: Context): { inferred: Context; satisfied: boolean } {
  const variables = variablesOf(pattern);
  if (variables.length === 0) return { inferred: context, satisfied: true };

  const placeholders = variables.map(({ node }): GenericType => {
    const bound = node.constraint;
    const id = `infer ${placeId(originOf(node, context.scope.file))}`;
    const constraint = bound ? (): Type => evaluate(bound, context) : undefined;
    return { kind: "generic", id, origin: at(node, context), parameter: node.name, constraint };
  });
  const open = placeholders.reduce((each, variable) => bind(each, variable.parameter, variable), context);
  const results = infer(checked, evaluate(pattern, open), placeholders);

  let inferred = context;
  let satisfied = true;
  variables.forEach((variable, index) => {
    const { name, constraint } = variable.node;
    const bound = constraint && evaluate(constraint, inferred);
    const result = results[index];
    if (result && bound && !casesOf(result).some(({ kind }) => kind === "failed"))
      satisfied &&= isAssignable(result, bound);
    inferred = bind(inferred, name, result ?? bound ?? fallback(variable, context), constraint);
  });
  return { inferred, satisfied };
}

function fallback({ node, position }: Variable, context: Context): Type {
  const origin = at(node, context);
  if (position === "text") return primitive("string", origin);
  return position === "spread" ? array(keyword("unknown", origin), origin) : keyword("unknown", origin);
}

const variableLists = new WeakMap<t.Node, readonly Variable[]>();

function variablesOf(pattern: t.TSType): readonly Variable[] {
  const known = variableLists.get(pattern);
  if (known) return known;
  const found = new Map<string, Variable>();
  const visit = (node: t.Node, position: Variable["position"]): void => {
    if (node.type === "TSInferType" && !found.get(node.typeParameter.name)?.node.constraint) {
      found.set(node.typeParameter.name, { node: node.typeParameter, position });
    }
    for (const child of childrenOf(node)) {
      if (node.type !== "TSConditionalType" || child !== node.extendsType) visit(child, positionUnder(node, position));
    }
  };
  visit(pattern, "other");
  variableLists.set(pattern, [...found.values()]);
  return [...found.values()];
}

function positionUnder({ type }: t.Node, own: Variable["position"]): Variable["position"] {
  if (type === "TSRestType" || type === "RestElement") return "spread";
  if (type === "TemplateLiteral" || type === "TSTemplateLiteralType") return "text";
  return type === "TSTypeAnnotation" || type === "TSNamedTupleMember" || type === "TSParenthesizedType" ? own : "other";
}

/** If a branch only calls a generic alias whose body is a conditional type, returns that body. */
function tailCall({ node, context }: Step): Step | undefined {
  if (node.type !== "TSTypeReference" || !node.typeParameters) return undefined;
  const { evaluation } = context;
  const use = useAt(node, node.typeParameters.params, context);
  const [declaration] = evaluation.names.findType(node, context.scope, use.origin);
  const alias = declaration.node;
  if (
    alias.type !== "TSTypeAliasDeclaration" ||
    hasCodecOrCheck(declaration, evaluation) ||
    isLibrary(declaration.scope.file)
  )
    return undefined;
  if (withoutParentheses(alias.typeAnnotation).type !== "TSConditionalType") return undefined;
  return { node: alias.typeAnnotation, context: enter(declaration, use.args(), use) };
}
