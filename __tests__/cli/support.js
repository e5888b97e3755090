const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { bin } = require("../../package.json");
const { writeFiles } = require("../support/files");

const ROOT = path.resolve(__dirname, "../..");
/** The built command, since its exit codes and streams are what is tested. `npm test` builds it first. */
const COMMAND = path.join(ROOT, bin["derive-converter"]);

/** A folder with these files and with this package installed, in which commands are run. */
function project(files) {
  const root = writeFiles(files);
  fs.mkdirSync(path.join(root, "node_modules"));
  fs.symlinkSync(ROOT, path.join(root, "node_modules/derive-converter"), "junction");
  const node = (...args) => spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  return {
    node,
    run: (...args) => node(COMMAND, ...args),
    start: (...args) => spawn(process.execPath, [COMMAND, ...args], { cwd: root }),
    path: (name) => path.join(root, name),
    read: (name) => fs.readFileSync(path.join(root, name), "utf8"),
    write: (more) => writeFiles(more, root),
  };
}

module.exports = { project };
