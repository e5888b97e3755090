// One file can be spelled in several ways: through a link, in other letter case, or with its accents decomposed.
import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** One spelling for a path, however it was typed. A link to a file keeps its own name. */
export function placeOf(path: string): string {
  const whole = resolve(path);
  const folder = dirname(whole);
  if (existsSync(whole) && (isFolder(whole) || !lstatSync(whole).isSymbolicLink())) return realpathSync.native(whole);
  return folder === whole ? whole : join(placeOf(folder), basename(whole));
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The paths on the disk that are this absolute one, apart from how their accents are composed. */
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
