import { readFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { join } from "node:path";
import { benchFolder } from "../harness/paths.js";

export function describeSetting() {
  const { devDependencies } = JSON.parse(readFileSync(join(benchFolder, "package.json"), "utf8"));
  const versions = Object.entries(devDependencies).map(([name, version]) => `${name} ${version}`);
  const hardware = `${availableParallelism()} cores of ${cpus()[0].model}`;
  return `Measured with Node ${process.versions.node} on ${type()}, ${hardware}, beside ${versions.join(", ")}.`;
}
