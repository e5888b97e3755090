// Prints the decision tree of a union's reader.
import { candidatesIn, valuesNeedingTests, type Node, type Shortlist, type Trial } from "../../ir/normal/decision";
import type { Ranking } from "../../ir/normal/ranking";
import type { Shape } from "../../ir/normal/shape";
import { isChecked, type Candidate } from "../../ir/normal/sides";
import { isUnknownCase } from "../../ir/normal/unknown-cases";
import * as js from "../code/js";
import { Routine } from "../routines/routine";
import { inBoxes, readBoxed } from "../shapes/boxes";
import { convert } from "../shapes/convert";
import { scalarsInTurn } from "../shapes/long-integers";
import { checksAround, ifPasses } from "../shapes/user-checks";
import { returnExact } from "./enum";
import { followKeys, followTags, isInGroup, trialResult } from "./follow";
import { withCodecNote, withNotes, withRecordNote } from "./notes";
import { bestResult, idOf } from "./ranking";
import { fitsAny, fitsShortlist, isChoiceReported } from "./test";

export function readUnionBody(union: Shape, routine: Routine): js.Statement[] {
  const { plan } = routine;
  const tree = plan.treeOf(union, "wire");
  const { exact, groups } = tree;
  const results = new Map(
    valuesNeedingTests(tree, plan.reportsUnknown).map((value) => [
      value,
      exactResult(value, union, exact.get(value)!, routine),
    ]),
  );
  const read = (candidate: Candidate): js.Expression => readCandidate(union, candidate, routine);
  const scalars = scalarsInTurn(tree, read, routine);
  // A lone trial needs no test for the kind of value, because each record's own function makes that test. A record that
  // is reached through a `switch` on its tag does not, so a tag node still needs the test.
  const isAlone = groups.length === 1 && scalars.last.length === 0 && isOneTrial(groups[0].node);
  const finish = (shortlist: Shortlist): js.Statement[] => readShortlist(union, shortlist, routine);
  return [
    ...returnIfStrict(union, routine),
    ...returnExact(results, `${plan.nounOf(union)} values`, routine),
    ...scalars.first.flatMap((result) => returnIfDefined(result, routine)),
    ...groups.flatMap((group) =>
      js.when(
        isAlone ? js.TRUE : isInGroup(group, routine),
        followTags(group.node, { finish, isHot: true, isTest: plan.isAsIs(union, "wire") }, routine),
      ),
    ),
    js.returns(restOr(union, js.firstDefined(scalars.last), routine)),
  ];
}

/**
 * Builds code that tries a strict read first when the search for issues reads leniently. A value that keeps all the
 * rules of one member must go to that member, and not to a member whose rules it breaks.
 */
function returnIfStrict(union: Shape, routine: Routine): js.Statement[] {
  const { plan, input, unit } = routine;
  const { exact, scalars, rest, rivals } = plan.treeOf(union, "wire");
  const hasRivals = rivals.length + rest.length > 0;
  const mayDiffer = hasRivals || (scalars.length > 0 && scalars.length + exact.size > 1);
  if (!plan.hasChecks || routine.isEntry || !mayDiffer || !(plan.holdsRules(union) || plan.holdsChecks(union)))
    return [];
  // The strict read gets a new `Routine`, and so a new memo, because the results memoized so far are lenient ones.
  const read = js.arrow([input], convert(union, "wire", input, new Routine(unit, [])));
  const isAsked = js.and(js.get(unit.mode(), "isLenient"), hasRivals ? js.TRUE : js.not(js.isType(input, "object")));
  return js.when(isAsked, returnIfDefined(routine.help("strictly", unit.mode(), read, input), routine));
}

/** Tells whether the node is a single trial in a fixed order, so that only its candidates look at the input. */
function isOneTrial(node: Node): boolean {
  return (
    node.kind === "shortlist" && node.choice.kind === "trial" && !node.choice.first.scores && !node.choice.last.scores
  );
}

