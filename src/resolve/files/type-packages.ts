// The packages whose globals are visible without an import.
import { dirname, join, resolve } from "../../system/paths";
import { foldersAbove, namesIn } from "./disk";
import { pluggedTypePackages } from "./packages";
import type { Reader } from "./reader";
import type { CompilerOptions } from "./tsconfig";
import { hasNewDefaults } from "./typescript";

/** Returns the type roots. `from` is the path of the tsconfig, or of the calling file if there is no tsconfig. */
export function typeRootsOf({ typeRoots }: CompilerOptions, from: string): string[] {
  return (
    typeRoots?.map((root) => resolve(dirname(from), root)) ??
    foldersAbove(from).map((folder) => join(folder, "node_modules", "@types"))
  );
}

/** Returns the names in `types`, with `"*"` expanded to folders. Up to TypeScript 5, no `types` means `["*"]`. */
export function listedTypePackages(options: CompilerOptions, from: string, reader: Reader): string[] {
  const types = options.types ?? (hasNewDefaults(reader) ? [] : ["*"]);
  return types.flatMap((name) => (name === "*" ? allTypePackages(options, from) : name));
}

/** The folder of each package under the type roots. */
export function allTypePackages(options: CompilerOptions, from: string): string[] {
  const listed = typeRootsOf(options, from).flatMap((root) => namesIn(root).map((name) => join(root, name)));
  return options.typeRoots ? listed : [...pluggedTypePackages(from), ...listed];
}
