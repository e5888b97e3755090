import type { Diagnostic } from "../../diagnostics/diagnostic";
import { convertsItself } from "../../ir/normal/conversions";
import type { NormalForm } from "../../ir/normal/form";
import { derivedShapesIn, mapParts } from "../../ir/normal/parts";
import type { Shape } from "../../ir/normal/shape";
import { waysFrom } from "../../ir/ways";
import { ambiguousInProgram, ambiguousOnWire } from "./ambiguity";
import { catchBesideUnboxed, duplicateCatch } from "./catch-alls";
import { ambiguousCodec } from "./codecs";
import { catchCollision, catchCollisionInTags } from "./collisions";
import { badDefaultValue, twoDefaultCases } from "./defaults";
import { duplicateExternalTag } from "./external-tags";
import type { Requirement } from "./requirement";
import { duplicateMapKey, duplicateWireKey, duplicateWireTag, duplicateWireValue } from "./spellings";

const REQUIREMENTS: readonly Requirement[] = [
  duplicateWireValue,
  duplicateWireTag,
  duplicateExternalTag,
  duplicateMapKey,
  duplicateWireKey,
  duplicateCatch,
  catchBesideUnboxed,
  catchCollision,
  catchCollisionInTags,
  badDefaultValue,
  twoDefaultCases,
];

/** These also detect most other mistakes, so they run only on a shape that has no other error. */
const LAST_REQUIREMENTS: readonly Requirement[] = [ambiguousOnWire, ambiguousInProgram, ambiguousCodec];

/** Finds the mistakes that give a value more than one meaning. `earlier` are the errors from `checkMarkers`. */
export function checkMeaning(form: NormalForm, label: string, earlier: readonly Diagnostic[]): Diagnostic[] {
  const { root, shapes, originalOf } = form;
  const faulty = new Set(earlier.map(({ related }) => related));
  let ways: Map<Shape, string> | undefined;
  const apply = (requirements: readonly Requirement[], shape: Shape): Diagnostic[] => {
    if (shape.kind !== "union" && shape.kind !== "record" && shape.kind !== "map") return [];
    return requirements
      .flatMap((requirement) => requirement(shape, form))
      .map((diagnostic) => {
        faulty.add(shape.origin);
        ways ??= waysFrom(root, label, mapParts);
        return { ...diagnostic, way: ways.get(shape) + (diagnostic.way ?? "") };
      });
  };
  // Where nothing converts, it does not matter which member takes a value.
  const converts = shapes.some(
    (shape) => convertsItself(shape, "wire", "keep") || convertsItself(shape, "program", "keep"),
  );
  // Identical shapes are checked once. If they have a mistake, each is checked, so that every place is reported.
  const sound = new Set<Shape>();
  return derivedShapesIn(root).flatMap((shape) => {
    if (sound.has(originalOf(shape))) return [];
    const first = apply(REQUIREMENTS, shape);
    const found = faulty.has(shape.origin) || !converts ? first : apply(LAST_REQUIREMENTS, shape);
    if (!faulty.has(shape.origin)) sound.add(originalOf(shape));
    return found;
  });
}
