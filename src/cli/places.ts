// One file can have several paths: through a link, in a different letter case, or with decomposed accents.
import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** Returns the canonical path, however the path was typed. A link to a file is not resolved, and keeps its own name. */
export function placeOf(path: string): string {
  const whole = resolve(path);
  const folder = dirname(whole);
  if (existsSync(whole) && (isFolder(whole) || !lstatSync(whole).isSymbolicLink())) return realpathSync.native(whole);
  return folder === whole ? whole : join(placeOf(folder), basename(whole));
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** Finds the paths on disk that equal this absolute path, apart from how their accents are composed. */
export function spellingsOf(path: string): string[] {
  const name = basename(path).normalize();
  if (isAscii(path) || dirname(path) === path) return existsSync(path) ? [path] : [];
  return spellingsOf(dirname(path))
    .filter(isFolder)
    .flatMap((folder) => {
      const entries = isAscii(name) ? [name] : readdirSync(folder).filter((entry) => entry.normalize() === name);
      return entries.map((entry) => join(folder, entry)).filter((one) => existsSync(one));
    });
}

function isAscii(text: string): boolean {
  return !/\P{ASCII}/u.test(text);
}
