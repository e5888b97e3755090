const fs = require("node:fs");
const path = require("node:path");
const { IMPORT } = require("../support/compile");
const { COMMAND, project, row } = require("./support");

const codesIn = (text) => text.match(/(?<=^\[)[a-z-]+(?=\])/gm) ?? [];
const errorsIn = ({ stdout }) => JSON.parse(stdout).errors;
const placesIn = (result) => errorsIn(result).map(({ code, file, line }) => `${file}:${line} ${code}`);

const ORDER = "export interface Order {\n  pay: () => void;\n}\n";
const converting = (type) =>
  `${IMPORT}\nimport type { Order } from "./order";\nexport const a = deriveConverter<${type}>();`;

test("without an error, it counts the files with the macro and exits with 0", () => {
  const { run } = project({ "src/a.ts": row("Int"), "src/plain.ts": "export const n = 1;" });
  const stdout = "Checked 1 file with derive-converter/macro, and found 0 errors.\n";
  expect(run("check", "src")).toMatchObject({ status: 0, stdout, stderr: "" });
  expect(run("check", "src", "--json")).toMatchObject({ status: 0, stdout: '{\n  "errors": []\n}\n', stderr: "" });
});

test("every error of every file is reported in one run, as a build words it", () => {
  const { run } = project({
    "src/a.ts": `${row("Where<string, { maxLenght: 9 }>")}deriveConverter<symbol>();`,
    "src/broken.ts": `${IMPORT}\nconst = 1;`,
    "src/deep/c.tsx": `${IMPORT}\nderiveConverter<1>({ key: "snake_case" });`,
    "src/good.ts": row("1"),
  });
  const { status, stdout, stderr } = run("check", "src");
  expect([status, stderr]).toEqual([1, ""]);
  expect(codesIn(stdout)).toEqual(["bad-rule", "unsupported-type", "bad-call"]);
  for (const file of ["src/broken.ts", "src/deep/c.tsx"]) expect(stdout).toContain(run("expand", file).stderr);
  expect(stdout).toMatch(/\n\nChecked 4 files with derive-converter\/macro, and found 4 errors\.\n$/);
});

test("it has the errors of every fixture", () => {
  const folder = path.join(__dirname, "../../fixtures/errors");
  const expected = fs
    .readdirSync(folder)
    .flatMap((name) => codesIn(fs.readFileSync(`${folder}/${name}/error.txt`, "utf8")));
  const found = errorsIn(project({}).run("check", folder, "--json")).map(({ code }) => code);
  expect(found.sort()).toEqual(expected.sort());
});

test("a mistake that several files meet is reported once", () => {
  const { run } = project({ "order.ts": ORDER, "a.ts": converting("Order"), "b.ts": converting("Order[]") });
  expect(placesIn(run("check", ".", "a.ts", "--json"))).toEqual(["order.ts:2 unsupported-type"]);
  expect(run("check", ".").stdout).toContain("found 1 error.");
});

test("a file and a link to it count as one", () => {
  const folder = project({ "real/a.ts": row("symbol"), "linked/.keep": "" });
  fs.symlinkSync(folder.path("real/a.ts"), folder.path("linked/a.ts"));
  expect(placesIn(folder.run("check", "linked", "real", "--json"))).toEqual(["real/a.ts:2 unsupported-type"]);
});

test("--json gives the parts of each error, and its places", () => {
  const { run } = project({
    "src/order.ts": ORDER,
    "src/a.ts": converting("Order"),
    "src/b.ts": `${IMPORT}\nconst = 1;`,
    "src/c.ts": `${IMPORT}\ntype A = As<"a", "x">;\ntype B = As<"b", "x">;\nderiveConverter<A | B>();`,
  });
  const result = run("check", "src", "--json");
  const [inOrder, inSyntax, twice] = errorsIn(result);
  expect(result.status).toBe(1);
  expect(inOrder).toEqual({
    code: "unsupported-type",
    message: "A function has no wire form.",
    way: "Order.pay",
    remedy: expect.stringMatching(/^Leave it out/),
    ...{ file: "src/order.ts", line: 2, column: 8, endLine: 2, endColumn: 18 },
    call: { file: "src/a.ts", line: 3, column: 18, endLine: 3, endColumn: 42 },
  });
  expect(inSyntax).toEqual({
    code: null,
    message: expect.stringMatching(/^The file cannot be parsed/),
    ...{ file: "src/b.ts", line: 2, column: 7, endLine: 2, endColumn: 7 },
  });
  expect(twice).toMatchObject({ code: "duplicate-wire-value", related: { file: "src/c.ts" } });
});

