// Entries on disk. Other builds use the folder at the same time, and a failure of any kind counts as a missing entry.
import { hash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { orNothing } from "./or-nothing";

const MOST_BYTES = 128 * 2 ** 20;
/** The folder is measured at a process's first write, and again each time that the process has added this much. */
const BYTES_BETWEEN_SWEEPS = MOST_BYTES / 16;
/** What even the smallest file takes up. */
const BLOCK_BYTES = 4096;
const CHECKSUM_LENGTH = 40;

const bytesUntilSweep = new Map<string, number>();

/** The cache's folder in the nearest `node_modules` above a file. None is made, as tools read meaning into its presence. */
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
  // The time of its last use decides when it is swept away.
  orNothing(() => utimesSync(file, new Date(), new Date()));
  return content.toString();
}

/** The entry appears whole or not at all. */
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

/** Keeps the most recently used files, and leaves room for what is written before the next sweep. */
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

/** It covers the key, so that a sound entry under the name of another is refused too. */
function checksumOf(key: string, content: Buffer): string {
  return hash("sha1", key + hash("sha1", content));
}