function readShortlist(union: Shape, shortlist: Shortlist, routine: Routine): js.Statement[] {
  const { plan, input } = routine;
  const { rankings } = plan.notesOf(union);
  const isKept = ({ shape, boxes, index }: Candidate): boolean =>
    plan.isAsIs(shape, "wire") && boxes.length === 0 && !rankings.has(index);
  const areAlike = (candidates: readonly Candidate[]): boolean =>
    candidates.every(isKept) && !isChoiceReported(union, candidates, routine);
  const ifFits = (test: js.Expression): js.Expression => js.choose(test, input, js.UNDEFINED);
  // Where each candidate gives the input itself, and no codec comes between them, their order makes no difference.
  if (plan.treeOf(union, "wire").rest.length === 0 && areAlike(candidatesIn(shortlist)))
    return [js.returns(ifFits(fitsShortlist(union, shortlist, "wire", routine)))];

  const finish = (trial: Trial, hasOnlyOtherKeys: boolean): js.Statement[] => {
    const best = (ranking: Ranking): js.Expression => {
      const result = areAlike(ranking.order)
        ? ifFits(fitsAny(union, ranking.order, "wire", routine))
        : readBest(union, ranking, !trial.needsNoNote, routine);
      return hasOnlyOtherKeys && ranking === trial.last ? withRecordNote(union, result, routine) : result;
    };
    return [js.returns(trialResult(trial, best, (last) => restOr(union, last, routine), routine))];
  };
  return followKeys(shortlist.choice, plan.nounOf(union), finish, routine);
}

function readBest(union: Shape, ranking: Ranking, mayNote: boolean, routine: Routine): js.Expression {
  const best = (inner: Routine): js.Expression =>
    bestResult(ranking, "wire", (one) => readCandidate(union, one, inner, mayNote), inner);
  if (!ranking.scores) return best(routine);
  // Scoring needs closures, which take memory at each call of the function around them. So it gets its own function.
  const purpose = `best ${mayNote} ${idOf(ranking.order, routine)}`;
  const piece = routine.piece(union, purpose, `readBest${routine.plan.nounOf(union)}`, (inner) => [
    js.returns(best(inner)),
  ]);
  return js.call(piece, routine.input, ...routine.context);
}

function readCandidate(union: Shape, candidate: Candidate, routine: Routine, mayNote = true): js.Expression {
  const result = readBoxed(candidate, mayNote ? withNotes(union, candidate, routine) : (value) => value, routine);
  return withCodecNote(union, candidate, ifPasses(result, checksAround(candidate, routine), routine), routine);
}

/** Builds an expression that gives the result of the first candidate in the tree's `rest` that fits, or else `last`. */
function restOr(union: Shape, last: js.Expression, routine: Routine): js.Expression {
  return routine.plan.treeOf(union, "wire").rest.reduceRight((later, one) => {
    const result = readCandidate(union, one, routine);
    // A codec may return `null` as a valid result, which `??` would skip.
    const mayBeNull = one.shape.kind === "codec" && later !== js.UNDEFINED;
    return mayBeNull ? routine.help("orElse", result, js.arrow([], later)) : js.firstDefined([result, later]);
  }, last);
}

function exactResult(spelling: unknown, union: Shape, candidate: Candidate, routine: Routine): js.Expression {
  const { shape, boxes } = candidate;
  if (isChecked(candidate)) return orOtherMember(union, readCandidate(union, candidate, routine), routine);
  const isRenamed = shape.kind === "literal" && shape.value !== spelling;
  return inBoxes(
    boxes,
    isRenamed ? js.literal(shape.value) : routine.input,
    withNotes(union, candidate, routine),
    routine,
  );
}

/**
 * Falls back to the other members if a literal fails a user's check. In `"a" | Catch<string>`, the catch-all is not
 * tried for `"a"`, because that value is known.
 */
function orOtherMember(union: Shape, result: js.Expression, routine: Routine): js.Expression {
  const wide = routine.plan.treeOf(union, "wire").scalars.filter(({ member }) => !isUnknownCase(member, union));
  const other = js.firstDefined([
    ...wide.map((one) => readCandidate(union, one, routine)),
    restOr(union, js.UNDEFINED, routine),
  ]);
  return other === js.UNDEFINED ? result : routine.help("orElse", result, js.arrow([], other));
}

function returnIfDefined(result: js.Expression, routine: Routine): js.Statement[] {
  if (js.isTestedValue(result)) return js.when(result.test, [js.returns(result.consequent)]);
  const value = routine.local("value");
  return [js.declare("const", value, result), ...js.when(js.not(js.is(value, undefined)), [js.returns(value)])];
}
