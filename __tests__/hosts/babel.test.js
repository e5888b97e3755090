const path = require("node:path");
const babel = require("@babel/core");
const plugin = require("../../src/hosts/babel").default;
const resolver = require("../../src/resolve");
const { IMPORT, macrosPlugin } = require("../support/compile");
const { writeFiles } = require("../support/files");

const TYPESCRIPT = "@babel/plugin-transform-typescript";
const SOURCE = `import { deriveConverter } from "derive-converter/macro";
import type { Int } from "derive-converter/macro";
import { Fruit } from "./fruit";
export const { fromJs } = deriveConverter<Fruit | Int>();`;

let options;
beforeAll(() => {
  const folder = writeFiles({ "fruit.ts": `export type Fruit = "Apple";` });
  options = { filename: path.join(folder, "main.ts"), babelrc: false, configFile: false };
});

const transform = (source, plugins, more) => babel.transformSync(source, { ...options, plugins, ...more });

describe.each([
  ["the macro", macrosPlugin],
  ["the plugin", plugin],
])("%s", (_, host) => {
  test("emits the same before and after the TypeScript transform", () => {
    const { code } = transform(SOURCE, [host, TYPESCRIPT]);
    expect(code).toMatch(/^export function fromJs\([^]*"Apple"/m);
    expect(code).not.toContain("import");
    expect(transform(SOURCE, [TYPESCRIPT, host]).code).toBe(code);
  });

  test("puts the files that it read in the metadata, from its cache too", () => {
    for (const { metadata } of [transform(SOURCE, [host, TYPESCRIPT]), transform(SOURCE, [host, TYPESCRIPT])]) {
      expect(metadata.deriveConverter.files).toContain(options.filename.replace("main.ts", "fruit.ts"));
      expect(metadata.deriveConverter.files).not.toContain(options.filename);
    }
  });

  test("needs no file name for types that are declared in the text", () => {
    const { code } = transform(
      `${IMPORT} export const { toJs } = deriveConverter<As<"A", "a">>();`,
      [host, TYPESCRIPT],
      { filename: undefined },
    );
    expect(code).toContain("export function toJs(");
  });

  test("finds a call in a tree that keeps its parentheses, or that another plugin has cloned", () => {
    const source = `${IMPORT} export const toJs = (deriveConverter<As<"A", "a">>()).toJs;`;
    const cloner = () => ({
      pre: (file) => file.path.get("body.1").replaceWith(babel.types.cloneNode(file.path.node.body[1])),
    });
    const { code } = transform(source, [host, TYPESCRIPT]);
    expect(transform(source, [host, TYPESCRIPT], { parserOpts: { createParenthesizedExpressions: true } }).code).toBe(
      code,
    );
    expect(transform(source, [cloner, host, TYPESCRIPT]).code).toBe(code);
  });

  test("says so where another plugin has rewritten a call beyond recognition", () => {
    const rewriter = () => ({
      pre: (file) => babel.types.traverseFast(file.path.node.body[1], (node) => (node.loc = null)),
    });
    expect(() => transform(`${IMPORT}\nuse(deriveConverter<"a">());`, [rewriter, host, TYPESCRIPT])).toThrow(
      "Another Babel plugin rewrote line 2",
    );
  });
});

test("the plugin and babel-plugin-macros can both be configured", () => {
  expect(transform(SOURCE, [macrosPlugin, plugin, TYPESCRIPT]).code).toBe(transform(SOURCE, [plugin, TYPESCRIPT]).code);
});

test("the plugin may be listed twice, as happens through a preset", () => {
  const presets = [() => ({ plugins: [plugin] })];
  expect(transform(SOURCE, [plugin, TYPESCRIPT], { presets }).code).toBe(transform(SOURCE, [plugin, TYPESCRIPT]).code);
});

test("generated functions have locations in the order of the text during `pre`, as Metro needs, and none later", () => {
  const linesIn = (program) => {
    const lines = [];
    program.traverse({ Function: ({ node }) => void lines.push(node.loc?.start.line) });
    return lines;
  };
  const seen = {};
  const spy = () => ({
    pre: (file) => void (seen.early = linesIn(file.path)),
    visitor: { Program: (program) => void (seen.late = linesIn(program)) },
  });
  transform(`${SOURCE}\nfunction written() {}\nexport const last = deriveConverter<Fruit[]>();`, [
    plugin,
    spy,
    TYPESCRIPT,
  ]);
  expect(seen.early).not.toContain(undefined);
  expect(seen.early).toEqual(seen.early.toSorted());
  expect(seen.late.filter(Boolean)).toEqual([5]);
  expect(seen.late.length).toBeGreaterThan(1);
});

test("the plugin does not parse a file that does not import the macro", () => {
  const spy = jest.spyOn(resolver, "openFile");
  expect(transform(`const deriveConverter = 1;`, [plugin]).code).toBe(`const deriveConverter = 1;`);
  expect(spy).not.toHaveBeenCalled();
  spy.mockRestore();
});

test("the macro refuses a tree that comes without its text", () => {
  const tree = babel.parseSync(SOURCE, { ...options, plugins: [TYPESCRIPT] });
  expect(() => babel.transformFromAstSync(tree, undefined, { ...options, plugins: [macrosPlugin] })).toThrow(
    "reads types from the source text",
  );
});

test.each([{ retainLines: true }, { generatorOpts: { retainLines: true } }])(
  "under %j, generated code pushes no line of the user's down",
  (more) => {
    const source = `${IMPORT}\nexport const first = 1;\n\nexport const dates = deriveConverter<Date[]>();`;
    expect(transform(source, [plugin, TYPESCRIPT], more).code.split("\n")[1]).toContain("first = 1");
  },
);
