// Builds the code that chooses which of some ranked candidates a program's value belongs to.
import { groupsOf } from "../../ir/groups";
import { declaresAllKeys } from "../../ir/normal/conversions";
import { membersOf } from "../../ir/normal/members";
import type { Ranking } from "../../ir/normal/ranking";
import type { Shape } from "../../ir/normal/shape";
import { containerOf, mayBeAbsent, slotsOf, type Candidate, type Slot } from "../../ir/normal/sides";
import { recordSteps } from "../../ir/normal/steps";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isPresent, partAt } from "../shapes/access";
import { allFit, fits } from "../shapes/fits";
import { passes } from "../shapes/steps";
import { bestResult, idOf } from "./ranking";

/**
 * Up to this many rivals are told apart by the fields in which they differ. More rivals have little in common, so each
 * is tested by its own function.
 */
const MOST_COMPARED = 4;

export type Outcome = (candidate: Candidate) => js.Expression;

/**
 * Builds code that returns the `outcome` of the candidate that the input belongs to. Without a `fallback`, the input is
 * trusted to belong to one of the candidates.
 */
export function returnChosen(
  union: Shape,
  ranking: Ranking,
  outcome: Outcome,
  fallback: js.Expression | undefined,
  routine: Routine,
): js.Statement[] {
  const { order, scores } = ranking;
  const declared = order.toSorted((one, other) => one.index - other.index);
  const outcomes = declared.map(outcome);
  if (!fallback && outcomes.every((one) => js.areSame(one, outcomes[0]))) return [js.returns(outcomes[0])];
  // A value that fits no candidate, such as a cycle, goes to a member that descends into it and says what is wrong.
  const last = fallback ?? outcomes.find((one) => one !== routine.input)!;

  const mayBeNoted = order.length > 1 && order.some(({ index }) => routine.plan.notesOf(union).rankings.has(index));
  if (!scores && !mayBeNoted && order.length <= MOST_COMPARED) {
    const test = (one: Candidate): js.Expression => isOf(union, one, ranking, !fallback, routine);
    return [js.returns(order.reduceRight((later, one) => js.choose(test(one), outcome(one), later), last))];
  }
  const cases = declared.flatMap((one, at) =>
    js.areSame(outcomes[at], last) ? [] : [{ values: [positionOf(one)], body: [js.returns(outcomes[at])] }],
  );
  const position = js.call(chooserOf(union, ranking, !fallback, routine), routine.input, ...routine.context);
  return [...js.switchOn(position, cases), js.returns(last)];
}

/**
 * Returns the name of a generated function that gives the position of the member that writes a value. `isSure` says
 * that the value is known to belong to one of the candidates.
 */
export function chooserOf(union: Shape, ranking: Ranking, isSure: boolean, routine: Routine): js.Identifier {
  const purpose = `choose ${routine.plan.positionOf(union)} ${isSure} ${idOf(ranking.order, routine)}`;
  return routine.piece(union, purpose, `choose${routine.plan.nounOf(union)}`, (inner) => {
    const attempt = (one: Candidate): js.Expression =>
      js.choose(isOf(union, one, ranking, isSure, inner), js.literal(positionOf(one)), js.UNDEFINED);
    return [...returnNoted(union, ranking.order, inner), js.returns(bestResult(ranking, "program", attempt, inner))];
  });
}

/**
 * Returns a member's position in its union. The members of a type that a codec replaces all have the codec's position,
 * so each gets a suffix, as in `"2.0"` and `"2.1"`.
 */
function positionOf({ index, member, shape }: Candidate): number | string {
  return member.kind === "codec" && member.replaces ? `${index}.${membersOf(member.replaces).indexOf(shape)}` : index;
}

/**
 * Builds a test that the input belongs to `candidate`. If the input is sure to belong to some candidate, the fields
 * that all candidates share are not tested, and the last candidate mostly needs no test.
 */
