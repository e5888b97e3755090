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
  /** How the way to a place starts in an error. */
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

/** Parses the file that is being compiled. Its text wins over what is on disk. Throws where it is no TypeScript. */
export function openFile(path: string, text: string): SourceFile {
  return parseFile(path, text);
}

/** Syntax to IR. Each of the user's errors is a diagnostic and leaves a `failed` shape, so that one run finds them all. */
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

  // Behind a type that was not found, a codec or a check may well have had its use.
  const sawAll = lowering.diagnostics.every(({ code }) => code !== "unresolved-type" && code !== "too-large");
  // A codec that missed its type by a namesake is reported once, at that type.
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
