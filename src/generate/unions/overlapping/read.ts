import type { Leaf } from "../../../ir/normal/decision";
import type { Shape } from "../../../ir/normal/shape";
import type { Candidate } from "../../../ir/normal/sides";
import * as js from "../../code/js";
import type { Routine } from "../../routines/routine";
import { contestOf } from "./contests";
import { fitsLeaf, positionsOf } from "./fits";
import { firstResult, rank, unlessPlain } from "./ranking";
import { readCandidate } from "./remember";

export function readLeaf(union: Shape, leaf: Leaf, routine: Routine): js.Expression {
  const { plan, input } = routine;
  const all = [...leaf.chosen, ...leaf.others];
  if (all.length === 0) return js.UNDEFINED;
  const isKept = ({ shape, boxes, index }: Candidate): boolean =>
    plan.isAsIs(shape, "wire") && boxes.length === 0 && contestOf(union, index, plan).length === 0;
  if (all.every(isKept)) {
    return js.choose(fitsLeaf(union, leaf, "wire", routine), input, js.UNDEFINED);
  }
  const ranking = rank(union, all, "wire", routine);
  const best = (inner: Routine): js.Expression =>
    firstResult(ranking, (candidate) => readCandidate(union, candidate, inner), inner);
  if (!ranking.scores) return best(routine);
  const name = `readBest${plan.nounOf(union)}`;
  const piece = routine.piece(union, `best ${positionsOf(all, routine)}`, name, (inner) => [js.returns(best(inner))]);
  // Outside the piece, whose closures take memory at each call.
  const attempt = (candidate: Candidate): js.Expression => readCandidate(union, candidate, routine);
  return unlessPlain(ranking, attempt, js.call(piece, input, ...routine.context), routine);
}
