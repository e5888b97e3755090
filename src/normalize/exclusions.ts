// Finds the tags that each catch-all must reject. In `{ type: "a" } | { type: Catch<string> }`, that is `"a"`.
import { charge } from "../ir/budget";
import { primitiveHolds } from "../ir/normal/members";
import type { Named, Shape } from "../ir/normal/shape";
import { slotsOf, type Slot } from "../ir/normal/sides";
import { isBinding, isTagLike, meetingsOf, tagsDiffer, type View } from "../ir/normal/tags";
import type { Literal, LiteralShape } from "../ir/shape";

/** The tags that a `Catch` must reject at one place. `under` has the same for the nested places, by their keys. */
export interface Exclusions {
  readonly keys: Slot["keys"];
  readonly named: Set<Named>;
  readonly under: Map<string, Exclusions>;
}

interface Exclusion {
  /** Which of the two cases has the `Catch`: 0 or 1. */
  readonly side: number;
  readonly path: View["path"];
  readonly named: readonly Named[];
}

export function exclusionsAmong(cases: readonly Shape[]): Map<Shape, Exclusions> {
  const exclusions = new Map<Shape, Exclusions>();
  const tags = cases.length > 1 ? cases.map(closedTagsOf) : [];
  for (const [index, one] of cases.entries()) {
    for (let at = index + 1; at < cases.length; at++) {
      charge(1 + 3 * tags[index].length * tags[at].length);
      if (one.kind !== cases[at].kind || haveOtherTags(tags[index], tags[at])) continue;
      for (const { side, path, named } of exclusionsBetween(one, cases[at])) {
        const top = entryOf(exclusions, side === 0 ? one : cases[at], [0]);
        const place = path.reduce(({ under }, keys) => entryOf(under, JSON.stringify(keys), keys), top);
        for (const member of named) place.named.add(member);
      }
    }
  }
  return exclusions;
}

function entryOf<Key>(entries: Map<Key, Exclusions>, key: Key, keys: Slot["keys"]): Exclusions {
  if (!entries.has(key)) entries.set(key, { keys, named: new Set(), under: new Map() });
  return entries.get(key)!;
}

type ClosedTags = readonly (readonly [key: string | number, spellings: readonly Literal[]])[];

/** Returns the required literal fields. These tell most pairs in a large union apart, which saves walking the pair. */
function closedTagsOf(shape: Shape): ClosedTags {
  const tags = slotsOf(shape, "wire").filter((slot) => !slot.optional && slot.shape.kind === "literal");
  return tags.map(({ keys, shape }) => [keys[0], (shape as LiteralShape).spellings]);
}

function haveOtherTags(one: ClosedTags, other: ClosedTags): boolean {
  return one.some(([key, own]) =>
    other.some(([twin, spellings]) => key === twin && !own.some((value) => spellings.includes(value))),
  );
}

/**
 * Finds the tags that the catch-alls in two cases must reject from each other. A field that is only a `Catch` is
 * considered before an open enum, and an outer tag before an inner tag. Once one exclusion tells the cases apart, the
 * later ones are dropped. So an unknown event may have an `action` that a known event also has.
 */
function exclusionsBetween(one: Shape, other: Shape): Exclusion[] {
  const found: (Exclusion & { rank: number[]; parts: boolean })[] = [];
  for (const meeting of meetingsOf(one, other)) {
    for (const [side, own] of meeting.entries()) {
      const sibling = meeting[1 - side];
      const named = sibling.members.filter((member) => isCatchable(member, own));
      if (named.length === 0) continue;
      const isLone = own.members.every(({ kind }) => kind === "catch");
      const parts = isBinding(meeting) && isTagLike(own) && named.length === sibling.members.length;
      found.push({ side, path: own.path, named, parts, rank: [Number(!isLone), own.path.length, own.position] });
    }
    if (isBinding(meeting) && tagsDiffer(meeting) && found.at(-1)?.path !== meeting[found.at(-1)?.side ?? 0].path)
      return [];
  }
  found.sort((left, right) => left.rank.map((value, index) => value - right.rank[index]).find(Boolean) ?? 0);
  const last = found.findIndex(({ parts }) => parts);
  return last < 0 ? found : found.slice(0, last + 1);
}

/**
 * Tells whether a `Catch` at the place could accept `member`, by its wire spelling or its program value. A value that
 * is already the spelling of a literal at that place does not count.
 */
function isCatchable(member: Shape, { members }: View): member is Named {
  const catches = members.filter((one) => one.kind === "catch");
  if (member.kind === "template") return catches.some(({ type }) => type === "string");
  if (member.kind === "primitive" && member.rules && catches.length === members.length)
    return catches.some(({ type }) => (type === "string") === (member.type === "string"));
  if (member.kind !== "literal" || catches.length === 0) return false;
  const isNamed = (value: Literal): boolean =>
    members.some((one) => one.kind === "literal" && one.spellings.includes(value));
  return [member.value, ...member.spellings].some(
    (value) => catches.some(({ type }) => primitiveHolds(type, value)) && !isNamed(value),
  );
}
