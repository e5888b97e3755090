import { join } from "node:path";
import { pathToFileURL } from "node:url";

export function importGenerated(folder, name) {
  return import(pathToFileURL(join(folder, `${name}.min.js`)).href);
}
