const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { writeFiles } = require("../support/files");
const { APP, BEFORE } = require("./support/fruit-app");
const { Project } = require("./support/project");

const ROOT = path.resolve(__dirname, "../..");

/** Prints the type of an entry as `require` and as `import` give it, and the files that loading it took. */
const load = (entry) => `import { createRequire } from "node:module";
  import imported from "derive-converter/${entry}";
  const require = createRequire(import.meta.url);
  const required = require("derive-converter/${entry}");
  const same = required === imported && required.default === imported;
  console.log(JSON.stringify({ same, type: typeof (imported.createTransformer ?? imported.setup ?? imported.rules?.check.create ?? imported), loaded: Object.keys(require.cache) }));`;

test("installing the package brings none of the tools that it can work with", () => {
  const installed = fs.readdirSync(process.env.PACKED_NODE_MODULES);
  expect(installed).toContain("derive-converter");
  const tools = [
    "babel-plugin-macros",
    "babel-jest",
    "unplugin",
    "vite",
    "rollup",
    "webpack",
    "esbuild",
    "typescript",
    "eslint",
  ];
  expect(tools.filter((tool) => installed.includes(tool))).toEqual([]);
});

test("the package holds nothing of the playground", () => {
  const files = fs.readdirSync(path.join(process.env.PACKED_NODE_MODULES, "derive-converter"));
  expect(files.sort()).toEqual(["LICENSE", "README.md", "dist", "macro.js", "package.json", "scripts"]);
});

test("the tools that only one entry needs may be there in any version", () => {
  const old = { "babel-jest": "27.5.1", "babel-plugin-macros": "2.8.0" };
  const stubs = Object.entries(old).map(([name, version]) => [
    `${name}/package.json`,
    JSON.stringify({ name, version }),
  ]);
  const devDependencies = Object.fromEntries(Object.keys(old).map((name) => [name, `file:${name}`]));
  const folder = writeFiles({ ...Object.fromEntries(stubs), "package.json": JSON.stringify({ devDependencies }) });
  execFileSync("npm", ["install", "--prefer-offline", "--no-audit", process.env.PACKED_TARBALL], {
    cwd: folder,
    stdio: "pipe",
  });
  expect(fs.readdirSync(path.join(folder, "node_modules"))).toEqual(
    expect.arrayContaining(["derive-converter", "babel-jest"]),
  );
});

test("the `prepare` script of the published package runs, and changes nothing", () => {
  const cwd = new Project([], {}).path("node_modules/derive-converter");
  const before = fs.readdirSync(cwd, { recursive: true });
  execFileSync("npm", ["run", "prepare"], { cwd, stdio: "pipe" });
  expect(fs.readdirSync(cwd, { recursive: true })).toEqual(before);
});

test.each([
  ["babel", [], /bundlers|jest|generator/],
  ["jest", [], /bundlers/],
  ["next", [], /bundlers|expand/],
  ["eslint", [], /bundlers|expand|@babel/],
  ...["metro", "bun"].map((entry) => [entry, [], /bundlers|hosts[\\/](babel|jest|macro)/]),
  ...["vite", "rollup", "webpack", "esbuild"].map((entry) => [entry, [], /hosts[\\/](babel|jest|macro)/]),
])("the %s entry loads alike from both kinds of module, and loads nothing for the others", (entry, tools, others) => {
  const project = new Project(tools, { "load.js": load(entry) });
  const { same, type, loaded } = JSON.parse(project.run("load.js"));
  expect([same, type]).toEqual([true, "function"]);
  expect(loaded.filter((file) => others.test(file.replace(project.root, "")) && file.startsWith(project.root))).toEqual(
    [],
  );
});

describe("a call that was never expanded says what to configure", () => {
  const ADVICE = /deriveDict\(\) was called at run time[^]*babel-plugin-macros[^]*derive-converter\/vite/;
  const SOURCES = {
    "main.mjs": `import { deriveDict } from "derive-converter/macro"; deriveDict();`,
    "main.cjs": `require("derive-converter/macro").deriveDict();`,
    "root.mjs": `import { deriveDict } from "derive-converter"; deriveDict();`,
  };

  test.each(Object.keys(SOURCES))("in %s", (file) => {
    expect(new Project([], SOURCES).attempt(file).output).toMatch(ADVICE);
  });

  test.each(["browser", "node"])("in a bundle for the platform %s, which holds no compiler", (platform) => {
    const project = new Project(["esbuild"], SOURCES);
    project.run(
      "-e",
      `require("esbuild").buildSync({ entryPoints: ["main.cjs"], bundle: true, platform: "${platform}", outfile: "out.cjs" })`,
    );
    expect(project.attempt("out.cjs").output).toMatch(ADVICE);
    expect(project.read("out.cjs").length).toBeLessThan(5000);
  });
});

test("the last commit installs from a git URL, and expands a call", () => {
  const installed = writeFiles({ "package.json": "{}" });
  execFileSync("npm", ["install", "--prefer-offline", "--no-audit", `git+${pathToFileURL(ROOT)}`], {
    cwd: installed,
    stdio: "pipe",
  });
  const project = new Project(["@babel/core", "@babel/preset-typescript", "babel-plugin-macros"], {
    ...APP,
    "run.js": `import { transformFileSync } from "@babel/core";
      const { code } = transformFileSync("src/converter.ts", { plugins: ["macros"], presets: ["@babel/preset-typescript"] });
      console.log((await import("data:text/javascript," + encodeURIComponent(code))).read());`,
  });
  fs.rmSync(project.path("node_modules/derive-converter"), { recursive: true });
  fs.renameSync(path.join(installed, "node_modules/derive-converter"), project.path("node_modules/derive-converter"));
  expect(project.run("run.js")).toBe(BEFORE);
}, 600_000);
