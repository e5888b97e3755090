import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { keyOf, LOCK_VERSION, type Entry } from "../wire/lock/entry";
import { BadLock, readLock } from "../wire/lock/read";
import { lockText, stored } from "../wire/lock/write";
import { Failure, UsageError } from "./command";
import { readSource } from "./files";
import { placeOf, spellingsOf } from "./places";
import { updateInTurn } from "./shared-file";
import { convertersIn, sourcesUnder } from "./sources";

export const FILE_OPTION = { file: { type: "string", default: "wire.lock.json" } } as const;

/** A converter as it is in the source files now. */
export interface Current extends Entry {
  /** The name that version 1 of the lock file would give the converter. */
  readonly lastName: string;
}

/**
 * The lock file, together with the source paths that the command was given. File names in the lock file are relative to
 * its folder, wherever the command is run.
 */
export class LockFile {
  private readonly folder: string;
  private readonly sources: ReadonlySet<string>;

  constructor(
    readonly name: string,
    paths: readonly string[],
  ) {
    if (name === "") throw new UsageError("--file needs the name of a file.");
    this.folder = dirname(placeOf(name));
    this.sources = new Set(sourcesUnder(paths));
  }

  exists(): boolean {
    return existsSync(this.name);
  }

  read(): Entry[] {
    try {
      return readLock(readSource(this.name));
    } catch (error) {
      throw error instanceof BadLock ? new Failure(`${this.name} ${error.message}`) : error;
    }
  }

  /** Returns the converters that are now in the source files under the given paths. */
  today(): Current[] {
    const converters = convertersIn([...this.sources]);
    for (const file of new Set(converters.map((one) => one.file))) {
      if (spellingsOf(file).length > 1) {
        const cause = "differ only in how their accents are composed, so a lock file cannot tell them apart";
        throw new Failure(`Two files are named ${relative(".", file)}. They ${cause}. Rename one.`);
      }
    }
    return converters.map(({ file, name, lastName, form }) => ({
      file: portable(this.folder, file),
      name,
      lastName,
      version: LOCK_VERSION,
      form: stored(form),
    }));
  }

  /**
   * Replaces the entries in scope with `today`. The file is not rewritten if only line endings or a BOM would change.
   */
  async replace(today: readonly Entry[]): Promise<void> {
    await updateInTurn(this.name, () => {
      if (!this.exists()) return lockText(today);
      const text = lockText([...this.read().filter((entry) => !this.isInScope(entry)), ...today]);
      return readSource(this.name).replaceAll("\r\n", "\n") === text ? undefined : text;
    });
  }

  /** Whether the command covers an entry: the entry's file is under the given paths, or no longer exists. */
  isInScope({ file }: Entry): boolean {
    return spellingsOf(resolve(this.folder, file)).every((path) => this.sources.has(placeOf(path)));
  }

  /** Returns the converter's name with its file relative to the working directory. */
  shown({ file, name }: Entry): string {
    return keyOf({ file: portable(placeOf("."), resolve(this.folder, file)), name });
  }
}

/** Returns a relative path that is the same on every system, with forward slashes and composed accents (NFC). */
function portable(from: string, file: string): string {
  return relative(from.normalize(), file.normalize()).replaceAll(sep, "/");
}
