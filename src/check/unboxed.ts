import type { Diagnostic } from "../diagnostics/diagnostic";
import * as problems from "../diagnostics/rule-problems";
import { boxOf } from "../ir/box";
import { membersOf } from "../ir/members";
import type { Shape, UnboxedShape } from "../ir/shape";
import { hasCatchMember } from "./catch-alls";
import { at, hasFailed } from "./rule";

export function badUnboxed(shape: Shape): Diagnostic[] {
  if (shape.kind !== "unboxed" || hasFailed(shape.box) || hasCatchMember(shape.box)) return [];
  if (shape.box.kind === "record" && shape.box.fields.some((field) => hasFailed(field.shape))) return [];
  if (!boxOf(shape)) return [at(shape.origin, problems.badUnboxed())];
  return isItsOwnPayload(shape) ? [at(shape.origin, problems.endlessUnboxed())] : [];
}

function isItsOwnPayload(start: UnboxedShape): boolean {
  const reached = new Set([start]);
  for (const shape of reached) {
    const payload = boxOf(shape)?.payload.shape;
    const inner = payload ? membersOf(payload).filter((member) => member.kind === "unboxed") : [];
    if (inner.some(({ box }) => box === start.box)) return true;
    for (const member of inner) reached.add(member);
  }
  return false;
}
