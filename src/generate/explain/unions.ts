import type { Group, Leaf, Split } from "../../ir/normal/decision";
import { extentsMeet, slotExtents, type Exact } from "../../ir/normal/extent";
import { isCatch, unionOf } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { slotsOf, type Alternative, type Slot } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { valueAt } from "../shapes/access";
import { fits } from "../shapes/fits";
import { isOneOf } from "../shapes/scalars";
import { fitsAny } from "../unions/overlapping/fits";
import { follow, isInGroup } from "../unions/tagged";
import { expectationOf, listValues, nameOf } from "./expectations";
import { EXPLAIN, report } from "./explain";

/** Reports from the member that the kind or the tag chose, and of several from the one that got deepest. */
export function explainUnionBody(union: Shape, routine: Routine): js.Statement[] {
  const wire = routine.input;
  const { exact, scalars, groups, rest } = routine.plan.dispatchOf(union, "wire");
  const isTaken = js.or(
    isOneOf(wire, [...exact.keys()], `${routine.plan.nounOf(union)} values`, routine),
    ...[...scalars, ...rest].map(({ shape }) => fits(shape, "wire", wire, routine)),
  );
  const codecs = rest.filter(({ shape }) => shape.kind === "codec");
  const choices = groups.flatMap((group) =>
    js.when(isInGroup(group, routine), explainGroup(union, group, codecs, routine)),
  );
  const mismatch = [js.run(report(expectationOf(union), routine))];
  // What a codec finds inside an object says more than the list of the union's members.
  const last =
    codecs.length > 0
      ? js.when(js.isType(wire, "object"), [js.run(explainAmong(codecs, routine))], mismatch)
      : mismatch;
  return [...js.when(isTaken, [js.returns()]), ...choices, ...last];
}

/** A codec takes what no other member does, so it has its say unless a tag has chosen one. */
function explainGroup(
  union: Shape,
  { choice }: Group,
  codecs: readonly Alternative[],
  routine: Routine,
): js.Statement[] {
  const unchosen = choice.kind === "split" ? choice.otherwise : choice;
  const unlessFits = (others: readonly Alternative[]): js.Statement[] =>
    js.when(fitsAny(union, others, "wire", routine), [js.returns()]);
  const leaf = (found: Leaf): js.Statement[] => [
    ...unlessFits(found.others),
    ...(found === unchosen && choice.kind === "split" && codecs.length === 0
      ? explainUncaught(choice, found, routine)
      : []),
    ...(found.chosen.length > 1 ? found.chosen.flatMap((one) => explainIfCaught(one, found.chosen, routine)) : []),
    js.returns(explainAmong(found === unchosen ? [...found.chosen, ...codecs] : found.chosen, routine)),
  ];
  const unknownTag = (split: Split): js.Statement[] => {
    const isFirst = split === choice;
    const fault = reportTag(split, listValues(tagsOf(split)), isFirst ? nameOf(union) : undefined, routine);
    if (!isFirst || codecs.length === 0) return [...unlessFits((split.otherwise as Leaf).others), js.returns(fault)];
    const explainers = [routine.reference(EXPLAIN, codecs[0].shape), js.arrow(routine.params, fault)];
    return [js.returns(routine.help("explainDeepest", js.list(explainers), ...routine.params))];
  };
  return follow(choice, { leaf, unknownTag }, routine);
}

function tagsOf({ branches }: Split): Exact[] {
  return branches.flatMap(({ values }) => values);
}

function reportTag({ key: tag }: Split, expected: string, name: string | undefined, routine: Routine): js.Expression {
  const [, at, key] = routine.params;
  const texts = (name ? [expected, name] : [expected]).map(js.literal);
  return routine.help("report", valueAt([tag], routine), routine.help("enter", at, key), js.literal(tag), ...texts);
}

/** Where only catch-alls are left and none takes the tag, it has chosen no case, and all of them are named. */
function explainUncaught(split: Split, { chosen }: Leaf, routine: Routine): js.Statement[] {
  const tags = chosen.map(({ shape }) => slotsOf(shape, "wire").find(({ keys }) => keys[0] === split.key));
  if (!tags.every((tag): tag is Slot => tag !== undefined && !tag.optional && isCatch(tag.shape))) return [];
  const isCaught = js.or(...tags.map(({ shape, keys }) => fits(shape, "wire", valueAt(keys, routine), routine)));
  const catches = unionOf(
    tags.map(({ shape }) => shape),
    tags[0].shape,
  );
  return js.when(js.not(isCaught), [
    js.returns(reportTag(split, expectationOf(catches, tagsOf(split)), undefined, routine)),
  ]);
}

/** A `Catch` that takes the tag has chosen its case, as a literal would have. One that does not has ruled it out. */
function explainIfCaught(alternative: Alternative, all: readonly Alternative[], routine: Routine): js.Statement[] {
  const tag = slotsOf(alternative.shape, "wire").find(({ shape }) => isCatch(shape));
  if (!tag) return [];
  const own = slotExtents(alternative.shape, "wire").get(tag.keys[0]);
  const isRuledOut = ({ shape }: Alternative): boolean => {
    const extent = slotExtents(shape, "wire").get(tag.keys[0]);
    return !!own && !!extent && !extentsMeet(own, extent);
  };
  const isCaught = fits(tag.shape, "wire", valueAt(tag.keys, routine), routine);
  const others = all.filter((other) => other !== alternative);
  if (others.every(isRuledOut)) return js.when(isCaught, [js.returns(explainAmong([alternative], routine))]);
  return js.when(js.not(isCaught), [js.returns(explainAmong(others, routine))]);
}

function explainAmong(alternatives: readonly Alternative[], routine: Routine): js.Expression {
  if (alternatives.length === 1 && routine.plan.isOnlyTag(alternatives[0].shape)) return js.UNDEFINED;
  if (alternatives.length === 1) return routine.call(EXPLAIN, alternatives[0].shape, ...routine.params);
  const members = js.list(alternatives.map(({ shape }) => routine.reference(EXPLAIN, shape)));
  return routine.help("explainDeepest", members, ...routine.params, ...routine.context);
}
