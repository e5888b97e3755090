// Where an expression combines values, as in `[a, b]`, `a ?? b` or the `return`s of a function, the checker keeps only
// one of the types that it considers equal. We call that a merge. This file gathers the merges from all the code that
// an inferred type comes from.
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
  /** Empty if there are no merges. */
  readonly id: string;
  /** Returns the real types of the values that the checker has merged into `type`. */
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
  // Finding the values of a part asks about the whole value, which may ask about the part again.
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
 * Returns a lookup for the values of a key. It includes the values of every key that is linked to it by shared values.
 * When the checker is asked about an expression again, it may keep a different type than it did at first. So any of the
 * merged types may represent all of them.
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
