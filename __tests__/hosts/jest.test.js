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
