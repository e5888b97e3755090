import { isInstalled } from "./disk";
import { manifestAbove } from "./packages";
import type { Reader } from "./reader";
import type { CompilerOptions, Tsconfig } from "./tsconfig";
import { installedTypeScript } from "./typescript";

export type Mode = "import" | "require";

/** How one file's imports are resolved. */
export interface Rules {
  readonly tsconfig?: Tsconfig;
  /** Whether `exports` is followed. */
  readonly exports: boolean;
  /** Whether `imports` is followed. */
  readonly imports: boolean;
  /** Whether a package may import itself by its name. */
  readonly selfName: boolean;
  readonly conditions: readonly string[];
  /** As in Node's ES modules: no ending is added to a path, and a folder has no index. */
  readonly needsEndings: boolean;
}

type Algorithm = "node10" | "node16" | "bundler";

/** Returns the rules that tsc uses for a file's imports. `written` is the mode that the import itself asks for. */
export function tscRules(tsconfig: Tsconfig | undefined, importer: string, reader: Reader, written?: Mode): Rules {
  const options = tsconfig?.config.compilerOptions ?? {};
  const algorithm = tsconfig ? algorithmOf(options, reader) : "bundler";
  const mode = written ?? modeOf(importer, algorithm, options, reader);
  const isModern = algorithm !== "node10";
  // Under node16 and its successors, tsc takes no notice of these two options.
  const follows = (option: boolean | undefined): boolean => isModern && (algorithm === "node16" || option !== false);
  return {
    tsconfig,
    exports: follows(options.resolvePackageJsonExports),
    imports: follows(options.resolvePackageJsonImports),
    selfName: isModern,
    conditions: ["types", mode, ...(algorithm === "node16" ? ["node"] : []), ...(options.customConditions ?? [])],
    needsEndings: algorithm === "node16" && mode === "import",
  };
}

/**
 * Returns the looser rules that a bundler may use. They are tried only if tsc's rules find no types, because the build
 * may still work.
 */
export function looserRules(rules: Rules): Rules[] {
  const loose = { ...rules, exports: true, imports: true, selfName: true, needsEndings: false };
  const swapped = (each: string): string => (each === "import" ? "require" : each === "require" ? "import" : each);
  return [loose, { ...loose, conditions: rules.conditions.map(swapped) }];
}

function algorithmOf({ module = "commonjs", moduleResolution }: CompilerOptions, reader: Reader): Algorithm {
  const named = (moduleResolution ?? module).toLowerCase();
  if (named === "node" || named === "node10") return "node10";
  if (named.startsWith("node")) return "node16";
  // Up to TypeScript 5, CommonJS implies node10. `classic` finds no packages at all, so it is treated as `bundler`.
  return named === "commonjs" && (installedTypeScript(reader)?.version[0] ?? Infinity) < 6 ? "node10" : "bundler";
}

function modeOf(importer: string, algorithm: Algorithm, { module }: CompilerOptions, reader: Reader): Mode {
  if (/\.[cm]ts$/.test(importer)) return importer.endsWith(".cts") ? "require" : "import";
  const type = algorithm === "node16" || isInstalled(importer) ? manifestAbove(importer, reader)?.fields.type : "";
  if (type === "module") return "import";
  return type === "commonjs" || algorithm === "node16" || module?.toLowerCase() === "commonjs" ? "require" : "import";
}
