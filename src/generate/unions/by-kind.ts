// The steps that every union takes: exact values, scalars, each kind of container, and last what takes anything.
import { tellingValues, type Leaf } from "../../ir/normal/decision";
import type { Shape } from "../../ir/normal/shape";
import type { Candidate, Side } from "../../ir/normal/sides";
import { readsAfterCodecs } from "../../ir/normal/unknown-cases";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { inBoxes } from "../shapes/boxes";
import { fitsUnsplit } from "../shapes/fits";
import { returnExact } from "./enum";
import { inReadingOrder, type Attempts } from "./order";
import { fitsLeaf } from "./overlapping/fits";
import { readLeaf } from "./overlapping/read";
import { readCandidate, withNotes } from "./overlapping/remember";
import { keysOfAll, yieldingIn } from "./overlapping/strangers";
import { follow, isInGroup } from "./tagged";

export function unionTestBody(union: Shape, side: Side, routine: Routine): js.Statement[] {
  const dispatch = routine.plan.dispatchOf(union, side);
  const isUnsplit = fitsUnsplit(union, dispatch, side, routine.input, routine);
  const split = dispatch.groups.filter(({ choice }) => choice.kind === "split");
  if (split.length === 0) return [js.returns(isUnsplit)];
  const choices = split.flatMap((group) => {
    const leaf = (found: Leaf): js.Statement[] => [js.returns(fitsLeaf(union, found, side, routine))];
    return js.when(
      isInGroup(group, routine),
      follow(group.choice, { leaf, isHot: true, isTest: side === "wire" }, routine),
    );
  });
  return [...js.when(isUnsplit, [js.returns(js.TRUE)]), ...choices, js.returns(js.FALSE)];
}

export function readUnionBody(union: Shape, routine: Routine): js.Statement[] {
  const dispatch = routine.plan.dispatchOf(union, "wire");
  const { strategy, exact, scalars, groups, rest } = dispatch;
  const results = new Map(
    tellingValues(dispatch, routine.plan.reportsUnknown).map((value) => [
      value,
      exactResult(value, union, exact.get(value)!, routine),
    ]),
  );
  const byValue = returnExact(results, `${routine.plan.nounOf(union)} values`, routine);
  if (strategy === "enum") return byValue;

  const read = (candidate: Candidate): js.Expression => readCandidate(union, candidate, routine);
  const isLate = (one: Candidate): boolean => readsAfterCodecs(one, union, rest);
  const restOr = (last: js.Expression): js.Expression =>
    rest.reduceRight((later, one) => {
      // What a codec reads may be `null`.
      const mayBeNull = one.shape.kind === "codec" && later !== js.UNDEFINED;
      return mayBeNull ? routine.help("orElse", read(one), js.arrow([], later)) : js.firstDefined([read(one), later]);
    }, last);
  const yielding = yieldingIn(union, routine.plan);
  const afterCodecs = (result: js.Expression): js.Expression =>
    yielding.length === 0
      ? result
      : routine.help("rememberStranger", result, keysOfAll(union, yielding, "program", routine));
  const leaf = (found: Leaf): js.Statement[] => {
    const best: Attempts["best"] = (test) =>
      readLeaf(union, { ...found, chosen: found.chosen.filter(test), others: found.others.filter(test) }, routine);
    return [
      js.returns(inReadingOrder(union, [...found.chosen, ...found.others], { best, restOr, afterCodecs }, routine)),
    ];
  };
  const isAlone = groups.length === 1 && groups[0].choice.kind === "leaf" && !scalars.some(isLate);
  return [
    ...byValue,
    ...scalars.filter((one) => !isLate(one)).flatMap((one) => returnIfDefined(read(one), routine)),
    ...groups.flatMap((group) => {
      const isGuarded = !isAlone || group.candidates.length > 1;
      const choice = follow(group.choice, { leaf, isHot: true, isTest: routine.plan.isAsIs(union, "wire") }, routine);
      return js.when(isGuarded ? isInGroup(group, routine) : js.TRUE, choice);
    }),
    js.returns(restOr(js.firstDefined(scalars.filter(isLate).map(read)))),
  ];
}

function exactResult(spelling: unknown, union: Shape, candidate: Candidate, routine: Routine): js.Expression {
  const { shape, boxes } = candidate;
  const isRenamed = shape.kind === "literal" && shape.value !== spelling;
  return inBoxes(boxes, isRenamed ? js.literal(shape.value) : routine.input, withNotes(union, candidate, routine));
}

function returnIfDefined(result: js.Expression, routine: Routine): js.Statement[] {
  if (js.isTestedValue(result)) return js.when(result.test, [js.returns(result.consequent)]);
  const value = routine.local("value");
  return [js.declare("const", value, result), ...js.when(js.not(js.is(value, undefined)), [js.returns(value)])];
}
