import type { Leaf } from "../../../ir/normal/decision";
import type { Shape } from "../../../ir/normal/shape";
import type { Candidate, Side } from "../../../ir/normal/sides";
import * as js from "../../code/js";
import type { Routine } from "../../routines/routine";
import { fits, MOST_INLINE } from "../../shapes/fits";

export function fitsLeaf(union: Shape, { chosen, others }: Leaf, side: Side, routine: Routine): js.Expression {
  return js.or(fitsAny(union, chosen, side, routine), fitsAny(union, others, side, routine));
}

/** Many candidates get a function, since those that declare no tag stand under every one. */
export function fitsAny(union: Shape, candidates: readonly Candidate[], side: Side, routine: Routine): js.Expression {
  const test = (inner: Routine): js.Expression =>
    js.or(...candidates.map(({ shape }) => fits(shape, side, inner.input, inner)));
  if (candidates.length <= MOST_INLINE) return test(routine);
  const name = `isSome${routine.plan.nounOf(union)}`;
  const piece = routine.piece(union, `any ${side} ${positionsOf(candidates, routine)}`, name, (inner) => [
    js.returns(test(inner)),
  ]);
  return js.call(piece, routine.input, ...routine.context);
}

/** Names a set of a union's records or arrays. */
export function positionsOf(candidates: readonly Candidate[], { plan }: Routine): string {
  return candidates.map(({ index, shape }) => `${index}:${plan.positionOf(shape)}`).join();
}
