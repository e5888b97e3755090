import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { wireFormsIn } from "../expand";
import { mentionsMacro } from "../expand/specifier";
import { readComponent } from "../hosts/component";
import type { WireForm } from "../wire/form";
import { Failure } from "./command";
import { readSource } from "./files";
import { withProgress } from "./progress";

const SOURCE = /(?<!\.d)\.[cm]?ts$|\.(?:tsx|vue|svelte)$/;

export interface FoundConverter {
  readonly file: string;
  readonly name: string;
  readonly form: WireForm;
}

/** The converters in these files and folders. Fails with the errors of every file that does not compile. */
export function convertersUnder(paths: readonly string[]): FoundConverter[] {
  const converters: FoundConverter[] = [];
  const errors: string[] = [];
  const shown = (file: string): string => relative(".", file);
  withProgress("Reading", sourcesUnder(paths).filter(mayHoldCalls), shown, (file) => {
    const text = readSource(shown(file));
    const result = wireFormsIn({ path: file, text: readComponent(file, text)?.script ?? text });
    if (result.ok) for (const [name, form] of result.forms) converters.push({ file, name, form });
    else errors.push(`${shown(file)} does not compile.\n\n${result.message.trimEnd()}`);
  });
  if (errors.length > 0) throw new Failure(errors.join("\n\n"));
  return converters;
}

/** Links to folders are followed only where they are named, so each file has one name and no walk is endless. */
function sourcesUnder(paths: readonly string[]): string[] {
  const files = new Set<string>();
  function visit(folder: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) {
        if (SOURCE.test(entry.name) && statSync(path, { throwIfNoEntry: false })?.isFile()) files.add(path);
      } else if (entry.name !== "node_modules" && !entry.name.startsWith(".")) visit(path);
    }
  }
  for (const path of paths) {
    if (!existsSync(path)) throw new Failure(`There is no file or folder ${path}.`);
    if (statSync(path).isDirectory()) visit(placeOf(path));
    else files.add(placeOf(path));
  }
  return [...files].sort();
}

/** One spelling for a path, however it was typed: through a link, or in other letter case. */
export function placeOf(path: string): string {
  const whole = resolve(path);
  const folder = resolve(whole, "..");
  if (existsSync(whole) && statSync(whole).isDirectory()) return realpathSync.native(whole);
  return folder === whole ? whole : join(placeOf(folder), relative(folder, whole));
}

/** Without the zeros of UTF-16, so that such a file is refused and not passed over. */
function mayHoldCalls(file: string): boolean {
  return mentionsMacro(readFileSync(file, "latin1").replaceAll("\0", ""));
}
