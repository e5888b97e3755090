// Builds the graph of which shape's code calls which other shape's code, and draws conclusions from that graph.
import type { Graph } from "../../ir/graph";
import { firstTagOf, shortlistsOf, type Decision, type Tree } from "../../ir/normal/decision";
import { payloadOf } from "../../ir/normal/mapping";
import { membersOf } from "../../ir/normal/members";
import { partsOf } from "../../ir/normal/parts";
import type { Shape } from "../../ir/normal/shape";
import { slotsOf } from "../../ir/normal/sides";

export function callGraph(root: Shape, subUnions: ReadonlyMap<Shape, readonly Shape[]>): Graph<Shape> {
  const graph = new Map<Shape, Shape[]>([[root, []]]);
  for (const shape of graph.keys()) {
    const inner = subUnions.get(shape) ?? [];
    const covered = new Set(inner.flatMap(membersOf));
    const parts = [...calledParts(shape).filter((part) => !covered.has(part)), ...inner];
    graph.set(shape, parts);
    for (const part of parts) if (!graph.has(part)) graph.set(part, []);
  }
  return graph;
}

function calledParts(shape: Shape): Shape[] {
  if (shape.kind === "unboxed") return [payloadOf(shape).shape];
  if (shape.kind === "map" && shape.pair) return [shape.pair];
  return partsOf(shape.kind === "record" && shape.keyedBy ? { ...shape, keyedBy: undefined } : shape);
}

/**
 * Rates a shape as the place where a cycle counts its depth, with 0 for never. Every reader and writer must pass
 * through the shape's own function. A type with a name is preferred.
 */
export function depthCounterScore(shape: Shape, unions: ReadonlyMap<Shape, Decision>): number {
  if (shape.kind === "unboxed" || (shape.kind === "union" && !unions.has(shape))) return 0;
  return shape.name === undefined ? 1 : 2;
}

/**
 * Finds the records that are only ever reached through a `switch` on their tag, so their own code need not test the
 * tag. Maps each such record to the wire key of its tag.
 */
export function dispatchedRecords(holders: Graph<Shape>, decisions: ReadonlyMap<Shape, Decision>): Map<Shape, string> {
  const tagsByUnion = new Map<Shape, Map<Shape, string>>();
  for (const [union, { wire, program }] of decisions) {
    const inProgram = soleCases(program);
    tagsByUnion.set(union, new Map([...soleCases(wire)].filter(([record, key]) => inProgram.get(record) === key)));
  }
  const dispatched = new Map<Shape, string>();
  for (const [record, callers] of holders) {
    const keys = new Set(callers.map((caller) => tagsByUnion.get(caller)?.get(record)));
    const [key] = keys;
    if (keys.size === 1 && key !== undefined && !hasCheckedTag(record, key)) dispatched.set(record, key);
  }
  return dispatched;
}

function hasCheckedTag(record: Shape, key: string): boolean {
  const tag = slotsOf(record, "wire").find(({ keys }) => keys[0] === key);
  return !!tag && membersOf(tag.shape).some(({ checks }) => checks);
}

/**
 * Finds the records that the tree's first tag leads to, and that never share a shortlist with another candidate. Maps
 * each such record to the key of that tag.
 */
function soleCases(tree: Tree): Map<Shape, string> {
  const tag = firstTagOf(tree);
  if (!tag) return new Map();
  const cases = new Map(
    tag.branches.flatMap(({ node }) =>
      shortlistsOf(node).flatMap(({ chosen }) => chosen.map(({ shape }) => [shape, String(tag.key)])),
    ),
  );
  for (const { chosen, others } of shortlistsOf(tag)) {
    if (chosen.length + others.length > 1) for (const { shape } of [...chosen, ...others]) cases.delete(shape);
  }
  return new Map([...cases].filter(([shape]) => shape.kind === "record"));
}
