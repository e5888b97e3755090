import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { orNothing } from "./or-nothing";

/** The packages whose code takes part in an expansion. */
const LIBRARIES = ["@babel/generator", "@babel/parser", "@babel/types", "get-tsconfig"];

/**
 * Differs between any two compilers that might write different code. There is none where the compiler cannot find its
 * own files. It is worked out on loading, since a later look at the disk might see an upgrade that is not running.
 */
export const COMPILER_VERSION: string | undefined = orNothing(versionOfThisCode);

function versionOfThisCode(): string {
  const hash = createHash("sha1");
  for (const file of ownFiles()) hash.update(readFileSync(file));
  // The engine decides which regular expressions are valid, and the platform where TypeScript 7 has its library.
  const { versions, platform, arch } = process;
  const libraries = LIBRARIES.map((name) => versionAbove(require.resolve(name)));
  return hash.update(JSON.stringify([libraries, versions, platform, arch])).digest("hex");
}

/** Once built, the whole pipeline is this one file. */
function ownFiles(): string[] {
  if (!__filename.endsWith(".ts")) return [__filename];
  const source = dirname(__dirname);
  const names = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  return names.sort().map((name) => join(source, name));
}

/** Not every package exports its manifest, so that is sought from its entry upwards. */
function versionAbove(path: string): string {
  const folder = dirname(path);
  if (folder === path) throw new Error("A package has no version.");
  const manifest = join(folder, "package.json");
  return (existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version) || versionAbove(folder);
}
