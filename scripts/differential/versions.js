// Bundles the two compilers that are compared.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { bundle } = require("../../__tests__/laws/bundle");

const ROOT = path.resolve(__dirname, "../..");
const ENTRY = 'export { expand } from "./src/expand"; export { applyToText } from "./src/hosts/apply-to-text";';

const bundleWorkingTree = () => bundle(ROOT, ENTRY);

/** The commit uses the packages that are installed now. */
function bundleCommit(commit) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "derive-converter-"));
  try {
    const archive = path.join(folder, "commit.tar");
    execFileSync("git", ["archive", "--output", archive, commit, "src", "scripts", "tsconfig.json"], { cwd: ROOT });
    execFileSync("tar", ["-xf", archive], { cwd: folder });
    fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(folder, "node_modules"), "junction");
    return bundle(folder, ENTRY);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

module.exports = { bundleCommit, bundleWorkingTree };
