// Whether a value is of any member of a union. It does not matter which, so no ranking is needed.
import type { Shortlist } from "../../ir/normal/decision";
import type { Shape } from "../../ir/normal/shape";
import type { Candidate, Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { fits, fitsUntagged, MOST_INLINE } from "../shapes/fits";
import { followTags, isInGroup } from "./follow";
import { idOf } from "./ranking";

export function unionTestBody(union: Shape, side: Side, routine: Routine): js.Statement[] {
  const tree = routine.plan.treeOf(union, side);
  const isUntagged = fitsUntagged(union, tree, side, routine.input, routine);
  const tagged = tree.groups.filter(({ node }) => node.kind === "tag");
  if (tagged.length === 0) return [js.returns(isUntagged)];
  const finish = (shortlist: Shortlist): js.Statement[] => [js.returns(fitsShortlist(union, shortlist, side, routine))];
  const choices = tagged.flatMap((group) =>
    js.when(
      isInGroup(group, routine),
      followTags(group.node, { finish, isHot: true, isTest: side === "wire" }, routine),
    ),
  );
  return [...js.when(isUntagged, [js.returns(js.TRUE)]), ...choices, js.returns(js.FALSE)];
}

export function fitsShortlist(
  union: Shape,
  { chosen, others }: Shortlist,
  side: Side,
  routine: Routine,
): js.Expression {
  return js.or(fitsAny(union, chosen, side, routine), fitsAny(union, others, side, routine));
}

/** Many candidates get a function, since those that declare no tag stand under every one. */
export function fitsAny(union: Shape, candidates: readonly Candidate[], side: Side, routine: Routine): js.Expression {
  const test = (inner: Routine): js.Expression =>
    js.or(...candidates.map(({ shape }) => fits(shape, side, inner.input, inner)));
  if (candidates.length <= MOST_INLINE) return test(routine);
  const name = `isSome${routine.plan.nounOf(union)}`;
  const piece = routine.piece(union, `any ${side} ${idOf(candidates, routine)}`, name, (inner) => [
    js.returns(test(inner)),
  ]);
  return js.call(piece, routine.input, ...routine.context);
}
