import type { UnknownKeys } from "../../ir/derivation";
import { cutCycles, cyclesIn, reachable, reversed, type Graph } from "../../ir/graph";
import type { Decision, Notes, Pair, Tree } from "../../ir/normal/decision";
import type { DefaultValue } from "../../ir/normal/default-results";
import { fitDefault } from "../../ir/normal/defaults";
import type { NormalForm, SharedConverter } from "../../ir/normal/form";
import { nullableOf } from "../../ir/normal/nullable";
import { derivedShapesIn } from "../../ir/normal/parts";
import type { Field, Shape } from "../../ir/normal/shape";
import type { Side } from "../../ir/normal/sides";
import { recordSteps } from "../../ir/normal/steps";
import type { Survey } from "../../ir/normal/survey";
import { catchesUncounted, isCatchAllValue } from "../../ir/normal/unknown-cases";
import { callGraph, dispatchedRecords, depthCounterScore } from "./calls";
import { memosIn, type Memos } from "./memos";
import { nounsFrom } from "./nouns";

/** What is known of a type's shapes before any code is written. */
export class Plan {
  readonly root: Shape;
  readonly unknownKeys: UnknownKeys;
  readonly maxDepth: number;
  readonly hasOnUnknown: boolean;
  readonly hasMessage: boolean;
  readonly hasChecks: boolean;
  readonly coerces: boolean;
  readonly hasJson: boolean;
  /**
   * Whether unknown values are reported. That needs an `onUnknown` to listen, and a type that holds a catch-all or a
   * codec. A codec counts because it may be a converter that has a catch-all.
   */
  readonly reportsUnknown: boolean;
  /** Whether reading counts every value that a catch-all takes. If so, an unchanged count makes a search needless. */
  readonly countsEveryCatch: boolean;
  readonly shared: Pick<SharedConverter, "common" | "sections">;
  private readonly type: NormalForm;
  private readonly survey: Survey;
  private readonly catching: ReadonlySet<Shape>;
  private readonly positions: ReadonlyMap<Shape, number>;
  private readonly nouns: (shape: Shape) => string;
  private readonly counting: ReadonlySet<Shape>;
  private readonly dispatched: ReadonlyMap<Shape, string>;
  private readonly decisionOf: (union: Shape) => Decision;
  private readonly cycles = new Map<Shape, number>();
  private readonly memos: Memos;
  private readonly holders: Graph<Shape>;

  constructor({ type, label, unknownKeys, maxDepth, reportsUnknown, hasMessage, coerces, ...shared }: SharedConverter) {
    const { root, shapes, survey, decisionOf } = type;
    this.type = type;
    this.survey = survey;
    this.hasOnUnknown = survey.hasOnUnknown;
    this.hasMessage = hasMessage;
    this.hasChecks = survey.holdsChecks(root);
    this.coerces = coerces;
    this.hasJson = survey.hasJson;
    this.decisionOf = decisionOf;
    this.shared = shared;
    this.unknownKeys = unknownKeys;
    this.maxDepth = maxDepth;
    this.root = root;
    this.nouns = nounsFrom(this.root, label === "T" ? "Value" : label);

    this.positions = new Map(shapes.map((shape, position) => [shape, position]));
    const unions = new Map(shared.unions.map((union) => [union, decisionOf(union)]));
    const graph = callGraph(root, shared.subUnions);
    const holders = reversed(graph);
    this.holders = holders;
    const catchers = reportsUnknown
      ? derivedShapesIn(root).filter(
          (shape) => isCatchAllValue(shape) || shape.kind === "codec" || catchesUncounted(shape),
        )
      : [];
    this.catching = reachable(holders, catchers);
    this.reportsUnknown = this.catching.has(root);
    this.countsEveryCatch = !catchers.some(catchesUncounted);
    this.counting = cutCycles(graph, (shape) => depthCounterScore(shape, unions));
    const dispatched = dispatchedRecords(holders, unions);
    dispatched.delete(this.root);
    this.dispatched = dispatched;
    cyclesIn(graph).forEach((cycle, number) => cycle.forEach((shape) => this.cycles.set(shape, number + 1)));
    const tried = (shape: Shape, side: Side): readonly Pair[] =>
      shape.kind === "unboxed" || (shape.kind === "union" && !nullableOf(shape))
        ? decisionOf(shape)[side].triedTogether
        : [];
    this.memos = memosIn(graph, {
      reading: (shape) => tried(shape, "wire"),
      writing: (shape) => (this.isAsIs(shape, "program") ? [] : tried(shape, "program")),
      areInOneCycle: (one, other) => this.cycles.has(one) && this.cycles.get(one) === this.cycles.get(other),
    });
  }

  get isRecursive(): boolean {
    return this.cycles.size > 0;
  }

  /** Returns the shape's number. Shapes are numbered from the root outwards. */
  positionOf(shape: Shape): number {
    return this.positions.get(shape)!;
  }

  nounOf(shape: Shape): string {
    return this.nouns(shape);
  }

  /** Tells whether a value on `side` needs no conversion to be a value of the other side. */
  isAsIs(shape: Shape, side: Side): boolean {
    return this.survey.isAsIs(shape, side);
  }

  isAsIsBarRounding(shape: Shape): boolean {
    return this.survey.isAsIsBarRounding(shape);
  }

  /**
   * Returns the number of the shape's cycle, if it is in one. Shapes that hold each other share a number, from 1 up.
   */
  cycleOf(shape: Shape): number | undefined {
    return this.cycles.get(shape);
  }

  /** Whether the shape holds a catch-all whose values are reported. */
  mayCatch(shape: Shape): boolean {
    return this.catching.has(shape);
  }

  holdsRules(shape: Shape): boolean {
    return this.survey.holdsRules(shape);
  }

  holdsChecks(shape: Shape): boolean {
    return this.survey.holdsChecks(shape);
  }

  /** Tells whether the shape is used at only one place in the type. */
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

  /**
   * Returns the wire key of the record's tag, if every caller of the record's code has already switched on that tag.
   */
  dispatchedBy(record: Shape): string | undefined {
    return this.dispatched.get(record);
  }

  /** Whether a record has nothing to test but the tag that its callers have switched on. */
  isOnlyTag(shape: Shape): boolean {
    if (shape.kind !== "record" || shape.fields.length > 1 || !this.dispatched.has(shape)) return false;
    return recordSteps(shape, this.unknownKeys).length === 1;
  }

  /** Returns a field's default value. The default of a `never` field is not checked, and is returned as written. */
  defaultOf(field: Field): DefaultValue {
    const result = fitDefault(field.shape, field.default!, this.type);
    return result.fits ? result.value : field.default!.value;
  }

  treeOf(union: Shape, side: Side): Tree {
    return this.decisionOf(union)[side];
  }

  notesOf(union: Shape): Notes {
    return this.decisionOf(union).notes;
  }
}
