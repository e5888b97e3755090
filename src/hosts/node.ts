// `node --import derive-converter/node` runs this file before the program.
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { expandSource, loadSync } from "./node-hooks";

type Compile = (this: unknown, source: string, path: string, ...rest: unknown[]) => unknown;

const { registerHooks } = Module as { registerHooks?: (hooks: { load: typeof loadSync }) => void };
if (registerHooks) registerHooks({ load: loadSync });
else Module.register(pathToFileURL(require.resolve("./node-hooks")));

// tsx passes CommonJS modules straight to this private method, which bypasses all hooks.
const prototype = Module.prototype as { _compile?: Compile };
const compile = prototype._compile;
if (typeof compile !== "function") {
  throw new Error(
    `derive-converter/node needs Module.prototype._compile, which Node ${process.version} does not have. ` +
      `Update derive-converter, or write the converters to a file with "derive-converter expand".`,
  );
}
prototype._compile = function (source, path, ...rest) {
  return compile.call(this, expandSource(path, source), path, ...rest);
};
