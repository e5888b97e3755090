// An opaque codec writes what no sibling takes. What it has read itself is noted, where a sibling would take that.
import type { RecordShape, Shape } from "../../../ir/normal/shape";
import { slotsOf, type Candidate } from "../../../ir/normal/sides";
import * as js from "../../code/js";
import type { Plan } from "../../plan/plan";
import type { Routine } from "../../routines/routine";
import { declaredKeys } from "../../shapes/access";
import { fits } from "../../shapes/fits";
import { keysOfAll, yieldingIn } from "./strangers";

/** The records that a value of the member could pass for, where it is an opaque codec. */
export function lookAlikesOf(union: Shape, member: Shape, plan: Plan): RecordShape[] {
  if (member.kind !== "codec" || member.replaces) return [];
  const shapes = plan
    .dispatchOf(union, "program")
    .groups.flatMap(({ candidates }) => candidates.map(({ shape }) => shape));
  return shapes.flatMap((shape) => (shape.kind === "record" ? shape : []));
}

export function withCodecNote(
  union: Shape,
  { member, index }: Candidate,
  read: js.Expression,
  routine: Routine,
): js.Expression {
  const records = lookAlikesOf(union, member, routine.plan);
  if (member.kind !== "codec" || records.length === 0) return read;
  const value = routine.local("read");
  const yielding = yieldingIn(union, routine.plan);
  const takes = (record: RecordShape): js.Expression => {
    // A record's own test leaves out the tag that its callers switch on.
    const tags = slotsOf(record, "program").filter(({ keys }) => keys[0] === routine.plan.dispatchedBy(record));
    const yields = yielding.some(({ shape }) => shape === record);
    return js.and(
      ...tags.map(({ keys, shape }) => fits(shape, "program", js.get(value, keys[0]), routine)),
      yields ? js.not(routine.help("isStranger", value, keysOfAll(union, yielding, "program", routine))) : js.TRUE,
      fits(record, "program", value, routine),
    );
  };
  const isTaken = js.or(...records.map(takes));
  const choose = js.arrow([value], js.choose(isTaken, js.literal(-1), js.UNDEFINED));
  return routine.help("rememberCodec", read, js.literal(index), js.literal(member.codec), choose);
}

export function hasCodecNote(union: Shape, { member }: Candidate, routine: Routine): js.Expression {
  const records = lookAlikesOf(union, member, routine.plan);
  if (member.kind !== "codec" || records.length === 0) return js.FALSE;
  const keys = new Set(records.flatMap((record) => declaredKeys(record, "program")));
  const list = routine.module.list(`${routine.plan.nounOf(union)} keys`, [...keys]);
  return routine.help("isStillOf", routine.input, js.literal(member.codec), list);
}
