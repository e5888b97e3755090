import { parse, type ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import type { Origin, SourceText } from "../../ir/origin";
import { currentTrace } from "./trace";

/**
 * A parsed file. Reading its `text` or its `program` makes a cached result depend on the whole file. Looking up a name
 * in it does not.
 */
export class SourceFile implements SourceText {
  constructor(
    readonly path: string,
    /**
     * Reading this is not traced. Use it only if `../scopes/excerpt.ts`, or some other tracing, covers what is read.
     */
    readonly untraced: { readonly text: string; readonly program: t.Program },
  ) {}

  get text(): string {
    this.countWhole();
    return this.untraced.text;
  }

  get program(): t.Program {
    this.countWhole();
    return this.untraced.program;
  }

  countWhole(): void {
    const use = currentTrace()?.useOf(this);
    if (use) use.isWhole = true;
  }
}

const parsed = new Map<string, SourceFile>();

export function isDeclarationFile(path: string): boolean {
  return /\.d\.(?:[^./\\]+\.)?[cm]?ts$/.test(path);
}

/** Parses a file, and reuses the result until the text for that path changes. Throws the parser's `SyntaxError`. */
export function parseFile(path: string, text: string): SourceFile {
  let file = parsed.get(path);
  if (file?.untraced.text !== text)
    parsed.set(path, (file = new SourceFile(path, { text, program: parseProgram(path, text) })));
  return file;
}

export function originOf(node: t.Node, source: SourceText): Origin {
  return { source, start: node.start ?? 0, end: node.end ?? 0 };
}

/** Tries each dialect, likeliest first. No one dialect has both `<T>value` and JSX, or both kinds of decorator. */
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
