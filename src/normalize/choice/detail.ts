// A codec writes only what its type declares. So in a union that holds a codec, a tie in writing goes to the member
// with the most detailed type.
import { builtInOf } from "../../ir/built-ins";
import { memoized } from "../../ir/memo";
import { isAnything, membersOf } from "../../ir/normal/members";
import { partsOf } from "../../ir/normal/parts";
import type { Shape } from "../../ir/normal/shape";

/** How many levels of a member are inspected. */
const MOST_LEVELS = 3;

/** A class outranks any number of fields. An opaque codec ranks below everything, because any value may be its own. */
const OF_CLASS = 1e3;
const OF_OPAQUE_CODEC = -1e6;

/** Returns how detailed a member's type is. In a union that holds no codec, every member gets 0. */
export type Detail = (member: Shape, union: Shape) => number;

export function detailFinder(): Detail {
  const holdsCodec = byLevel<boolean>((shape, levels, inner) =>
    membersOf(shape).some((one) => one.kind === "codec" || (levels > 0 && partsOf(one).some(inner(levels - 1)))),
  );
  const detailOf = byLevel<number>((shape, levels, inner) => {
    if (shape.kind === "codec") return shape.replaces ? inner(levels)(shape.replaces) : OF_OPAQUE_CODEC;
    if (shape.kind === "instance" || (shape.kind === "builtIn" && !builtInOf(shape).isPrimitive)) return OF_CLASS;
    if (shape.kind === "union") {
      const details = shape.members.map(inner(levels));
      return details.find((one) => one < 0) ?? details.reduce((most, one) => Math.max(most, one), 0);
    }
    if (levels === 0) return 1;
    return partsOf(shape).reduce((sum, part) => sum + inner(levels - 1)(part), Number(!isAnything(shape)));
  });
  return (member, union) => (holdsCodec(union) ? detailOf(member) : 0);
}

type AtLevel<Answer> = (levels: number) => (shape: Shape) => Answer;

/** Memoizes a function that looks a few levels into a shape, because a recursive type repeats the same calls often. */
function byLevel<Answer>(
  answerFor: (shape: Shape, levels: number, inner: AtLevel<Answer>) => Answer,
): (shape: Shape) => Answer {
  const inner: AtLevel<Answer> = memoized((levels: number) =>
    memoized((shape: Shape) => answerFor(shape, levels, inner)),
  );
  return inner(MOST_LEVELS);
}
