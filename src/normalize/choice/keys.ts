// Most overlapping records each require a key that the others lack. A value with only one such key needs no ranking.
import { NO_CANDIDATES, type KeyNode, type Notes, type Trial } from "../../ir/normal/decision";
import { declaredKeys, requiredKeys } from "../../ir/normal/presence";
import { containerOf, type Candidate, type Side } from "../../ir/normal/sides";
import type { Survey } from "../../ir/normal/survey";
import { lacksKeyOf } from "./notes";
import type { Rank } from "./ranking";

/** Puts a key node in front of a trial that needs scores or notes. Any other is as quick as it stands. */
export function byKeys(whole: Trial, side: Side, rank: Rank, notes: Notes, survey: Survey): KeyNode | Trial {
  const { order, scores } = whole.first;
  const isCostly = scores || order.some(({ index }) => notes.rankings.has(index));
  const areRecords = order.length > 1 && containerOf(order[0].shape, side) === "record";
  if (!isCostly || !areRecords || whole.last.order.length > 0) return whole;

  const owners = ownersOfKeys(order, side);
  const keys = [...owners.keys()];
  const keyless = order.filter((one) => ![...owners.values()].includes(one));

  function branch(key: string | undefined, left: readonly Candidate[]): KeyNode["branches"][number] {
    const absent = keys.filter((other) => other !== key);
    const needsNoNote = left.every(
      (reader) =>
        !!notes.rankings
          .get(reader.index)
          ?.order.every((rival) => rival.index === reader.index || lacksKeyOf(reader, rival, survey, absent)),
    );
    return { key, trial: { kind: "trial", first: rank(left), last: NO_CANDIDATES, needsNoNote } };
  }

  // The keyless candidates would stand in every branch, so with any of them only the branch without a key is made.
  const branches =
    keyless.length > 0 ? [branch(undefined, keyless)] : Array.from(owners, ([key, owner]) => branch(key, [owner]));
  return keys.length === 0 ? whole : { kind: "key", keys, branches, otherwise: whole };
}

/** For each candidate that has one, its first required key that no other declares. */
function ownersOfKeys(all: readonly Candidate[], side: Side): Map<string, Candidate> {
  const uses = new Map<string, number>();
  for (const { shape } of all) for (const key of declaredKeys(shape, side)) uses.set(key, (uses.get(key) ?? 0) + 1);
  return new Map(
    all.flatMap((one) => {
      const key = requiredKeys(one.shape, side).find((required) => uses.get(required) === 1);
      return key === undefined ? [] : [[key, one] as const];
    }),
  );
}
