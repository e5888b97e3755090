// Which member a program's value is. The value is trusted to be one, so it is tested only as far as they differ.
import type { Leaf } from "../../ir/choice";
import type { Shape } from "../../ir/shape";
import type { Alternative } from "../../ir/sides";
import * as js from "../code/js";
import type { Routine } from "../code/routine";
import { fits } from "../shapes/fits";
import { chooserOf } from "./chooser";
import { returnExact } from "./exact";
import { follow, isInGroup } from "./follow";

/** Tags in a program are mostly interned, and compared by address. */
const MOST_PLAIN_CASES = 64;

type Outcome = (alternative: Alternative) => js.Expression;

/** Returns the outcome of the input's member. The members whose outcome is `usual` need no test of their own. */
export function select(union: Shape, outcome: Outcome, usual: js.Expression, routine: Routine): js.Statement[] {
  const { exact, scalars, groups, rest } = routine.plan.dispatchOf(union, "program");
  const fallback = rest.reduceRight((later, one) => js.choose(isOf(one, routine), outcome(one), later), usual);
  const isUsual = (alternative: Alternative): boolean => js.areSame(outcome(alternative), fallback);
  const isCaptured = scalars.some((one) => !isUsual(one) && isPrimitive(one.shape));

  const results = [...exact]
    .filter(([, one]) => isCaptured || !isUsual(one))
    .map(([value, one]) => [value, outcome(one)] as const);
  const tested = scalars.filter((one) => isCaptured || !isUsual(one));
  const isAlone = groups.length === 1 && exact.size + scalars.length + rest.length === 0;
  const leaf = (found: Leaf): js.Statement[] =>
    selectInLeaf(union, found, outcome, rest.length > 0 ? fallback : undefined, routine);
  const choices = groups.flatMap((group) => {
    if (group.alternatives.every(isUsual)) return [];
    return js.when(
      isAlone ? js.TRUE : isInGroup(group, routine),
      follow(
        group.choice,
        { leaf, after: js.returns(fallback), isHot: group.alternatives.length > MOST_PLAIN_CASES },
        routine,
      ),
    );
  });
  return [
    ...returnExact(new Map(results), `${routine.plan.nounOf(union)} values`, routine),
    ...tested.flatMap((one) => js.when(isOf(one, routine), [js.returns(outcome(one))])),
    ...choices,
    js.returns(fallback),
  ];
}

function isPrimitive({ kind }: Shape): boolean {
  return kind === "primitive" || kind === "template" || kind === "catch";
}

function isOf({ shape }: Alternative, routine: Routine): js.Expression {
  return shape.kind === "codec" ? js.TRUE : fits(shape, "program", routine.input, routine);
}

function selectInLeaf(
  union: Shape,
  { chosen, others }: Leaf,
  outcome: Outcome,
  fallback: js.Expression | undefined,
  routine: Routine,
): js.Statement[] {
  const all = [...chosen, ...others].sort((one, other) => one.index - other.index);
  const outcomes = all.map(outcome);
  if (!fallback && outcomes.every((one) => js.areSame(one, outcomes[0]))) return [js.returns(outcomes[0])];
  if (fallback && all.length === 1) return [js.returns(js.choose(isOf(all[0], routine), outcomes[0], fallback))];
  // A value that fits none, such as a cycle, goes to a member that looks into it and says what is wrong.
  const last = fallback ?? outcomes.find((one) => one !== routine.input)!;
  const cases = all.flatMap(({ index }, position) =>
    js.areSame(outcomes[position], last) ? [] : [{ values: [index], body: [js.returns(outcomes[position])] }],
  );
  const member = js.call(chooserOf(union, all, !fallback, routine), routine.input, ...routine.context);
  return [...js.switchOn(member, cases), js.returns(last)];
}
