// All that the pipeline needs from the machine that it runs on. `./node.ts` is the system of every build. A browser
// gives one whose files are in memory.
import type * as GetTsconfig from "get-tsconfig";

export interface System {
  readonly files: FileSystem;
  readonly paths: Paths;
  /** SHA-1, in hexadecimal digits. */
  readonly hash: (text: string) => string;
  /** Without them, a project counts as one that has no tsconfig, no TypeScript and no Plug'n'Play. */
  readonly tools?: Tools;
}

export type FileKind = "file" | "folder" | "other";

export interface FolderEntry {
  readonly name: string;
  /** False for a link to a folder. */
  readonly isFolder: boolean;
}

/** Only `readText` may throw. */
export interface FileSystem {
  /** Nothing where the path leads nowhere. */
  kindAt(path: string): FileKind | undefined;
  /** The path with its links followed. A path that leads nowhere stays as it is. */
  realPath(path: string): string;
  /** Nothing where there is no such file. */
  readText(path: string): string | undefined;
  /** Empty where there is no such folder. */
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
  /** The `require` of the file at this path. */
  requireFrom(path: string): (specifier: string) => unknown;
  /** Nothing where the folder is not in a project that uses Yarn's Plug'n'Play. */
  plugAndPlay(folder: string): PnpApi | undefined;
}

export interface PnpApi {
  resolveToUnqualified(name: string, issuer: string, options: { considerBuiltins: boolean }): string | null;
  findPackageLocator(path: string): unknown;
  getPackageInformation(locator: unknown): { packageDependencies: ReadonlyMap<string, unknown> };
}

// A process runs on one system, so a function needs no context to reach it.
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
