import { readFileSync } from "node:fs";
import { expandText, orThrow } from "./expand-text";
import { TYPESCRIPT_PATH } from "./typescript-path";

/** The part of Bun's API that is used here. */
declare const Bun:
  | {
      readonly version: string;
      readonly semver: { order(one: string, other: string): number };
      plugin(plugin: object): unknown;
    }
  | undefined;

interface Builder {
  /** Present under `Bun.build`, and absent in Bun's runtime. */
  readonly config?: object;
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => object | undefined): void;
}

export const name: string = "derive-converter";

export function setup(builder: object): void {
  const build = builder as Builder;
  const isWatching = !build.config && process.execArgv.some((flag) => flag === "--watch" || flag === "--hot");
  // Before Bun 1.5, the runtime fails if a plugin returns nothing for a file that matched its filter.
  const mayDecline = !!build.config || Bun!.semver.order(Bun!.version, "1.5.0") >= 0;

  build.onLoad({ filter: TYPESCRIPT_PATH }, ({ path }) => {
    const text = readFileSync(path, "utf8");
    const expansion = expandText({ path, text, keepLines: true });
    if (expansion.ok && !expansion.output && mayDecline) return undefined;
    if (isWatching) [path, ...expansion.dependencies.files].forEach(watch);
    return { contents: orThrow(expansion)?.output.toString() ?? text, loader: path.endsWith(".tsx") ? "tsx" : "ts" };
  });
}

/**
 * The Bun plugin that expands the calls of `derive-converter/macro`. `name` and `setup` are also named exports, because
 * the published types declare them.
 */
const plugin: { name: string; setup: typeof setup } = { name, setup };

/**
 * Makes Bun watch a file by importing it as text, because Bun watches only the files that it has loaded itself. The
 * query keeps this copy separate from the real module.
 */
function watch(path: string): void {
  // If the file has just been deleted, the next expansion reports that.
  import(`${path}?derive-converter`, { with: { type: "text" } }).catch(() => {});
}

// This is what makes `bun --preload derive-converter/bun` work.
if (typeof Bun !== "undefined") Bun.plugin(plugin);

export default plugin;
