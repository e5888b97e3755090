const fs = require("node:fs");
const path = require("node:path");
const { Cache } = require("../../src/cache");
const { IMPORT, Project, forgetMemory, withoutCache } = require("./support");

const source = (name) => `${IMPORT} export const { fromJs } = deriveConverter<"${name}" | "kiwi">();`;
const FILES = { "main.ts": source("apple") };
const MEGABYTE = 2 ** 20;

test.each([
  ["empty", () => ""],
  ["cut short", (text) => text.slice(0, -20)],
  ["changed within its code", (text) => text.replaceAll("kiwi", "lime")],
  ["no entry at all", () => Buffer.alloc(500, 0xff)],
])("an entry that is %s is replaced", (_, spoil) => {
  forgetMemory();
  const project = new Project({ "main.ts": `${IMPORT} export const a = deriveConverter<{ kiwi: Date }>();` });
  project.warm();
  const [entry] = project.entries();
  fs.writeFileSync(entry, spoil(fs.readFileSync(entry, "utf8")));
  expect([project.build().isHit, project.build().isHit]).toEqual([false, true]);
});

test("a sound entry under the name of another is refused", () => {
  forgetMemory();
  const project = new Project(FILES);
  project.warm();
  const [first] = project.entries();
  project.warm({ keepTypes: true });
  fs.copyFileSync(
    project.entries().find((entry) => entry !== first),
    first,
  );
  expect(project.build().isHit).toBe(false);
});

// Permissions do not stop root, so something else stands in the way.
describe("where nothing can be written", () => {
  test("because the folder cannot be made, the cache is in memory", () => {
    const project = new Project({ ...FILES, "node_modules/.cache": "a file" });
    expect(project.warm().code).toContain("apple");
  });

  test("because the entry cannot be replaced, nothing is left behind", () => {
    forgetMemory();
    const project = new Project(FILES);
    project.warm();
    const [entry] = project.entries();
    fs.rmSync(entry);
    fs.mkdirSync(entry);
    expect(project.build()).toMatchObject({ isHit: false, code: expect.stringContaining("apple") });
    expect(project.entries()).toEqual([entry]);
  });
});

test("the cache is in the nearest node_modules, and makes none", () => {
  const project = new Project({ "app/package.json": "{}", "app/main.ts": source("apple") }, "app/main.ts");
  project.warm();
  expect([project.entries().length, fs.existsSync(project.path("app/node_modules"))]).toEqual([1, false]);
});

test("DERIVE_CONVERTER_CACHE=0 stops both writing and reading", () => {
  const project = new Project(FILES);
  withoutCache(() => project.expand());
  expect(project.entries()).toEqual([]);
  project.warm();
  expect(withoutCache(() => project.build()).isHit).toBe(false);
});

test("past 128 MB on disk, what was used longest ago goes", () => {
  forgetMemory();
  const project = new Project(FILES);
  const cache = new Cache();
  const file = (name) => path.join(project.cacheFolder, name);
  const age = (name, seconds) => fs.utimesSync(file(name), seconds, seconds);
  cache.add(project.main, "read", () => "small");
  age("read", 1);
  for (const [index, name] of ["oldest.tmp", "older", "old"].entries()) {
    // Such a file has a size, but takes no room.
    fs.writeFileSync(file(name), "");
    fs.truncateSync(file(name), 50 * MEGABYTE);
    age(name, 10 + index);
  }
  expect(cache.find(project.main, "read", () => true)).toBe("small");
  cache.add(project.main, "new", () => "x".repeat(9 * MEGABYTE));
  expect(fs.readdirSync(project.cacheFolder).sort()).toEqual(["new", "old", "older", "read"]);
});

test("past 64 MB in memory, what was used longest ago goes", () => {
  const { main } = new Project({ "node_modules/.cache": "a file" });
  const cache = new Cache();
  const isKept = (key) => cache.find(main, key, () => true) !== undefined;
  const large = "x".repeat(22 * MEGABYTE);
  for (const key of ["first", "second"]) cache.add(main, key, () => large);
  isKept("first");
  cache.add(main, "third", () => large);
  expect(["first", "second", "third"].map(isKept)).toEqual([true, false, true]);
});
