import { parse, type ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import type { Origin, SourceText } from "../../ir/origin";
import { currentTrace } from "./trace";

/** To read its `text` or its `program` makes a result depend on the whole file. To look up a name in it does not. */
export class SourceFile implements SourceText {
  constructor(
    readonly path: string,
    /** Only for code whose findings are a part of `../scopes/excerpt.ts`, or are traced in another way. */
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

/** Parses a text once, for as long as it is the text of that path. Throws the parser's `SyntaxError`. */
export function parseFile(path: string, text: string): SourceFile {
  let file = parsed.get(path);
  if (file?.untraced.text !== text)
    parsed.set(path, (file = new SourceFile(path, { text, program: parseProgram(path, text) })));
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
