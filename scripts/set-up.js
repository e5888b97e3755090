// Makes a fresh clone ready to run: installs what is missing, here and in the folders given, and builds the package.
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");

function isInstalled(folder) {
  const { dependencies, devDependencies } = require(path.join(folder, "package.json"));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  return names.every((name) => fs.existsSync(path.join(folder, "node_modules", name, "package.json")));
}

for (const folder of [".", ...process.argv.slice(2)].map((name) => path.resolve(ROOT, name))) {
  if (isInstalled(folder)) continue;
  // `prepare` runs this script too, so the install runs no scripts, and leaves standard output to the npm that called it.
  const stdio = ["ignore", process.stderr, process.stderr];
  execSync("npm ci --include=dev --ignore-scripts --no-dry-run", { cwd: folder, stdio });
}

require("./build.js").build();
