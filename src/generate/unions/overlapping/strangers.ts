// A record of optional fields fits any object. Beside a codec, it yields an object that has none of its keys.
import type { RecordShape, Shape } from "../../../ir/normal/shape";
import { mayBeAbsent, slotsOf, type Candidate, type Side } from "../../../ir/normal/sides";
import * as js from "../../code/js";
import type { Plan } from "../../plan/plan";
import type { Routine } from "../../routines/routine";
import { declaredKeys } from "../../shapes/access";
import { fits, isSiblings } from "../../shapes/fits";

/** Those of `members` that yield on that side. In the program only an opaque codec's values are not told by their type. */
export function yieldingAmong(union: Shape, members: readonly Candidate[], side: Side, plan: Plan): Candidate[] {
  const { rest } = plan.dispatchOf(union, side);
  if (rest.length === 0 || rest.some(({ shape }) => shape.kind !== "codec")) return [];
  return members.filter(
    ({ shape, member }) =>
      shape.kind === "record" &&
      member.kind !== "codec" &&
      shape.indexes.length === 0 &&
      slotsOf(shape, side).every(mayBeAbsent),
  );
}

/** The same of all the union's members, in the program. */
export function yieldingIn(union: Shape, plan: Plan): Candidate[] {
  const members = plan.dispatchOf(union, "program").groups.flatMap(({ candidates }) => candidates);
  return yieldingAmong(union, members, "program", plan);
}

/** Whether a value is that member's. What a record of optional fields leaves to `{}` in reading, it leaves in writing. */
export function isValueOf(union: Shape, { shape }: Candidate, routine: Routine): js.Expression {
  const { rest } = routine.plan.dispatchOf(union, "program");
  const yields =
    shape.kind === "record" && shape.foreign !== undefined && rest.some((one) => one.shape.kind !== "codec");
  return js.and(fits(shape, "program", routine.input, routine), yields ? js.not(isSiblings(shape, routine)) : js.TRUE);
}

export function keysOfAll(union: Shape, records: readonly Candidate[], side: Side, routine: Routine): js.Expression {
  const keys = new Set(records.flatMap(({ shape }) => declaredKeys(shape as RecordShape, side)));
  return routine.module.list(`${routine.plan.nounOf(union)} optional`, [...keys]);
}
