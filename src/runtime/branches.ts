// Puts flat keys together, one level at a time, since only the type says whether `a[1]` is an item or an entry.
import { isTail, MOST_KEY_PARTS, splitKey, splitTail, startsWithIndex } from "./flat-keys";
import { hasOwn, isObject, put, withInherited, type Bag } from "./records";

/** The value is an array where the key was repeated. `source` says which key of the input it comes from. */
type Entry = readonly [tail: string, value: unknown, source: string];

/** All the branches of one object's keys, by what they hold. */
type Known = Map<string, Branch>;

/** The flat keys under one name, which have yet to become an object or a list. One is left over only where the type wants a scalar, and refuses it. */
interface Branch {
  readonly madeBy: typeof valueOf;
  readonly entries: readonly Entry[];
  readonly known: Known;
}

/** Whether a key goes on into the value called `name`. `isInside` says that the key has been taken apart up to here. */
export type Nests = (name: string, tail: string, value: unknown, isInside: boolean) => unknown;

export function isBranch(wire: unknown): wire is Branch {
  return (wire as Branch | undefined)?.madeBy === valueOf;
}

/** The values of a key that may have been repeated. */
export function repeatsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? Object.values(value) : [value];
}

/** What the entries under one name come to: a value, the values of a repeated key, or a branch. */
export function valueOf(entries: readonly Entry[], known: Known): unknown {
  if (entries.every(([tail]) => tail === ""))
    return entries.length === 1 ? entries[0][1] : entries.flatMap(([, value]) => repeatsOf(value));
  // However the members of a union get here, they find the same branch, so that its result can be kept.
  const id = entries.map(([tail, , source]) => `${source} ${tail.length}`).join();
  // Without a prototype it is not taken for a plain object.
  if (!known.has(id)) known.set(id, Object.assign(Object.create(null), { madeBy: valueOf, entries, known }));
  return known.get(id);
}

export function addEntry(groups: Map<string, Entry[]>, name: string, entry: Entry): void {
  if (groups.has(name)) groups.get(name)!.push(entry);
  else groups.set(name, [entry]);
}

/** A `URLSearchParams`, a `FormData` or `Headers` as an object. A header has the spelling that `declared` has for it. */
export function entriesIn(wire: Bag, declared: readonly string[]): Bag {
  const type = wire[Symbol.toStringTag];
  if (type !== "URLSearchParams" && type !== "FormData" && type !== "Headers") return wire;
  const record: Bag = {};
  (wire as unknown as FormData).forEach((value, given) => {
    // A key that stands in the code is quicker to look up than an equal one from the input.
    const key = declared.find((name) => (type === "Headers" ? name.toLowerCase() : name) === given) ?? given;
    // A key that is too deep is refused, whatever the type would make of it.
    if (key.length > MOST_KEY_PARTS) isTail(splitKey(key, declared)[1], key);
    const earlier = record[key];
    if (earlier === undefined || !hasOwn(record, key)) put(record, key, value);
    else if (Array.isArray(earlier)) earlier.push(value);
    else put(record, key, [earlier, value]);
  });
  return record;
}

/**
 * The input as an object, in which the flat keys that `nests` names have become branches. Every other key stays whole.
 * An object without such a key is given back itself.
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
  // `a=1&a.b=2` gives `a` two values, and is refused as a repeated key is.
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

/** The items with an index come first, in its order. An index is only compared, so a huge one costs nothing. */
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

/** For a place whose type does not say what it holds: indexes make a list, and names an object. */
export function nested(wire: unknown): unknown {
  if (!isBranch(wire)) return wire;
  if (isListBranch(wire)) return itemsOf(wire).map(nested);
  const { entries, known } = wire as Branch;
  const own = entries.filter(([tail]) => tail === "");
  if (own.length === 0) return withNested(fieldsOfBranch(wire, [], () => true));
  const rest = entries.filter(([tail]) => tail !== "");
  return [...own.flatMap(([, value]) => repeatsOf(value)), nested(valueOf(rest, known))];
}

/** Finishes the branches that stand directly in an object. */
export function withNested(wire: unknown): unknown {
  if (!isObject(wire) || !Object.values(wire).some(isBranch)) return wire;
  const record = {};
  for (const [key, value] of Object.entries(wire)) put(record, key, nested(value));
  return record;
}

/** A lone value is a list of one. */
export function asList(wire: unknown): unknown {
  if (isListBranch(wire)) return itemsOf(wire);
  // `a[0].b` beside `a.c` is neither a list nor one item. As an item, it would hide the others as undeclared keys.
  if (isBranch(wire) && (wire as Branch).entries.some(([tail]) => startsWithIndex(tail))) return nested(wire);
  return wire == null || Array.isArray(wire) ? wire : [wire];
}

/** For a list that is its own item, whose lone value would be put into lists without end. */
export function asWrittenList(wire: unknown): unknown {
  return isListBranch(wire) ? itemsOf(wire) : nested(wire);
}
