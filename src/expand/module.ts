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

/** The error to report for whatever the pipeline has thrown while it worked on this file. */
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
 * The module whose calls have their type arguments. That is another one where a compiler ran first, as
 * @rollup/plugin-typescript always does: it keeps the calls and their order, so they pair up with the written ones.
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
    // A file in another syntax, such as Flow, may only mention the macro. It then has nothing to expand.
    if (!seemsToImport(source.text, specifiers)) return openFile(source.path, "");
    throw new UnparsableFile(syntaxError(error.message, { source, start: error.pos, end: error.pos }));
  }
}
