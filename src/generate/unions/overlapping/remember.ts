// Where the chooser would not pick the member that read a value, the value carries that member's position.
import { nullableOf } from "../../../ir/normal/nullable";
import type { Shape } from "../../../ir/normal/shape";
import { containerOf, type Candidate } from "../../../ir/normal/sides";
import * as js from "../../code/js";
import type { Routine } from "../../routines/routine";
import { readBoxed, type AtLevel } from "../../shapes/boxes";
import { lookAlikesOf, withCodecNote } from "./opaque";
import { yieldingIn } from "./strangers";
import { chooserOf } from "./chooser";
import { contestOf } from "./contests";

export function readCandidate(union: Shape, candidate: Candidate, routine: Routine): js.Expression {
  return withCodecNote(union, candidate, readBoxed(candidate, withNotes(union, candidate, routine), routine), routine);
}

/** The value is a member of `union`, and inside each box, of the union that its payload may be. */
export function withNotes(union: Shape, candidate: Candidate, routine: Routine): AtLevel {
  const { boxes, index } = candidate;
  const holders = [union, ...boxes.map(({ payload }) => nullableOf(payload.shape)?.core ?? payload.shape)];
  const indexes = [index, ...boxes.map((box) => box.index)];
  return (value, level) => {
    const contest = contestOf(holders[level], indexes[level], routine.plan);
    if (contest.length === 0) return value;
    const codec = level === boxes.length && candidate.shape.kind === "codec" && candidate.shape.codec;
    // A codec may give a value that none of the rivals has.
    const chooser = chooserOf(holders[level], contest, !codec, routine);
    const index = js.literal(indexes[level]);
    return codec
      ? routine.help("rememberCodec", value, index, js.literal(codec), chooser, ...routine.context)
      : routine.help("remember", value, index, chooser, ...routine.context);
  };
}

/** The input without its note, where writing it as that member would copy the note to the wire. */
export function withoutNote(union: Shape, { member, index }: Candidate, routine: Routine): js.Expression {
  const { plan, input } = routine;
  const isContested = (): boolean => contestOf(union, index, plan).length > 0;
  if (member.kind === "codec") {
    const mayBeNoted = lookAlikesOf(union, member, plan).length > 0 || isContested();
    return mayBeNoted ? routine.help("forgetCodec", input, js.literal(member.codec)) : input;
  }
  const mayBeNoted =
    member.kind === "record"
      ? yieldingIn(union, plan).length > 0 || isContested()
      : containerOf(member, "program") === "array" && isContested();
  return mayBeNoted ? routine.help("forget", input) : input;
}
