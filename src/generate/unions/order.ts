import type { Shape } from "../../ir/normal/shape";
import type { Alternative } from "../../ir/normal/sides";
import { readsAfterCodecs } from "../../ir/normal/unknown-cases";
import * as js from "../code/js";
import type { Plan } from "../plan/plan";

/** Each gives `undefined` where nothing takes the input. */
export interface Attempts {
  /** The result of the best of those members that pass the test. */
  readonly best: (test: (member: Alternative) => boolean) => js.Expression;
  /** The result of the union's codecs, or else `last`. */
  readonly restOr: (last: js.Expression) => js.Expression;
}

/** The known ones among `members` are tried first, then the codecs, and then the catch-alls. */
export function inReadingOrder(
  union: Shape,
  members: readonly Alternative[],
  { best, restOr }: Attempts,
  plan: Plan,
): js.Expression {
  const { rest, rivals } = plan.dispatchOf(union, "wire");
  const isLate = (one: Alternative): boolean => readsAfterCodecs(one, union, rest);
  const known = best((one) => !isLate(one));
  const late = restOr(best(isLate));
  // Where a catch-all may fit beside a known member, the two are ranked as they are without a codec.
  const mayOutrank =
    rest.length > 0 &&
    rivals.some(([one, other]) => members.includes(one) && members.includes(other) && isLate(one) !== isLate(other));
  return mayOutrank
    ? js.choose(
        js.is(known, undefined),
        late,
        best(() => true),
      )
    : js.firstDefined([known, late]);
}
