import { groupsOf } from "../../../ir/groups";
import { declaresAllKeys } from "../../../ir/normal/conversions";
import type { Leaf } from "../../../ir/normal/decision";
import { membersOf } from "../../../ir/normal/members";
import type { Shape } from "../../../ir/normal/shape";
import { containerOf, mayBeAbsent, slotsOf, type Candidate, type Slot } from "../../../ir/normal/sides";
import * as js from "../../code/js";
import type { Routine } from "../../routines/routine";
import { isPresent, partAt } from "../../shapes/access";
import { allFit, fits } from "../../shapes/fits";
import { contestOf } from "./contests";
import { positionsOf } from "./fits";
import { firstResult, rank } from "./ranking";
import { isValueOf } from "./strangers";

/** More rivals than this have little in common, and each is tested by its own function. */
const MOST_COMPARED = 4;

/**
 * A function that gives the position of the member, among `rivals`, that writes a value. Where the value is sure to
 * be one of them, what they have in common is not tested.
 */
export function chooserOf(
  union: Shape,
  rivals: readonly Candidate[],
  isSure: boolean,
  routine: Routine,
): js.Identifier {
  const purpose = `choose ${routine.plan.positionOf(union)} ${isSure} ${positionsOf(rivals, routine)}`;
  return routine.piece(union, purpose, `choose${routine.plan.nounOf(union)}`, (inner) => [
    ...notedChoice(union, rivals, inner),
    js.returns(bestChoice(union, rivals, isSure, inner)),
  ]);
}

/** A member's position. The members of a codec's type share theirs, so each has its own beside it. */
function choiceOf({ index, member, shape }: Candidate): number | string {
  return member.kind === "codec" && member.replaces ? `${index}.${membersOf(member.replaces).indexOf(shape)}` : index;
}

function bestChoice(union: Shape, rivals: readonly Candidate[], isSure: boolean, routine: Routine): js.Expression {
  const { plan } = routine;
  const ranking = rank(union, rivals, "program", routine);
  const last = isSure && !ranking.scores ? ranking.order.at(-1) : undefined;
  // A cycle fits no recursive member, and must not pass for one that is written unseen.
  const isSafe = last && !(plan.isAsIs(last.member, "program") && plan.isRecursive);
  const test = (one: Candidate): js.Expression => {
    if (isSafe && one === last) return js.TRUE;
    const slots = isSure ? tellingSlots(one.shape, rivals) : undefined;
    return slots
      ? allFit(
          slots.map((slot) => partAt(slot, routine)),
          "program",
          routine,
        )
      : isValueOf(union, one, routine);
  };
  return firstResult(ranking, (one) => js.choose(test(one), js.literal(choiceOf(one)), js.UNDEFINED), routine);
}

/** The fields of a record that some rival lacks or has in another shape. */
function tellingSlots(shape: Shape, rivals: readonly Candidate[]): Slot[] | undefined {
  if (shape.kind !== "record" || shape.indexes.length > 0 || rivals.length > MOST_COMPARED) return undefined;
  const others = rivals.map((rival) => new Map(slotsOf(rival.shape, "program").map((slot) => [slot.keys[0], slot])));
  const isAlike = (slot: Slot, other: Slot | undefined): boolean =>
    other?.shape === slot.shape && other.optional === slot.optional;
  return slotsOf(shape, "program").filter((slot) => !others.every((slots) => isAlike(slot, slots.get(slot.keys[0]))));
}

/** The member that read the value, where that was noted and the value has not since been made into another. */
function notedChoice(union: Shape, rivals: readonly Candidate[], routine: Routine): js.Statement[] {
  const { plan } = routine;
  const contested = rivals.filter(({ index }) => contestOf(union, index, plan).length > 0);
  if (contested.length === 0) return [];
  const ifStill = (candidate: Candidate): js.Statement[] => {
    const { shape } = candidate;
    const slots = tellingSlots(shape, rivals);
    const deep = slots?.filter((slot) => plan.cycleOf(slot.shape)) ?? [];
    const shallow = slots?.filter((slot) => !deep.includes(slot)).map((slot) => partAt(slot, routine));
    const isStill = js.and(
      isUnedited(shape, rivals, routine),
      shallow ? allFit(shallow, "program", routine) : fits(shape, "program", routine.input, routine),
      ...deep.filter((slot) => !mayBeAbsent(slot)).map(({ keys }) => isPresent(keys, routine)),
    );
    return js.when(isStill, [js.returns(js.literal(choiceOf(candidate)))]);
  };
  const cases = groupsOf(contested, ({ index }) => index).map((own) => ({
    values: [own[0].index],
    body: own.flatMap(ifStill),
  }));
  return js.switchOn(routine.help("notedMember", routine.input), cases);
}

export type Outcome = (candidate: Candidate) => js.Expression;

export function selectInLeaf(
  union: Shape,
  { chosen, others }: Leaf,
  outcome: Outcome,
  fallback: js.Expression | undefined,
  routine: Routine,
): js.Statement[] {
  const all = [...chosen, ...others].sort((one, other) => one.index - other.index);
  const outcomes = all.map(outcome);
  if (!fallback && outcomes.every((one) => js.areSame(one, outcomes[0]))) return [js.returns(outcomes[0])];
  if (fallback && all.length === 1)
    return [js.returns(js.choose(isValueOf(union, all[0], routine), outcomes[0], fallback))];
  // A value that fits none, such as a cycle, goes to a member that looks into it and says what is wrong.
  const last = fallback ?? outcomes.find((one) => one !== routine.input)!;
  const cases = all.flatMap((one, position) =>
    js.areSame(outcomes[position], last) ? [] : [{ values: [choiceOf(one)], body: [js.returns(outcomes[position])] }],
  );
  const member = js.call(chooserOf(union, all, !fallback, routine), routine.input, ...routine.context);
  return [...js.switchOn(member, cases), js.returns(last)];
}

/** An edit may have made the value a rival's in a key that the member does not declare, or inside a part that they share. */
function isUnedited(shape: Shape, rivals: readonly Candidate[], routine: Routine): js.Expression {
  if (shape.kind === "record" ? declaresAllKeys(shape) : shape.kind !== "unboxed") return js.TRUE;
  const isContested = ({ keys: [key], shape: own }: Slot): boolean =>
    membersOf(own).some((member) => containerOf(member, "program")) &&
    rivals.some((rival) => slotsOf(rival.shape, "program").some((twin) => twin.keys[0] === key && twin.shape !== own));
  const free = slotsOf(shape, "program").flatMap((slot) => (isContested(slot) ? [] : slot.keys));
  return routine.help("isUnedited", routine.input, routine.module.list(`${routine.plan.nounOf(shape)} free`, free));
}
