import type * as t from "@babel/types";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { unusedCodec } from "../diagnostics/type-problems";
import type { Docs } from "../ir/docs";
import type { Shape } from "../ir/shape";
import { findCodecs, type CodecName } from "./evaluate/codecs";
import { contextIn } from "./evaluate/context";
import { evaluate } from "./evaluate/evaluate";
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

export type { Dependencies, SourceFile };

export interface TypeRequest extends Casings {
  readonly file: SourceFile;
  /** A type in `file.program`. */
  readonly node: t.TSType;
  /** How the way to a place starts in an error. */
  readonly label: string;
  readonly codecs: readonly CodecName[];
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
  const { codecs, diagnostics } = findCodecs(request.codecs, scope, names);

  resetSteps();
  const docs = request.wantsDocs ? new DocComments() : undefined;
  const context = contextIn(scope, { names, codecs, instances: new Map(), nesting: 0, onDeclared: docs?.note });
  const lowering = new Lowering(request);
  const way = { step: label, length: 0 };
  const shape = lowering.guard(origin, way, () => lower(evaluate(node, context), way, lowering));
  const isComplete = lowering.finish();
  if (isComplete) applyUpgrades(shape, lowering.upgrades);

  // Behind a type that was not found, a codec may well have had its use.
  const sawAll = lowering.diagnostics.every(({ code }) => code !== "unresolved-type" && code !== "too-large");
  const found = new Set(codecs.values());
  const unused = request.codecs.filter(({ name }) => sawAll && found.has(name) && !lowering.usedCodecs.has(name));
  return {
    shape: isComplete ? shape : { kind: "failed", origin },
    docs,
    diagnostics: [
      ...lowering.diagnostics,
      ...diagnostics,
      ...unused.map(({ name, origin }) => ({ ...unusedCodec(name, label), origin })),
    ],
    dependencies: reader.dependencies(),
  };
}
