import * as t from "@babel/types";
import type { Box } from "../../ir/box";
import type { Leaf } from "../../ir/choice";
import type { Shape } from "../../ir/shape";
import type { Alternative } from "../../ir/sides";
import * as js from "../code/js";
import type { Routine } from "../code/routine";
import { tellingValues } from "../plan/dispatch";
import { nullableOf } from "../plan/nullable";
import { convert } from "../shapes/convert";
import { fits } from "../shapes/fits";
import { chooserOf } from "./chooser";
import { returnExact } from "./exact";
import { follow, isInGroup } from "./follow";
import { fitsLeaf, positionsOf } from "./fits";
import { firstResult, rank } from "./ranking";

export function readUnionBody(union: Shape, routine: Routine): js.Statement[] {
  const dispatch = routine.plan.dispatchOf(union, "wire");
  const { exact, scalars, groups, rest } = dispatch;
  const results = new Map(
    tellingValues(dispatch).map((value) => [value, exactResult(value, exact.get(value)!, routine)]),
  );
  const fallback = js.firstDefined(rest.map((alternative) => attempt(union, alternative, routine)));
  const leaf = (found: Leaf): js.Statement[] => [
    js.returns(js.firstDefined([readLeaf(union, found, routine), fallback])),
  ];
  const isAlone = groups.length === 1 && groups[0].choice.kind === "leaf";
  return [
    ...returnExact(results, `${routine.plan.nounOf(union)} values`, routine),
    ...scalars.flatMap((alternative) => returnIfDefined(attempt(union, alternative, routine), routine)),
    ...groups.flatMap((group) => {
      const isGuarded = !isAlone || group.alternatives.length > 1;
      const choice = follow(group.choice, { leaf, isHot: true }, routine);
      return js.when(isGuarded ? isInGroup(group, routine) : js.TRUE, choice);
    }),
    js.returns(fallback),
  ];
}

function exactResult(spelling: unknown, { shape, boxes }: Alternative, routine: Routine): js.Expression {
  const isRenamed = shape.kind === "literal" && shape.value !== spelling;
  return inBoxes(boxes, isRenamed ? js.literal(shape.value) : routine.input);
}

function inBoxes(boxes: readonly Box[], payload: js.Expression): js.Expression {
  return boxes.reduceRight(
    (inner, box) =>
      t.objectExpression([js.property(box.tag, js.literal(box.label)), js.property(box.payload.name, inner)]),
    payload,
  );
}

function returnIfDefined(result: js.Expression, routine: Routine): js.Statement[] {
  if (t.isConditionalExpression(result) && result.alternate === js.UNDEFINED)
    return js.when(result.test, [js.returns(result.consequent)]);
  const value = routine.local("value");
  return [js.declare("const", value, result), ...js.when(js.not(js.is(value, undefined)), [js.returns(value)])];
}

/** The value is a member of `union`, and inside each box, of the union that its payload may be. */
function attempt(union: Shape, { shape, boxes, index }: Alternative, routine: Routine): js.Expression {
  const { input, plan } = routine;
  const holders = [union, ...boxes.map(({ payload }) => nullableOf(payload.shape)?.core ?? payload.shape)];
  const indexes = [index, ...boxes.map((box) => box.index)];
  const contests = holders.map((holder, level) => plan.contestOf(holder, indexes[level]));
  const noted = (value: js.Expression, level: number): js.Expression => {
    if (contests[level].length === 0) return value;
    const chooser = chooserOf(holders[level], contests[level], true, routine);
    return routine.help("remember", value, js.literal(indexes[level]), chooser, ...routine.context);
  };
  if (plan.isAsIs(shape, "wire")) {
    const value = boxes.reduceRight(
      (inner, box, level) => noted(inBoxes([box], inner), level),
      noted(input, boxes.length),
    );
    return js.choose(fits(shape, "wire", input, routine), value, js.UNDEFINED);
  }
  return boxes.reduceRight(
    (inner, { tag, label, payload }, level) => {
      const box = t.objectExpression([js.property(tag, js.literal(label))]);
      return noted(routine.help("boxed", box, js.literal(payload.name), inner), level);
    },
    noted(convert(shape, "wire", input, routine), boxes.length),
  );
}

function readLeaf(union: Shape, leaf: Leaf, routine: Routine): js.Expression {
  const { plan, input } = routine;
  const all = [...leaf.chosen, ...leaf.others];
  const isKept = ({ shape, boxes, index }: Alternative): boolean =>
    plan.isAsIs(shape, "wire") && boxes.length === 0 && plan.contestOf(union, index).length === 0;
  if (all.every(isKept)) {
    return js.choose(fitsLeaf(union, leaf, "wire", routine), input, js.UNDEFINED);
  }
  const ranking = rank(union, all, "wire", routine);
  const best = (inner: Routine): js.Expression =>
    firstResult(ranking, (alternative) => attempt(union, alternative, inner), inner);
  if (!ranking.scores) return best(routine);
  const name = `readBest${plan.nounOf(union)}`;
  const piece = routine.piece(union, `best ${positionsOf(all, routine)}`, name, (inner) => [js.returns(best(inner))]);
  return js.call(piece, input, ...routine.context);
}
