const fs = require("node:fs");
const path = require("node:path");
const { writeFiles } = require("../support/files");
const { LANGUAGE, PACKAGES, REFUSED } = require("./support/inferred-types");
const { inferringProject } = require("./support/inferring-project");
const { MERGED } = require("./support/merged-values");
const { errorsOf, resolve, shapeOf } = require("./support/resolve");

const folder = inferringProject();

test.each([...PACKAGES, ...LANGUAGE])(
  "infers %s",
  (_, source, shape) => expect(shapeOf(source, { folder })).toBe(shape),
  60_000,
);

test.each(MERGED)("keeps only the markers that all values have: %s", (_, source, shape) => {
  expect(shapeOf(source, { folder, codecs: ["Cents"] })).toBe(shape);
});

test.each([
  ["[line, sale]", "Array<codec(Line)>"],
  ["[line, raw]", "Array<{ price: number }>"],
])("a record's codec holds for its heirs, and not for a look-alike: %s", (value, shape) => {
  const source = `interface Line { price: number } interface Sale extends Line { off: 1 }
    declare const line: Line, sale: Sale, raw: { price: number };
    const f = () => ${value}; type T = [ReturnType<typeof f>, Line]`;
  expect(shapeOf(source, { folder, codecs: ["Line"] })).toBe(`[${shape}, codec(Line)]`);
});

test.each([
  ["ruled", 1],
  ["plain", 0],
  ['{ v: "long" }', 1],
  ['{ v: "" }', 0],
])("a rule holds beside %s only if that keeps it", (other, count) => {
  const source = `declare const a: { v: Where<string, { minLength: 1 }> }, ruled: { v: Where<string, { minLength: 1 }> };
    declare const plain: { v: string }, on: boolean;
    const f = () => (on ? a : ${other}); type T = ReturnType<typeof f>`;
  const [{ shape }] = resolve(source, { folder }).shape.fields;
  expect(shape.members?.[0].rules ?? []).toHaveLength(count);
});

test.each(REFUSED)("refuses %s", (_, source, words) => {
  expect(resolve(source, { folder }).diagnostics).toMatchObject([
    { code: "unsupported-type", message: expect.stringContaining(words) },
  ]);
});

test("an error elsewhere in the file does no harm", () => {
  expect(shapeOf('const bad: number = "a"; const v = Math.abs(1); type T = typeof v', { folder })).toBe("number");
});

test("a codec applies to a type that was inferred", () => {
  const source = "class Money { add() {} } const v = [{ price: new Money() }].reverse(); type T = typeof v";
  expect(shapeOf(source, { folder, codecs: ["Money"] })).toBe("Array<{ price: codec(Money) }>");
});

test("the files that the checker read are dependencies, and an edit or a new file is seen at once", () => {
  const made = (value) => `export const make = () => ${value};`;
  const files = { "value.ts": 'import { make } from "./make"; export const v = make();', "make/index.ts": made("1") };
  const folder = inferringProject(files);
  const source = 'typeof import("./value").v';
  for (const { dependencies } of [resolve(source, { folder }), resolve(source, { folder })]) {
    expect(dependencies.files).toContain(path.join(folder, "make/index.ts"));
    expect(dependencies.missing).toContain(path.join(folder, "make.ts"));
  }
  expect(shapeOf(source, { folder })).toBe("number");
  writeFiles({ "make/index.ts": made('"a"') }, folder);
  expect(shapeOf(source, { folder })).toBe("string");
  writeFiles({ "make.ts": made("new Date()") }, folder);
  expect(shapeOf(source, { folder })).toBe("date");
});

describe("without a TypeScript that runs", () => {
  const source = "const v = Math.abs(1); type T = typeof v";
  const broken = {
    "node_modules/typescript/package.json": '{ "version": "5.9.0" }',
    "node_modules/typescript/index.js":
      'require("node:fs").writeFileSync(`${__dirname}/loaded`, ""); throw new Error("it is broken.");',
  };

  test.each([
    ["is not installed", {}],
    ["could not be run: it is broken.", broken],
  ])("the type is refused, since it %s", (words, files) => {
    expect(errorsOf(source, { files })).toEqual([["unsupported-type", "typeof v", "T"]]);
    expect(resolve(source, { files }).diagnostics[0].message).toContain(`TypeScript ${words}`);
  });

  test("what syntax reads does not load it", () => {
    const folder = writeFiles(broken);
    const wasLoaded = () => fs.existsSync(path.join(folder, "node_modules/typescript/loaded"));
    const values = "const o = { a: 1, b: Math.abs(1), c() { return 1; } }; class A { a = 1; b = new Date() }";
    const read = `${values} type T = [keyof typeof o, typeof o.a, A["a"], typeof o.c extends () => void ? 1 : 0]`;
    expect(shapeOf(read, { folder })).toBe('["a" | "b" | "c", number, number, 1]');
    expect(wasLoaded()).toBe(false);
    resolve(`${values} type T = typeof o.b`, { folder });
    expect(wasLoaded()).toBe(true);
  });
});
