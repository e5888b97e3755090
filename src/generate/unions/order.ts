import type { Shape } from "../../ir/normal/shape";
import type { Candidate } from "../../ir/normal/sides";
import { readsAfterCodecs } from "../../ir/normal/unknown-cases";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { keysOfAll, yieldingAmong } from "./overlapping/strangers";

/** Each gives `undefined` where nothing takes the input. */
export interface Attempts {
  /** The result of the best of those members that pass the test. */
  readonly best: (test: (member: Candidate) => boolean) => js.Expression;
  /** The result of the union's codecs, or else `last`. */
  readonly restOr: (last: js.Expression) => js.Expression;
  /** Sees the result for an object that was offered to the codecs first, and that they refused. */
  readonly afterCodecs?: (result: js.Expression) => js.Expression;
}

/** The known ones among `members` are tried first, then the codecs, and then the catch-alls. */
export function inReadingOrder(
  union: Shape,
  members: readonly Candidate[],
  { best, restOr, afterCodecs = (result) => result }: Attempts,
  routine: Routine,
): js.Expression {
  const { plan } = routine;
  const { rest, rivals } = plan.dispatchOf(union, "wire");
  const isLate = (one: Candidate): boolean => readsAfterCodecs(one, union, rest);
  const known = best((one) => !isLate(one));
  const late = restOr(best(isLate));
  // Where a catch-all may fit beside a known member, the two are ranked as they are without a codec.
  const mayOutrank =
    rest.length > 0 &&
    rivals.some(([one, other]) => members.includes(one) && members.includes(other) && isLate(one) !== isLate(other));
  const usual = mayOutrank
    ? js.choose(
        js.is(known, undefined),
        late,
        best(() => true),
      )
    : js.firstDefined([known, late]);

  const yielding = yieldingAmong(union, members, "wire", plan);
  if (yielding.length === 0) return usual;
  const others = best((one) => !isLate(one) && !yielding.includes(one));
  const isStranger = routine.help("isStranger", routine.input, keysOfAll(union, yielding, "wire", routine));
  return js.choose(isStranger, js.firstDefined([others, restOr(afterCodecs(usual))]), usual);
}
