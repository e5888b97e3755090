import { boxOf } from "../../ir/box";
import { rivalsIn } from "../../ir/choice";
import type { ConverterDerivation, UnknownKeys } from "../../ir/derivation";
import { partsOf } from "../../ir/parts";
import type { Shape } from "../../ir/shape";
import { containerOf, type Alternative, type Side } from "../../ir/sides";
import { convertsItself, disguisesItself } from "./conversions";
import { cutCycles, cyclesIn, reachable, reversed, type Graph } from "./graph";
import { mergeAlike } from "./merge";
import { nounsFrom } from "./nouns";
import { nullableOf, settle } from "./settle";

/** Shapes that all hold each other. */
export interface Cycle {
  isMemoized: boolean;
}

type Rivals = readonly (readonly [Alternative, Alternative])[];

/** What is known of a type's shapes before any code is written. */
export class Plan {
  readonly root: Shape;
  readonly unknownKeys: UnknownKeys;
  readonly maxDepth: number;
  private readonly nouns: ReadonlyMap<Shape, string>;
  private readonly converting: Readonly<Record<Side, ReadonlySet<Shape>>>;
  private readonly disguising: ReadonlySet<Shape>;
  private readonly counting: ReadonlySet<Shape>;
  private readonly cycles = new Map<Shape, Cycle>();
  private readonly memoized = new Set<Shape>();
  private readonly rivals = { wire: new Map<Shape, Rivals>(), program: new Map<Shape, Rivals>() };

  constructor({ shape, label, unknownKeys, maxDepth }: ConverterDerivation) {
    this.unknownKeys = unknownKeys;
    this.maxDepth = maxDepth;
    this.root = settle(shape, unknownKeys);
    mergeAlike(this.root);
    this.nouns = nounsFrom(this.root, label === "T" ? "Value" : label);

    const graph = callGraph(this.root);
    const holders = reversed(graph);
    const holding = (test: (shape: Shape) => boolean): Set<Shape> => reachable(holders, [...graph.keys()].filter(test));
    this.converting = {
      wire: holding((shape) => convertsItself(shape, "wire", unknownKeys)),
      program: holding((shape) => convertsItself(shape, "program", unknownKeys)),
    };
    this.disguising = holding(disguisesItself);
    this.counting = cutCycles(graph, fitnessToCount(graph));
    for (const shapes of cyclesIn(graph)) this.addCycle(shapes);
  }

  get isRecursive(): boolean {
    return this.cycles.size > 0;
  }

  nounOf(shape: Shape): string {
    return this.nouns.get(shape) ?? "Value";
  }

  /** Whether a value from that side is already in its other form. */
  isAsIs(shape: Shape, side: Side): boolean {
    return !this.converting[side].has(shape);
  }

  cycleOf(shape: Shape): Cycle | undefined {
    return this.cycles.get(shape);
  }

  countsDepth(shape: Shape): boolean {
    return this.counting.has(shape);
  }

  isMemoized(shape: Shape): boolean {
    return this.memoized.has(shape);
  }

  rivalsIn(union: Shape, side: Side): Rivals {
    if (!this.rivals[side].has(union)) this.rivals[side].set(union, rivalsIn(union, side));
    return this.rivals[side].get(union)!;
  }

  /**
   * The member at `index` and its rivals, where the undeclared keys that it keeps could make `toJs` take a value of it
   * for one of theirs. Otherwise none.
   */
  contestOf(union: Shape, index: number): Alternative[] {
    if (this.unknownKeys !== "keep" || !this.disguising.has(union)) return [];
    const pairs = this.rivalsIn(union, "program").filter(
      (pair) => pair.some((rival) => rival.index === index) && containerOf(pair[0].shape, "program") === "record",
    );
    const contest = [...new Set(pairs.flat())].sort((one, other) => one.index - other.index);
    return contest.some(({ shape }) => this.disguising.has(shape)) ? contest : [];
  }

  private addCycle(shapes: readonly Shape[]): void {
    const cycle: Cycle = { isMemoized: false };
    for (const shape of shapes) this.cycles.set(shape, cycle);
    const recurs = ({ shape }: Alternative): boolean => this.cycles.get(shape) === cycle;
    for (const union of shapes.filter((shape) => shape.kind === "union" && !nullableOf(shape))) {
      const readsTwice = this.rivalsIn(union, "wire").some((pair) => pair.every(recurs));
      const looksAhead =
        !this.isAsIs(union, "program") && this.rivalsIn(union, "program").some((pair) => pair.some(recurs));
      if (!readsTwice && !looksAhead) continue;
      this.memoized.add(union);
      cycle.isMemoized = true;
    }
  }
}

/** Each shape with those whose code its own code uses. */
function callGraph(root: Shape): Graph<Shape> {
  const graph = new Map<Shape, Shape[]>([[root, []]]);
  for (const shape of graph.keys()) {
    const parts = calledParts(shape);
    graph.set(shape, parts);
    for (const part of parts) if (!graph.has(part)) graph.set(part, []);
  }
  return graph;
}

function calledParts(shape: Shape): Shape[] {
  if (shape.kind === "unboxed") return [boxOf(shape)!.payload.shape];
  if (shape.kind === "map" && shape.pair) return [shape.pair];
  return shape.kind === "catch" ? [] : partsOf(shape);
}

/** Depth is counted in a function that every reader and writer passes through, best that of a type with a name. */
function fitnessToCount(graph: Graph<Shape>): (shape: Shape) => number {
  const payloads = new Set([...graph].flatMap(([shape, parts]) => (shape.kind === "unboxed" ? parts : [])));
  for (const payload of payloads)
    if (payload.kind === "union") graph.get(payload)!.forEach((part) => payloads.add(part));
  return (shape) => {
    if (shape.kind === "unboxed" || nullableOf(shape) || (shape.kind === "union" && payloads.has(shape))) return 0;
    return shape.name === undefined ? 1 : 2;
  };
}
