import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expandText, orThrow } from "./expand-text";
import { findBundlers, type Bundler } from "./metro-bundler";
import { watchTypes } from "./metro-watching";
import { TYPESCRIPT_PATH } from "./typescript-path";

const patched = new WeakSet<Bundler>();

/** Makes Metro expand the calls of `derive-converter/macro`. Returns the configuration unchanged. */
export default function derive<Config extends object>(config: Config): Config {
  if (!config) throw new Error("derive-converter/metro takes your Metro config: module.exports = derive(config).");
  const { projectRoot = "." } = config as { projectRoot?: string };
  for (const prototype of findBundlers(resolve(projectRoot))) if (!patched.has(prototype)) patch(prototype);
  return config;
}

/**
 * Patches the private `transformFile` to receive the expanded text, from which it computes the file's cache key.
 * Metro's public API has only one cache key for all files, so it cannot notice that an imported type has changed.
 */
function patch(prototype: Bundler): void {
  patched.add(prototype);
  const { transformFile } = prototype;
  prototype.transformFile = async function (path, options, buffer) {
    const isSource = TYPESCRIPT_PATH.test(path) && (buffer || existsSync(path));
    if (!isSource) return transformFile.call(this, path, options, buffer);
    const expansion = expandText({ path, text: (buffer ?? readFileSync(path)).toString(), keepLines: true });
    watchTypes(this.getWatcher(), path, expansion);
    const output = orThrow(expansion)?.output;
    return transformFile.call(this, path, options, output ? Buffer.from(output.toString()) : buffer);
  };
}
