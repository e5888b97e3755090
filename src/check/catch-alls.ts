import type { Diagnostic } from "../diagnostics/diagnostic";
import * as problems from "../diagnostics/rule-problems";
import { boxOf } from "../ir/box";
import { isCatch, membersOf } from "../ir/members";
import type { Primitive, Shape } from "../ir/shape";
import { slotsOf } from "../ir/sides";
import { at, forUnions } from "./rule";

/** What a member catches, where it is a catch-all case in any form. */
function caughtBy(member: Shape): readonly Primitive[] {
  if (member.kind === "catch") return [member.type];
  if (member.kind === "namedCatch") return member.types;
  const slots = member.kind === "unboxed" ? [] : slotsOf(member, "wire");
  const tags = (member.kind === "tuple" ? slots.slice(0, 1) : slots).filter(({ shape }) => isCatch(shape));
  return tags.flatMap(({ shape }) => membersOf(shape).flatMap(caughtBy));
}

export const duplicateCatch = forUnions((union) =>
  (["string", "numeric"] as const).flatMap((family) => {
    const isOfFamily = (type: Primitive): boolean => (type === "string") === (family === "string");
    const [, ...later] = membersOf(union).filter((member) => caughtBy(member).some(isOfFamily));
    return later.map(({ origin }) => at(origin, problems.duplicateCatch(family), union));
  }),
);

export function hasCatchMember(shape: Shape): boolean {
  return membersOf(shape).some(({ kind }) => kind === "catch" || kind === "namedCatch");
}

export function catchInUnboxed(shape: Shape): Diagnostic[] {
  if (shape.kind === "unboxed") {
    const { origin, shape: inner } = boxOf(shape)?.payload ?? { origin: shape.origin, shape: shape.box };
    return hasCatchMember(inner) ? [at(origin, problems.catchAsPayload(), shape)] : [];
  }
  const members = shape.kind === "union" ? membersOf(shape) : [];
  const unboxed = members.find(({ kind }) => kind === "unboxed");
  const catchAlls = unboxed ? members.filter((member) => caughtBy(member).length > 0) : [];
  return catchAlls.map(({ origin }) => at(origin, problems.catchBesideUnboxed(), unboxed));
}
