const fs = require("node:fs");
const path = require("node:path");
const fc = require("fast-check");
const ts = require("typescript");
const { openFile, resolveType } = require("../../src/resolve");
require("../support/node-system");
const { writeFiles } = require("../support/files");
const { layout } = require("./support/layouts");

const SEED = Number(process.env.SEED ?? 1);
const LAYOUTS = Number(process.env.LAYOUTS ?? 12);

/** The file that each import leads tsc to, where it finds one. As in `tsc --build`, each project is checked alone. */
function readByTsc(importer) {
  const { options } = ts.getParsedCommandLineOfConfigFile(path.join(importer, "../../tsconfig.json"), {}, ts.sys);
  const program = ts.createProgram([importer], options);
  const aliases = program.getSourceFile(importer).statements.filter(ts.isTypeAliasDeclaration);
  return aliases.map(({ type }) => program.getTypeChecker().getTypeFromTypeNode(type).value);
}

function readByUs(main) {
  const file = openFile(main, fs.readFileSync(main, "utf8"));
  const node = file.program.body.at(-1).declaration.typeAnnotation;
  return resolveType({ file, node, label: "T", codecs: [] }).shape.elements.map(({ value }) => value);
}

test(`each import that tsc resolves leads to the same file, in ${LAYOUTS} layouts of seed ${SEED}`, () => {
  let resolved = 0;
  for (const { files, importers, imports } of fc.sample(layout, { seed: SEED, numRuns: LAYOUTS })) {
    const version = { "node_modules/typescript/package.json": JSON.stringify({ version: ts.version }) };
    const folder = writeFiles({ ...files, ...version });
    const theirs = importers.flatMap((importer) => readByTsc(path.join(folder, importer)));
    const ours = readByUs(path.join(folder, "app/src/main.ts"));
    const differences = imports.flatMap((each, at) =>
      theirs[at] === undefined || theirs[at] === ours[at] ? [] : `${each} gives ${ours[at]}, and in tsc ${theirs[at]}`,
    );
    const settings = Object.entries(files).filter(([name]) => name.endsWith(".json"));
    if (differences.length > 0) throw new Error([...differences, ...settings.map((each) => each.join(" "))].join("\n"));
    resolved += theirs.filter(Boolean).length;
  }
  expect(resolved).toBeGreaterThan(LAYOUTS * 15);
}, 600_000);
