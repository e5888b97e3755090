import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { wireFormsIn, type NamedForm } from "../expand";
import { mayHoldCalls } from "../expand/specifier";
import { requestFor } from "../hosts/component";
import { printable } from "../ir/printable";
import { CompileFailure, Failure, UsageError } from "./command";
import { readSource } from "./files";
import { isFolder, placeOf } from "./places";
import { withProgress } from "./progress";

const SOURCE = /(?<!\.d)\.[cm]?ts$|\.(?:tsx|vue|svelte)$/;

export interface FoundConverter extends NamedForm {
  readonly file: string;
}

/** Returns the path relative to the working directory. */
export const shown = (file: string): string => relative(".", file);

/** Returns the converters in these files. Throws with the errors of every file that does not compile. */
export function convertersIn(files: readonly string[]): FoundConverter[] {
  const converters: FoundConverter[] = [];
  const errors: string[] = [];
  withProgress("Reading", files.filter(isWorthReading), shown, (file) => {
    const result = wireFormsIn(requestFor(file, readSource(shown(file))));
    if (result.ok) for (const converter of result.converters) converters.push({ ...converter, file });
    else errors.push(`${printable(shown(file))} does not compile.\n\n${result.message.trimEnd()}`);
  });
  if (errors.length > 0) throw new CompileFailure(errors.join("\n\n"));
  return converters;
}

/**
 * Returns the given files and the source files in the given folders. A link to a folder is resolved to its real path,
 * so each folder is searched only once.
 */
export function sourcesUnder(paths: readonly string[]): string[] {
  if (paths.length === 0) throw new UsageError("A file or a folder is needed.");
  const files = new Set<string>();
  const folders = new Set<string>();
  for (const path of paths) {
    if (!existsSync(path)) throw new Failure(`There is no file or folder ${path}.`);
    (isFolder(path) ? folders : files).add(placeOf(path));
  }
  for (const folder of folders) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      const isSkipped = entry.name === "node_modules" || entry.name.startsWith(".");
      if (entry.isSymbolicLink() && !existsSync(path)) {
        if (!isSkipped) console.error(`${printable(shown(path))} is a broken symbolic link, so it was skipped.`);
      } else if (entry.isSymbolicLink() ? isFolder(path) : entry.isDirectory()) {
        if (!isSkipped) folders.add(placeOf(path));
      } else if (SOURCE.test(entry.name) && statSync(path).isFile()) files.add(path);
    }
  }
  return [...files].sort();
}

/** Whether a file may use the macro. Zero bytes are ignored, so that a UTF-16 file gets an error and is not skipped. */
export function isWorthReading(file: string): boolean {
  return mayHoldCalls(file, readFileSync(file, "latin1").replaceAll("\0", ""));
}
