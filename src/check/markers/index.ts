import type { Diagnostic } from "../../diagnostics/diagnostic";
import type { Shape } from "../../ir/shape";
import { waysFrom } from "../../ir/ways";
import { eachWrittenPart, writtenShapesIn } from "../../ir/written";
import { misplacedDefaults } from "./defaults";
import { badExternalTag } from "./external-tag";
import { badTag, catchField, catchNeedsTag, catchPayload } from "./named-catch";
import { badUnboxed, catchAsPayload } from "./unboxed";

const REQUIREMENTS = [
  badUnboxed,
  catchAsPayload,
  catchNeedsTag,
  catchPayload,
  badTag,
  badExternalTag,
  catchField,
  misplacedDefaults,
];

/** Finds the markers that are used wrongly in a written type. */
export function checkMarkers(root: Shape, label: string): Diagnostic[] {
  const whole: Shape =
    root.kind === "union" ? root : { kind: "union", origin: root.origin, members: [{ shape: root }] };
  let ways: Map<Shape, string> | undefined;
  return writtenShapesIn(whole).flatMap((shape) => {
    // Most shapes in a large type are literals or primitives, and no requirement applies to them.
    if (shape.kind === "literal" || shape.kind === "primitive") return [];
    return REQUIREMENTS.flatMap((requirement) => requirement(shape)).map((diagnostic) => {
      ways ??= waysFrom(whole, label, eachWrittenPart);
      return { ...diagnostic, way: ways.get(shape) + (diagnostic.way ?? "") };
    });
  });
}
