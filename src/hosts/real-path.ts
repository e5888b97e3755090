import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** The absolute path without links, of a file that need not exist. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}
