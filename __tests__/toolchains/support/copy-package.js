const fs = require("node:fs");
const path = require("node:path");

/** Copies a package and those that it depends on from one folder's node_modules into another's. */
function copyPackage(name, from, to) {
  const [source, target] = [from, to].map((folder) => path.join(folder, "node_modules", name));
  // An optional dependency may be for another system.
  if (!fs.existsSync(source) || fs.existsSync(target)) return;
  copyFolder(source, target);
  const { dependencies, optionalDependencies } = JSON.parse(fs.readFileSync(path.join(source, "package.json"), "utf8"));
  for (const other of Object.keys({ ...dependencies, ...optionalDependencies })) copyPackage(other, from, to);
}

/** By hard links where the disk allows, since Next alone has some hundred megabytes. */
function copyFolder(source, target) {
  fs.mkdirSync(target, { recursive: true });
  for (const entry of fs.readdirSync(source, { withFileTypes: true })) {
    const paths = [source, target].map((folder) => path.join(folder, entry.name));
    if (entry.isDirectory()) copyFolder(...paths);
    else if (entry.isFile()) linkOrCopy(...paths);
  }
}

function linkOrCopy(source, target) {
  try {
    fs.linkSync(source, target);
  } catch {
    fs.copyFileSync(source, target);
  }
}

module.exports = { copyPackage };
