// Everything that the pipeline needs from the machine that it runs on. Builds use the system in `./node.ts`. A browser
// supplies a system whose files are in memory.
import type * as GetTsconfig from "get-tsconfig";

export interface System {
  readonly files: FileSystem;
  readonly paths: Paths;
  /** SHA-1, in hexadecimal digits. */
  readonly hash: (text: string) => string;
  /** Without tools, every project is treated as having no tsconfig, no TypeScript and no Plug'n'Play. */
  readonly tools?: Tools;
}

export type FileKind = "file" | "folder" | "other";

export interface FolderEntry {
  readonly name: string;
  /** False for a link to a folder. */
  readonly isFolder: boolean;
}

/** Read access to files. Only `readText` may throw. */
export interface FileSystem {
  /** Returns `undefined` if nothing exists at the path. */
  kindAt(path: string): FileKind | undefined;
  /** Resolves the symbolic links in a path. A path that does not exist is returned unchanged. */
  realPath(path: string): string;
  /** Returns `undefined` if there is no such file. */
  readText(path: string): string | undefined;
  /** Returns an empty list if there is no such folder. */
  entriesOf(folder: string): FolderEntry[];
}

/** These have the meaning that they have in `node:path`. */
export interface Paths {
  readonly sep: string;
  basename(path: string): string;
  dirname(path: string): string;
  isAbsolute(path: string): boolean;
  join(...parts: string[]): string;
  relative(from: string, to: string): string;
  resolve(...parts: string[]): string;
}

/** Code that reads the disk by itself, or that is loaded from the user's project. */
export interface Tools {
  /** The platform and the processor, as in `linux-x64`. */
  readonly machine: string;
  tsconfigLibrary(): typeof GetTsconfig;
  /** Returns the `require` function that the file at this path would have. */
  requireFrom(path: string): (specifier: string) => unknown;
  /** Returns `undefined` if the folder is not in a project that uses Yarn's Plug'n'Play. */
  plugAndPlay(folder: string): PnpApi | undefined;
}

export interface PnpApi {
  resolveToUnqualified(name: string, issuer: string, options: { considerBuiltins: boolean }): string | null;
  findPackageLocator(path: string): unknown;
  getPackageInformation(locator: unknown): { packageDependencies: ReadonlyMap<string, unknown> };
}

// A process uses only one system, so it is kept here and not passed to every function.
let current: System | undefined;

/** An entry point calls this once, before it runs the pipeline. */
export function useSystem(system: System): void {
  current = system;
}

function system(): System {
  if (!current) throw new Error("The pipeline was started before useSystem was called.");
  return current;
}

export const fileSystem = (): FileSystem => system().files;
export const paths = (): Paths => system().paths;
export const tools = (): Tools | undefined => system().tools;
export const hash = (text: string): string => system().hash(text);
