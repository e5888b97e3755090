import { sha1 } from "@noble/hashes/legacy.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { basename, dirname, isAbsolute, join, relative, resolve } from "pathe";
import type { FileSystem, System } from "../../../src/system";

/** A system whose only files are these texts, by their paths from the root. */
export function memorySystem(texts: Readonly<Record<string, string>>): System {
  return {
    files: memoryFiles(new Map(Object.entries(texts).map(([path, text]) => [resolve("/", path), text]))),
    paths: { sep: "/", basename, dirname, isAbsolute, join, relative, resolve },
    hash: (text) => bytesToHex(sha1(utf8ToBytes(text))),
  };
}

function memoryFiles(files: ReadonlyMap<string, string>): FileSystem {
  const folders = new Map<string, Set<string>>();
  for (const file of files.keys()) {
    for (let path = file; path !== "/"; path = dirname(path))
      folders.set(dirname(path), (folders.get(dirname(path)) ?? new Set<string>()).add(basename(path)));
  }
  return {
    kindAt: (path) => (files.has(resolve(path)) ? "file" : folders.has(resolve(path)) ? "folder" : undefined),
    realPath: (path) => resolve(path),
    readText: (path) => files.get(resolve(path)),
    entriesOf: (folder) =>
      Array.from(folders.get(resolve(folder)) ?? [], (name) => ({
        name,
        isFolder: folders.has(resolve(folder, name)),
      })),
  };
}
