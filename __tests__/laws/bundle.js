// Loads TypeScript from src/ in plain Node, where a long run is much quicker than in Jest.
const { execFileSync } = require("node:child_process");
const path = require("node:path");
const { compileFunction } = require("node:vm");
const { buildSync } = require("esbuild");

/** The script for `loadBundle`. `entry` is the text of a module that stands in `root`, a copy of this project. */
function bundle(root, entry) {
  execFileSync(process.execPath, [path.join(root, "scripts/embed-runtime.js")]);
  const { outputFiles } = buildSync({
    stdin: { contents: entry, resolveDir: root },
    bundle: true,
    platform: "node",
    packages: "external",
    write: false,
  });
  // esbuild would put a getter before each of Babel's exports.
  return outputFiles[0].text.replaceAll('__toESM(require("@babel/types"))', 'require("@babel/types")');
}

function loadBundle(script) {
  const module = { exports: {} };
  compileFunction(script, ["module", "require", "__dirname"], { filename: "bundle.js" })(module, require, __dirname);
  return module.exports;
}

module.exports = { bundle, loadBundle };
