// The resolver's only way to the disk. Each question is traced, so that a cache can ask it again.
import { readdirSync, readFileSync, realpathSync, statSync, type Dirent, type Stats } from "node:fs";
import { dirname, isAbsolute, relative } from "node:path";
import { markIncomplete, traced } from "./trace";

/** A file this young may change again without a new time stamp, so its text is not trusted yet. */
const SETTLING_MS = 2000;

const texts = new Map<string, { stamp: string; text: string }>();

export const kindAt = traced("kind", (path: string): "file" | "folder" | "other" | undefined => {
  const stats = stat(path);
  return stats && (stats.isFile() ? "file" : stats.isDirectory() ? "folder" : "other");
});

export const realPath = traced("real", (path: string): string => {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
});

/** Nothing where there is no such file. An unchanged file gives the same string without being read again. */
export const readText = traced("text", (path: string): string | undefined => {
  const now = Date.now();
  const stats = stat(path);
  if (!stats?.isFile()) return undefined;
  const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  const known = texts.get(path);
  if (known?.stamp === stamp) return known.text;

  const text = decode(readFileSync(path));
  texts.set(path, { stamp: now - Math.max(stats.ctimeMs, stats.mtimeMs) < SETTLING_MS ? "" : stamp, text });
  return text;
});

/** The text of a file that is only being searched. One that cannot be read declares nothing. */
export function peek(path: string): string {
  try {
    return readText(path) ?? "";
  } catch {
    return "";
  }
}

export const namesIn = traced("names", (folder: string): string[] => entriesOf(folder).map(({ name }) => name));

/** Without the hidden ones. It is for use inside a traced function. */
export function entriesOf(folder: string): Dirent[] {
  markIncomplete();
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
  } catch {
    return [];
  }
}

function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** UTF-8, or UTF-16 as its byte-order mark or the zero byte of its first character says. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  return new TextDecoder(littleEndian ? "utf-16le" : bigEndian ? "utf-16be" : "utf-8").decode(bytes);
}

/** The folder of a file, and each folder above it. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !/^\.\.(?:[\\/]|$)/.test(way) && !isAbsolute(way);
}