test("it finds the files that lock finds, and places an error in a component on the component's own line", () => {
  const wrong = row("symbol");
  const { run } = project({
    "a.mts": wrong,
    "b.vue": `<template>\n<p>Größe</p>\n</template>\n<script setup lang="ts">${wrong}</script>`,
    "c.svelte": `<script lang="ts">${wrong}</script>\n<p>{row}</p>`,
    "d.js": wrong,
    ".hidden/e.ts": wrong,
    "inner/node_modules/f.ts": wrong,
    "g.d.ts": 'export { deriveConverter } from "derive-converter/macro";',
  });
  const places = ["a.mts:2", "b.vue:5", "c.svelte:2"].map((place) => `${place} unsupported-type`);
  expect(placesIn(run("check", ".", "g.d.ts", "--json"))).toEqual(places);
});

test("it writes nothing, not even to the cache", () => {
  const folder = project({ "a.ts": row("{ at: Date }"), "on.cjs": 'process.env.DERIVE_CONVERTER_CACHE = "1";' });
  const listed = () => [".", "node_modules"].flatMap((name) => fs.readdirSync(folder.path(name)));
  const before = listed();
  expect(folder.node("--require", "./on.cjs", COMMAND, "check", ".").status).toBe(0);
  expect(listed()).toEqual(before);
  folder.node("--require", "./on.cjs", COMMAND, "expand", "a.ts");
  expect(listed()).toContain(".cache");
});

test("a path that does not exist is a failure, before any file is checked", () => {
  const result = project({ "a.ts": row("symbol") }).run("check", "a.ts", "nowhere");
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: "There is no file or folder nowhere.\n" });
});

test.each([
  ["UTF-16", Buffer.from(`\ufeff${row("1")}`, "utf16le")],
  ["UTF-16 without a byte-order mark", Buffer.from(row("1"), "utf16le")],
  ["Latin-1", Buffer.from(row('"café"'), "latin1")],
])("a file in %s is a failure, and the other files are still checked", (_, bytes) => {
  const { run } = project({ "a.ts": bytes, "b.ts": row("symbol") });
  const result = run("check", ".", "--json");
  expect(result).toMatchObject({ status: 2, stderr: "a.ts is not text in UTF-8.\n" });
  expect(placesIn(result)).toEqual(["b.ts:2 unsupported-type"]);
});

test("a byte-order mark and CRLF do not move an error", () => {
  const text = row("{\n  a: symbol }");
  const errorOf = (saved) => errorsIn(project({ "a.ts": saved }).run("check", ".", "--json"));
  expect(errorOf(`\ufeff${text.replaceAll("\n", "\r\n")}`)).toEqual(errorOf(text));
  expect(errorOf(text)).toMatchObject([{ line: 3, column: 6 }]);
});

test("a file's name cannot steer the terminal", () => {
  const name = "a\u001b[2J\u009b\u202e.ts";
  const { run } = project({ [name]: row("symbol") });
  for (const flags of [[], ["--json"]]) expect(run("check", ".", ...flags).stdout).toMatch(/^[\n -~…]+$/);
  expect(errorsIn(run("check", ".", "--json"))[0].file).toBe(name);
});

test("a terminal is shown the file that is being checked, and that line is then cleared", () => {
  const { node } = project({
    "a.ts": row("1"),
    "b.ts": row("2"),
    "tty.cjs": 'process.stderr.isTTY = true; process.env.TERM = "xterm";',
  });
  const { stderr } = node("--require", "./tty.cjs", COMMAND, "check", ".");
  expect(stderr.split("\r\u001b[K")).toEqual(["", "Checking 1/2 a.ts", "Checking 2/2 b.ts", ""]);
});
