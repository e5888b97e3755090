// Coerces the input for a union. Each member would coerce it differently, so a member has to be chosen first.
import { entriesIn, fieldsOf, isBranch, isListBranch, nested, withNested } from "./branches";
import { hasSome, isObject, isPlain, own, type Bag } from "./records";
import { answersOf, type Seen } from "./recursion";

/** A generated function. `context` is what such functions pass along: the depth, and the reader's cached results. */
type Step = (wire: unknown, ...context: unknown[]) => unknown;

interface Member {
  readonly coerce: Step;
  readonly fits: Step;
  /** For a list: whether it needs a real list, and cannot be made from a single value. */
  readonly needsList?: boolean;
  /** For a record: the keys that it declares. It is absent for a dictionary that accepts every key. */
  readonly keys?: readonly string[];
  readonly required?: readonly string[];
  /** The keys that a flat key may lead into, such as `a` for `a.b`. */
  readonly nesting?: readonly string[];
  /** Counts the tags of the input that do not match this record. */
  readonly wrongTags?: Step;
  /** The keys of the record's tags that are numbers or booleans. */
  readonly codedTags?: readonly string[];
  /** Whether the record is a catch-all whose tag accepts any text. */
  readonly catchesText?: boolean;
}

interface Union {
  readonly fits: Step;
  /** Coerces an input that is not an object. */
  readonly scalar: Step;
  /** Tells whether an object is an instance, such as a `File` or a `Date`, that a member accepts unchanged. */
  readonly isInstance?: Step;
  readonly records: readonly Member[];
  readonly lists: readonly Member[];
  /** Whether the union has a codec or another member that may accept any object. */
  readonly isOpen: boolean;
  /** The keys of all the records. */
  readonly keys: readonly string[];
}

/** Caches the results of the running coercion, because overlapping members each descend into the same input. */
export const COERCED: { depth: number; seen: Seen } = { depth: 0, seen: new Map() };

export function coerceUnion(wire: unknown, union: Union, ...context: unknown[]): unknown {
  if (typeof wire !== "object" || wire === null) {
    const value = union.scalar(wire, ...context);
    const lone = union.lists.filter(({ needsList }) => !needsList);
    if (wire == null || lone.length === 0 || union.fits(value, ...context)) return value;
    // If nothing fits but a scalar member did convert the text, keep that value. Its issue says more than a list's.
    const list = bestOf(lone, wire, union, context);
    return value === wire || union.fits(list, ...context) ? list : value;
  }
  if (!isBranch(wire) && union.isInstance?.(wire, ...context)) return wire;
  const answers = answersOf(COERCED.seen, union);
  if (answers.has(wire)) return answers.get(wire);
  COERCED.depth++;
  try {
    return answers.set(wire, coerceContainer(wire, union, context)).get(wire);
  } finally {
    if (--COERCED.depth === 0) COERCED.seen.clear();
  }
}

export function coerceContainer(wire: object, union: Union, context: unknown[]): unknown {
  const { records, lists, isOpen } = union;
  if (Array.isArray(wire) || (isListBranch(wire) && lists.length > 0))
    return lists.length > 0 ? bestOf(lists, wire, union, context) : wire;
  if (records.length === 0) {
    const lone = lists.filter(({ needsList }) => !needsList);
    return isOpen || lone.length === 0 ? nested(wire) : bestOf(lone, wire, union, context);
  }
  const entries = entriesIn(wire as Bag, union.keys);
  const all = fieldsFor(records, entries, union);
  if (!isObject(all)) return all;
  const { tagged, isRight } = byTags(records, all, context);
  if (tagged.length === 1 && !isOpen) return tagged[0].coerce(entries, ...context);

  const fields = tagged.length === records.length ? all : (fieldsFor(tagged, entries, union) as Bag);
  const ranked = tagged.sort((one, other) => countFilled(fields, other) - countFilled(fields, one));
  const complete = ranked.filter(({ required = [] }) => isRight && required.every((key) => hasSome(fields, [key])));
  if (!isOpen && complete.every((member) => member === ranked[0]))
    return withNested(ranked[0].coerce(fields, ...context));
  return bestOf(complete, fields, union, context, ranked[0]);
}

/**
 * Groups the flat keys for all `members` at once. `load.a` becomes `load` even for a member without that field, so each
 * member can see that the input has another member's key.
 */
export function fieldsFor(members: readonly Member[], entries: Bag, { keys }: Union): unknown {
  return fieldsOf(entries, keys, (name) => members.some(({ nesting }) => nesting?.includes(name)));
}

/**
 * Finds the records whose tags match the input. If no record matches on every tag, `isRight` is false, and `tagged`
 * holds the records with the fewest wrong tags.
 */
export function byTags(
  records: readonly Member[],
  fields: Bag,
  context: unknown[],
): { tagged: Member[]; isRight: boolean } {
  const wrong = records.map(({ wrongTags }) => Number(wrongTags?.(fields, ...context) ?? 0));
  const fewest = Math.min(...wrong);
  const closest = records.filter((_, index) => wrong[index] === fewest);
  // Text that spells a known number or boolean tag, such as `"404"`, must not go to a catch-all.
  const isKnown = closest.some(({ codedTags }) => codedTags?.some((key) => typeof fields[key] === "string"));
  return { tagged: closest.filter(({ catchesText }) => !(isKnown && catchesText)), isRight: fewest === 0 };
}

/**
 * Lets each member coerce the input, and returns the best result that fits its member. The member that declares most of
 * the input's keys wins, and then the member that leaves most text unchanged. If no result fits, `closest` coerces the
 * input, so that the issues are only about real mistakes.
 */
export function bestOf(
  members: readonly Member[],
  wire: unknown,
  union: Union,
  context: unknown[],
  closest = members[0],
): unknown {
  const attempt = (member: Member): unknown => withNested(member.coerce(wire, ...context));
  const isList = union.lists.includes(closest);
  if (isList && members.length === 1 && !union.isOpen) return attempt(closest);
  const scoreOf = (member: Member): number => (isList ? 0 : countFilled(wire as Bag, member));
  let best: { value: unknown; score: number } | undefined;
  for (const member of members) {
    if (best && (best.value === wire || scoreOf(member) < best.score)) break;
    const value = attempt(member);
    const isBetter = (): boolean => !best || value === wire || countTexts(value) > countTexts(best.value);
    if (member.fits(value, ...context) && isBetter()) best = { value, score: scoreOf(member) };
  }
  if (best) return best.value;
  // A value that was coerced for `closest` must not be accepted by another member. Use the uncoerced input then.
  const untouched = isBranch(wire) ? nested(wire) : withNested(wire);
  if (union.fits(untouched, ...context)) return untouched;
  const value = attempt(closest);
  return union.fits(value, ...context) ? untouched : value;
}

/** Counts the member's keys that the input fills in. A blank field counts as absent. */
export function countFilled(record: Bag, { keys = Object.keys(record) }: Member): number {
  return keys.filter((key) => own(record, key) !== undefined && record[key] !== "").length;
}

export function countTexts(value: unknown): number {
  let count = 0;
  const holders = new Set([value]);
  for (const holder of holders) {
    for (const part of Object.values(holder as object)) {
      if (typeof part === "string") count++;
      else if (Array.isArray(part) || isPlain(part)) holders.add(part);
    }
  }
  return count;
}

export function countIfNot(tag: unknown, fits: (tag: unknown) => unknown): number {
  return fits(tag) ? 0 : 1;
}
