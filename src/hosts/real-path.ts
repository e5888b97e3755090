import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Resolves the symbolic links in an absolute path. The file need not exist. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}
