// Which member a program's value is. The value is trusted to be one, so it is tested only as far as they differ.
import type { Leaf } from "../../ir/normal/decision";
import { kindsOf } from "../../ir/normal/extent";
import type { Shape } from "../../ir/normal/shape";
import type { Candidate } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { convert } from "../shapes/convert";
import { fits } from "../shapes/fits";
import { returnExact } from "./enum";
import { selectInLeaf, type Outcome } from "./overlapping/chooser";
import { hasCodecNote } from "./overlapping/opaque";
import { withoutNote } from "./overlapping/remember";
import { keysOfAll, yieldingIn } from "./overlapping/strangers";
import { follow, isInGroup } from "./tagged";

/** Tags in a program are mostly interned, and compared by address. */
const MOST_PLAIN_CASES = 64;

/** Returns the outcome of the input's member. The members whose outcome is `usual` need no test of their own. */
export function select(union: Shape, outcome: Outcome, usual: js.Expression, routine: Routine): js.Statement[] {
  const { exact, scalars, groups, rest } = routine.plan.dispatchOf(union, "program");
  const fallback = rest.reduceRight((later, one) => js.choose(isOf(one, routine), outcome(one), later), usual);
  const isUsual = (candidate: Candidate): boolean => js.areSame(outcome(candidate), fallback);
  const isCaptured = scalars.some((one) => !isUsual(one) && isPrimitive(one.shape));

  const results = [...exact]
    .filter(([, one]) => isCaptured || !isUsual(one))
    .map(([value, one]) => [value, outcome(one)] as const);
  // A `Date` is an object too, and so would be taken for a record that follows.
  const isShadowed = groups.some(({ candidates }) => !candidates.every(isUsual));
  const tested = scalars.filter(
    (one) => isCaptured || !isUsual(one) || (isShadowed && kindsOf(one.shape, "program").includes("record")),
  );
  const isAlone = groups.length === 1 && exact.size + scalars.length + rest.length === 0;
  const among = (found: Leaf): js.Statement[] =>
    selectInLeaf(union, found, outcome, rest.length > 0 ? fallback : undefined, routine);
  const yielding = yieldingIn(union, routine.plan);
  const leaf = (found: Leaf): js.Statement[] => {
    const [chosen, others] = [found.chosen, found.others].map((some) => some.filter((one) => !yielding.includes(one)));
    const left = chosen.length + others.length;
    if (left === found.chosen.length + found.others.length) return among(found);
    const isStranger = js.and(
      routine.help("isStranger", routine.input, keysOfAll(union, yielding, "program", routine)),
      js.is(routine.help("notedMember", routine.input), undefined),
    );
    const withoutThem = left === 0 ? [js.returns(fallback)] : among({ ...found, chosen, others });
    return [...js.when(isStranger, withoutThem), ...among(found)];
  };
  const choices = groups.flatMap((group) => {
    if (group.candidates.every(isUsual)) return [];
    return js.when(
      isAlone ? js.TRUE : isInGroup(group, routine),
      follow(
        group.choice,
        { leaf, after: js.returns(fallback), isHot: group.candidates.length > MOST_PLAIN_CASES },
        routine,
      ),
    );
  });
  return [
    ...returnExact(new Map(results), `${routine.plan.nounOf(union)} values`, routine),
    ...tested.flatMap((one) => js.when(isOf(one, routine), [js.returns(outcome(one))])),
    ...(choices.length > 0 ? rest : []).flatMap((one) =>
      js.when(hasCodecNote(union, one, routine), [js.returns(outcome(one))]),
    ),
    ...choices,
    js.returns(fallback),
  ];
}

function isPrimitive({ kind }: Shape): boolean {
  return kind === "primitive" || kind === "template" || kind === "catch";
}

function isOf({ shape }: Candidate, routine: Routine): js.Expression {
  return shape.kind === "codec" ? js.TRUE : fits(shape, "program", routine.input, routine);
}

export function writeUnionBody(union: Shape, routine: Routine): js.Statement[] {
  const write: Outcome = (one) => convert(one.member, "program", withoutNote(union, one, routine), routine);
  return select(union, write, routine.input, routine);
}
