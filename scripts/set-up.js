// Makes a fresh clone ready to run: installs what is missing, here and in the folders given, and builds the package.
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");

for (const folder of [ROOT, ...process.argv.slice(2).map((name) => path.resolve(ROOT, name))]) {
  // npm writes this file last, so an install that was cut off is done again.
  if (fs.existsSync(path.join(folder, "node_modules/.package-lock.json"))) continue;
  execSync("npm ci --include=dev", { cwd: folder, stdio: ["ignore", process.stderr, process.stderr] });
}

require("./build.js").build();
