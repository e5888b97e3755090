import type { UnknownKeys } from "../../ir/derivation";
import { convertsItself } from "../../ir/normal/conversions";
import type { Decision, Dispatch, Pair, Stretch } from "../../ir/normal/decision";
import type { NormalConverter } from "../../ir/normal/form";
import { nullableOf } from "../../ir/normal/nullable";
import { derivedShapesIn } from "../../ir/normal/parts";
import type { Shape } from "../../ir/normal/shape";
import type { Candidate, Side } from "../../ir/normal/sides";
import { catchesUncounted } from "../../ir/normal/unknown-cases";
import { boxedUnions, callGraph, dispatchedRecords, fitnessToCount } from "./calls";
import { cutCycles, cyclesIn, reachable, reversed, type Graph } from "./graph";
import { memosIn, type Memos } from "./memos";
import { nounsFrom } from "./nouns";
import { shareSubUnions } from "./sub-unions";

/** What is known of a type's shapes before any code is written. */
export class Plan {
  readonly root: Shape;
  readonly unknownKeys: UnknownKeys;
  readonly maxDepth: number;
  /** Whether the call has an `onUnknown`, and the type a catch-all. */
  readonly reportsUnknown: boolean;
  /** Whether reading counts every value that a catch-all takes, so that an input without one need not be searched. */
  readonly countsEveryCatch: boolean;
  private readonly ruled: ReadonlySet<Shape>;
  private readonly catching: ReadonlySet<Shape>;
  private readonly positions: ReadonlyMap<Shape, number>;
  private readonly nouns: ReadonlyMap<Shape, string>;
  private readonly converting: Readonly<Record<Side, ReadonlySet<Shape>>>;
  private readonly counting: ReadonlySet<Shape>;
  private readonly dispatched: ReadonlyMap<Shape, string>;
  private readonly decisions: ReadonlyMap<Shape, Decision>;
  private readonly cycles = new Map<Shape, number>();
  private readonly memos: Memos;
  private readonly holders: Graph<Shape>;
  private readonly rivals = new Map<Dispatch, Map<number, Pair[]>>();

  constructor({ type: { root, shapes, decisions }, label, unknownKeys, maxDepth, reportsUnknown }: NormalConverter) {
    this.unknownKeys = unknownKeys;
    this.maxDepth = maxDepth;
    this.root = root;
    this.nouns = nounsFrom(this.root, label === "T" ? "Value" : label);

    this.positions = new Map(shapes.map((shape, position) => [shape, position]));
    const boxed = boxedUnions(shapes);
    const unions = new Map(
      [...decisions].filter(([shape]) => shape.kind === "union" && !nullableOf(shape) && !boxed.has(shape)),
    );
    const graph = callGraph(root, shareSubUnions(unions));
    this.decisions = new Map([...decisions, ...unions]);
    const holders = reversed(graph);
    this.holders = holders;
    const holding = (test: (shape: Shape) => boolean): Set<Shape> => reachable(holders, [...graph.keys()].filter(test));
    this.converting = {
      wire: holding((shape) => convertsItself(shape, "wire", unknownKeys)),
      program: holding((shape) => convertsItself(shape, "program", unknownKeys)),
    };
    const catchers = reportsUnknown
      ? derivedShapesIn(root).filter((shape) => shape.kind === "catch" || catchesUncounted(shape))
      : [];
    // What a codec reads is its own business.
    this.catching = reachable(holders, catchers, new Set(shapes.filter(({ kind }) => kind === "codec")));
    this.reportsUnknown = this.catching.has(root);
    this.countsEveryCatch = !catchers.some(catchesUncounted);
    this.ruled = holding(
      (shape) => !!shape.rules || (shape.kind === "record" && shape.indexes.some(({ keyRules }) => keyRules)),
    );
    this.counting = cutCycles(graph, (shape) => fitnessToCount(shape, boxed));
    const dispatched = dispatchedRecords(holders, unions);
    dispatched.delete(this.root);
    this.dispatched = dispatched;
    cyclesIn(graph).forEach((cycle, number) => cycle.forEach((shape) => this.cycles.set(shape, number + 1)));
    const tried = (shape: Shape, side: Side): readonly Pair[] =>
      nullableOf(shape) ? [] : (this.decisions.get(shape)?.[side].triedTogether ?? []);
    this.memos = memosIn(graph, {
      reading: (shape) => tried(shape, "wire"),
      writing: (shape) => (this.isAsIs(shape, "program") ? [] : tried(shape, "program")),
      areInOneCycle: (one, other) => this.cycles.has(one) && this.cycles.get(one) === this.cycles.get(other),
    });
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

  /** Shapes that all hold each other have one number, from 1. */
  cycleOf(shape: Shape): number | undefined {
    return this.cycles.get(shape);
  }

  /** Whether the shape holds a catch-all whose values are reported. */
  mayCatch(shape: Shape): boolean {
    return this.catching.has(shape);
  }

  holdsRules(shape: Shape): boolean {
    return this.ruled.has(shape);
  }

  /** Whether the shape stands at one place only. */
  isUsedOnce(shape: Shape): boolean {
    return shape !== this.root && this.holders.get(shape)?.length === 1;
  }

  countsDepth(shape: Shape): boolean {
    return this.counting.has(shape);
  }

  isMemoized(shape: Shape): boolean {
    return this.memos.unions.has(shape);
  }

  carriesMemo(shape: Shape): boolean {
    return this.memos.carriers.has(shape);
  }

  /** The key of the tag, where every caller of the record's code has already switched on it. */
  dispatchedBy(record: Shape): string | undefined {
    return this.dispatched.get(record);
  }

  /** Whether a record has nothing to test but the tag that its callers have switched on. */
  isOnlyTag(shape: Shape): boolean {
    const isBare = shape.kind === "record" && shape.fields.length === 1 && shape.indexes.length === 0 && !shape.foreign;
    return isBare && this.dispatched.has(shape) && this.unknownKeys !== "reject";
  }

  dispatchOf(union: Shape, side: Side): Dispatch {
    return this.decisions.get(union)![side];
  }

  stretchesOf(union: Shape, side: Side, candidate: Candidate): readonly Stretch[] {
    return this.decisions.get(union)?.[side].stretches.get(candidate) ?? [];
  }

  /** The pairs of rivals that the union's member at `index` is one of. */
  rivalsOf(union: Shape, side: Side, index: number): readonly Pair[] {
    const dispatch = this.decisions.get(union)?.[side];
    if (dispatch?.strategy !== "overlapping") return [];
    if (!this.rivals.has(dispatch)) this.rivals.set(dispatch, pairsByMember(dispatch.rivals));
    return this.rivals.get(dispatch)!.get(index) ?? [];
  }
}

function pairsByMember(pairs: readonly Pair[]): Map<number, Pair[]> {
  const byMember = new Map<number, Pair[]>();
  for (const pair of pairs) {
    for (const index of new Set(pair.map((one) => one.index))) {
      if (!byMember.has(index)) byMember.set(index, []);
      byMember.get(index)!.push(pair);
    }
  }
  return byMember;
}
