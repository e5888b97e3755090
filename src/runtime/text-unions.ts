// Coerces an object or a list for a union. Each member would coerce it in its own way, so one has to be chosen first.
import { entriesIn, fieldsOf, isBranch, isListBranch, nested, withNested } from "./branches";
import { hasSome, isObject, isPlain, own, type Bag } from "./records";
import { answersOf, type Seen } from "./recursion";

/** `context` is what generated functions hand on: the depth, and the reader's answers so far. */
type Step = (wire: unknown, ...context: unknown[]) => unknown;

interface Member {
  readonly coerce: Step;
  readonly fits: Step;
  /** On a list that takes no lone value. */
  readonly needsList?: boolean;
  /** On a record: the keys that it declares, or nothing for a dictionary that accounts for every key. */
  readonly keys?: readonly string[];
  readonly required?: readonly string[];
  /** Its keys that flat keys go on into. */
  readonly nesting?: readonly string[];
  /** How many of the input's tags are not the record's. */
  readonly wrongTags?: Step;
  /** The keys of its tags that are numbers or booleans. */
  readonly codedTags?: readonly string[];
  /** On a catch-all whose tag takes any text. */
  readonly catchesText?: boolean;
}

interface Union {
  readonly fits: Step;
  /** Coerces what is no object. */
  readonly scalar: Step;
  /** Whether an object is a `File`, a `Date` or the like that a member takes as it is. */
  readonly isInstance?: Step;
  readonly records: readonly Member[];
  readonly lists: readonly Member[];
  /** Whether it has a codec or another member that may take any object. */
  readonly isOpen: boolean;
  /** The keys of all the records. */
  readonly keys: readonly string[];
}

/** The results of the coercion that is running. Overlapping members each descend into the same input. */
export const COERCED: { depth: number; seen: Seen } = { depth: 0, seen: new Map() };

export function coerceUnion(wire: unknown, union: Union, ...context: unknown[]): unknown {
  if (typeof wire !== "object" || wire === null) {
    const value = union.scalar(wire, ...context);
    const lone = union.lists.filter(({ needsList }) => !needsList);
    if (wire == null || lone.length === 0 || union.fits(value, ...context)) return value;
    // Where a scalar member has made something of the text, its issue says more than a list's.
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

/** With `load.a` put together as `load`, no member can overlook that the input has that key of a sibling. */
export function fieldsFor(members: readonly Member[], entries: Bag, { keys }: Union): unknown {
  return fieldsOf(entries, keys, (name) => members.some(({ nesting }) => nesting?.includes(name)));
}

/** The records that the input's tags leave. If none has them all, `isRight` is false, and those are left that come closest. */
export function byTags(
  records: readonly Member[],
  fields: Bag,
  context: unknown[],
): { tagged: Member[]; isRight: boolean } {
  const wrong = records.map(({ wrongTags }) => Number(wrongTags?.(fields, ...context) ?? 0));
  const fewest = Math.min(...wrong);
  const closest = records.filter((_, index) => wrong[index] === fewest);
  // The text of a known tag is not unknown.
  const isKnown = closest.some(({ codedTags }) => codedTags?.some((key) => typeof fields[key] === "string"));
  return { tagged: closest.filter(({ catchesText }) => !(isKnown && catchesText)), isRight: fewest === 0 };
}

/**
 * Of the members that fit once they have coerced the input, the one that declares most of its keys wins, and then the one
 * that leaves most text as it is. If none fits, `closest` coerces it, so that the issues are only of real faults.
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
  // No other member may get a value that was changed for one that it does not fit.
  const untouched = isBranch(wire) ? nested(wire) : withNested(wire);
  if (union.fits(untouched, ...context)) return untouched;
  const value = attempt(closest);
  return union.fits(value, ...context) ? untouched : value;
}

/** A blank field is as good as absent, so it does not speak for its record. */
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
