import { readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { dirname, isAbsolute, relative } from "node:path";

/** A file this young may change again without a new time stamp, so its text is not trusted yet. */
const SETTLING_MS = 2000;

const texts = new Map<string, { stamp: string; text: string }>();

export function stat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Nothing where there is no such file. An unchanged file gives the same string without being read again. */
export function readText(path: string): string | undefined {
  const stats = stat(path);
  if (!stats?.isFile()) return undefined;
  const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  const known = texts.get(path);
  if (known?.stamp === stamp) return known.text;

  const text = decode(readFileSync(path));
  texts.set(path, { stamp: Date.now() - stats.ctimeMs < SETTLING_MS ? "" : stamp, text });
  return text;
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
