// Tests a union of many untagged records by the keys that the input has, so that most records are never tried.
import { MANY_OWNERS, ownersOfKeys } from "../../ir/normal/own-keys";
import type { Shape } from "../../ir/normal/shape";
import { containerOf, type Candidate, type Side } from "../../ir/normal/sides";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isRecord } from "../shapes/access";
import { fits } from "../shapes/fits";
import { idOf } from "./ranking";

/**
 * Maps keys to the records that own them. A record owns a key that it requires and that no other candidate declares.
 * Returns `undefined` unless the owners are many, and are at least half of the candidates. A recursive union also gets
 * `undefined`, because the walk over the keys would use more stack.
 */
export function manyOwners(
  union: Shape,
  candidates: readonly Candidate[],
  side: Side,
  { plan }: Routine,
): Map<string, Candidate> | undefined {
  if (candidates.length < MANY_OWNERS || plan.cycleOf(union)) return undefined;
  if (candidates.some(({ shape }) => containerOf(shape, side) !== "record")) return undefined;
  const owners = ownersOfKeys(candidates, side);
  return owners.size >= Math.max(MANY_OWNERS, candidates.length / 2) ? owners : undefined;
}

/**
 * Builds code that returns whether the input fits a candidate. No candidate is tried twice, because that would double
 * the time at each level of nesting.
 */
export function testByKeys(
  union: Shape,
  candidates: readonly Candidate[],
  side: Side,
  routine: Routine,
): js.Statement[] | undefined {
  const owners = manyOwners(union, candidates, side, routine);
  if (!owners) return undefined;
  const { input, plan } = routine;
  const key = routine.local("key");
  const noun = plan.nounOf(union);
  const byKey = routine.piece(
    union,
    `by key ${side} ${idOf(candidates, routine)}`,
    `is${noun}ByKey`,
    (inner) => {
      const cases = Array.from(owners, ([own, { shape }]) => ({
        values: [own],
        body: [js.returns(fits(shape, side, inner.input, inner))],
      }));
      return [...js.switchOn(inner.params[1], cases), js.returns(js.FALSE)];
    },
    ["key"],
  );
  const fitsOwner = js.call(byKey, input, key, ...routine.context);
  const keyed = new Set(owners.values());
  const others = candidates.filter((one) => !keyed.has(one)).map(({ shape }) => fits(shape, side, input, routine));
  const unlisted = routine.help("unlistedKeys", input, routine.module.list(`${noun} keys`, [...owners.keys()]));
  const accept = js.when(fitsOwner, [js.returns(js.TRUE)]);
  return [
    ...js.when(js.not(isRecord(input, routine)), [js.returns(js.FALSE)]),
    js.forIn(key, input, accept),
    ...js.when(js.or(...others), [js.returns(js.TRUE)]),
    ...js.forOf(key, unlisted, accept),
    js.returns(js.FALSE),
  ];
}
