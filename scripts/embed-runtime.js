// Turns the helpers in src/runtime into the table of source texts that the generator copies from.
const fs = require("node:fs");
const path = require("node:path");

const RUNTIME = path.join(__dirname, "../src/runtime");
const TABLE = path.join(__dirname, "../src/generate/code/embedded.ts");

/** Each export of a file: its JavaScript, and the names that it takes from outside itself. */
function helpersIn(file) {
  const babel = require("@babel/core");
  const options = { filename: file, configFile: false, babelrc: false };
  const { code } = babel.transformFileSync(file, {
    ...options,
    presets: ["@babel/preset-typescript"],
    comments: false,
  });
  const helpers = [];
  babel.traverse(babel.parseSync(code, options), {
    ExportNamedDeclaration(statement) {
      const { declaration } = statement.node;
      if (!declaration) return;
      const [name] = Object.keys(babel.types.getOuterBindingIdentifiers(declaration));
      const uses = new Set();
      statement.traverse({
        ReferencedIdentifier({ node, scope }) {
          if (scope.getBinding(node.name)?.scope.path.isProgram() ?? true) uses.add(node.name);
        },
      });
      helpers.push([name, { uses: [...uses], source: code.slice(declaration.start, declaration.end) }]);
    },
  });
  return helpers;
}

function embedRuntime() {
  const files = fs.readdirSync(RUNTIME).map((name) => path.join(RUNTIME, name));
  const written = fs.statSync(TABLE, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if ([__filename, RUNTIME, ...files].every((file) => fs.statSync(file).mtimeMs < written)) return;
  const table = JSON.stringify(Object.fromEntries(files.flatMap(helpersIn)), null, 2);
  const draft = `${TABLE}.${process.pid}`;
  fs.writeFileSync(draft, `// Written by scripts/embed-runtime.js.\nexport const RUNTIME = ${table};\n`);
  fs.renameSync(draft, TABLE);
}

module.exports = { embedRuntime };
if (require.main === module) embedRuntime();
