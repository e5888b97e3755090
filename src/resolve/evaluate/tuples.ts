import type * as t from "@babel/types";
import { list, recursiveList } from "../types/create";
import { unlessCyclic } from "../types/interruptions";
import { within } from "../types/limits";
import { normalize, spreadOf } from "../types/lists";
import { settledCases } from "../types/settle";
import type { Element, Type } from "../types/type";
import { union } from "../types/union";
import { at, instanceId, type Context } from "./context";
import { evaluate } from "./evaluate";

export function evaluateList(node: t.TSArrayType | t.TSTupleType, readonly: boolean, context: Context): Type {
  const origin = at(node, context);
  const id = (): string => instanceId(node, context);
  if (node.type === "TSArrayType") {
    return recursiveList(() => [{ type: evaluate(node.elementType, context), arity: "rest" }], readonly, id, origin);
  }
  const versions = unlessCyclic(() => versionsOf(node, context));
  if (!versions) return recursiveList(() => versionsOf(node, context)[0] ?? [], readonly, id, origin);
  return union(
    versions.map((elements) => list(elements, readonly, origin)),
    origin,
  );
}

/**
 * Returns the elements of each tuple that `node` expands to. Spreading a union, as in `[...(A | B)]`, gives several.
 */
function versionsOf(node: t.TSTupleType, context: Context): (readonly Element[])[] {
  const origin = at(node, context);
  let versions: Element[][] = [[]];
  for (const element of node.elementTypes) {
    const choices = choicesFor(element, context);
    within("unionMembers", versions.length * choices.length, origin);
    versions = versions.flatMap((start) => choices.map((choice) => start.concat(choice)));
  }
  return versions.map((elements) => normalize(elements, origin));
}

function choicesFor(node: t.TSType | t.TSNamedTupleMember, context: Context): (readonly Element[])[] {
  const inner = (each: t.TSType | t.TSNamedTupleMember): Type =>
    evaluate(each.type === "TSNamedTupleMember" ? each.elementType : each, context);
  if (node.type === "TSRestType") return settledCases(inner(node.typeAnnotation)).map(spreadOf);
  const optional = node.type === "TSOptionalType" || (node.type === "TSNamedTupleMember" && node.optional);
  return [[{ type: inner(node), arity: optional ? "optional" : "required" }]];
}
