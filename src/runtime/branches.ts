// Turns flat keys such as `a.b` and `a[1]` into nested values. This is done one level at a time, because only the type
// says whether `a[1]` is an item of a list or an entry of a dictionary.
import { isTail, MOST_KEY_PARTS, splitKey, splitTail, startsWithIndex } from "./flat-keys";
import { hasOwn, isObject, put, withInherited, type Bag } from "./records";

/**
 * One flat key: the part of it that is still to be split, and its value, which is an array if the key was repeated.
 * `source` identifies the key of the input that the entry comes from.
 */
type Entry = readonly [tail: string, value: unknown, source: string];

/** A cache of the branches that were made from one object's keys. The cache key is made from a branch's entries. */
type Known = Map<string, Branch>;

/**
 * The flat keys that start with one name, such as `a.b` and `a.c`, before they become an object or a list. A branch is
 * left in the result only where the type wants a scalar, and the reader then refuses it.
 */
interface Branch {
  readonly madeBy: typeof valueOf;
  readonly entries: readonly Entry[];
  readonly known: Known;
}

/**
 * Tells whether a flat key leads into the value called `name`, as `a.b` may lead into `a`. `isInside` is true when an
 * earlier part of the key has already been split off.
 */
export type Nests = (name: string, tail: string, value: unknown, isInside: boolean) => unknown;

export function isBranch(wire: unknown): wire is Branch {
  return (wire as Branch | undefined)?.madeBy === valueOf;
}

/** Returns the values of a key as an array, whether or not the key was repeated. */
export function repeatsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? Object.values(value) : [value];
}

/** Returns the value for the entries under one name: a single value, an array for a repeated key, or a branch. */
export function valueOf(entries: readonly Entry[], known: Known): unknown {
  if (entries.every(([tail]) => tail === ""))
    return entries.length === 1 ? entries[0][1] : entries.flatMap(([, value]) => repeatsOf(value));
  // Every member of a union gets the same branch object for the same entries, so results can be cached by branch.
  const id = entries.map(([tail, , source]) => `${source} ${tail.length}`).join();
  // The branch has no prototype, so that it is not mistaken for a plain object.
  if (!known.has(id)) known.set(id, Object.assign(Object.create(null), { madeBy: valueOf, entries, known }));
  return known.get(id);
}

export function addEntry(groups: Map<string, Entry[]>, name: string, entry: Entry): void {
  if (groups.has(name)) groups.get(name)!.push(entry);
  else groups.set(name, [entry]);
}

/**
 * Copies a `URLSearchParams`, a `FormData` or `Headers` into a plain object, and returns any other input unchanged. The
 * name of a header is spelled as it is in `declared`.
 */
export function entriesIn(wire: Bag, declared: readonly string[]): Bag {
  const type = wire[Symbol.toStringTag];
  if (type !== "URLSearchParams" && type !== "FormData" && type !== "Headers") return wire;
  const record: Bag = {};
  (wire as unknown as FormData).forEach((value, given) => {
    // Use the declared string: a key from the source code is quicker to look up than an equal one from the input.
    const key = declared.find((name) => (type === "Headers" ? name.toLowerCase() : name) === given) ?? given;
    // `isTail` throws for a key with too many parts. Such a key is refused whatever the type is.
    if (key.length > MOST_KEY_PARTS) isTail(splitKey(key, declared)[1], key);
    const earlier = record[key];
    if (earlier === undefined || !hasOwn(record, key)) put(record, key, value);
    else if (Array.isArray(earlier)) earlier.push(value);
    else put(record, key, [earlier, value]);
  });
  return record;
}

/**
 * Returns the input as an object in which the flat keys that `nests` accepts are grouped into branches. Other keys are
 * not split. If there is nothing to group, the input itself is returned.
 */
