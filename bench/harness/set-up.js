import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { benchFolder, projectFolder } from "./paths.js";

/** Installs what is missing, and builds the package if its source has changed. */
export function setUp({ build }) {
  if (changedAt(join(projectFolder, "node_modules")) === 0) run("npm ci", projectFolder);

  const installedAt = changedAt(join(benchFolder, "node_modules/.package-lock.json"));
  if (installedAt < changedAt(join(benchFolder, "package-lock.json"))) run("npm ci", benchFolder);

  const isStale = lastChangeIn(join(projectFolder, "dist")) < lastChangeIn(join(projectFolder, "src"));
  if (build && isStale) run("npm run build", projectFolder);
}

function run(command, cwd) {
  execSync(command, { cwd, stdio: ["ignore", process.stderr, process.stderr] });
}

function changedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function lastChangeIn(folder) {
  if (changedAt(folder) === 0) return 0;
  return Math.max(0, ...readdirSync(folder, { recursive: true }).map((name) => changedAt(join(folder, name))));
}
