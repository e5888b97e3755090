import { existsSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { BadLock, readLock } from "../wire/lock/read";
import { lockText, stored, type StoredForm } from "../wire/lock/write";
import { Failure, UsageError } from "./command";
import { readSource, writeWhole } from "./files";
import { convertersUnder, placeOf } from "./sources";

export const FILE_OPTION = { file: { type: "string", default: "wire.lock.json" } } as const;

export type Converters = Map<string, StoredForm>;

/** The lock file, as far as some paths bear on it. Its names start from its own folder, wherever the command is run. */
export class LockFile {
  private readonly folder: string;

  constructor(
    readonly name: string,
    private readonly paths: readonly string[],
  ) {
    if (paths.length === 0) throw new UsageError("A file or a folder is needed.");
    if (name === "") throw new UsageError("--file needs the name of a file.");
    this.folder = dirname(placeOf(name));
  }

  exists(): boolean {
    return existsSync(this.name);
  }

  read(): Converters {
    try {
      return readLock(readSource(this.name));
    } catch (error) {
      throw error instanceof BadLock ? new Failure(`${this.name} ${error.message}`) : error;
    }
  }

  /** What the sources under the paths have now. */
  today(): Converters {
    return new Map(
      convertersUnder(this.paths).map(({ file, name, form }) => [
        `${portable(this.folder, file)}#${name}`,
        stored(form),
      ]),
    );
  }

  /** Leaves alone a file that differs only in how an editor or a checkout has saved it. */
  write(converters: Converters): void {
    const text = lockText(converters);
    if (!this.exists() || readSource(this.name).replaceAll("\r\n", "\n") !== text) writeWhole(this.name, text);
  }

  /** Whether the paths speak for a converter: its file is under one of them, or is no more. */
  isInScope(converter: string): boolean {
    const file = this.fileOf(converter);
    const holds = (path: string): boolean => {
      const way = relative(placeOf(path).normalize(), file.normalize());
      return way.split(sep)[0] !== ".." && !isAbsolute(way);
    };
    return this.paths.some(holds) || !existsSync(file);
  }

  /** From where the command is run. */
  shown(converter: string): string {
    return portable(placeOf("."), this.fileOf(converter)) + converter.slice(converter.lastIndexOf("#"));
  }

  private fileOf(converter: string): string {
    return resolve(this.folder, converter.slice(0, converter.lastIndexOf("#")));
  }
}

/** The same on every system: with slashes, and with accents composed. */
function portable(from: string, file: string): string {
  return relative(from, file).replaceAll(sep, "/").normalize();
}
