const fs = require("node:fs");
const { AFTER, APP, BEFORE, MISTAKE, MISTAKE_REPORT, NEW_MEMBER } = require("./support/fruit-app");
const { nextJestProject } = require("./support/next-app");
const { Project, eventually } = require("./support/project");

const RECORD = `import { writeFileSync } from "node:fs";
  import { read } from "./converter";
  test("reads", () => writeFileSync("printed.txt", read()));`;

describe("Jest", () => {
  const JEST = ["node_modules/jest/bin/jest.js", "--runInBand", "--cacheDirectory", "cache"];
  const TOOLS = ["jest", "babel-jest", "@babel/preset-typescript", "@babel/plugin-transform-modules-commonjs"];
  const BABEL = { presets: ["@babel/preset-typescript"], plugins: ["@babel/plugin-transform-modules-commonjs"] };

  const create = (transformer, files, tools = []) =>
    new Project([...TOOLS, ...tools], {
      ...APP,
      "src/read.test.ts": RECORD,
      "package.json": JSON.stringify({ jest: { transform: { "\\.tsx?$": transformer } } }),
      "babel.config.json": JSON.stringify(BABEL),
      ...files,
    });

  function printed(project, ...flags) {
    project.run(...JEST, ...flags);
    return project.read("printed.txt");
  }

  function cachedAt(project) {
    const names = fs
      .readdirSync(project.path("cache"), { recursive: true })
      .filter((name) => /\bconverter_\w+$/.test(name));
    return names.map((name) => fs.statSync(project.path(`cache/${name}`)).mtimeMs);
  }

  test("keeps a converter in its cache until the imported type changes", () => {
    const project = create("derive-converter/jest");
    expect(printed(project)).toBe(BEFORE);
    const cached = cachedAt(project);
    expect(cached).toHaveLength(1);
    expect(printed(project)).toBe(BEFORE);
    expect(cachedAt(project)).toEqual(cached);

    project.write(NEW_MEMBER);
    expect(printed(project)).toBe(AFTER);

    project.write(MISTAKE);
    expect(project.attempt(...JEST).output).toMatch(MISTAKE_REPORT);
  });

  test("takes babel-jest's options, and measures coverage", () => {
    const project = create(["derive-converter/jest", BABEL], { "babel.config.json": "{}" });
    expect(project.run(...JEST, "--coverage")).toMatch(/converter\.ts +\|/);
    expect(project.read("printed.txt")).toBe(BEFORE);
  });

  const WITH_MACROS = {
    "babel.config.json": JSON.stringify({ ...BABEL, plugins: ["babel-plugin-macros", ...BABEL.plugins] }),
  };

  test("works beside babel-plugin-macros", () => {
    expect(printed(create("derive-converter/jest", WITH_MACROS, ["babel-plugin-macros"]))).toBe(BEFORE);
  });

  test("with plain babel-jest serves a stale converter, as the docs warn, until --no-cache", () => {
    const project = create("babel-jest", WITH_MACROS, ["babel-plugin-macros"]);
    expect(printed(project)).toBe(BEFORE);
    project.write(NEW_MEMBER);
    expect(printed(project)).toBe(BEFORE);
    expect(printed(project, "--no-cache")).toBe(AFTER);
  });
});

describe("Jest, around another transformer", () => {
  const JEST = ["node_modules/jest/bin/jest.js", "--runInBand", "--cacheDirectory", "cache"];
  const FILES = {
    ...APP,
    "src/globals.d.ts": `declare function test(name: string, run: () => void): void;
      declare module "node:fs" { function writeFileSync(path: string, text: string): void }`,
    "src/typed.ts": `import { deriveConverter } from "derive-converter/macro";
      export const { toJs } = deriveConverter<"a">();
      export function fail(): never {
        throw new Error("here");
      }`,
    "src/read.test.ts": `${RECORD}
      import { fail, toJs } from "./typed";
      // @ts-expect-error: an importer sees the written types
      () => toJs("b");
      test("fails", () => { try { fail(); } catch (error) { writeFileSync("stack.txt", (error as Error).stack!); } });`,
  };

  const tsJest = (compilerOptions) =>
    new Project(["jest", "ts-jest", "typescript"], {
      ...FILES,
      "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, target: "es2022", ...compilerOptions } }),
      "package.json": JSON.stringify({
        jest: {
          transform: {
            "\\.ts$": ["derive-converter/jest", { transformer: ["ts-jest", { diagnostics: { pretty: false } }] }],
          },
        },
      }),
    });

  const nextJest = () => nextJestProject(FILES);

  test.each([
    ["ts-jest", () => tsJest({})],
    ["ts-jest with isolatedModules", () => tsJest({ isolatedModules: true })],
    ["next/jest", nextJest],
  ])("%s is fresh from a warm cache, and its traces and coverage are of the written file", (_, create) => {
    const project = create();
    project.run(...JEST);
    expect(project.read("printed.txt")).toBe(BEFORE);
    expect(project.read("stack.txt")).toContain("src/typed.ts:4:15");

    project.write(NEW_MEMBER);
    project.run(...JEST);
    expect(project.read("printed.txt")).toBe(AFTER);

    project.run(...JEST, "--coverage", "--coverageReporters", "json");
    const { fnMap } = JSON.parse(project.read("coverage/coverage-final.json"))[project.path("src/converter.ts")];
    const lines = Object.fromEntries(Object.values(fnMap).map(({ name, decl }) => [name, decl.start.line]));
    expect(lines).toMatchObject({ read: 6 });
    expect(Object.keys(lines).join()).not.toMatch(/fruit/i);
  });

  test("ts-jest still reports a type error in a file with a call, at its written line", () => {
    const project = tsJest({});
    project.write({ "src/typed.ts": `${FILES["src/typed.ts"]}\ntoJs("c");` });
    expect(project.attempt(...JEST).output).toMatch(/typed\.ts\(6,6\): error TS2345/);
  });
});

describe("Vitest, through the Vite entry", () => {
  const VITEST = "node_modules/vitest/vitest.mjs";
  const create = () =>
    new Project(["vitest"], {
      ...APP,
      "src/read.test.ts": RECORD,
      "vitest.config.js": `import derive from "derive-converter/vite";
        export default { plugins: [derive()], test: { globals: true, pool: "threads" } };`,
    });

  test("runs a converter, and again when only the imported type changes", async () => {
    const project = create();
    const output = project.start(VITEST, "--watch");
    await eventually(() => expect(output()).toContain("Waiting for file changes"));
    expect(project.read("printed.txt")).toBe(BEFORE);
    await project.save(NEW_MEMBER, () => eventually(() => expect(project.read("printed.txt")).toBe(AFTER)));
  });

  test.each([
    ["src/kinds.ts", "1 passed (1)"],
    ["src/main.ts", "No test files found"],
  ])("`vitest related %s` runs the tests whose converters have a type from there", (file, words) => {
    const project = create();
    project.write({ "src/other.test.ts": 'test("is apart", () => {});' });
    expect(project.attempt(VITEST, "related", "--run", file).output).toContain(words);
  });

  test("gets no stale converter from its cache on disk", () => {
    const project = create();
    project.run(VITEST, "run", "--experimental.fsModuleCache");
    expect(fs.existsSync(project.path("node_modules/.experimental-vitest-cache"))).toBe(true);
    project.write(NEW_MEMBER);
    project.run(VITEST, "run", "--experimental.fsModuleCache");
    expect(project.read("printed.txt")).toBe(AFTER);
  });
});
