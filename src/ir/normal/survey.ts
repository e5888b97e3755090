import type { Settings } from "../derivation";
import { cyclesIn, reachable, reversed, type Graph } from "../graph";
import { convertsItself } from "./conversions";
import { partsOf } from "./parts";
import type { Shape } from "./shape";
import type { Side } from "./sides";

/** Facts about each shape that depend on everything inside it, at any depth. */
export interface Survey extends Settings {
  /**
   * Tells whether the shape is "as is": a value from `side` needs no conversion, so it is tested and never copied. With
   * the default options, `{ id: Int }` is as is, and `{ at: Date }` is not.
   */
  isAsIs(shape: Shape, side: Side): boolean;
  /** Like `isAsIs` for the wire, but ignores that a long integer in JSON text may have to be rounded. */
  isAsIsBarRounding(shape: Shape): boolean;
  holdsRules(shape: Shape): boolean;
  holdsChecks(shape: Shape): boolean;
  isRecursive(shape: Shape): boolean;
}

/** Makes the survey of a type. `shapes` must include every shape in the type. */
export function surveyOf(shapes: readonly Shape[], settings: Settings): Survey {
  const { unknownKeys, nulls, bigints, hasJson, hasOnUnknown, reportsUnknown } = settings;
  const heldBy = (shape: Shape): Shape[] =>
    partsOf(shape.kind === "record" && shape.keyedBy ? { ...shape, keyedBy: undefined } : shape);
  let parts: Graph<Shape> | undefined;
  const graph = (): Graph<Shape> => (parts ??= new Map(shapes.map((shape) => [shape, heldBy(shape)])));
  let holders: Graph<Shape> | undefined;
  /** Returns the set of shapes that pass `test` or contain a shape that does. The set is computed on first use. */
  function holding(test: (shape: Shape) => boolean): Pick<Set<Shape>, "has"> {
    let found: Set<Shape> | undefined;
    return { has: (shape) => (found ??= reachable((holders ??= reversed(graph())), shapes.filter(test))).has(shape) };
  }
  const converting = {
    wire: holding((shape) => convertsItself(shape, "wire", unknownKeys)),
    program: holding((shape) => convertsItself(shape, "program", unknownKeys)),
  };
  const changing = hasJson
    ? holding((shape) => convertsItself({ ...shape, isInJson: false } as Shape, "wire", unknownKeys))
    : converting.wire;
  const ruled = holding(
    (shape) => !!shape.rules || (shape.kind === "record" && shape.indexes.some(({ keyRules }) => keyRules)),
  );
  const checked = holding((shape) => !!shape.checks);
  let recursive: Set<Shape> | undefined;
  return {
    unknownKeys,
    nulls,
    bigints,
    hasJson,
    hasOnUnknown,
    reportsUnknown,
    isAsIs: (shape, side) => !converting[side].has(shape),
    isAsIsBarRounding: (shape) => !changing.has(shape),
    holdsRules: (shape) => ruled.has(shape),
    holdsChecks: (shape) => checked.has(shape),
    isRecursive: (shape) => (recursive ??= new Set(cyclesIn(graph()).flat())).has(shape),
  };
}
