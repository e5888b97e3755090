// Most overlapping records each require a key that the others lack. A value with just one such key needs no ranking.
import { NO_CANDIDATES, type KeyNode, type Notes, type Trial } from "../../ir/normal/decision";
import { MANY_OWNERS, ownersOfKeys } from "../../ir/normal/own-keys";
import { containerOf, type Candidate, type Side } from "../../ir/normal/sides";
import type { Survey } from "../../ir/normal/survey";
import { lacksKeyOf } from "./notes";
import type { Rank } from "./ranking";

/**
 * Puts a key node in front of a trial that needs scores or notes, or that reads one of many records. Any other trial is
 * returned unchanged, because a key node would not make it quicker.
 */
export function byKeys(whole: Trial, side: Side, rank: Rank, notes: Notes, survey: Survey): KeyNode | Trial {
  const { order, scores } = whole.first;
  const isCostly = scores || order.some(({ index }) => notes.rankings.has(index));
  const areRecords = order.length > 1 && containerOf(order[0].shape, side) === "record";
  const isLong = side === "wire" && order.length >= MANY_OWNERS;
  if (!(isCostly || isLong) || !areRecords || whole.last.order.length > 0) return whole;

  const owners = ownersOfKeys(order, side);
  const keys = [...owners.keys()];
  const keyless = order.filter((one) => ![...owners.values()].includes(one));
  if (!isCostly && keyless.length > 0) return whole;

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

  // A candidate without a unique key would be in every branch. If there is any, only the branch for no key is made.
  const branches =
    keyless.length > 0 ? [branch(undefined, keyless)] : Array.from(owners, ([key, owner]) => branch(key, [owner]));
  return keys.length === 0 ? whole : { kind: "key", keys, branches, otherwise: whole };
}