function isOf(
  union: Shape,
  candidate: Candidate,
  { order, scores }: Ranking,
  isSure: boolean,
  routine: Routine,
): js.Expression {
  const { plan, input } = routine;
  const { shape, member } = candidate;
  // A cyclic value fits no recursive member. It must not fall through to a member that is written without a test.
  const mayHideCycle = plan.isRecursive && plan.isAsIs(member, "program");
  if (isSure && !scores && candidate === order.at(-1) && !mayHideCycle) return js.TRUE;
  const parts = isSure ? distinguishingSlots(shape, order)?.map((slot) => partAt(slot, routine)) : undefined;
  if (parts) return allFit(parts, "program", routine);
  const isOfType = fits(shape, "program", input, routine);
  // If a record leaves an object to a member such as `{}` when reading, it must do the same when writing.
  if (shape.kind !== "record" || plan.treeOf(union, "program").rest.every((one) => one.shape.kind === "codec"))
    return isOfType;
  const steps = recordSteps(shape, plan.unknownKeys).filter(({ code }) => code === "required");
  return js.and(isOfType, ...steps.map((step) => passes(step, shape, routine)));
}

/** Returns the fields of a record that some rival lacks, or has with another type. */
function distinguishingSlots(shape: Shape, rivals: readonly Candidate[]): Slot[] | undefined {
  if (shape.kind !== "record" || shape.indexes.length > 0 || shape.siblingKeys || rivals.length > MOST_COMPARED)
    return undefined;
  const others = rivals.map((rival) => new Map(slotsOf(rival.shape, "program").map((slot) => [slot.keys[0], slot])));
  const isAlike = (slot: Slot, other: Slot | undefined): boolean =>
    other?.shape === slot.shape && other.optional === slot.optional && other.takesFunction === slot.takesFunction;
  return slotsOf(shape, "program").filter((slot) => !others.every((slots) => isAlike(slot, slots.get(slot.keys[0]))));
}

/** Builds code that returns the member in the value's note, unless an edit has made it a value of another member. */
function returnNoted(union: Shape, rivals: readonly Candidate[], routine: Routine): js.Statement[] {
  const { plan } = routine;
  const noted = rivals.filter(({ index }) => plan.notesOf(union).rankings.has(index));
  const ifStill = (candidate: Candidate): js.Statement[] => {
    const { shape } = candidate;
    const slots = distinguishingSlots(shape, rivals);
    const deep = slots?.filter((slot) => plan.cycleOf(slot.shape)) ?? [];
    const shallow = slots?.filter((slot) => !deep.includes(slot)).map((slot) => partAt(slot, routine));
    const isStill = js.and(
      isUnedited(shape, rivals, routine),
      shallow ? allFit(shallow, "program", routine) : fits(shape, "program", routine.input, routine),
      ...deep.filter((slot) => !mayBeAbsent(slot)).map(({ keys }) => isPresent(keys, routine)),
    );
    return js.when(isStill, [js.returns(js.literal(positionOf(candidate)))]);
  };
  const cases = groupsOf(noted, ({ index }) => index).map((own) => ({
    values: [own[0].index],
    body: own.flatMap(ifStill),
  }));
  return js.switchOn(routine.help("notedMember", routine.input), cases);
}

/**
 * Builds a test that the value has had no edit that could make it a rival's. Such an edit is to a key that the member
 * does not declare, or inside a field that a rival declares with another type.
 */
function isUnedited(shape: Shape, rivals: readonly Candidate[], routine: Routine): js.Expression {
  if (shape.kind === "record" ? declaresAllKeys(shape) : shape.kind !== "unboxed") return js.TRUE;
  const differsInside = ({ keys: [key], shape: own }: Slot): boolean =>
    membersOf(own).some((member) => containerOf(member, "program")) &&
    rivals.some((rival) => slotsOf(rival.shape, "program").some((twin) => twin.keys[0] === key && twin.shape !== own));
  const free = slotsOf(shape, "program").flatMap((slot) => (differsInside(slot) ? [] : slot.keys));
  return routine.help("isUnedited", routine.input, routine.module.list(`${routine.plan.nounOf(shape)} free`, free));
}
