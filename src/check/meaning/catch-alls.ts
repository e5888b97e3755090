import { at } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/rule-problems";
import { isCatch, membersOf } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { slotsOf } from "../../ir/normal/sides";
import type { Primitive } from "../../ir/shape";
import { forUnions } from "./rule";

/** What a member catches, where it is a catch-all case in any form. */
function caughtBy(member: Shape): readonly Primitive[] {
  if (member.kind === "catch") return [member.type];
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

export const catchBesideUnboxed = forUnions((union) => {
  const members = membersOf(union);
  const unboxed = members.find(({ kind }) => kind === "unboxed");
  const catchAlls = unboxed ? members.filter((member) => caughtBy(member).length > 0) : [];
  return catchAlls.map(({ origin }) => at(origin, problems.catchBesideUnboxed(), unboxed));
});
