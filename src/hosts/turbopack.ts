import { createRequire } from "node:module";
import { isAbsolute, join, relative, sep } from "node:path";
import { realPath } from "./real-path";

/** An environment variable that has a new value each time Next starts. */
export const RUN_VARIABLE = "DERIVE_CONVERTER_RUN";

/** Turbopack notes the variables that a loader reads, so after this it does not use the result in a later run. */
export function dependOnThisRun(): string | undefined {
  return process.env[RUN_VARIABLE];
}

/** Tells the paths that Turbopack takes as dependencies. One that leads out of its root would fail the build. */
export function watchedByTurbopack(appFolder: string, configuredRoot?: string): (path: string) => boolean {
  const root = realPath(configuredRoot ?? inferredRoot(appFolder));
  const isInside = (path: string): boolean => {
    const way = relative(root, path);
    return way.split(sep)[0] !== ".." && !isAbsolute(way);
  };
  return (path) => isInside(path) && isInside(realPath(path));
}

/** Next has no public way to ask. The app's folder is always within the root, so it is safe where the private one is gone. */
function inferredRoot(appFolder: string): string {
  try {
    const { findRootDirAndLockFiles } = createRequire(join(appFolder, "package.json"))("next/dist/lib/find-root");
    return process.env.NEXT_PRIVATE_OUTPUT_TRACE_ROOT || findRootDirAndLockFiles(appFolder).rootDir || appFolder;
  } catch {
    return appFolder;
  }
}
