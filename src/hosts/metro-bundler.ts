import type { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";

/** The part of Metro's private class that is used here. */
export interface Bundler {
  transformFile(this: Bundler, path: string, options: unknown, buffer?: Buffer): Promise<unknown>;
  getWatcher(): EventEmitter;
}

/** The chains of packages through which a project can depend on Metro. Each may lead to a different copy. */
const DEPENDENCY_CHAINS = [
  ["metro"],
  ["expo", "@expo/metro", "metro"],
  ["react-native", "@react-native/community-cli-plugin", "metro"],
];

/** Returns the prototype of `Bundler` from each copy of Metro that may build the project. */
export function findBundlers(projectRoot: string): Bundler[] {
  const manifests = DEPENDENCY_CHAINS.flatMap((way) => follow(way, join(projectRoot, "package.json")));
  if (manifests.length === 0) {
    throw new Error(
      `derive-converter/metro found no Metro from ${projectRoot}. Set "projectRoot" to the folder of the app.`,
    );
  }
  return [...new Set(manifests)].map(bundlerOf);
}

function follow(packages: readonly string[], start: string): string[] {
  try {
    return [packages.reduce((from, name) => createRequire(from).resolve(`${name}/package.json`), start)];
  } catch {
    return [];
  }
}

function bundlerOf(manifest: string): Bundler {
  const load = createRequire(manifest);
  let cause: unknown;
  try {
    const loaded = load("metro/private/Bundler");
    const { prototype } = loaded.default ?? loaded;
    if (prototype.transformFile?.length === 3 && typeof prototype.getWatcher === "function") return prototype;
  } catch (error) {
    cause = error;
  }
  throw new Error(
    `derive-converter/metro needs transformFile and getWatcher of metro/private/Bundler, ` +
      `which Metro ${load(manifest).version} does not have in the form that it knows. ` +
      `Update both packages, or write the converters to a file with "derive-converter expand".`,
    { cause },
  );
}
