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

/** Whether the defaults of TypeScript 6 hold. A project without TypeScript keeps those of version 5, which find more. */
export function hasNewDefaults(reader: Reader): boolean {
  return (installedTypeScript(reader)?.version[0] ?? 0) >= 6;
}

/** Where its `lib.*.d.ts` are. From version 7 they come with the compiler's binary, in a package for each platform. */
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

/** `@typescript/typescript6` holds no compiler. It depends on one under another name, which is the result. */
function wrappedCompiler({ fields: { dependencies } }: Manifest): string | undefined {
  const entries = isTable(dependencies) ? Object.entries(dependencies) : [];
  return entries.find(([, range]) => String(range).startsWith("npm:typescript@"))?.[0];
}
