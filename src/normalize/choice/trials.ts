// Orders a union's codecs among its records and arrays: after the known members, and before the catch-alls.
import { NO_CANDIDATES, type Choice, type Tree, type Trial } from "../../ir/normal/decision";
import { declaredKeys, requiresNoKey } from "../../ir/normal/presence";
import type { Candidate, Side } from "../../ir/normal/sides";
import type { Rank } from "./ranking";

/**
 * Builds the choice among the candidates of a shortlist. `refine` may put a quicker node in front of the usual trial.
 */
export function besideCodecs(
  all: readonly Candidate[],
  tree: Tree,
  side: Side,
  rank: Rank,
  refine: (trial: Trial) => Choice,
): Choice {
  const known = all.filter((one) => !tree.late.has(one));
  const last = rank(all.filter((one) => tree.late.has(one)));
  // If one value may fit both a catch-all and a known member, they are ranked as if the union had no codec.
  const isMixed = ([one, other]: readonly Candidate[]): boolean =>
    tree.late.has(one) !== tree.late.has(other) && all.includes(one) && all.includes(other);
  const usual: Trial =
    last.order.length > 0 && tree.rivals.some(isMixed)
      ? { kind: "trial", first: rank(all), known, last }
      : { kind: "trial", first: rank(known), last };

  const optional = yieldingToCodecs(all, tree, side);
  if (optional.length === 0) return refine(usual);
  const then: Trial = {
    kind: "trial",
    first: rank(known.filter((one) => !optional.includes(one))),
    // A codec writes whatever it is given, so in writing nothing is tried after it.
    last: side === "wire" ? rank(all) : NO_CANDIDATES,
  };
  const keys = [...new Set(optional.flatMap(({ shape }) => declaredKeys(shape, side)))];
  return { kind: "otherKeys", keys, then, otherwise: refine(usual) };
}

/**
 * Returns the records whose fields are all optional, if the tree's `rest` has codecs and nothing else. In the tree for
 * writing, `rest` has only the opaque codecs.
 */
export function yieldingToCodecs(all: readonly Candidate[], { rest }: Tree, side: Side): Candidate[] {
  if (rest.length === 0 || rest.some(({ shape }) => shape.kind !== "codec")) return [];
  return all.filter(
    ({ shape, member }) =>
      shape.kind === "record" && member.kind !== "codec" && shape.indexes.length === 0 && requiresNoKey(shape, side),
  );
}
