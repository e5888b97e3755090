// Matches each locked converter with a converter in today's sources. Converters with the same name in one file are
// numbered in order, and the numbers shift when a converter is added, moved or removed. So converters that share a name
// are matched by similarity.
import { groupsOf } from "../ir/groups";
import { keyOf, type Entry } from "../wire/lock/entry";
import { asOfVersion } from "../wire/lock/write";
import type { Current } from "./lock-file";

export interface Match {
  readonly locked: Entry;
  readonly now?: Current;
  /** Whether `now` has exactly the form that was locked. */
  readonly isSame: boolean;
  /** All of today's converters with this name, if matching them was a guess. Set on only one match for each name. */
  readonly candidates?: readonly Current[];
}

const stemOf = (entry: Pick<Entry, "file" | "name">): string => keyOf(entry).replace(/~\d+$/, "");

export function matchesOf(locked: readonly Entry[], today: readonly Current[]): Match[] {
  return groupsOf(locked, ({ version }) => version).flatMap((entries) => {
    const nameOf = (one: Current): string => (entries[0].version === 1 ? one.lastName : one.name);
    const stemNow = (one: Current): string => stemOf({ file: one.file, name: nameOf(one) });
    const byStem = new Map(groupsOf(today, stemNow).map((group) => [stemNow(group[0]), group]));
    return groupsOf(entries, stemOf).flatMap((before) =>
      matchNamesakes(before, byStem.get(stemOf(before[0])) ?? [], nameOf),
    );
  });
}

function matchNamesakes(before: readonly Entry[], now: readonly Current[], nameOf: (one: Current) => string): Match[] {
  const { version } = before[0];
  const texts = new Map<Entry, string>([
    ...before.map((one) => [one, JSON.stringify(one.form)] as const),
    ...now.map((one) => [one, JSON.stringify(asOfVersion(one.form, version))] as const),
  ]);
  const isAlone = before.length === 1 && now.length === 1;
  const costOf = (old: Entry, one: Current): number =>
    isAlone ? 0 : 2 * distance(texts.get(old)!, texts.get(one)!) + +(old.name !== nameOf(one));
  const pairs = before.flatMap((old) => now.map((one) => ({ old, one, cost: costOf(old, one) })));
  const successors = new Map<Entry, Current>();
  const taken = new Set<Current>();
  for (const { old, one } of pairs.toSorted((first, second) => first.cost - second.cost)) {
    if (successors.has(old) || taken.has(one)) continue;
    successors.set(old, one);
    taken.add(one);
  }

  const isInOrder = before.length === now.length && before.every((old) => old.name === nameOf(successors.get(old)!));
  /**
   * Whether comparing this pair instead might have shown a break. In version 2, names clash only for unnamed calls,
   * which are mostly unrelated. So such a pair counts only if the two forms share a key.
   */
  const mayHide = ({ old, one }: (typeof pairs)[number]): boolean =>
    one !== successors.get(old) &&
    texts.get(one) !== texts.get(old) &&
    (version === 1 || shareKey(texts.get(old)!, texts.get(one)!));
  const isGuess = !isInOrder && pairs.some(mayHide);
  const doubted = isGuess ? (before.find((old) => !successors.has(old)) ?? before[0]) : undefined;
  return before.map((old) => ({
    locked: old,
    now: successors.get(old),
    isSame: texts.get(old) === texts.get(successors.get(old)!),
    candidates: old === doubted ? now : undefined,
  }));
}

/** Returns 0 for identical forms. Otherwise returns 1, plus 1 for each key, value and kind that only one form has. */
function distance(one: string, other: string): number {
  if (one === other) return 0;
  const [own, others] = [one, other].map((text) => new Set(text.match(/"(?:key|value|kind)":[^,}]+/g)));
  return 1 + [...own, ...others].filter((word) => !own.has(word) || !others.has(word)).length;
}

/** Whether two forms have a key in common. Also true if neither form has any key. */
function shareKey(one: string, other: string): boolean {
  const [own, others] = [one, other].map((text) => new Set(text.match(/"key":"(?:[^"\\]|\\.)*"/g)));
  return own.size + others.size === 0 || [...own].some((key) => others.has(key));
}
