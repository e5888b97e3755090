import type * as ts from "typescript";
import type { ProgramFiles } from "./program-files";

/** The part of the checker that TypeScript 5, 6 and 7 have in common. */
export type Checker = Pick<
  ts.TypeChecker,
  | "getBaseConstraintOfType"
  | "getPropertiesOfType"
  | "getReturnTypeOfSignature"
  | "getSignatureFromDeclaration"
  | "getSignaturesOfType"
  | "getTypeArguments"
  | "getTypeAtLocation"
  | "getTypeOfSymbol"
  | "isArrayType"
  | "isTupleType"
  | "typeToString"
>;

/** TypeScript's enums of flags. Their values differ between versions. */
export type Flags = Pick<typeof ts, "ElementFlags" | "ObjectFlags" | "SignatureKind" | "SymbolFlags" | "TypeFlags">;

export interface CheckerError {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A program of the project's TypeScript. Its methods hide the differences between the APIs of the versions. */
export interface Program {
  readonly checker: Checker;
  readonly flags: Flags;
  sourceFile(path: string): ts.SourceFile | undefined;
  /** The files whose text holds these words. */
  filesWith(words: string): readonly string[];
  errorsIn(path: string): readonly CheckerError[];
  aliasOf(type: ts.Type): { symbol: ts.Symbol; args: readonly ts.Type[] } | undefined;
  /** The members of a union or an intersection, or the holes of a template. */
  partsOf(type: ts.Type): readonly ts.Type[];
  /** The generic type that a reference is an instance of, or the operand of `Uppercase` and its siblings. */
  targetOf(type: ts.Type): ts.Type;
  indexesOf(type: ts.Type): readonly { key: ts.Type; value: ts.Type; readonly: boolean }[];
  declarationsOf(symbol: ts.Symbol): readonly ts.NamedDeclaration[];
  checkFlagsOf(symbol: ts.Symbol): number;
  dispose(): void;
}

/** A loaded TypeScript. It makes the program of a tsconfig, and reads only through `files`. */
export type Compiler = (tsconfig: string, files: ProgramFiles) => Program;
