const path = require("node:path");
const babelJest = require("babel-jest");
const { createTransformer } = require("../../src/hosts/jest").default;
const { IMPORT } = require("../support/compile");
const { writeFiles } = require("../support/files");

const SOURCE = `${IMPORT} import type { Fruit } from "./fruit"; export const { fromJs } = deriveConverter<Fruit>();`;
const OPTIONS = { presets: [require.resolve("@babel/preset-typescript")] };

function project(files) {
  const root = writeFiles(files);
  const context = { config: { cwd: root, rootDir: root }, configString: "", instrument: false };
  return { root, argumentsFor: (text) => [text, path.join(root, "main.ts"), context] };
}

test.each(["getCacheKey", "getCacheKeyAsync"])(
  "%s changes with the files that a type is read from, and with no other",
  async (method) => {
    const { root, argumentsFor } = project({
      "fruit.ts": `export * from "./kinds";`,
      "kinds.d.ts": `export type Fruit = "Apple";`,
    });
    const keyAfter = (files) => (writeFiles(files, root), createTransformer(OPTIONS)[method](...argumentsFor(SOURCE)));

    const first = await keyAfter({});
    expect(await keyAfter({ "other.ts": "export {};" })).toBe(first);
    const edited = await keyAfter({ "kinds.d.ts": `export type Fruit = "Mango";` });
    const overtaken = await keyAfter({ "kinds.ts": `export type Fruit = "Lemon";` });
    expect(new Set([first, edited, overtaken]).size).toBe(3);
  },
);

test("a file without the macro is compiled as babel-jest compiles it", () => {
  const given = project({}).argumentsFor(`export const one: number = 1;`);
  expect(createTransformer(OPTIONS).process(...given)).toEqual(babelJest.createTransformer(OPTIONS).process(...given));
});

test("a call is expanded without any plugin in the Babel config", () => {
  const given = project({ "fruit.ts": `export type Fruit = "Apple";` }).argumentsFor(SOURCE);
  expect(createTransformer(OPTIONS).process(...given).code).toMatch(/export function fromJs\([^]*"Apple"/);
});

test("only a run that measures coverage by V8 has other code, under a key of its own", () => {
  const [text, file, context] = project({ "fruit.ts": `export type Fruit = "Apple";` }).argumentsFor(SOURCE);
  const { getCacheKey, process } = createTransformer(OPTIONS);
  const [usual, idle, measuring] = [
    {},
    { coverageProvider: "v8" },
    { coverageProvider: "v8", collectCoverage: true },
  ].map((more) => [getCacheKey, process].map((method) => method(text, file, { ...context, ...more })));
  expect(idle).toEqual(usual);
  expect(measuring[0]).not.toBe(usual[0]);
  expect(measuring[1].code).not.toBe(usual[1].code);
});

describe("around another transformer", () => {
  const ECHO = `exports.createTransformer = (options) => ({ process: (text) => ({ code: options.banner + text }) });`;
  const wrapping = (name) => createTransformer({ transformer: [name, { banner: "/* echo */" }] });

  test("that one gets its options and the expanded text, and the key follows the type", () => {
    const { root, argumentsFor } = project({ "fruit.ts": `export type Fruit = "Apple";`, "echo.js": ECHO });
    const transformer = wrapping("<rootDir>/echo.js");
    expect(transformer.process(...argumentsFor(SOURCE)).code).toMatch(/^\/\* echo [^]*function fromJs[^]*"Apple"/);
    const key = transformer.getCacheKey(...argumentsFor(SOURCE));
    expect(transformer.getCacheKey(...argumentsFor(SOURCE))).toBe(key);
    writeFiles({ "fruit.ts": `export type Fruit = "Mango";` }, root);
    expect(transformer.getCacheKey(...argumentsFor(SOURCE))).not.toBe(key);
  });

  test("a module that is no transformer is named", () => {
    const given = project({ "empty.js": "" }).argumentsFor("");
    expect(() => wrapping("./empty.js").process(...given)).toThrow('cannot wrap "./empty.js"');
  });

  test.each([[{ transformer: 1 }], [{ transformer: "ts-jest", diagnostics: false }]])("%j is refused", (options) => {
    expect(() => createTransformer(options)).toThrow("its name and no other option");
  });
});
