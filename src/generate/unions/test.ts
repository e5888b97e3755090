// Builds the test that a value fits any member of a union. Which member fits matters only to `onUnknown`, so most tests
// need no ranking.
import { candidatesIn, type Group, type Shortlist, type Trial } from "../../ir/normal/decision";
import type { Shape } from "../../ir/normal/shape";
import type { Candidate, Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { fits, fitsTree, MOST_INLINE } from "../shapes/fits";
import { followKeys, followTags, isInGroup } from "./follow";
import { manyOwners, testByKeys } from "./present-keys";
import { bestResult, idOf } from "./ranking";

export function unionTestBody(union: Shape, side: Side, routine: Routine): js.Statement[] {
  const tree = routine.plan.treeOf(union, side);
  const isRanked = (candidates: readonly Candidate[]): boolean =>
    side === "wire" && isChoiceReported(union, candidates, routine);
  const isFollowed = ({ node, candidates }: Group): boolean =>
    node.kind === "tag" ||
    isRanked(candidates) ||
    (node.kind === "shortlist" && !!manyOwners(union, candidates, side, routine));
  const followed = tree.groups.filter(isFollowed);
  const groups = tree.groups.filter((group) => !followed.includes(group));
  const isAny = fitsTree(union, { ...tree, groups }, side, routine.input, routine);
  if (followed.length === 0) return [js.returns(isAny)];
  const finish = (shortlist: Shortlist): js.Statement[] =>
    isRanked(candidatesIn(shortlist))
      ? followKeys(shortlist.choice, routine.plan.nounOf(union), (trial) => testInRank(trial, routine), routine)
      : [js.returns(fitsShortlist(union, shortlist, side, routine))];
  const choices = followed.flatMap((group) =>
    js.when(
      isInGroup(group, routine),
      followTags(group.node, { finish, isHot: true, isTest: side === "wire" }, routine),
    ),
  );
  return [...js.when(isAny, [js.returns(js.TRUE)]), ...choices, js.returns(js.FALSE)];
}

/**
 * Tells whether the choice among these candidates affects `onUnknown`: two are rivals, and one holds a catch-all. A
 * reader looks for unknown values only after a catch-all has taken one. So it must try such candidates in their ranked
 * order, and not stop at any rival that fits.
 */
export function isChoiceReported(union: Shape, candidates: readonly Candidate[], { plan }: Routine): boolean {
  if (candidates.length < 2 || !plan.mayCatch(union)) return false;
  const among = new Set(candidates);
  return plan
    .treeOf(union, "wire")
    .rivals.some((pair) => pair.every((one) => among.has(one)) && pair.some(({ shape }) => plan.mayCatch(shape)));
}

/** Tests the candidates in ranked order. A union that needs no conversion has no codec, so they are all in `first`. */
function testInRank({ first }: Trial, routine: Routine): js.Statement[] {
  const attempt = ({ shape }: Candidate): js.Expression =>
    js.choose(fits(shape, "wire", routine.input, routine), routine.input, js.UNDEFINED);
  return [js.returns(js.not(js.is(bestResult(first, "wire", attempt, routine), undefined)))];
}

export function fitsShortlist(
  union: Shape,
  { chosen, others }: Shortlist,
  side: Side,
  routine: Routine,
): js.Expression {
  return js.or(fitsAny(union, chosen, side, routine), fitsAny(union, others, side, routine));
}

/**
 * Builds a test that the input fits one of the candidates. A long list gets a function of its own, because the
 * candidates that declare no tag are repeated under every tag.
 */
export function fitsAny(union: Shape, candidates: readonly Candidate[], side: Side, routine: Routine): js.Expression {
  const test = (inner: Routine): js.Expression =>
    js.or(...candidates.map(({ shape }) => fits(shape, side, inner.input, inner)));
  if (candidates.length <= MOST_INLINE) return test(routine);
  const name = `isSome${routine.plan.nounOf(union)}`;
  const piece = routine.piece(
    union,
    `any ${side} ${idOf(candidates, routine)}`,
    name,
    (inner) => testByKeys(union, candidates, side, inner) ?? [js.returns(test(inner))],
  );
  return js.call(piece, routine.input, ...routine.context);
}
