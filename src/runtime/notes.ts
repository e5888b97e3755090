// A note records which member of a union read a value, so that the same member writes it. The note is stored in the
// value's stash, at `value[STASH][STASH]`.
import { isPlain, hasOnlyOtherKeys, own, withInherited, type Bag } from "./records";
import { STASH, stashed } from "./stash";

interface Note {
  readonly member: number;
  /** The record as it was read. */
  readonly read?: Bag;
  /** The name of the codec that read the value, if a codec did. */
  readonly codec?: string;
}

type Chooser = (value: unknown, depth?: number, seen?: unknown) => unknown;

/** Adds a note that `member` read the value, if `choose` would pick another member to write it. */
export function remember(
  value: Bag | undefined,
  member: number,
  choose: Chooser,
  fields: readonly string[] = [],
  depth?: number,
  seen?: unknown,
): unknown {
  if (!value || choose(value, depth, seen) === member) return value;
  // The reader made any `Set` or `Map`, so it is safe to change. An array or a record may be the input, so copy it.
  const noted = Array.isArray(value)
    ? value.slice()
    : value instanceof Set || value instanceof Map
      ? value
      : { ...withInherited(value, fields) };
  const note: Note = { member, read: noted === value ? undefined : value };
  return Object.assign(noted, { [STASH]: { ...(value[STASH] as Bag), [STASH]: note } });
}

/**
 * Like `remember`, for a plain object or an array that a codec has read. For a codec, `choose` may return a position
 * with a suffix, such as `"2.1"`, and the suffix is ignored here. If the codec is itself a converter, the value may
 * already have a note of its own.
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

/**
 * Tells whether `codec` read the value, and the `keys` are unchanged since then. `keys` are the keys that could make
 * the value fit another member too.
 */
export function isStillOf(value: Bag, codec: string, keys: readonly string[]): boolean {
  const note = value && (stashed(value, STASH) as Note | undefined);
  return note?.codec === codec && keys.every((key) => isSameData(own(value, key), own(note.read!, key)));
}

/** Removes the note of `codec` and restores the stash that the codec gave the value. Edits to the value are kept. */
export function forgetCodec(value: Bag, codec: string): unknown {
  const note = value && (stashed(value, STASH) as Note | undefined);
  if (note?.codec !== codec) return value;
  const held = note.read![STASH];
  return Object.assign(forget(value) as Bag, held && { [STASH]: held });
}

/**
 * Adds a note that a record, and not a codec, read the value. `names` are the fields of the union's records of optional
 * fields. A value with keys but none of `names` needs the note, or else a codec would write it.
 */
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

/** Tells whether the value is unchanged since it was read. Changes under the keys in `free` do not count. */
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
