const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

/** The declaration files of the public entries, by their names in dist/. */
function declarations(src, entries) {
  return new Map([
    ["index.d.ts", publicTypes(src)],
    // One declaration serves both kinds of module, so that a `Catch` is the same type in both.
    ["index.d.mts", 'export * from "./index.js";\n'],
    // This entry is loaded for its effect alone.
    ["hosts/node.d.ts", "export {};\n"],
    ...entries.map((name) => [`hosts/${name}.d.ts`, asCommonJs(declarationOf(path.join(src, `hosts/${name}.ts`)))]),
  ]);
}

/**
 * index.ts and api/ as one file that exports only what index.ts does. A helper type that a second file exported would
 * be named by that file's path in users' declarations, where the package's `exports` hide it.
 */
function publicTypes(src) {
  const links = /^(?:import|export) type \{([^}]*)\} from .*\n/gm;
  const index = declarationOf(path.join(src, "index.ts"));
  const exported = [...index.matchAll(links)].flatMap(([line, names]) =>
    line.startsWith("export") ? names.match(/\w+/g) : [],
  );
  const subjects = fs
    .readdirSync(path.join(src, "api"))
    .sort()
    .map((name) => declarationOf(path.join(src, "api", name)))
    .join("")
    .replace(/^export ((?:declare )?\w+ (\w+))/gm, (line, bare, name) => (exported.includes(name) ? line : bare));
  return `${(subjects + index).replace(links, "").replaceAll("export {};\n", "")}export {};\n`;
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
    .replace(/^export (?:default|declare) (function|const)/gm, "declare $1")
    .replace(`export default ${name};\n`, "");
  return `${body}declare const entry: typeof ${name} & { default: typeof ${name} };\nexport = entry;\n`;
}

module.exports = { declarations };
