import { readdirSync, type Dirent } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { foldersAbove, readText, realPath, stat } from "./disk";
import { pluggedTypePackages } from "./packages";
import type { CompilerOptions, Tsconfig } from "./tsconfig";

export interface ProjectFiles {
  readonly all: readonly string[];
  /** Those that may declare something global or augment a module, judged without parsing them. */
  readonly ambient: readonly string[];
}

/** A project of more entries than this is listed at most once in `RELIST_MS`, and not for each file of a build. */
const SMALL_PROJECT = 100;
const RELIST_MS = 1000;

const REACHES_OUT = /\bdeclare\s+(?:global|module)\b|\bexport\s+as\s+namespace\b|^\/\/\/\s*<reference/m;
const IMPORTS_OR_EXPORTS = /^(?:import\b(?!\s*\(|\s+\w+\s*=)|export\b)/m;

const listings = new Map<string, { files: ProjectFiles; validUntil: number }>();
const verdicts = new Map<string, { text: string; isAmbient: boolean }>();

export function projectFiles(tsconfig: Tsconfig): ProjectFiles {
  const { include, exclude, files = [] } = tsconfig.config;
  const key = JSON.stringify([tsconfig.path, include, exclude, files]);
  const known = listings.get(key);
  if (known && Date.now() < known.validUntil) return known.files;

  const folder = dirname(tsconfig.path);
  const patterns = include ?? (tsconfig.config.files ? [] : ["."]);
  const excluded = new Set(exclude?.map((pattern) => resolve(folder, pattern)));
  const starts = new Set(patterns.map((pattern) => resolve(folder, pattern.replace(/[^/]*[*?].*/, ""))));
  const entries = [...starts].flatMap((start) => (stat(start)?.isFile() ? [start] : walk(start, excluded)));
  const sources = entries.filter((path) => /\.(?:[cm]?ts|tsx)$/.test(path) && tsconfig.includes(path));
  const all = [...new Set([...files.map((file) => resolve(folder, file)), ...sources])];

  const listed = { all, ambient: all.filter(mayBeAmbient).map(realPath) };
  listings.set(key, { files: listed, validUntil: entries.length > SMALL_PROJECT ? Date.now() + RELIST_MS : 0 });
  return listed;
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
  } catch {
    return [];
  }
}

function walk(folder: string, excluded: ReadonlySet<string>): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = folder + sep + entry.name;
    if (entry.name === "node_modules" || excluded.has(path)) return [];
    return entry.isDirectory() ? walk(path, excluded) : [path];
  });
}

/** The text of a file that is only being searched. One that cannot be read declares nothing. */
export function peek(path: string): string {
  try {
    return readText(path) ?? "";
  } catch {
    return "";
  }
}

function mayBeAmbient(path: string): boolean {
  const text = peek(path);
  const known = verdicts.get(path);
  if (known?.text === text) return known.isAmbient;
  const isAmbient = REACHES_OUT.test(text) || !IMPORTS_OR_EXPORTS.test(text);
  verdicts.set(path, { text, isAmbient });
  return isAmbient;
}

/** The packages whose globals are visible without an import: the tsconfig's `types`, or all under its type roots. */
export function typePackages({ types, typeRoots }: CompilerOptions, from: string): string[] {
  const roots =
    typeRoots?.map((root) => resolve(dirname(from), root)) ??
    foldersAbove(from).map((folder) => join(folder, "node_modules", "@types"));
  if (!types || types.includes("*")) {
    const listed = roots.flatMap((root) => entriesOf(root).map(({ name }) => join(root, name)));
    return typeRoots ? listed : [...pluggedTypePackages(from), ...listed];
  }
  return types.map((name) => roots.map((root) => join(root, name)).find(stat) ?? name);
}
