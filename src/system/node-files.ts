import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import type { FileSystem } from ".";

/** A file that changed this recently may change again without a new time stamp, so its cached text is not reused. */
const SETTLING_MS = 2000;

const texts = new Map<string, { stamp: string; text: string }>();

export const NODE_FILES: FileSystem = {
  kindAt(path) {
    const stats = stat(path);
    return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "other");
  },

  realPath(path) {
    try {
      return realpathSync.native(path);
    } catch {
      return path;
    }
  },

  /** Returns the cached string if the file is unchanged, without reading it again. */
  readText(path) {
    const now = Date.now();
    const stats = stat(path);
    if (!stats?.isFile()) return undefined;
    const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    const known = texts.get(path);
    if (known?.stamp === stamp) return known.text;

    const text = decode(readFileSync(path));
    texts.set(path, { stamp: now - Math.max(stats.ctimeMs, stats.mtimeMs) < SETTLING_MS ? "" : stamp, text });
    return text;
  },

  entriesOf(folder) {
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      return entries.map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
    } catch {
      return [];
    }
  },
};

function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Decodes a file as UTF-8, or as UTF-16 if it has that byte-order mark or its first character has a zero byte. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  return new TextDecoder(littleEndian ? "utf-16le" : bigEndian ? "utf-16be" : "utf-8").decode(bytes);
}
