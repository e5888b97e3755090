import type * as ts from "typescript";
import { dirname } from "../../system/paths";
import type { Compiler, Program } from "./program";
import type { ProgramFiles } from "./program-files";

/** Adapts TypeScript 5 or 6, which runs in this process as a library. */
export function inProcessCompiler(typescript: typeof ts): Compiler {
  // Parsing and binding the library and the packages is most of the work, so programs share their parsed files.
  const parsed = new Map<string, ts.SourceFile>();

  return (tsconfig, files) => {
    const disk = {
      fileExists: (path: string) => files.entryAt(path) === "file",
      directoryExists: (path: string) => files.entryAt(path) === "folder",
      readFile: (path: string) => files.read(path),
      getCurrentDirectory: () => dirname(tsconfig),
    };
    const configHost = { ...typescript.sys, ...disk, onUnRecoverableConfigFileDiagnostic: () => undefined };
    const config = typescript.getParsedCommandLineOfConfigFile(tsconfig, undefined, configHost);
    if (!config) throw new Error("its tsconfig could not be read.");
    const { options, fileNames: rootNames, projectReferences } = config;
    const settings = JSON.stringify({ ...options, configFilePath: undefined });

    const getSourceFile: ts.CompilerHost["getSourceFile"] = (path, how) => {
      const text = files.read(path);
      if (text === undefined) return undefined;
      const key = [path, settings, typeof how === "object" && how.impliedNodeFormat].join("\0");
      if (parsed.get(key)?.text !== text) parsed.set(key, typescript.createSourceFile(path, text, how));
      return parsed.get(key);
    };
    const host = {
      ...typescript.createCompilerHost(options),
      ...disk,
      getSourceFile,
      jsDocParsingMode: typescript.JSDocParsingMode?.ParseForTypeErrors,
      // As in an editor, a referenced project is read from its sources, so it need not have been built.
      useSourceOfProjectReferenceRedirect: () => true,
    };
    return adapted(typescript.createProgram({ rootNames, options, projectReferences, host }), typescript, files);
  };
}

function adapted(program: ts.Program, typescript: typeof ts, files: ProgramFiles): Program {
  const checker = program.getTypeChecker();
  return {
    checker,
    flags: typescript,
    sourceFile: (path) => program.getSourceFile(path),
    filesWith: (words) => files.containing(words),
    errorsIn: (path) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(path))
        .filter(({ category }) => category === typescript.DiagnosticCategory.Error)
        .map(({ start = 0, length = 0, messageText }) => ({
          start,
          end: start + length,
          text: typeof messageText === "string" ? messageText : messageText.messageText,
        })),
    aliasOf: ({ aliasSymbol: symbol, aliasTypeArguments: args = [] }) => symbol && { symbol, args },
    partsOf: (type) => (type as ts.UnionType).types,
    targetOf: (type) => (type as ts.TypeReference).target ?? (type as ts.StringMappingType).type,
    indexesOf: (type) =>
      checker
        .getIndexInfosOfType(type)
        .map(({ keyType: key, type: value, isReadonly: readonly }) => ({ key, value, readonly })),
    declarationsOf: ({ declarations = [] }) => declarations,
    checkFlagsOf: (symbol) => (symbol as { links?: { checkFlags?: number } }).links?.checkFlags ?? 0,
    dispose: () => undefined,
  };
}
