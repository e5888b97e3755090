import type * as ts from "typescript";
import { tools } from "../../system";
import { join } from "../../system/paths";
import type { InstalledTypeScript } from "../files/typescript";
import { inProcessCompiler } from "./in-process";
import { nativeCompiler, type NativeFileSystem, type NativeModule } from "./native";
import type { Compiler } from "./program";

const compilers = new Map<string, Compiler>();

/** Loads an installed TypeScript, once in a process. */
export function compilerOf(installed: InstalledTypeScript): Compiler {
  let compiler = compilers.get(installed.folder);
  if (!compiler) compilers.set(installed.folder, (compiler = load(installed)));
  return compiler;
}

function load({ folder, version: [major, minor] }: InstalledTypeScript): Compiler {
  if (major < 5) throw new Error(`version ${major}.${minor} is too old, and 5.0 is needed.`);
  const fromPackage = tools()!.requireFrom(join(folder, "package.json"));
  if (major < 7) return inProcessCompiler(fromPackage(folder) as typeof ts);
  // A package can import its own `exports` by the name in its manifest, even if it was installed under another name.
  const { name } = fromPackage("./package.json") as { name: string };
  const entries = major === 7 && minor === 0 ? `${name}/unstable` : name;
  return nativeCompiler(
    fromPackage(`${entries}/sync`) as NativeModule,
    fromPackage(`${entries}/fs`) as NativeFileSystem,
  );
}
