const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { bin } = require("../../package.json");
const { IMPORT } = require("../support/compile");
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
  const startNode = (...args) => spawn(process.execPath, args, { cwd: root });
  return {
    node,
    run: (...args) => node(COMMAND, ...args),
    startNode,
    start: (...args) => startNode(COMMAND, ...args),
    path: (name) => path.join(root, name),
    read: (name) => fs.readFileSync(path.join(root, name), "utf8"),
    /** The names in the lock file. */
    names: () => Object.keys(JSON.parse(fs.readFileSync(path.join(root, LOCK), "utf8")).converters),
    write: (more) => writeFiles(more, root),
  };
}

const LOCK = "wire.lock.json";
const row = (type) => `${IMPORT}\ntype Row = ${type};\nexport const row = deriveConverter<Row>();\n`;
const findingsIn = ({ stdout }) => JSON.parse(stdout).findings;

/** A project whose folder `src` has been locked. */
function locked(files) {
  const folder = project(files);
  expect(folder.run("lock", "src")).toMatchObject({ status: 0, stderr: "" });
  return folder;
}

module.exports = { COMMAND, LOCK, findingsIn, locked, project, row };
