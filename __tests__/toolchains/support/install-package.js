const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { installNode24 } = require("./runtimes");

const ROOT = path.resolve(__dirname, "../../..");

/** Jest's global set-up: builds the playground, packs the package, and installs that outside the checkout, alone. */
module.exports = () => {
  installNode24();
  execFileSync(process.execPath, ["playground/build.js"], { cwd: ROOT });
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "derive-converter-packed-")));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));

  execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: ROOT });
  const [tarball] = fs.readdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  execFileSync("npm", ["install", "--prefer-offline", "--no-audit", `./${tarball}`], { cwd: folder });
  process.env.PACKED_TARBALL = path.join(folder, tarball);
  process.env.PACKED_NODE_MODULES = path.join(folder, "node_modules");
};
