import type * as t from "@babel/types";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Docs } from "../ir/docs";
import type { Shape } from "../ir/shape";
import { contextIn } from "./evaluate/context";
import { evaluate } from "./evaluate/evaluate";
import { NamedTypes, type TypeName } from "./evaluate/named-types";
import { Reader, type Dependencies } from "./files/reader";
import { originOf, parseFile, type SourceFile } from "./files/source-file";
import { DocComments } from "./lower/docs";
import { lower } from "./lower/lower";
import { Lowering, type Casings } from "./lower/lowering";
import { applyUpgrades } from "./lower/upgrades";
import { scopeAt } from "./scopes/bind";
import { Modules } from "./scopes/modules";
import { Names } from "./scopes/names";
import { resetSteps } from "./types/limits";
import type { UnionType } from "./types/type";

export { Constants, type Syntax } from "./constants";
export { mayAddGlobals } from "./files/project-files";
export { stillHold, summaryOf, traceInputs, type Inputs, type Starts } from "./inputs";
export type { Dependencies, SourceFile, TypeName };

export interface TypeRequest extends Casings {
  readonly file: SourceFile;
  /** A type in `file.program`. */
  readonly node: t.TSType;
  /** The name that starts the path to a field in an error message. */
  readonly label: string;
  readonly codecs: readonly TypeName[];
  readonly checks?: readonly TypeName[];
  /** Whether a `File` or a `Blob` is passed on as it is, and needs no codec. */
  readonly takesFiles?: boolean;
  readonly wantsDocs?: boolean;
}

export interface ResolvedType {
  readonly shape: Shape;
  readonly docs?: Docs;
  readonly diagnostics: readonly Diagnostic[];
  readonly dependencies: Dependencies;
}

/** Parses the file that is being compiled, using `text` instead of what is on disk. Throws on a syntax error. */
export function openFile(path: string, text: string): SourceFile {
  return parseFile(path, text);
}

/**
 * Turns a type's syntax into a shape. Each mistake in the type becomes a diagnostic and a `failed` shape, so that one
 * run finds all of them.
 */
export function resolveType(request: TypeRequest): ResolvedType {
  const { file, node, label } = request;
  const origin = originOf(node, file);
  const reader = new Reader(file);
  const names = new Names(new Modules(reader));
  const scope = scopeAt(file, origin.start);
  const codecs = new NamedTypes("codec", request.codecs, scope, names);
  const checks = new NamedTypes("check", request.checks ?? [], scope, names);

  resetSteps();
  const docs = request.wantsDocs ? new DocComments() : undefined;
  const aliases: UnionType[] = [];
  const evaluation = { names, codecs, checks, instances: new Map(), aliases, nesting: 0, onDeclared: docs?.note };
  const context = contextIn(scope, evaluation);
  const lowering = new Lowering(request, { takesFiles: request.takesFiles, hasChecks: !checks.isEmpty }, aliases);
  const way = { step: label, length: 0 };
  const shape = lowering.guard(origin, way, () => lower(evaluate(node, context), way, lowering));
  if (lowering.finish()) lowering.guard(origin, way, () => applyUpgrades(shape, lowering.upgrades));
  const isComplete = !lowering.isAbandoned;

  // A codec or a check that looks unused may be needed inside a type that was not found, or was too large.
  const sawAll = lowering.diagnostics.every(({ code }) => code !== "unresolved-type" && code !== "too-large");
  // If a codec was meant for another type of the same name, the error is reported at that type. Count the codec as
  // used, so that it is not reported twice.
  const usedCodecs = new Set([
    ...lowering.usedCodecs,
    ...lowering.diagnostics.flatMap((each) => codecs.missedBy(each)?.name ?? []),
  ]);
  return {
    shape: isComplete ? shape : { kind: "failed", origin },
    docs,
    diagnostics: [
      ...lowering.diagnostics.map((each) => codecs.withFittingRemedy(each)),
      ...codecs.mistakes(usedCodecs, label, sawAll),
      ...checks.mistakes(lowering.usedChecks, label, sawAll),
    ],
    dependencies: reader.dependencies(),
  };
}
