import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { join } from "node:path";
import { benchFolder } from "../harness/paths.js";

/** Each section says where it ran, since each can be measured alone. */
export function describeMachine(node = process.execPath) {
  const version = execFileSync(node, ["--print", "process.versions.node"], { encoding: "utf8" }).trim();
  return `Node ${version} on ${type()}, ${availableParallelism()} cores of ${cpus()[0].model}.`;
}

export function describePackages() {
  const { devDependencies } = JSON.parse(readFileSync(join(benchFolder, "package.json"), "utf8"));
  const versions = Object.entries(devDependencies)
    .filter(([, version]) => !version.startsWith("npm:"))
    .map(([name, version]) => `${name} ${version}`);
  return `Measured with ${versions.join(", ")}.`;
}
