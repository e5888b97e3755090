// Where values meet, as in `[a, b]`, in `a ?? b` or in the `return`s of a function, the checker keeps one of the types
// that it holds equal. This gathers those places from all the code that an inferred type comes from.
import type * as t from "@babel/types";
import type * as ts from "typescript";
import { reachable } from "../../ir/graph";
import { cached, memoized } from "../../ir/memo";
import type { Program } from "../checker/program";
import { keyOf } from "../checker/types";
import { originOf } from "../files/source-file";
import { placeId } from "../types/identity";
import { spend } from "../types/limits";
import { ifAnswerable } from "../types/models";
import type { Type } from "../types/type";
import type { Inference } from "./checker-types";
import type { Evaluation } from "./context";
import { searchExpression, type Finding, type Values } from "./merge-search";

export interface Merges {
  /** Empty where no values meet. */
  readonly id: string;
  /** The values that the checker has taken for this type, though they have another. */
  readonly into: (type: ts.Type, inference: Inference) => readonly Type[];
}

export const NO_MERGES: Merges = { id: "", into: () => [] };

const findingsOf = cached<Evaluation, (program: Program) => Map<t.Node, Finding>>(() => memoized(() => new Map()));

export function mergesIn(start: t.Node, inference: Inference): Merges {
  const { program, context, origin } = inference;
  const known = findingsOf(context.evaluation)(program);
  const places = new Map([[start, context.scope]]);
  for (const [node, scope] of places) {
    spend(1, origin);
    if (!known.has(node)) known.set(node, searchExpression(node, scope, inference));
    for (const source of known.get(node)!.sources) if (!places.has(source.node)) places.set(source.node, source.scope);
  }
  const all = Array.from(places.keys(), (node) => known.get(node)!);
  if (all.every(({ merged, addPart }) => addPart || merged.length === 0)) return NO_MERGES;

  for (const { addPart } of all) addPart?.();
  const valuesFor = pooled(all.flatMap(({ merged }) => merged));
  // A part leads to its whole, and that may lead back to the part.
  const open = new Set<string>();
  const into: Merges["into"] = (type, asking) => {
    const key = keyOf(type, program);
    if (open.has(key)) return [];
    open.add(key);
    try {
      return valuesFor(key).flatMap((values) => ifAnswerable(() => values(asking)) ?? []);
    } finally {
      open.delete(key);
    }
  };
  return { id: placeId(originOf(start, context.scope.file)), into };
}

/**
 * Gives the values for a key, with those for each key that it shares some with. Asked again about an expression, the
 * checker may keep another of its types than it did at first, so any of the types that have met may stand for all.
 */
function pooled(merged: Finding["merged"]): (key: string) => Values[] {
  const links = new Map<string | Values, (string | Values)[]>();
  for (const [key, values] of merged) {
    for (const [from, to] of [
      [key, values],
      [values, key],
    ]) {
      if (!links.has(from)) links.set(from, []);
      links.get(from)!.push(to);
    }
  }
  return (key) => [...reachable(links, [key])].filter((each) => typeof each === "function");
}
