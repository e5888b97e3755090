// Prints the decision tree of a union's writer. The value is trusted to belong to some member, so the code tests only
// what tells the members apart.
import { isInFamily } from "../../ir/families";
import type { Shortlist, Trial } from "../../ir/normal/decision";
import { kindsOf } from "../../ir/normal/extent";
import type { Shape } from "../../ir/normal/shape";
import type { Candidate } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { nearestClass } from "../shapes/classes";
import { convert } from "../shapes/convert";
import { fits } from "../shapes/fits";
import { returnChosen, type Outcome } from "./chooser";
import { returnExact } from "./enum";
import { followKeys, followTags, isInGroup } from "./follow";
import { hasCodecNote, withoutNote } from "./notes";

/**
 * A writer uses a plain `switch` for up to this many cases. A program's tags are mostly interned, and so compare fast.
 */
const MOST_PLAIN_CASES = 64;

export function writeUnionBody(union: Shape, routine: Routine): js.Statement[] {
  const write: Outcome = (one) => convert(one.member, "program", withoutNote(union, one, routine), routine);
  return select(union, write, routine.input, routine);
}

/** Builds code that returns the `outcome` of the input's member. Members whose outcome is `usual` need no test. */
export function select(union: Shape, outcome: Outcome, usual: js.Expression, routine: Routine): js.Statement[] {
  const noun = routine.plan.nounOf(union);
  const { exact, scalars, groups, rest } = routine.plan.treeOf(union, "program");
  const fallback = rest.reduceRight((later, one) => js.choose(isOf(one, routine), outcome(one), later), usual);
  const isUsual = (candidate: Candidate): boolean => js.areSame(outcome(candidate), fallback);
  const isCaptured = scalars.some((one) => !isUsual(one) && isInFamily(one.shape, "wide"));

  const results = [...exact]
    .filter(([, one]) => isCaptured || !isUsual(one))
    .map(([value, one]) => [value, outcome(one)] as const);
  // A `Date` is an object too, and so would be taken for a record that follows.
  const isShadowed = groups.some(({ candidates }) => !candidates.every(isUsual));
  const tested = scalars.filter(
    (one) => isCaptured || !isUsual(one) || (isShadowed && kindsOf(one.shape, "program").includes("record")),
  );

  const among = ({ first }: Trial): js.Statement[] =>
    returnChosen(union, first, outcome, rest.length > 0 ? fallback : undefined, routine);
  const hasNoNote = (): js.Expression => js.is(routine.help("notedMember", routine.input), undefined);
  const finish = ({ choice }: Shortlist): js.Statement[] => followKeys(choice, noun, among, routine, hasNoNote);
  const isAlone = groups.length === 1 && exact.size + scalars.length + rest.length === 0;
  const choices = groups.flatMap((group) => {
    if (group.candidates.every(isUsual)) return [];
    const follower = { finish, after: js.returns(fallback), isHot: group.candidates.length > MOST_PLAIN_CASES };
    return js.when(isAlone ? js.TRUE : isInGroup(group, routine), followTags(group.node, follower, routine));
  });
  return [
    ...returnExact(new Map(results), `${noun} values`, routine),
    ...returnByClass(union, outcome, isShadowed ? undefined : fallback, routine),
    ...tested.flatMap((one) => js.when(isOf(one, routine), [js.returns(outcome(one))])),
    ...(choices.length > 0 ? rest : []).flatMap((one) =>
      js.when(hasCodecNote(union, one, routine), [js.returns(outcome(one))]),
    ),
    ...choices,
    js.returns(fallback),
  ];
}

/**
 * Builds code that sends a class instance to the codec for its nearest class. `otherwise` is the outcome that every
 * object would get without this code, if they would all get the same.
 */
function returnByClass(
  union: Shape,
  outcome: Outcome,
  otherwise: js.Expression | undefined,
  routine: Routine,
): js.Statement[] {
  const { scalars, rest } = routine.plan.treeOf(union, "program");
  const cases = rest.flatMap((one) =>
    one.shape.kind === "codec" && one.shape.classes ? { values: one.shape.classes, result: outcome(one) } : [],
  );
  const others = scalars.flatMap(({ shape }) => (shape.kind === "instance" ? shape.type : []));
  const isNeedless = (result: js.Expression): boolean =>
    !!otherwise && others.length === 0 && js.areSame(result, otherwise);
  const needed = cases.filter(({ result }) => !isNeedless(result));
  if (needed.length === 0) return [];
  const nearest = nearestClass(routine.input, [...cases.flatMap(({ values }) => values), ...others], routine);
  return js.switchOn(
    nearest,
    needed.map(({ values, result }) => ({ values, body: [js.returns(result)] })),
  );
}

function isOf({ shape }: Candidate, routine: Routine): js.Expression {
  return shape.kind === "codec" ? js.TRUE : fits(shape, "program", routine.input, routine);
}
