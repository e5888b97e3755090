import type { EventEmitter } from "node:events";
import { join, relative } from "node:path";
import { mayAddGlobals, type Sources } from "../expand";

/** A path relative to the event's `rootDir`, and Metro's metadata for that file. */
type Change = readonly [string, object];

interface ChangeEvent {
  readonly rootDir: string;
  changes?: Readonly<Record<"addedFiles" | "modifiedFiles" | "removedFiles", Iterable<Change>>>;
}

/** For each expanded file, a function that tells whether a change at some path affects the file's types. */
type Dependents = Map<string, (changed: string) => boolean>;

const dependentsByWatcher = new WeakMap<EventEmitter, Dependents>();

/**
 * Makes the watcher report the file at `path` as changed whenever a file that its types depend on changes. Metro itself
 * follows only imports.
 */
export function watchTypes(
  watcher: EventEmitter,
  path: string,
  { dependencies: { files, missing }, projects }: Sources,
): void {
  const dependents = dependentsByWatcher.get(watcher) ?? listen(watcher);
  const paths = new Set([...files, ...missing]);
  if (paths.size > 0) dependents.set(path, (changed) => mayAddGlobals(changed, projects) || paths.has(changed));
  else dependents.delete(path);
}

function listen(watcher: EventEmitter): Dependents {
  const dependents: Dependents = new Map();
  dependentsByWatcher.set(watcher, dependents);
  watcher.prependListener("change", function addDependents(event: ChangeEvent) {
    const { changes, rootDir } = event;
    if (!changes) {
      console.warn("derive-converter cannot follow the watcher of this Metro. Restart Metro after a type changes.");
      watcher.off("change", addDependents);
      return;
    }
    const all = [...changes.addedFiles, ...changes.modifiedFiles, ...changes.removedFiles];
    const changed = all.map(([path]) => join(rootDir, path));
    const stale = [...dependents]
      .filter(([path, dependsOn]) => !changed.includes(path) && changed.some(dependsOn))
      .map(([path]): Change => [relative(rootDir, path), { isSymlink: false, modifiedTime: Date.now() }]);
    if (stale.length > 0) event.changes = { ...changes, modifiedFiles: [...changes.modifiedFiles, ...stale] };
  });
  return dependents;
}
