import { rivalsIn, triedTogether } from "../../ir/choice";
import type { ConverterDerivation, UnknownKeys } from "../../ir/derivation";
import type { Shape } from "../../ir/shape";
import type { Alternative, Side } from "../../ir/sides";
import { boxedUnions, callGraph, dispatchedRecords, fitnessToCount } from "./calls";
import { convertsItself } from "./conversions";
import { dispatchesOf, type Dispatch, type Dispatches } from "./dispatch";
import { isHarmless } from "./contests";
import { cutCycles, cyclesIn, reachable, reversed } from "./graph";
import { mergeAlike } from "./merge";
import { nounsFrom } from "./nouns";
import { settle } from "./settle";
import { nullableOf } from "./nullable";
import { shareSubUnions } from "./sub-unions";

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
  private readonly positions: ReadonlyMap<Shape, number>;
  private readonly nouns: ReadonlyMap<Shape, string>;
  private readonly converting: Readonly<Record<Side, ReadonlySet<Shape>>>;
  private readonly counting: ReadonlySet<Shape>;
  private readonly dispatched: ReadonlyMap<Shape, string>;
  private readonly dispatches = new Map<Shape, Dispatches>();
  private readonly cycles = new Map<Shape, Cycle>();
  private readonly memoized = new Set<Shape>();
  private readonly rivals = { wire: new Map<Shape, Rivals>(), program: new Map<Shape, Rivals>() };

  constructor({ shape, label, unknownKeys, maxDepth }: ConverterDerivation) {
    this.unknownKeys = unknownKeys;
    this.maxDepth = maxDepth;
    this.root = settle(shape, unknownKeys);
    mergeAlike(this.root);
    this.nouns = nounsFrom(this.root, label === "T" ? "Value" : label);

    const shapes = [...this.nouns.keys()];
    this.positions = new Map(shapes.map((shape, position) => [shape, position]));
    const boxed = boxedUnions(shapes);
    const unions = shapes.filter((shape) => shape.kind === "union" && !nullableOf(shape) && !boxed.has(shape));
    const isOneForm = !shapes.some((shape) => convertsItself(shape, "wire", unknownKeys));
    for (const union of unions) this.dispatches.set(union, dispatchesOf(union, isOneForm));
    const graph = callGraph(this.root, shareSubUnions(this.dispatches));
    const holders = reversed(graph);
    const holding = (test: (shape: Shape) => boolean): Set<Shape> => reachable(holders, [...graph.keys()].filter(test));
    this.converting = {
      wire: holding((shape) => convertsItself(shape, "wire", unknownKeys)),
      program: holding((shape) => convertsItself(shape, "program", unknownKeys)),
    };
    this.counting = cutCycles(graph, (shape) => fitnessToCount(shape, boxed));
    const dispatched = dispatchedRecords(holders, this.dispatches);
    dispatched.delete(this.root);
    this.dispatched = dispatched;
    for (const cycle of cyclesIn(graph)) this.addCycle(cycle);
  }

  get isRecursive(): boolean {
    return this.cycles.size > 0;
  }

  /** Shapes are numbered from the root outwards. */
  positionOf(shape: Shape): number {
    return this.positions.get(shape)!;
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

  /** The key of the tag, where every caller of the record's code has already switched on it. */
  dispatchedBy(record: Shape): string | undefined {
    return this.dispatched.get(record);
  }

  /** Whether a record has nothing to test but the tag that its callers have switched on. */
  isOnlyTag(shape: Shape): boolean {
    const isBare = shape.kind === "record" && shape.fields.length === 1 && shape.indexes.length === 0;
    return isBare && this.dispatched.has(shape) && this.unknownKeys !== "reject";
  }

  dispatchOf(union: Shape, side: Side): Dispatch {
    if (!this.dispatches.has(union)) this.dispatches.set(union, dispatchesOf(union));
    return this.dispatches.get(union)![side];
  }

  rivalsIn(union: Shape, side: Side): Rivals {
    if (!this.rivals[side].has(union)) this.rivals[side].set(union, rivalsIn(union, side));
    return this.rivals[side].get(union)!;
  }

  /** The member at `index` and its rivals, where one of them would write a value of it in another way. Otherwise none. */
  contestOf(union: Shape, index: number): Alternative[] {
    if (this.isAsIs(union, "program")) return [];
    const pairs = this.rivalsIn(union, "program").filter((pair) => pair.some((rival) => rival.index === index));
    const isAsIs = (shape: Shape): boolean => this.isAsIs(shape, "program");
    if (pairs.every(([one, other]) => isHarmless(one.shape, other.shape, isAsIs))) return [];
    return [...new Set(pairs.flat())].sort((one, other) => one.index - other.index);
  }

  private addCycle(shapes: readonly Shape[]): void {
    const cycle: Cycle = { isMemoized: false };
    for (const shape of shapes) this.cycles.set(shape, cycle);
    const recurs = ({ shape }: Alternative): boolean => this.cycles.get(shape) === cycle;
    for (const union of shapes.filter((shape) => shape.kind === "union" && !nullableOf(shape))) {
      // Members that share no value may still both descend into one before they come to what tells them apart.
      const readsTwice = triedTogether(union, "wire").some((pair) => pair.every(recurs));
      const looksAhead =
        !this.isAsIs(union, "program") && triedTogether(union, "program").some((pair) => pair.some(recurs));
      if (!readsTwice && !looksAhead) continue;
      this.memoized.add(union);
      cycle.isMemoized = true;
    }
  }
}
