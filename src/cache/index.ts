// Keeps plain data under a key, in memory and on disk. The caller decides whether an entry is still valid.
import { cacheFolderFor, readEntry, writeEntry } from "./folder";
import { orNothing } from "./or-nothing";
import { COMPILER_VERSION } from "./version";

export { pack, unpack, type Packed } from "./packed-tree";
export { COMPILER_VERSION };

/** The limit on the entries in memory, measured as the total length of their JSON. */
const MOST_IN_MEMORY = 64 * 2 ** 20;

export class Cache<Entry> {
  /** Least recently used first. */
  private readonly kept = new Map<string, { readonly entry: Entry; readonly size: number }>();
  private size = 0;

  get isOn(): boolean {
    return COMPILER_VERSION !== undefined && process.env.DERIVE_CONVERTER_CACHE !== "0";
  }

  /**
   * Finds a valid entry. `path` is the source file that the entry is about, and decides which folder is used. If the
   * entry in memory is outdated, the disk is tried too, because another process may have written a newer entry.
   */
  find(path: string, key: string, isValid: (entry: Entry) => boolean): Entry | undefined {
    const known = this.kept.get(key);
    if (known && isValid(known.entry)) return this.keep(key, known.entry, known.size);
    const folder = cacheFolderFor(path);
    const text = folder && readEntry(folder, key);
    if (!text) return undefined;
    const entry = JSON.parse(text) as Entry;
    return isValid(entry) ? this.keep(key, entry, text.length) : undefined;
  }

  /** Stores the entry that `make` returns. If that fails, as for an entry too large for a string, nothing is stored. */
  add(path: string, key: string, make: () => Entry): void {
    const entry = orNothing(make);
    const text = entry && orNothing(() => JSON.stringify(entry));
    if (!entry || !text) return;
    this.keep(key, entry, text.length);
    const folder = cacheFolderFor(path);
    if (folder) writeEntry(folder, key, text);
  }

  private keep(key: string, entry: Entry, size: number): Entry {
    this.drop(key);
    this.kept.set(key, { entry, size });
    this.size += size;
    for (const oldest of this.kept.keys()) {
      if (this.size <= MOST_IN_MEMORY) break;
      this.drop(oldest);
    }
    return entry;
  }

  private drop(key: string): void {
    this.size -= this.kept.get(key)?.size ?? 0;
    this.kept.delete(key);
  }
}
