import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expandText, orThrow } from "./expand-text";
import { findBundlers, type Bundler } from "./metro-bundler";
import { watchTypes } from "./metro-watching";
import { TYPESCRIPT_PATH } from "./typescript-path";

const patched = new WeakSet<Bundler>();

/** Makes Metro expand the calls of `derive-converter/macro`, and gives back its configuration. */
export default function derive<Config extends object>(config: Config): Config {
  if (!config) throw new Error("derive-converter/metro takes your Metro config: module.exports = derive(config).");
  const { projectRoot = "." } = config as { projectRoot?: string };
  for (const prototype of findBundlers(resolve(projectRoot))) if (!patched.has(prototype)) patch(prototype);
  return config;
}

/** Metro's public API has one cache key for all files. This method makes a file's key from the text that it is given. */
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
