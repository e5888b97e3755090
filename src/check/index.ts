import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Derivation } from "../ir/derivation";
import { unionOf } from "../ir/members";
import { shapesIn, waysFrom } from "../ir/parts";
import type { Shape } from "../ir/shape";
import { ambiguousOnWire, ambiguousInProgram } from "./ambiguity";
import { catchCollision, catchCollisionInTags } from "./collisions";
import { catchInUnboxed, duplicateCatch } from "./catch-alls";
import { dictNeedsLiterals } from "./dict";
import { badTag, catchField, catchNeedsTag, catchPayload } from "./named-catch";
import type { Rule } from "./rule";
import { duplicateMapKey, duplicateWireKey, duplicateWireTag, duplicateWireValue } from "./spellings";
import { badUnboxed } from "./unboxed";
import { wireType } from "./wire-type";

const RULES: readonly Rule[] = [
  duplicateWireValue,
  duplicateWireTag,
  duplicateMapKey,
  duplicateWireKey,
  badUnboxed,
  catchNeedsTag,
  catchPayload,
  badTag,
  catchField,
  duplicateCatch,
  catchInUnboxed,
  catchCollision,
  catchCollisionInTags,
];

/** These see most of the mistakes above as well, so they speak only of a shape that the others passed. */
const LAST_RULES: readonly Rule[] = [ambiguousOnWire, ambiguousInProgram];

export function check(derivation: Derivation): Diagnostic[] {
  if (derivation.kind === "dict") return dictNeedsLiterals(derivation);
  const { shape: root, label } = derivation;
  const whole = root.kind === "union" ? root : unionOf([root], root);
  let ways: Map<Shape, string> | undefined;
  const diagnostics = shapesIn(whole).flatMap((shape) => {
    // Most shapes of a large type are these, and no rule is about them.
    if (shape.kind === "literal" || shape.kind === "primitive") return [];
    const found = RULES.flatMap((rule) => rule(shape));
    return (found.length > 0 ? found : LAST_RULES.flatMap((rule) => rule(shape))).map((diagnostic) => {
      ways ??= waysFrom(whole, label);
      return { ...diagnostic, way: ways.get(shape) + (diagnostic.way ?? "") };
    });
  });
  return [...diagnostics, ...wireType(derivation)];
}
