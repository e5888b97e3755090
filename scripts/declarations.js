const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

/** The declaration files of the public entries, by their names in dist/. */
function declarations(src, entries) {
  return new Map([
    ["index.d.ts", declarationOf(path.join(src, "index.ts"))],
    // One declaration serves both kinds of module, so that a `Catch` is the same type in both.
    ["index.d.mts", 'export * from "./index.js";\n'],
    ...entries.map((name) => [`hosts/${name}.d.ts`, asCommonJs(declarationOf(path.join(src, `hosts/${name}.ts`)))]),
  ]);
}

function declarationOf(fileName) {
  const { outputText, diagnostics } = ts.transpileDeclaration(fs.readFileSync(fileName, "utf8"), { fileName });
  if (diagnostics.length > 0)
    throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n")}`);
  return outputText;
}

/** The build makes a host's default export the module itself, and also its `default`. */
function asCommonJs(declaration) {
  const [, name] = /export default (?:function )?(\w+)/.exec(declaration);
  const body = declaration
    .replace(/^export (default|declare) function/gm, "declare function")
    .replace(`export default ${name};\n`, "");
  return `${body}declare const entry: typeof ${name} & { default: typeof ${name} };\nexport = entry;\n`;
}

module.exports = { declarations };
