const { execFileSync, execSync } = require("node:child_process");
const { statSync } = require("node:fs");
const path = require("node:path");

const PRISMA_CLIENT = "./dist/prisma-client";

function changedAt(name) {
  return statSync(path.join(__dirname, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** Installs the packages of this folder and generates Prisma's client, where either is missing or old. */
function setUp() {
  // Standard output is for the table.
  const options = { cwd: __dirname, stdio: ["ignore", process.stderr, process.stderr] };
  const installedAt = () => changedAt("node_modules/.package-lock.json");
  if (installedAt() < changedAt("package-lock.json")) execSync("npm ci --include=dev --ignore-scripts", options);
  if (changedAt(`${PRISMA_CLIENT}/index.d.ts`) > Math.max(installedAt(), changedAt("prisma/schema.prisma"))) return;

  // Generating never runs the schema engine, but Prisma downloads one unless it is given a file for it.
  const env = { ...process.env, CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  execFileSync(process.execPath, ["node_modules/prisma/build/index.js", "generate"], { ...options, env });
}

module.exports = { PRISMA_CLIENT, setUp };
