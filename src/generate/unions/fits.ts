import type { Leaf } from "../../ir/choice";
import type { Shape, UnionShape } from "../../ir/shape";
import type { Alternative, Side } from "../../ir/sides";
import * as js from "../code/js";
import type { Routine } from "../code/routine";
import { nullableOf } from "../plan/nullable";
import { fits, TEST } from "../shapes/fits";
import { isOneOf, MOST_COMPARISONS } from "../shapes/scalars";
import { tellingValues, type Dispatch } from "../plan/dispatch";
import { follow, isInGroup } from "./follow";

/** Up to this many alternatives are tested where the value stands, without a function. */
const MOST_INLINE = 3;

export function fitsUnion(union: UnionShape, side: Side, value: js.Expression, routine: Routine): js.Expression {
  const nullable = nullableOf(union);
  if (nullable) return js.or(isOneOf(value, nullable.nullish, "", routine), fits(nullable.core, side, value, routine));
  const dispatch = routine.plan.dispatchOf(union, side);
  const { scalars, groups, rest } = dispatch;
  const values = tellingValues(dispatch).length;
  const terms = (values > MOST_COMPARISONS ? 1 : values) + scalars.length + rest.length;
  const isSmall = groups.length === 0 && terms <= MOST_INLINE;
  return isSmall ? fitsUnsplit(union, dispatch, side, value, routine) : routine.call(TEST[side], union, value);
}

/** All the alternatives but the groups that are split by a tag. */
function fitsUnsplit(
  union: Shape,
  dispatch: Dispatch,
  side: Side,
  value: js.Expression,
  routine: Routine,
): js.Expression {
  const { scalars, groups, rest } = dispatch;
  const unsplit = groups.filter(({ choice }) => choice.kind === "leaf").flatMap(({ alternatives }) => alternatives);
  return js.or(
    isOneOf(value, tellingValues(dispatch), `${routine.plan.nounOf(union)} values`, routine),
    ...[...scalars, ...rest, ...unsplit].map(({ shape }) => fits(shape, side, value, routine)),
  );
}

export function unionTestBody(union: Shape, side: Side, routine: Routine): js.Statement[] {
  const dispatch = routine.plan.dispatchOf(union, side);
  const isUnsplit = fitsUnsplit(union, dispatch, side, routine.input, routine);
  const split = dispatch.groups.filter(({ choice }) => choice.kind === "split");
  if (split.length === 0) return [js.returns(isUnsplit)];
  const choices = split.flatMap((group) => {
    const leaf = (found: Leaf): js.Statement[] => [js.returns(fitsLeaf(union, found, side, routine))];
    return js.when(isInGroup(group, routine), follow(group.choice, { leaf, isHot: true }, routine));
  });
  return [...js.when(isUnsplit, [js.returns(js.TRUE)]), ...choices, js.returns(js.FALSE)];
}

export function fitsLeaf(union: Shape, { chosen, others }: Leaf, side: Side, routine: Routine): js.Expression {
  return js.or(fitsAny(union, chosen, side, routine), fitsAny(union, others, side, routine));
}

/** Many alternatives get a function, since those that declare no tag stand under every one. */
export function fitsAny(
  union: Shape,
  alternatives: readonly Alternative[],
  side: Side,
  routine: Routine,
): js.Expression {
  const test = (inner: Routine): js.Expression =>
    js.or(...alternatives.map(({ shape }) => fits(shape, side, inner.input, inner)));
  if (alternatives.length <= MOST_INLINE) return test(routine);
  const name = `isSome${routine.plan.nounOf(union)}`;
  const piece = routine.piece(union, `any ${side} ${positionsOf(alternatives, routine)}`, name, (inner) => [
    js.returns(test(inner)),
  ]);
  return js.call(piece, routine.input, ...routine.context);
}

/** Names a set of a union's records or arrays. */
export function positionsOf(alternatives: readonly Alternative[], { plan }: Routine): string {
  return alternatives.map(({ index, shape }) => `${index}:${plan.positionOf(shape)}`).join();
}
