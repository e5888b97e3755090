// Pieces of a user's project, as files by path. A test looks for the type `A`, which is "right" in one place only.
const { shapeOf } = require("./resolve");

const RIGHT = 'export type A = "right";';
const WRONG = 'export type A = "wrong";';
const json = JSON.stringify;
const tsconfig = (compilerOptions = {}, rest = {}) => ({ "tsconfig.json": json({ compilerOptions, ...rest }) });
const from = (specifier) => `import type { A } from "${specifier}"; type T = A`;

function pkg(name, manifest, files) {
  const entries = Object.entries({ "package.json": json({ name, ...manifest }), ...files });
  return Object.fromEntries(entries.map(([file, text]) => [`node_modules/${name}/${file}`, text]));
}

function findsRight(cases) {
  for (const [title, source, files, filename] of cases) {
    test(title, () => expect(shapeOf(source, { files, filename })).toBe('"right"'));
  }
}

module.exports = { RIGHT, WRONG, findsRight, from, json, pkg, tsconfig };
