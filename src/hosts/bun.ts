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
  /** Only `Bun.build` has one. */
  readonly config?: object;
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => object | undefined): void;
}

export const name: string = "derive-converter";

export function setup(builder: object): void {
  const build = builder as Builder;
  const isWatching = !build.config && process.execArgv.some((flag) => flag === "--watch" || flag === "--hot");
  // An older runtime fails where a plugin gives nothing for a file that its filter took.
  const mayDecline = !!build.config || Bun!.semver.order(Bun!.version, "1.5.0") >= 0;

  build.onLoad({ filter: TYPESCRIPT_PATH }, ({ path }) => {
    const text = readFileSync(path, "utf8");
    const expansion = expandText({ path, text, keepLines: true });
    if (expansion.ok && !expansion.output && mayDecline) return undefined;
    if (isWatching) [path, ...expansion.dependencies.files].forEach(watch);
    return { contents: orThrow(expansion)?.output.toString() ?? text, loader: path.endsWith(".tsx") ? "tsx" : "ts" };
  });
}

/** The Bun plugin that expands the calls of `derive-converter/macro`. Its types promise each part as an export too. */
const plugin: { name: string; setup: typeof setup } = { name, setup };

/** Bun watches only the files that it has loaded itself. The query keeps this copy apart from the module. */
function watch(path: string): void {
  // A file that has just gone is reported by the next expansion.
  import(`${path}?derive-converter`, { with: { type: "text" } }).catch(() => {});
}

// This is what makes `bun --preload derive-converter/bun` work.
if (typeof Bun !== "undefined") Bun.plugin(plugin);

export default plugin;
