// The programs that tests run besides this Node.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const TOOLS = path.resolve(__dirname, "../node_modules");
const NODE_24_PREFIX = path.join(TOOLS, ".node-24");

/** Node 24 or later, which strips types, and which Metro and tsdown need. */
const NODE_24 =
  process.env.NODE_24 ??
  (parseInt(process.versions.node) >= 24 ? process.execPath : path.join(NODE_24_PREFIX, "bin/node"));

function installNode24() {
  if (fs.existsSync(NODE_24)) return;
  const args = ["create", "--yes", "--quiet", "--prefix", NODE_24_PREFIX, "--channel", "conda-forge", "nodejs=24"];
  if (!process.env.NODE_24) spawnSync("micromamba", args, { stdio: "inherit" });
  if (fs.existsSync(NODE_24)) return;
  throw new Error("These tests need Node 24. Run them with it, set NODE_24 to its path, or install micromamba.");
}

/** The packages `bun` and `deno` move their program into place in an install script, and those are not run. */
function findProgram(name, scope, file, ...others) {
  const builds = fs.readdirSync(path.join(TOOLS, scope)).map((build) => path.join(TOOLS, scope, build, file));
  const found = [...builds, ...others].find((each) => spawnSync(each, ["--version"]).status === 0);
  if (!found) throw new Error(`The package ${name} has no program that runs on this system.`);
  return found;
}

const findBun = () => findProgram("bun", "@oven", "bin/bun", path.join(TOOLS, "bun/bin/bun.exe"));
const findDeno = () => findProgram("deno", "@deno", "deno");

module.exports = { NODE_24, findBun, findDeno, installNode24 };
