import type * as ts from "typescript";
import { realPath } from "../files/disk";
import type { Checker, Compiler, Flags, Program } from "./program";
import type { ProgramFiles } from "./program-files";

// The parts of TypeScript 7's API that are used. They are declared here, since only version 5's types are installed.

export interface NativeModule extends Flags {
  readonly API: new (options: { fs: object }) => Api;
  readonly DiagnosticCategory: typeof ts.DiagnosticCategory;
}

/**
 * From 7.1, a `serverFS` value must be given for each call that is left to the server. In 7.0, the callback is omitted.
 */
export interface NativeFileSystem {
  readonly serverFS?: { readonly useOS: unknown; readonly error: unknown };
}

interface Api {
  createSnapshot?(changes: object): Snapshot;
  updateSnapshot(changes: object): Snapshot;
  clearSourceFileCache(): void;
}

interface Snapshot {
  getProjects(): readonly Project[];
  dispose(): void;
}

interface Project {
  readonly checker: Checker & {
    getIndexInfosOfType(type: ts.Type): readonly { keyType: ts.Type; valueType: ts.Type; isReadonly: boolean }[];
  };
  readonly program: {
    getSourceFile(path: string): ts.SourceFile | undefined;
    getSourceFileNames(): readonly string[];
    getSemanticDiagnostics(path: string): readonly { pos: number; end: number; text: string; category: number }[];
  };
}

interface RemoteType extends ts.Type {
  getAliasSymbol(): ts.Symbol | undefined;
  getAliasTypeArguments(): readonly ts.Type[];
  getTypes(): readonly ts.Type[];
  getTarget(): ts.Type;
}

interface RemoteSymbol {
  readonly checkFlags: number;
  readonly declarations: readonly { resolve(project: Project): ts.NamedDeclaration | undefined }[];
}

/** Adapts TypeScript 7, which runs as a server. One server is started, and it ends with this process. */
export function nativeCompiler(typescript: NativeModule, { serverFS }: NativeFileSystem): Compiler {
  let files: ProgramFiles;
  const { useOS, error } = serverFS ?? {};
  const api = new typescript.API({
    fs: {
      ...(serverFS && { getAccessibleEntries: useOS, stat: useOS, writeFile: error, removeFile: error }),
      fileExists: (path: string) => files.entryAt(path) === "file",
      directoryExists: (path: string) => files.entryAt(path) === "folder",
      readFile: (path: string) => files.read(path) ?? (serverFS ? undefined : null),
      realpath: (path: string) => realPath(path).replaceAll("\\", "/"),
    },
  });
  let closeProjects: string[] = [];

  return (tsconfig, ownFiles) => {
    files = ownFiles;
    const openProjects = [tsconfig];
    const all = { invalidateAll: true };
    const snapshot =
      api.createSnapshot?.({ openProjects, fileNotifications: all }) ??
      api.updateSnapshot({
        openProjects,
        closeProjects: closeProjects.filter((each) => each !== tsconfig),
        fileChanges: all,
      });
    closeProjects = openProjects;
    // In 7.0, the client would otherwise keep using its old syntax trees of the files that changed.
    if (!api.createSnapshot) api.clearSourceFileCache();
    const [project] = snapshot.getProjects();
    // The server does not ask again for a file that it already has, so read each file here to record it.
    for (const path of project.program.getSourceFileNames()) files.read(path);
    return adapted(project, snapshot, typescript, ownFiles);
  };
}

function adapted(project: Project, snapshot: Snapshot, typescript: NativeModule, files: ProgramFiles): Program {
  const { checker, program } = project;
  const remote = (symbol: ts.Symbol): RemoteSymbol => symbol as unknown as RemoteSymbol;
  return {
    checker,
    flags: typescript,
    sourceFile: (path) => program.getSourceFile(path),
    filesWith: (words) => files.containing(words),
    errorsIn: (path) =>
      program
        .getSemanticDiagnostics(path)
        .filter(({ category }) => category === typescript.DiagnosticCategory.Error)
        .map(({ pos: start, end, text }) => ({ start, end, text })),
    aliasOf: (type) => {
      const symbol = (type as RemoteType).getAliasSymbol();
      return symbol && { symbol, args: (type as RemoteType).getAliasTypeArguments() };
    },
    partsOf: (type) => (type as RemoteType).getTypes(),
    targetOf: (type) => (type as RemoteType).getTarget(),
    indexesOf: (type) =>
      checker
        .getIndexInfosOfType(type)
        .map(({ keyType: key, valueType: value, isReadonly: readonly }) => ({ key, value, readonly })),
    declarationsOf: (symbol) => remote(symbol).declarations.flatMap((each) => each.resolve(project) ?? []),
    checkFlagsOf: (symbol) => remote(symbol).checkFlags,
    dispose: () => snapshot.dispose(),
  };
}
