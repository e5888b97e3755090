// Stores cache entries on disk. Other builds may use the folder at the same time. Any failure counts as a cache miss.
import { hash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { orNothing } from "./or-nothing";

const MOST_BYTES = 128 * 2 ** 20;
/** The folder is swept at a process's first write, and again each time that the process has added this much. */
const BYTES_BETWEEN_SWEEPS = MOST_BYTES / 16;
/** The disk space that even the smallest file takes up. */
const BLOCK_BYTES = 4096;
const CHECKSUM_LENGTH = 40;

const bytesUntilSweep = new Map<string, number>();

/**
 * Returns the cache's folder in the nearest `node_modules` above a file, or `undefined` if there is none. A
 * `node_modules` is never created, because its presence changes how other tools behave.
 */
export function cacheFolderFor(path: string): string | undefined {
  for (let folder = dirname(resolve(path)); ; folder = dirname(folder)) {
    const modules = join(folder, "node_modules");
    if (
      basename(folder) !== "node_modules" &&
      orNothing(() => statSync(modules, { throwIfNoEntry: false })?.isDirectory())
    )
      return join(modules, ".cache", "derive-converter");
    if (dirname(folder) === folder) return undefined;
  }
}

export function readEntry(folder: string, key: string): string | undefined {
  const file = join(folder, key);
  const bytes = orNothing(() => readFileSync(file));
  const content = bytes?.subarray(CHECKSUM_LENGTH);
  if (!content || bytes!.toString("latin1", 0, CHECKSUM_LENGTH) !== checksumOf(key, content)) return undefined;
  // Mark the entry as used, because `sweep` deletes the least recently used entries first.
  orNothing(() => utimesSync(file, new Date(), new Date()));
  return content.toString();
}

/** Writes an entry atomically, so that another build never sees half of it. */
export function writeEntry(folder: string, key: string, text: string): void {
  const content = Buffer.from(text);
  if (content.length > MOST_BYTES / 4) return;
  const temporary = join(folder, `${key}.${Math.random().toString(36).slice(2)}.tmp`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(temporary, Buffer.concat([Buffer.from(checksumOf(key, content)), content]), { flag: "wx" });
    renameSync(temporary, join(folder, key));
  } catch {
    orNothing(() => rmSync(temporary, { force: true }));
    return;
  }
  const left = (bytesUntilSweep.get(folder) ?? 0) - blocksOf(content.length);
  bytesUntilSweep.set(folder, left < 0 ? BYTES_BETWEEN_SWEEPS : left);
  if (left < 0) orNothing(() => sweep(folder));
}

/** Deletes the least recently used files, until there is room for what will be written before the next sweep. */
function sweep(folder: string): void {
  const files = readdirSync(folder).flatMap((name) => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    return stats?.isFile() ? { name, size: stats.size, usedAt: stats.mtimeMs } : [];
  });
  let room = MOST_BYTES - BYTES_BETWEEN_SWEEPS;
  for (const { name, size } of files.sort((one, other) => other.usedAt - one.usedAt)) {
    room -= blocksOf(size);
    if (room < 0) orNothing(() => rmSync(join(folder, name), { force: true }));
  }
}

function blocksOf(bytes: number): number {
  return Math.max(1, Math.ceil(bytes / BLOCK_BYTES)) * BLOCK_BYTES;
}

/** The checksum covers the key too, so that an intact entry under the wrong file name is refused. */
function checksumOf(key: string, content: Buffer): string {
  return hash("sha1", key + hash("sha1", content));
}
