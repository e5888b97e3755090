import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { orNothing } from "./or-nothing";

/** The packages whose code takes part in an expansion. */
const LIBRARIES = ["@babel/generator", "@babel/parser", "@babel/types", "get-tsconfig"];

/**
 * A hash that differs between any two compilers that might write different code. It is `undefined` if the compiler
 * cannot find its own files. It is computed when this module loads, because later the disk might hold a newer version
 * than the one that is running.
 */
export const COMPILER_VERSION: string | undefined = orNothing(versionOfThisCode);

function versionOfThisCode(): string {
  const hash = createHash("sha1");
  for (const file of ownFiles()) hash.update(readFileSync(file));
  // The engine decides which regular expressions are valid. The platform decides where TypeScript 7 has its library.
  const { versions, platform, arch } = process;
  const libraries = LIBRARIES.map((name) => versionAbove(require.resolve(name)));
  return hash.update(JSON.stringify([libraries, versions, platform, arch])).digest("hex");
}

/** Lists the compiler's own files. In the built package, the whole pipeline is this one file. */
function ownFiles(): string[] {
  if (!__filename.endsWith(".ts")) return [__filename];
  const source = dirname(__dirname);
  const names = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  return names.sort().map((name) => join(source, name));
}

/** Returns the version from the nearest `package.json` above a package's entry. Not every package exports that file. */
function versionAbove(path: string): string {
  const folder = dirname(path);
  if (folder === path) throw new Error("A package has no version.");
  const manifest = join(folder, "package.json");
  return (existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version) || versionAbove(folder);
}
