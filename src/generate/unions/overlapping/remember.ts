// Where the chooser would not pick the member that read a value, the value carries that member's position.
import { nullableOf } from "../../../ir/normal/nullable";
import type { Shape } from "../../../ir/normal/shape";
import { containerOf, type Alternative } from "../../../ir/normal/sides";
import * as js from "../../code/js";
import type { Routine } from "../../routines/routine";
import { readBoxed, type AtLevel } from "../../shapes/boxes";
import { chooserOf } from "./chooser";
import { contestOf } from "./contests";

export function readAlternative(union: Shape, alternative: Alternative, routine: Routine): js.Expression {
  return readBoxed(alternative, withNotes(union, alternative, routine), routine);
}

/** The value is a member of `union`, and inside each box, of the union that its payload may be. */
export function withNotes(union: Shape, alternative: Alternative, routine: Routine): AtLevel {
  const { boxes, index } = alternative;
  const holders = [union, ...boxes.map(({ payload }) => nullableOf(payload.shape)?.core ?? payload.shape)];
  const indexes = [index, ...boxes.map((box) => box.index)];
  return (value, level) => {
    const contest = contestOf(holders[level], indexes[level], routine.plan);
    if (contest.length === 0 || (level === boxes.length && alternative.shape.kind === "codec")) return value;
    const chooser = chooserOf(holders[level], contest, true, routine);
    return routine.help("remember", value, js.literal(indexes[level]), chooser, ...routine.context);
  };
}

/** The input without its note, where writing it as that member would copy the note to the wire. */
export function withoutNote(union: Shape, { member, index }: Alternative, routine: Routine): js.Expression {
  const mayBeCopied = member.kind === "record" || containerOf(member, "program") === "array";
  const mayBeNoted = mayBeCopied && contestOf(union, index, routine.plan).length > 0;
  return mayBeNoted ? routine.help("forget", routine.input) : routine.input;
}
