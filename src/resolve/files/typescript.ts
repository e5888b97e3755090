import { tools } from "../../system";
import { join } from "../../system/paths";
import { realPath } from "./disk";
import { isTable } from "./package-maps";
import { manifestIn, packageFolders, type Manifest } from "./packages";
import type { Reader } from "./reader";

export interface InstalledTypeScript {
  readonly folder: string;
  readonly version: readonly number[];
}

const found = new WeakMap<Reader, InstalledTypeScript | undefined>();

/** The TypeScript of the project that is being compiled. Only its manifest is read. */
export function installedTypeScript(reader: Reader): InstalledTypeScript | undefined {
  if (!found.has(reader)) found.set(reader, tools() && search("typescript", reader.rootPath, reader));
  return found.get(reader);
}

/** Tells whether TypeScript 6's defaults apply. A project without TypeScript gets version 5's, which find more. */
export function hasNewDefaults(reader: Reader): boolean {
  return (installedTypeScript(reader)?.version[0] ?? 0) >= 6;
}

/** Finds the folder of TypeScript's `lib.*.d.ts`. From version 7, they are in the package of the platform's binary. */
export function libraryFolder(reader: Reader): string | undefined {
  const typescript = installedTypeScript(reader);
  const folders = !typescript
    ? packageFolders(["typescript"], reader.rootPath, reader)
    : typescript.version[0] < 7
      ? [typescript.folder]
      : packageFolders([`@typescript/typescript-${tools()!.machine}`], join(typescript.folder, "package.json"), reader);
  return [...folders].map((each) => join(each, "lib")).find((each) => reader.exists(join(each, "lib.dom.d.ts")));
}

function search(name: string, from: string, reader: Reader): InstalledTypeScript | undefined {
  for (const each of packageFolders([name], from, reader)) {
    const manifest = manifestIn(each, reader);
    if (!manifest) continue;
    const folder = realPath(each);
    const wrapped = name === "typescript" ? wrappedCompiler(manifest) : undefined;
    const inner = wrapped && search(wrapped, join(folder, "package.json"), reader);
    const version = String(manifest.fields.version).split(".", 3);
    return inner || { folder, version: version.map((part) => parseInt(part) || 0) };
  }
}

/** Returns the name under which a wrapper such as `@typescript/typescript6` depends on the real compiler. */
function wrappedCompiler({ fields: { dependencies } }: Manifest): string | undefined {
  const entries = isTable(dependencies) ? Object.entries(dependencies) : [];
  return entries.find(([, range]) => String(range).startsWith("npm:typescript@"))?.[0];
}