export function fieldsOf(record: Bag, declared: readonly string[], nests?: Nests): unknown {
  if (isBranch(record)) return fieldsOfBranch(record, declared, nests);
  if (!nests) return record;
  const nesting = (key: string): readonly [string, string] | undefined => {
    const [name, tail] = splitKey(key, declared);
    return tail && name && nests(name, tail, record[key], false) && isTail(tail, key) ? [name, tail] : undefined;
  };
  if (!Object.keys(record).some((key) => !declared.includes(key) && nesting(key))) return record;
  const groups = new Map<string, Entry[]>();
  for (const [position, [key, value]] of Object.entries(withInherited(record, declared)).entries()) {
    const [name, tail] = nesting(key) ?? [key, ""];
    if (value !== undefined) addEntry(groups, name, [tail, value, `${position}`]);
  }
  return recordOf(groups, new Map());
}

export function fieldsOfBranch(branch: Branch, declared: readonly string[], nests?: Nests): unknown {
  // `a=1&a.b=2` gives `a` two values, so it is refused like a repeated key.
  if (branch.entries.some(([tail]) => tail === "")) return nested(branch);
  const groups = new Map<string, Entry[]>();
  for (const [key, value, source] of branch.entries) {
    const [name, tail] = splitTail(key, declared);
    if (tail === "" || nests?.(name, tail, value, true)) addEntry(groups, name, [tail, value, source]);
    else addEntry(groups, name + tail, ["", value, source]);
  }
  return recordOf(groups, branch.known);
}

export function recordOf(groups: Map<string, Entry[]>, known: Known): Bag {
  const record = {};
  for (const [name, entries] of groups) put(record, name, valueOf(entries, known));
  return record;
}

export function isListBranch(wire: unknown): wire is Branch {
  return isBranch(wire) && wire.entries.every(([tail]) => tail === "" || startsWithIndex(tail));
}

/**
 * Returns the items of a list branch: first the items with an index, sorted by it, and then the others, such as `a[]`.
 * Indexes are only compared, so a huge index costs nothing.
 */
export function itemsOf({ entries, known }: Branch): unknown[] {
  const indexed = new Map<string, Entry[]>();
  const added: unknown[] = [];
  for (const [key, value, source] of entries) {
    const [index, tail] = key === "" ? ["", ""] : splitTail(key, []);
    if (index !== "") addEntry(indexed, index.replace(/^0+/, ""), [tail, value, source]);
    else repeatsOf(value).forEach((one, turn) => added.push(valueOf([[tail, one, `${source}.${turn}`]], known)));
  }
  const inOrder = [...indexed].sort(([one], [other]) => one.length - other.length || (one < other ? -1 : 1));
  return inOrder.map(([, own]) => valueOf(own, known)).concat(added);
}

/** Turns a branch into nested values where the type gives no guidance. Indexes make a list, and names an object. */
export function nested(wire: unknown): unknown {
  if (!isBranch(wire)) return wire;
  if (isListBranch(wire)) return itemsOf(wire).map(nested);
  const { entries, known } = wire as Branch;
  const own = entries.filter(([tail]) => tail === "");
  if (own.length === 0) return withNested(fieldsOfBranch(wire, [], () => true));
  const rest = entries.filter(([tail]) => tail !== "");
  return [...own.flatMap(([, value]) => repeatsOf(value)), nested(valueOf(rest, known))];
}

/** Applies `nested` to each branch that is a direct property of an object. */
export function withNested(wire: unknown): unknown {
  if (!isObject(wire) || !Object.values(wire).some(isBranch)) return wire;
  const record = {};
  for (const [key, value] of Object.entries(wire)) put(record, key, nested(value));
  return record;
}

/** Coerces the input to a list. A single value becomes a list of one item. */
export function asList(wire: unknown): unknown {
  if (isListBranch(wire)) return itemsOf(wire);
  // `a[0].b` together with `a.c` is neither a list nor a single item. If it were read as one item, the indexed keys
  // would pass unnoticed as undeclared keys.
  if (isBranch(wire) && (wire as Branch).entries.some(([tail]) => startsWithIndex(tail))) return nested(wire);
  return wire == null || Array.isArray(wire) ? wire : [wire];
}

/** Like `asList`, but does not wrap a single value. For `type Nest = Nest[]`, the wrapping would never end. */
export function asWrittenList(wire: unknown): unknown {
  return isListBranch(wire) ? itemsOf(wire) : nested(wire);
}
