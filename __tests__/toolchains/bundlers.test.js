const fs = require("node:fs");
const { TraceMap, originalPositionFor } = require("@jridgewell/trace-mapping");
const { AFTER, APP, BEFORE, MISTAKE, MISTAKE_REPORT, NEW_MEMBER } = require("./support/fruit-app");
const { Project, eventually } = require("./support/project");
const { NODE_24 } = require("./support/runtimes");
const { BUNDLERS, TSCONFIG, TSDOWN } = require("./support/set-ups");

describe.each(BUNDLERS)("$name", ({ runtime = process.execPath, tools, files, build, watch }) => {
  const create = (changes) => new Project(tools, { ...APP, ...files, ...changes }).under(runtime);
  const prints = (project, text) => eventually(() => expect(project.run("dist/main.js")).toBe(text));

  test("builds a program that does not load the package, with a map that leads back to the source", () => {
    const project = create();
    project.run(...build);
    fs.rmSync(project.path("node_modules/derive-converter"), { recursive: true });
    expect(project.run("dist/main.js")).toBe(BEFORE);

    const map = new TraceMap(project.read("dist/main.js.map"));
    const original = originalPositionFor(map, positionOf(project.read("dist/main.js"), /["`]refused/));
    expect(original).toMatchObject({
      source: expect.stringMatching(/^(\.\.|webpack:\/\/)\/src\/converter\.ts$/),
      ...positionOf(APP["src/converter.ts"], /"refused/),
    });
  });

  test("fails with the frame of a mistake in another file", () => {
    const { ok, output } = create(MISTAKE).attempt(...build);
    expect(output).toMatch(MISTAKE_REPORT);
    expect(ok).toBe(false);
  });

  test("while watching, rebuilds when only the imported type changes", async () => {
    const project = create();
    project.start(...watch);
    await prints(project, BEFORE);
    await project.save(NEW_MEMBER, () => prints(project, AFTER));
  });

  test("while watching, recovers when a mistake in the imported type is mended", async () => {
    const project = create(MISTAKE);
    const output = project.start(...watch);
    await eventually(() => expect(output()).toMatch(MISTAKE_REPORT));
    await project.save(NEW_MEMBER, () => prints(project, AFTER));
  });

  test("while watching, recovers when the missing file of a type is created", async () => {
    const project = create();
    fs.rmSync(project.path("src/kinds.ts"));
    const output = project.start(...watch);
    await eventually(() => expect(output()).toContain("[unresolved-type]"));
    await project.save(NEW_MEMBER, () => prints(project, AFTER));
  });
});

test("webpack's filesystem cache and babel-loader's cacheDirectory serve no stale converter", () => {
  const { tools, files, build } = BUNDLERS.find(({ name }) => name === "webpack with babel-loader");
  const project = new Project(tools, { ...APP, ...files });
  project.run(...build);
  expect(project.run(...build, "--stats", "verbose")).toMatch(/converter\.ts.*\[cached\]|cached modules/);
  expect(fs.readdirSync(project.path("node_modules/.cache/babel-loader"))).not.toEqual([]);
  expect(project.run("dist/main.js")).toBe(BEFORE);

  project.write(NEW_MEMBER);
  project.run(...build);
  expect(project.run("dist/main.js")).toBe(AFTER);
});

test("Rspack's persistent cache serves no stale converter", () => {
  const { tools, files, build } = BUNDLERS.find(({ name }) => name === "Rspack");
  const project = new Project(tools, { ...APP, ...files });
  project.run(...build);
  expect(project.run(...build)).toContain("snapshot restored with no changed dependencies");
  project.write(NEW_MEMBER);
  project.run(...build);
  expect(project.run("dist/main.js")).toBe(AFTER);
});

test("Rollup's cache serves no stale converter, and still serves the other modules", () => {
  const project = new Project(["rollup", "rollup-plugin-esbuild", "esbuild"], {
    ...APP,
    "build.js": `import { existsSync, readFileSync, writeFileSync } from "node:fs";
      import { basename } from "node:path";
      import derive from "derive-converter/rollup";
      import { rollup } from "rollup";
      import compile from "rollup-plugin-esbuild";
      const cache = existsSync("cache.json") ? JSON.parse(readFileSync("cache.json", "utf8")) : true;
      const spy = { name: "spy", transform: (_, id) => console.log(basename(id)) };
      const bundle = await rollup({ input: "src/main.ts", cache, plugins: [derive(), compile(), spy] });
      await bundle.write({ dir: "dist" });
      writeFileSync("cache.json", JSON.stringify(bundle.cache));`,
  });
  expect(project.run("build.js")).toBe("main.ts\nconverter.ts");
  project.write(NEW_MEMBER);
  expect(project.run("build.js")).toBe("converter.ts");
  expect(project.run("dist/main.js")).toBe(AFTER);
});

test("a library that tsdown builds has declarations that its users can check, and derive from", () => {
  const project = new Project(["tsdown", "typescript"], {
    "package.json": JSON.stringify({ type: "module", dependencies: { "derive-converter": "*" } }),
    "tsconfig.json": TSCONFIG,
    "tsdown.config.js": `import derive from "derive-converter/rollup";
      export default { entry: "src/index.ts", fixedExtension: false, dts: true, plugins: [derive()] };`,
    "src/index.ts": `import { deriveConverter, type As, type Catch } from "derive-converter/macro";
      export type Fruit = As<"Kiwi", ["mini", "Kiwi"]> | Catch<string>;
      export const fruit = deriveConverter<Fruit>();`,
    "user.ts": `import { deriveConverter } from "derive-converter/macro";
      import { fruit, type Fruit } from "./dist/index.js";
      // @ts-expect-error: a catch-all cannot be constructed
      () => fruit.toJs("Fig");
      console.log(fruit.toJs("Kiwi"), deriveConverter<Fruit[]>().parse(["mini", "Fig"]).join());`,
  }).under(NODE_24);
  project.run(TSDOWN);
  expect(project.read("dist/index.js")).not.toContain("derive-converter/");
  const check = ["--noEmit", "--strict", "--module", "node16", "user.ts"];
  expect(project.attempt("node_modules/typescript/bin/tsc", ...check)).toMatchObject({ ok: true, output: "" });
  expect(project.run("--import", "derive-converter/node", "user.ts")).toBe("mini Kiwi,Fig");
});

test("a file that does not import the macro is not parsed", () => {
  const project = new Project(["rollup"], {
    "main.ts": "this is no TypeScript, though it says deriveConverter",
    "build.js": `import derive from "derive-converter/rollup";
      import { rollup } from "rollup";
      await rollup({ input: "main.ts", plugins: [derive(), { name: "later", transform: (code) => (console.log(code), "") }] });`,
  });
  expect(project.run("build.js")).toBe(project.read("main.ts"));
});

function positionOf(text, pattern) {
  const lines = text.slice(0, text.search(pattern)).split("\n");
  return { line: lines.length, column: lines.at(-1).length };
}
