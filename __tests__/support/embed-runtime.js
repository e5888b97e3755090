const { execFileSync } = require("node:child_process");

/** Jest's global set-up: src/generate imports a module that this script writes. */
module.exports = () => {
  execFileSync(process.execPath, [require.resolve("../../scripts/embed-runtime.js")], { stdio: "inherit" });
};
