// The resolver reaches the disk only through this file. Each call is traced, so that the cache can repeat it later.
import { fileSystem, type FolderEntry } from "../../system";
import { dirname, isAbsolute, relative } from "../../system/paths";
import { markIncomplete, traced } from "./trace";

export const kindAt = traced("kind", (path: string) => fileSystem().kindAt(path));

export const realPath = traced("real", (path: string) => fileSystem().realPath(path));

/** Returns a file's text, or `undefined` if there is no such file. */
export const readText = traced("text", (path: string) => fileSystem().readText(path));

/** Returns the text of a file that is only being searched. A file that cannot be read counts as empty. */
export function peek(path: string): string {
  try {
    return readText(path) ?? "";
  } catch {
    return "";
  }
}

export const namesIn = traced("names", (folder: string): string[] => entriesOf(folder).map(({ name }) => name));

/** Lists a folder, without hidden entries. Call it only inside a traced function, or the result cannot be cached. */
export function entriesOf(folder: string): FolderEntry[] {
  markIncomplete();
  const entries = fileSystem().entriesOf(folder);
  return entries.filter(({ name }) => !name.startsWith("."));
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
