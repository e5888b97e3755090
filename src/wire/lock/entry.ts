export const LOCK_VERSION = 2;

/** A wire form as JSON. Where a form would stand, a string is the name of one in `types`. */
export interface StoredForm {
  readonly maxDepth?: number;
  readonly type: unknown;
  readonly types?: Readonly<Record<string, unknown>>;
}

/** What a lock file has of one converter. */
export interface Entry {
  /** From the lock file's folder, with slashes and with its accents composed. */
  readonly file: string;
  readonly name: string;
  /**
   * Version 1 has only a converter's last name, and lacks `ADDED_IN_VERSION_2`. An entry stays of that version in a newer
   * file, until `lock` is run on its source.
   */
  readonly version: 1 | typeof LOCK_VERSION;
  readonly form: StoredForm;
}

/** The keys of a field, or of a literal, that version 1 does not have. */
export const ADDED_IN_VERSION_2 = ["default", "defaultInType", "neededBeside"];

export function keyOf({ file, name }: Pick<Entry, "file" | "name">): string {
  return `${file}#${name}`;
}

/**
 * The file in a key, for an entry that does not give it. Both the file and the name may hold a `#`, so the file is taken
 * to end at the last `#` that follows the ending of a source file, or else at the last `#`.
 */
export function fileIn(key: string): string {
  return /^(.*\.(?:[cm]?ts|tsx|vue|svelte))#/s.exec(key)?.[1] ?? key.slice(0, key.lastIndexOf("#"));
}
