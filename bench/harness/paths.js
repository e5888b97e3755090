import { mkdirSync } from "node:fs";
import { join } from "node:path";

export const benchFolder = join(import.meta.dirname, "..");
export const projectFolder = join(benchFolder, "..");

/** The git-ignored folder that holds what is generated under `name`. */
export function outputFolder(name) {
  const folder = join(benchFolder, "dist", name);
  mkdirSync(folder, { recursive: true });
  return folder;
}
