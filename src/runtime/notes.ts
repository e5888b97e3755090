// Under the stash's own key, a value may carry a note of the member that read it.
import { isPlain, hasOnlyOtherKeys, own, withInherited, type Bag } from "./records";
import { STASH, stashed } from "./stash";

interface Note {
  readonly member: number;
  /** The record as it was read. */
  readonly read?: Bag;
  /** The codec that read it, if one did. */
  readonly codec?: string;
}

type Chooser = (value: unknown, depth?: number, seen?: unknown) => unknown;

/** Notes the member that read a value, where another one would otherwise write it. */
export function remember(
  value: Bag | undefined,
  member: number,
  choose: Chooser,
  fields: readonly string[] = [],
  depth?: number,
  seen?: unknown,
): unknown {
  if (!value || choose(value, depth, seen) === member) return value;
  // A set or a map was made by the reader; an array or a record may be the input itself.
  const noted = Array.isArray(value)
    ? value.slice()
    : value instanceof Set || value instanceof Map
      ? value
      : { ...withInherited(value, fields) };
  const note: Note = { member, read: noted === value ? undefined : value };
  return Object.assign(noted, { [STASH]: { ...(value[STASH] as Bag), [STASH]: note } });
}

/**
 * The same for what a codec has read, where that is plain data. `choose` gives a codec's position with a fraction.
 * The value may have a note already, of a converter that serves as the codec.
 */
export function rememberCodec(
  value: Bag,
  member: number,
  codec: string,
  choose: Chooser,
  depth?: number,
  seen?: unknown,
): unknown {
  if (!Array.isArray(value) && !isPlain(value)) return value;
  if (Math.trunc(Number(choose(value, depth, seen) ?? member)) === member) return value;
  const note: Note = { member, read: value, codec };
  const noted = Array.isArray(value) ? value.slice() : { ...value };
  return Object.assign(noted, { [STASH]: { ...(value[STASH] as Bag), [STASH]: note } });
}

/** Whether that codec read the value, and no edit has touched the `keys` by which it fits a sibling too. */
export function isStillOf(value: Bag, codec: string, keys: readonly string[]): boolean {
  const note = value && (stashed(value, STASH) as Note | undefined);
  return note?.codec === codec && keys.every((key) => isSameData(own(value, key), own(note.read!, key)));
}

/** The value as its codec gave it, but for what was edited since. */
export function forgetCodec(value: Bag, codec: string): unknown {
  const note = value && (stashed(value, STASH) as Note | undefined);
  if (note?.codec !== codec) return value;
  const held = note.read![STASH];
  return Object.assign(forget(value) as Bag, held && { [STASH]: held });
}

/** Notes that it is no codec's value, though it has none of the `names` of the records that may have read it. */
export function rememberRecord(value: Bag | undefined, names: readonly string[]): unknown {
  const isUnnoted = value && hasOnlyOtherKeys(value, names) && notedMember(value) === undefined;
  return isUnnoted ? remember(value, -1, () => undefined) : value;
}

export function forget(value: Bag): unknown {
  if (stashed(value, STASH) === undefined) return value;
  if (Array.isArray(value)) return value.slice();
  const { [STASH]: held, ...rest } = value;
  const entries = Object.entries(held as Bag);
  return entries.length > 0 ? { ...rest, [STASH]: Object.fromEntries(entries) } : rest;
}

export function notedMember(value: Bag): number | undefined {
  return (stashed(value, STASH) as Note | undefined)?.member;
}

/** Whether the value is as it was read, but for the keys that are `free` to change. */
export function isUnedited(value: Bag, free: readonly string[]): boolean {
  const { read = value } = stashed(value, STASH) as Note;
  return Object.keys(value).every((key) => free.includes(key) || isSameData(value[key], own(read, key)));
}

export function isSameData(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (![one, other].every((data) => Array.isArray(data) || isPlain(data))) return false;
  return Object.keys({ ...(one as Bag), ...(other as Bag) }).every((key) =>
    isSameData(own(one as Bag, key), own(other as Bag, key)),
  );
}
