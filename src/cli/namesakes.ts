// Converters of one name in one file are numbered by their order, which shifts when one is added or removed.
import { groupsOf } from "../ir/groups";
import type { StoredForm } from "../wire/lock/write";
import type { Converters } from "./lock-file";

const stemOf = (name: string): string => name.replace(/~\d+$/, "");

/** For each of the locked `names`, the converter of today that it has become, if there is one. */
export function successorsOf(names: readonly string[], locked: Converters, today: Converters): Map<string, string> {
  const successors = new Map<string, string>();
  const byStem = new Map(groupsOf([...today.keys()], stemOf).map((group) => [stemOf(group[0]), group]));
  for (const before of groupsOf(names, stemOf)) {
    const now = byStem.get(stemOf(before[0])) ?? [];
    const pairs = before.flatMap((old) =>
      now.map((name) => ({
        old,
        name,
        cost: before.length + now.length === 2 ? 0 : 2 * distance(locked.get(old)!, today.get(name)!) + +(old !== name),
      })),
    );
    const taken = new Set<string>();
    for (const { old, name } of pairs.toSorted((one, other) => one.cost - other.cost)) {
      if (successors.has(old) || taken.has(name)) continue;
      successors.set(old, name);
      taken.add(name);
    }
  }
  return successors;
}

/** Nothing for the same form, and otherwise more for each key, value and kind that only one of them has. */
function distance(one: StoredForm, other: StoredForm): number {
  const texts = [one, other].map((form) => JSON.stringify(form));
  if (texts[0] === texts[1]) return 0;
  const [own, others] = texts.map((text) => new Set(text.match(/"(?:key|value|kind)":[^,}]+/g)));
  return 1 + [...own, ...others].filter((word) => !own.has(word) || !others.has(word)).length;
}
