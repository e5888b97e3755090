// The resolver's only way to the disk. Each question is traced, so that a cache can ask it again.
import { fileSystem, type FolderEntry } from "../../system";
import { dirname, isAbsolute, relative } from "../../system/paths";
import { markIncomplete, traced } from "./trace";

export const kindAt = traced("kind", (path: string) => fileSystem().kindAt(path));

export const realPath = traced("real", (path: string) => fileSystem().realPath(path));

/** Nothing where there is no such file. */
export const readText = traced("text", (path: string) => fileSystem().readText(path));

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
