export const LOCK_VERSION = 2;

/** A wire form as JSON. A string in place of a form is the name of a form in `types`. */
export interface StoredForm {
  readonly maxDepth?: number;
  readonly type: unknown;
  readonly types?: Readonly<Record<string, unknown>>;
}

/** One converter in the lock file. */
export interface Entry {
  /** The path relative to the lock file's folder, with forward slashes and composed accents (NFC). */
  readonly file: string;
  readonly name: string;
  /**
   * Version 1 has only the last part of a converter's name, and lacks `ADDED_IN_VERSION_2`. In a newer lock file, an
   * entry stays at version 1 until `lock` is run on its source file.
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
 * Returns the file part of a key, for an entry without a `file`. Both the file and the name may contain `#`. The key is
 * split at the last `#` that follows a source file's extension, or else at the last `#` of all.
 */
export function fileIn(key: string): string {
  return /^(.*\.(?:[cm]?ts|tsx|vue|svelte))#/s.exec(key)?.[1] ?? key.slice(0, key.lastIndexOf("#"));
}
