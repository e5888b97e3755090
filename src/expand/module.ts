import { internalError, syntaxError, type FileError, type Finding } from "../diagnostics/report";
import { isStackOverflow } from "../ir/budget";
import type { SourceText } from "../ir/origin";
import { openFile, type SourceFile } from "../resolve";
import { Bindings } from "./bindings";
import { findCalls, type Complain, type MacroUses } from "./calls";
import { seemsToImport } from "./specifier";
import { originOf } from "./syntax";

/** A file that is being expanded, and what is wrong with it so far. */
export interface Module extends MacroUses {
  readonly file: SourceFile;
  readonly bindings: Bindings;
  readonly findings: Finding[];
  readonly complain: Complain;
}

class UnparsableFile extends Error {
  constructor(readonly error: FileError) {
    super(error.message);
  }
}

/** Turns anything that the pipeline threw for this file into an error to report. */
export function errorFrom(thrown: unknown, source: SourceText): FileError {
  return thrown instanceof UnparsableFile ? thrown.error : internalError(thrown, source);
}

export function readModule(source: SourceText, specifiers: readonly string[]): Module {
  const file = parse(source, specifiers);
  const bindings = new Bindings(file.program);
  const findings: Finding[] = [];
  const complain: Complain = (node, problem) => findings.push({ ...problem, origin: originOf(file, node) });
  return { file, bindings, findings, complain, ...findCalls(file.program, bindings, specifiers, complain) };
}

/**
 * Returns a module whose calls have their type arguments. A compiler that ran first has removed those, as
 * `@rollup/plugin-typescript` always does, and the file is then read again as it was written. A compiler keeps the
 * calls and their order, so the calls of the two modules match by index.
 */
export function withTypes(
  module: Module,
  specifiers: readonly string[],
  readWritten?: () => string | undefined,
): Module {
  const text = module.calls.some(({ place }) => !place.node.typeParameters) ? readWritten?.() : undefined;
  if (text === undefined) return module;
  const written = readModule({ path: module.file.path, text }, specifiers);
  return written.calls.length === module.calls.length ? written : module;
}

function parse(source: SourceText, specifiers: readonly string[]): SourceFile {
  try {
    return openFile(source.path, source.text);
  } catch (error) {
    if (isStackOverflow(error))
      throw new UnparsableFile(syntaxError("Its code is nested too deeply.", { source, start: 0, end: 0 }));
    if (!(error instanceof SyntaxError && "pos" in error && typeof error.pos === "number")) throw error;
    // A file in another syntax, such as Flow, may mention the macro without importing it. It has nothing to expand.
    if (!seemsToImport(source.text, specifiers)) return openFile(source.path, "");
    throw new UnparsableFile(syntaxError(error.message, { source, start: error.pos, end: error.pos }));
  }
}
