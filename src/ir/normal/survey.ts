import type { Settings } from "../derivation";
import { cyclesIn, reachable, reversed, type Graph } from "../graph";
import { convertsItself } from "./conversions";
import { partsOf } from "./parts";
import type { Shape } from "./shape";
import type { Side } from "./sides";

/** What is true of each shape because of all that it holds, at any depth. */
export interface Survey extends Settings {
  /** Whether a value from that side is already in its other form. */
  isAsIs(shape: Shape, side: Side): boolean;
  /** Whether it is as is on the wire, but that JSON text may have a long integer to round in it. */
  isAsIsBarRounding(shape: Shape): boolean;
  holdsRules(shape: Shape): boolean;
  holdsChecks(shape: Shape): boolean;
  isRecursive(shape: Shape): boolean;
}

/** `shapes` are all that a type holds. */
export function surveyOf(shapes: readonly Shape[], settings: Settings): Survey {
  const { unknownKeys, nulls, bigints, hasJson, hasOnUnknown, reportsUnknown } = settings;
  const heldBy = (shape: Shape): Shape[] =>
    partsOf(shape.kind === "record" && shape.keyedBy ? { ...shape, keyedBy: undefined } : shape);
  let parts: Graph<Shape> | undefined;
  const graph = (): Graph<Shape> => (parts ??= new Map(shapes.map((shape) => [shape, heldBy(shape)])));
  let holders: Graph<Shape> | undefined;
  /** Whether a shape passes the test, or holds one that does. That is worked out when it is first asked. */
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
