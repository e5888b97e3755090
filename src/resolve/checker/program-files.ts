import { resolve } from "../../system/paths";
import { isInstalled, kindAt, peek } from "../files/disk";
import type { Reader } from "../files/reader";

type Entry = "file" | "folder" | "nothing";

/** The disk as one program saw it. The program is reused until one of these files or folders changes. */
export class ProgramFiles {
  private readonly texts = new Map<string, string>();
  private readonly entries = new Map<string, Entry>();

  /** `unsaved` has the texts to use instead of the disk: the file being compiled, and the program's tsconfig. */
  constructor(private readonly unsaved: ReadonlyMap<string, string>) {}

  entryAt(written: string): Entry {
    const path = resolve(written);
    if (this.unsaved.has(path)) return "file";
    let entry = this.entries.get(path);
    if (!entry) this.entries.set(path, (entry = entryOnDisk(path)));
    return entry;
  }

  read(written: string): string | undefined {
    const path = resolve(written);
    if (this.entryAt(path) !== "file") return undefined;
    if (!this.texts.has(path)) this.texts.set(path, this.unsaved.get(path) ?? peek(path));
    return this.texts.get(path);
  }

  containing(words: string): string[] {
    return [...this.texts].flatMap(([path, text]) => (text.includes(words) ? path : []));
  }

  isCurrent(unsaved: ReadonlyMap<string, string>): boolean {
    return (
      [...this.texts].every(([path, text]) => text === (unsaved.get(path) ?? peek(path))) &&
      [...this.entries].every(([path, entry]) => entry === entryOnDisk(path))
    );
  }

  /**
   * Records the program's files as dependencies of a request. Inside packages, a missing folder is recorded but a
   * missing file is not.
   */
  record(reader: Reader): void {
    for (const path of this.texts.keys()) if (kindAt(path)) reader.exists(path);
    for (const [path, entry] of this.entries) {
      if (entry === "nothing" && !(isInstalled(path) && /\.\w+$/.test(path))) reader.exists(path);
    }
  }
}

function entryOnDisk(path: string): Entry {
  const kind = kindAt(path);
  return kind === "other" ? "file" : (kind ?? "nothing");
}
