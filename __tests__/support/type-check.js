const path = require("node:path");
const ts = require("typescript");

const ROOT = path.resolve(__dirname, "../..");
const PUBLIC_TYPES = [path.join(ROOT, "src/index.ts")];

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ["node"],
  typeRoots: [path.join(ROOT, "node_modules/@types")],
  paths: { "derive-converter": PUBLIC_TYPES, "derive-converter/macro": PUBLIC_TYPES },
};

/** A function that gives tsc's errors in one of `files`. They share a program, which is made at the first call. */
function typeChecker(files) {
  let program;
  return (file) => {
    program ??= ts.createProgram(files, OPTIONS);
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start, messageText }) =>
        `line ${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  };
}

module.exports = { typeChecker };
