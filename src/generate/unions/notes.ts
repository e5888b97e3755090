// Builds the code that adds and removes notes. A note records which member read a value. A value gets a note only if
// the writer would otherwise choose another member.
import { nullableOf } from "../../ir/normal/nullable";
import { declaredKeys } from "../../ir/normal/presence";
import type { RecordShape, Shape } from "../../ir/normal/shape";
import { containerOf, slotsOf, type Candidate } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { getterKeys } from "../shapes/access";
import type { AtLevel } from "../shapes/boxes";
import { fits } from "../shapes/fits";
import { chooserOf } from "./chooser";

/**
 * Returns a function that adds a note at each level of boxes that needs one. At level 0 the note names a member of
 * `union`. Inside a box whose payload is a union, the note names a member of that union.
 */
export function withNotes(union: Shape, candidate: Candidate, routine: Routine): AtLevel {
  const { boxes, index } = candidate;
  const holders = [union, ...boxes.map(({ content }) => nullableOf(content.shape)?.core ?? content.shape)];
  const indexes = [index, ...boxes.map((box) => box.index)];
  return (value, level) => {
    const ranking =
      holders[level].kind === "union" && routine.plan.notesOf(holders[level]).rankings.get(indexes[level]);
    if (!ranking) return value;
    const codec = level === boxes.length && candidate.shape.kind === "codec" && candidate.shape.codec;
    // A codec may give a value that none of the rivals has.
    const chooser = chooserOf(holders[level], ranking, !codec, routine);
    const index = js.literal(indexes[level]);
    const { shape } = candidate;
    const fields =
      level === boxes.length && shape.kind === "record" ? getterKeys(shape, "program", routine) : js.list([]);
    return codec
      ? routine.help("rememberCodec", value, index, js.literal(codec), chooser, ...routine.context)
      : routine.help("remember", value, index, chooser, fields, ...routine.context);
  };
}

/** Adds a note to a value that a record read after the codecs refused it. Otherwise an opaque codec would write it. */
export function withRecordNote(union: Shape, read: js.Expression, routine: Routine): js.Expression {
  const { optional } = routine.plan.notesOf(union);
  return optional.length === 0 ? read : routine.help("rememberRecord", read, namesOf(union, optional, routine));
}

/** Adds a note to a value that an opaque codec has read, if a record of the same union would otherwise write it. */
export function withCodecNote(
  union: Shape,
  { member, index }: Candidate,
  read: js.Expression,
  routine: Routine,
): js.Expression {
  const records = recordsBeside(union, member, routine);
  if (member.kind !== "codec" || records.length === 0) return read;
  const { optional } = routine.plan.notesOf(union);
  const value = routine.local("read");
  const takes = (record: RecordShape): js.Expression => {
    // A record's own test leaves out the tag that its callers switch on.
    const tags = slotsOf(record, "program").filter(({ keys }) => keys[0] === routine.plan.dispatchedBy(record));
    return js.and(
      ...tags.map(({ keys, shape }) => fits(shape, "program", js.get(value, keys[0]), routine)),
      optional.includes(record)
        ? js.not(routine.help("hasOnlyOtherKeys", value, namesOf(union, optional, routine)))
        : js.TRUE,
      fits(record, "program", value, routine),
    );
  };
  const choose = js.arrow([value], js.choose(js.or(...records.map(takes)), js.literal(-1), js.UNDEFINED));
  return routine.help("rememberCodec", read, js.literal(index), js.literal(member.codec), choose);
}

export function hasCodecNote(union: Shape, { member }: Candidate, routine: Routine): js.Expression {
  const records = recordsBeside(union, member, routine);
  if (member.kind !== "codec" || records.length === 0) return js.FALSE;
  return routine.help("isStillOf", routine.input, js.literal(member.codec), namesOf(union, records, routine));
}

/** Builds the input without its note, if writing it as this member could copy the note to the wire. */
export function withoutNote(union: Shape, { member, index }: Candidate, routine: Routine): js.Expression {
  const { input } = routine;
  const { receivers, optional } = routine.plan.notesOf(union);
  if (member.kind === "codec") {
    const mayBeNoted = receivers.has(index) || recordsBeside(union, member, routine).length > 0;
    return mayBeNoted ? routine.help("forgetCodec", input, js.literal(member.codec)) : input;
  }
  const mayBeNoted =
    member.kind === "record"
      ? receivers.has(index) || optional.length > 0
      : receivers.has(index) && containerOf(member, "program") === "array";
  return mayBeNoted ? routine.help("forget", input) : input;
}

/** Returns the records that could write an opaque codec's value by mistake. Returns none for any other member. */
function recordsBeside(union: Shape, member: Shape, { plan }: Routine): readonly RecordShape[] {
  return member.kind === "codec" && !member.replaces ? plan.notesOf(union).besideOpaque : [];
}

function namesOf(union: Shape, records: readonly RecordShape[], routine: Routine): js.Expression {
  const names = new Set(records.flatMap((record) => declaredKeys(record, "program")));
  return routine.module.list(`${routine.plan.nounOf(union)} keys`, [...names]);
}
