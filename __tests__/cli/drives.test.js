// `expand --out` with the paths of Windows, on any system.
const { win32 } = require("node:path");
const { IMPORT } = require("../support/compile");
const { writeFiles } = require("../support/files");

jest.mock("../../src/cli/move-imports", () => {
  const real = jest.requireActual("../../src/cli/move-imports");
  // A folder called `d` stands for the drive D.
  const onWindows = (folder) => (folder.endsWith("d") ? "D:" : "C:") + folder;
  return {
    ...real,
    wayBetween: (from, to) => real.wayBetween(onWindows(from), onWindows(to), require("node:path").win32),
  };
});

const { GeneratedFile } = require("../../src/cli/generated-file");
const { wayBetween } = jest.requireActual("../../src/cli/move-imports");

test.each([
  ["C:\\app\\out", "C:\\app\\src", "../src"],
  ["c:\\app", "C:\\app\\src\\api", "./src/api"],
  ["C:\\app", "C:\\app", "."],
  ["D:\\out", "C:\\app\\src", undefined],
  ["C:\\out", "\\\\server\\share\\src", undefined],
])("the way from %s to %s is %s", (from, to, way) => expect(wayBetween(from, to, win32)).toBe(way));

function generate(imports, out) {
  const folder = writeFiles({
    "src/a.ts": `${IMPORT}\n${imports}\nexport const a = deriveConverter<1>();`,
    "src/b.ts": "",
  });
  return new GeneratedFile(`${folder}/src/a.ts`, `${folder}/${out}/a.ts`).generate();
}

test("a relative import is moved within a drive, and refused across two", () => {
  expect(generate('import "./b";', "c")).toContain('import "../src/b";');
  expect(() => generate('import "./b";', "d")).toThrow("is on another drive");
});

test("a file without relative imports is written to another drive", () => {
  expect(generate('import "node:fs";', "d")).toContain('import "node:fs";');
});
