import ts from "typescript";

const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2022.d.ts"],
  types: [],
  skipLibCheck: true,
};

export function programOf(file) {
  const host = ts.createCompilerHost(options);
  // typia takes these JSDoc tags of the webhook types for rules, and stops where they stand on a tuple.
  host.readFile = (path) => ts.sys.readFile(path)?.replace(/@m(in|ax)Items \d+/g, "");
  const program = ts.createProgram([file], options, host);
  return { program, source: program.getSourceFile(file) };
}
