import { createRequire } from "node:module";
import { isAbsolute, join, relative, sep } from "node:path";
import { realPath } from "./real-path";

/** An environment variable that has a new value each time Next starts. */
export const RUN_VARIABLE = "DERIVE_CONVERTER_RUN";

/**
 * Stops Turbopack from reusing the loader's result after a restart. Turbopack tracks the environment variables that a
 * loader reads, and this variable changes with each run.
 */
export function dependOnThisRun(): string | undefined {
  return process.env[RUN_VARIABLE];
}

/** Returns a test for the paths that Turbopack accepts as dependencies. A path outside its root fails the build. */
export function watchedByTurbopack(appFolder: string, configuredRoot?: string): (path: string) => boolean {
  const root = realPath(configuredRoot ?? inferredRoot(appFolder));
  const isInside = (path: string): boolean => {
    const way = relative(root, path);
    return way.split(sep)[0] !== ".." && !isAbsolute(way);
  };
  return (path) => isInside(path) && isInside(realPath(path));
}

/**
 * Finds Turbopack's root through a private function of Next, which has no public API for it. If that function is gone,
 * the app's folder is a safe fallback, because it is always inside the root.
 */
function inferredRoot(appFolder: string): string {
  try {
    const { findRootDirAndLockFiles } = createRequire(join(appFolder, "package.json"))("next/dist/lib/find-root");
    return process.env.NEXT_PRIVATE_OUTPUT_TRACE_ROOT || findRootDirAndLockFiles(appFolder).rootDir || appFolder;
  } catch {
    return appFolder;
  }
}
