import { at, type Diagnostic } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/check-problems";
import type { Shape } from "../../ir/shape";
import { hasFailed, isItsOwnPayload, writtenBox, writtenMembers } from "../../ir/written";

export function badUnboxed(shape: Shape): Diagnostic[] {
  if (shape.kind !== "unboxed" || hasFailed(shape.box) || hasCatchMember(shape.box)) return [];
  if (shape.box.kind === "record" && shape.box.fields.some((field) => hasFailed(field.shape))) return [];
  if (!writtenBox(shape)) return [at(shape.origin, problems.badUnboxed())];
  return isItsOwnPayload(shape) ? [at(shape.origin, problems.endlessUnboxed())] : [];
}

export function catchAsPayload(shape: Shape): Diagnostic[] {
  if (shape.kind !== "unboxed") return [];
  const { origin, shape: inner } = writtenBox(shape)?.payload ?? { origin: shape.origin, shape: shape.box };
  return hasCatchMember(inner) ? [at(origin, problems.catchAsPayload(), shape)] : [];
}

function hasCatchMember(shape: Shape): boolean {
  return writtenMembers(shape).some(({ kind }) => kind === "catch" || kind === "namedCatch");
}
