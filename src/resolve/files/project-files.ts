import { dirname, resolve, separator } from "../../system/paths";
import { entriesOf, kindAt, peek, realPath } from "./disk";
import { argumentsOf, traced } from "./trace";
import { filesMatcher, type Tsconfig } from "./tsconfig";

interface Listing {
  readonly all: readonly string[];
  readonly ambient: readonly string[];
}

/** A project with more entries than this is listed at most once every `RELIST_MS`, and not for each file of a build. */
const SMALL_PROJECT = 100;
const RELIST_MS = 1000;

const SOURCE_PATH = /\.(?:[cm]?ts|tsx)$/;
const REACHES_OUT = /\bdeclare\s+(?:global|module)\b|\bexport\s+as\s+namespace\b|^\/\/\/\s*<reference/m;
const IMPORTS_OR_EXPORTS = /^(?:import\b(?!\s*\(|\s+\w+\s*=)|export\b)/m;

const listings = new Map<string, { listing: Listing; validUntil: number }>();
const verdicts = new Map<string, { text: string; isAmbient: boolean }>();

// `project` is the tsconfig's path and content as JSON, which is all that the cache needs to list the files again.
const listSources = traced("sources", (project: string) => listingOf(project).all);
const listAmbient = traced("ambient", (project: string) => listingOf(project).ambient);

export function sourcesOf({ path, config }: Tsconfig): readonly string[] {
  return listSources(JSON.stringify({ path, config }));
}

/** The sources that may declare something global or augment a module, judged without parsing them. */
export function ambientSourcesOf({ path, config }: Tsconfig): readonly string[] {
  return listAmbient(JSON.stringify({ path, config }));
}

/** Returns the projects that were searched for globals and augmentations, given the questions of a trace. */
export function searchedProjects(questions: readonly string[]): string[] {
  return argumentsOf("ambient", questions);
}

/** For a watcher: whether a file that was just saved may add a global or an augmentation to one of the projects. */
export function mayAddGlobals(path: string, projects: readonly string[]): boolean {
  if (projects.length === 0 || !SOURCE_PATH.test(path) || peek(path) === "" || !mayBeAmbient(path)) return false;
  const owners = projects.filter((project) => filesMatcher(JSON.parse(project))(path));
  // Drop the cached listings, so that the next build finds the file however soon it starts.
  for (const project of owners) listings.delete(project);
  return owners.length > 0;
}

function listingOf(project: string): Listing {
  const known = listings.get(project);
  if (known && Date.now() < known.validUntil) return known.listing;

  const tsconfig = JSON.parse(project) as Pick<Tsconfig, "path" | "config">;
  const { include, exclude, files = [] } = tsconfig.config;
  const folder = dirname(tsconfig.path);
  const patterns = include ?? (tsconfig.config.files ? [] : ["."]);
  const excluded = new Set(exclude?.map((pattern) => resolve(folder, pattern)));
  const starts = new Set(patterns.map((pattern) => resolve(folder, pattern.replace(/[^/]*[*?].*/, ""))));
  const entries = [...starts].flatMap((start) => (kindAt(start) === "file" ? [start] : walk(start, excluded)));
  const includes = filesMatcher(tsconfig);
  const sources = entries.filter((path) => SOURCE_PATH.test(path) && includes(path));
  const all = [...new Set([...files.map((file) => resolve(folder, file)), ...sources])];

  const listing = { all, ambient: all.filter(mayBeAmbient).map((path) => realPath(path)) };
  listings.set(project, { listing, validUntil: entries.length > SMALL_PROJECT ? Date.now() + RELIST_MS : 0 });
  return listing;
}

function walk(folder: string, excluded: ReadonlySet<string>): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = folder + separator() + entry.name;
    if (entry.name === "node_modules" || excluded.has(path)) return [];
    return entry.isFolder ? walk(path, excluded) : [path];
  });
}

function mayBeAmbient(path: string): boolean {
  const text = peek(path);
  const known = verdicts.get(path);
  if (known?.text === text) return known.isAmbient;
  const isAmbient = REACHES_OUT.test(text) || !IMPORTS_OR_EXPORTS.test(text);
  verdicts.set(path, { text, isAmbient });
  return isAmbient;
}
