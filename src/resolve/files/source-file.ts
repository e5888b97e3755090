import { parse, type ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import type { Origin, SourceText } from "../../ir/origin";

export interface SourceFile extends SourceText {
  readonly program: t.Program;
}

const parsed = new Map<string, SourceFile>();

export function isDeclarationFile(path: string): boolean {
  return /\.d\.(?:[^./\\]+\.)?[cm]?ts$/.test(path);
}

/** Parses a text once, for as long as it is the text of that path. Throws the parser's `SyntaxError`. */
export function parseFile(path: string, text: string): SourceFile {
  let file = parsed.get(path);
  if (file?.text !== text) parsed.set(path, (file = { path, text, program: parseProgram(path, text) }));
  return file;
}

export function originOf(node: t.Node, source: SourceText): Origin {
  return { source, start: node.start ?? 0, end: node.end ?? 0 };
}

/** `<T>value` and JSX exclude each other, and so do the two kinds of decorator. The likeliest dialect goes first. */
function parseProgram(path: string, text: string): t.Program {
  const jsx: ParserPlugin[][] = /\.[cm]?ts$/.test(path) ? [[], ["jsx"]] : [["jsx"], []];
  const dialects = (["decorators", "decorators-legacy"] as const).flatMap((kind) => jsx.map((rest) => [kind, ...rest]));
  let firstError: unknown;
  for (const dialect of dialects) {
    try {
      return parse(text, {
        sourceType: "module",
        errorRecovery: true,
        attachComment: false,
        allowUndeclaredExports: true,
        allowReturnOutsideFunction: true,
        plugins: [
          ["typescript", { dts: isDeclarationFile(path) }],
          "decoratorAutoAccessors",
          "deferredImportEvaluation",
          "deprecatedImportAssert",
          "exportDefaultFrom",
          "sourcePhaseImports",
          ...dialect,
        ],
      }).program;
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
}
