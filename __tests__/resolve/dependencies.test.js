const fs = require("node:fs");
const path = require("node:path");
const parser = require("@babel/parser");
const { writeFiles } = require("../support/files");
const { resolve, shapeOf } = require("./support/resolve");

/** What a type depends on inside its folder, by relative path. */
function dependenciesOf(source, folder) {
  const inside = (paths) =>
    paths
      .filter((each) => each.startsWith(folder))
      .map((each) => path.relative(folder, each).replaceAll("\\", "/"))
      .sort();
  const { files, missing } = resolve(source, { folder }).dependencies;
  return { files: inside(files), missing: inside(missing) };
}

test("a type of the file's own depends on nothing", () => {
  const { dependencies } = resolve("interface A { a: Partial<Record<As<1, 2>, Date>> } type T = A");
  expect(dependencies).toEqual({ files: [], missing: [] });
});

test("every file on the way is recorded, from the cache too, and none that was not needed", () => {
  const folder = writeFiles({
    "tsconfig.json": '{ "extends": "./base.json" }',
    "base.json": "{}",
    "index.ts": 'export * from "./a"; export * from "./unused";',
    "a.ts": 'import { P } from "p"; import { U } from "./unused"; export interface A { p: P; u: U }',
    "unused.ts": "export type U = 1;",
    "node_modules/p/package.json": '{ "types": "p.d.ts" }',
    "node_modules/p/p.d.ts": "export type P = 1;",
  });
  const expected = [
    "a.ts",
    "base.json",
    "index.ts",
    "node_modules/p/p.d.ts",
    "node_modules/p/package.json",
    "tsconfig.json",
  ];
  const source = 'import("./index").A["p"]';
  expect([dependenciesOf(source, folder).files, dependenciesOf(source, folder).files]).toEqual([expected, expected]);
});

test.each([
  ["a module that is not there", 'import("./a").A', {}, "a/index.ts"],
  ["a file that would come first", 'import("./a").A', { "a/index.ts": "export type A = 1;" }, "a.ts"],
  ["a package that is not installed", 'import("p").A', {}, "node_modules/@types/p/package.json"],
  ["a tsconfig that is not there", 'import("@/a").A', {}, "tsconfig.json"],
  ["a tsconfig that is extended", 'import("@/a").A', { "tsconfig.json": '{ "extends": "./base.json" }' }, "base.json"],
])("the look-up of %s is recorded as missed", (_, source, files, missed) => {
  expect(dependenciesOf(source, writeFiles(files)).missing).toContain(missed);
});

test("a file that does not parse is recorded, so that its repair is noticed", () => {
  expect(dependenciesOf('import("./a").A', writeFiles({ "a.ts": "type = =" })).files).toEqual(["a.ts"]);
});

test("an edit, a new file and a removed one are each noticed at once", () => {
  const folder = writeFiles({
    "tsconfig.json": "{}",
    "a/index.ts": "export type A = 1;",
    "g.d.ts": "interface G { a: 1 }",
  });
  const shape = () => shapeOf('[import("./a").A, keyof G]', { folder });
  expect(shape()).toBe('[1, "a"]');
  writeFiles({ "a/index.ts": "export type A = 2;" }, folder);
  expect(shape()).toBe('[2, "a"]');
  writeFiles({ "a.ts": "export type A = 3;", "h.d.ts": "interface G { b: 1 }" }, folder);
  expect(shape()).toBe('[3, "a" | "b"]');
  for (const name of ["a.ts", "g.d.ts"]) fs.rmSync(path.join(folder, name));
  expect(shape()).toBe('[2, "b"]');
});

test("a file is parsed once, however many types need it", () => {
  const text = "export type A = 1; export type B = 2;";
  const folder = writeFiles({ "a.ts": text });
  const parse = jest.spyOn(parser, "parse");
  expect([shapeOf('import("./a").A', { folder }), shapeOf('import("./a").B', { folder })]).toEqual(["1", "2"]);
  expect(parse.mock.calls.filter(([parsed]) => parsed === text)).toHaveLength(1);
  parse.mockRestore();
});
