import type * as t from "@babel/types";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Casing } from "../ir/casing";
import type { Origin, SourceText } from "../ir/origin";
import type { Shape } from "../ir/shape";

export interface SourceFile extends SourceText {
  readonly program: t.Program;
}

export interface TypeRequest {
  readonly file: SourceFile;
  /** A type in `file.program`. */
  readonly node: t.TSType;
  /** How the way to a place starts in an error. */
  readonly label: string;
  readonly codecs: readonly { readonly name: string; readonly origin: Origin }[];
  readonly keys?: Casing;
  readonly literals?: Casing;
}

export interface Dependencies {
  /** The files that were read, without the one that was opened. */
  readonly files: readonly string[];
  /** Paths where nothing was found, and where a new file could change the result. */
  readonly missing: readonly string[];
}

export interface ResolvedType {
  readonly shape: Shape;
  readonly diagnostics: readonly Diagnostic[];
  readonly dependencies: Dependencies;
}

export declare function openFile(path: string, text: string): SourceFile;
export declare function resolveType(request: TypeRequest): ResolvedType;
