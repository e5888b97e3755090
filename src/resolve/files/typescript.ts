import { join } from "node:path";
import { realPath } from "./disk";
import { manifestIn, packageFolders } from "./packages";
import type { Reader } from "./reader";

export interface InstalledTypeScript {
  readonly folder: string;
  readonly version: readonly number[];
}

const found = new WeakMap<Reader, InstalledTypeScript | undefined>();

/** The TypeScript of the project that is being compiled. Only its manifest is read. */
export function installedTypeScript(reader: Reader): InstalledTypeScript | undefined {
  if (!found.has(reader)) found.set(reader, search(reader));
  return found.get(reader);
}

/** Where its `lib.*.d.ts` are. From version 7 they come with the compiler's binary, in a package for each platform. */
export function libraryFolder(reader: Reader): string | undefined {
  const within = (name: string, from: string): string | undefined =>
    [...packageFolders([name], from, reader)]
      .map((folder) => join(folder, "lib"))
      .find((folder) => reader.exists(join(folder, "lib.dom.d.ts")));
  const typescript = installedTypeScript(reader);
  return typescript && typescript.version[0] >= 7
    ? within(`@typescript/typescript-${process.platform}-${process.arch}`, join(typescript.folder, "package.json"))
    : within("typescript", reader.rootPath);
}

function search(reader: Reader): InstalledTypeScript | undefined {
  for (const folder of packageFolders(["typescript"], reader.rootPath, reader)) {
    const manifest = manifestIn(folder, reader);
    if (!manifest) continue;
    const version = String(manifest.fields.version).split(".", 3);
    return { folder: realPath(folder), version: version.map((part) => parseInt(part) || 0) };
  }
}
