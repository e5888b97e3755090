import type { Leaf, Split } from "../../ir/choice";
import { extentsMeet, slotExtents } from "../../ir/extent";
import { isCatch } from "../../ir/members";
import type { Shape } from "../../ir/shape";
import { slotsOf, type Alternative } from "../../ir/sides";
import * as js from "../code/js";
import type { Routine } from "../code/routine";
import { valueAt } from "../shapes/access";
import { fits } from "../shapes/fits";
import { isOneOf } from "../shapes/scalars";
import { follow, isInGroup } from "../unions/follow";
import { fitsAny } from "../unions/fits";
import { expectationOf, listValues, nameOf } from "./expectations";
import { EXPLAIN, report } from "./explain";

/** Reports from the member that the kind or the tag chose, and of several from the one that got deepest. */
export function explainUnionBody(union: Shape, routine: Routine): js.Statement[] {
  const [wire, at, key] = routine.params;
  const { exact, scalars, groups, rest } = routine.plan.dispatchOf(union, "wire");
  const isTaken = js.or(
    isOneOf(wire, [...exact.keys()], `${routine.plan.nounOf(union)} values`, routine),
    ...[...scalars, ...rest].map(({ shape }) => fits(shape, "wire", wire, routine)),
  );
  const leaf = ({ chosen, others }: Leaf): js.Statement[] => [
    ...js.when(fitsAny(union, others, "wire", routine), [js.returns()]),
    ...(chosen.length > 1 ? chosen.flatMap((one) => explainIfCaught(one, chosen, routine)) : []),
    js.returns(explainAmong(chosen, routine)),
  ];
  const choices = groups.flatMap((group) => {
    const unknownTag = (split: Split): js.Statement[] => {
      const { others } = split.otherwise as Leaf;
      const values = split.branches.flatMap((branch) => branch.values);
      const name = split === group.choice ? nameOf(union) : undefined;
      const texts = [listValues(values), ...(name ? [name] : [])].map(js.literal);
      const fault = routine.help(
        "report",
        valueAt([split.key], routine),
        routine.help("enter", at, key),
        js.literal(split.key),
        ...texts,
      );
      return [...js.when(fitsAny(union, others, "wire", routine), [js.returns()]), js.returns(fault)];
    };
    return js.when(isInGroup(group, routine), follow(group.choice, { leaf, unknownTag }, routine));
  });
  const mismatch = [js.run(report(expectationOf(union), routine))];
  // What a codec finds inside an object says more than the list of the union's members.
  const codec = rest.find(({ shape }) => shape.kind === "codec");
  const last = codec
    ? js.when(js.isType(wire, "object"), [js.run(explainAmong([codec], routine))], mismatch)
    : mismatch;
  return [...js.when(isTaken, [js.returns()]), ...choices, ...last];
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
