const { AFTER, APP, BEFORE, MISTAKE, MISTAKE_REPORT, NEW_MEMBER } = require("./support/fruit-app");
const { Project, eventually } = require("./support/project");
const { NODE_24, findBun } = require("./support/runtimes");

/** Node's own loader needs the ending of a file. */
const FILES = {
  ...APP,
  "src/main.ts": `import { read } from "./converter.ts";\nconsole.log(read());\n`,
  "src/throws.ts": `import {
      deriveConverter,
    } from "derive-converter/macro";
    import type { Fruit } from "./fruit";
    const fruit = deriveConverter<
      Fruit[]
    >();
    throw new Error(fruit.parse(["miniCoconut"]).join());`,
};

const DERIVE = ["--import", "derive-converter/node"];
const TSX = ["--import", "tsx"];
const TSX_COMMAND = "node_modules/tsx/dist/cli.mjs";
const PRELOAD = ["--preload", "derive-converter/bun"];
const BUN = findBun();

const WITH_TSX = [
  ["this Node", process.execPath],
  ["Node 24", NODE_24],
].flatMap(([name, runtime]) =>
  ["module", "commonjs"].flatMap((type) => [
    [`${name} with tsx first, type ${type}`, runtime, type, [...TSX, ...DERIVE]],
    [`${name} with tsx last, type ${type}`, runtime, type, [...DERIVE, ...TSX]],
    [`the tsx command on ${name}, type ${type}`, runtime, type, [TSX_COMMAND, ...DERIVE]],
  ]),
);

describe.each([
  ["Node 24 with its type stripping", NODE_24, "module", DERIVE],
  ...WITH_TSX,
  ["Bun", BUN, "module", PRELOAD],
])("%s", (_, runtime, type, flags) => {
  test("runs a converter, follows the imported type, and reports errors at their written lines", () => {
    const project = new Project(["tsx"], { ...FILES, "package.json": JSON.stringify({ type }) }).under(runtime);
    expect(project.run(...flags, "src/main.ts")).toBe(BEFORE);
    project.write(NEW_MEMBER);
    expect(project.run(...flags, "src/main.ts")).toBe(AFTER);
    expect(project.attempt(...flags, "src/throws.ts").output).toMatch(/rror: Kiwi\n.*src\/throws\.ts:8:/);
    project.write(MISTAKE);
    expect(project.attempt(...flags, "src/main.ts")).toMatchObject({
      ok: false,
      output: expect.stringMatching(MISTAKE_REPORT),
    });
  });
});

test.each([
  ["Node 24", NODE_24, DERIVE],
  ["Bun", BUN, PRELOAD],
])("%s runs CommonJS in TypeScript, with a call and without", (_, runtime, flags) => {
  const project = new Project([], {
    "wire.cts": `const wire: string = "a";\nmodule.exports = { wire };`,
    "main.cts": `const { deriveConverter } = require("derive-converter/macro");
      const { wire } = require("./wire.cts");
      console.log(deriveConverter<"a">({ literals: "UPPERCASE" }).toJs(wire));`,
  });
  expect(project.under(runtime).run(...flags, "main.cts")).toBe("A");
});

test.each([
  ["node --watch-path", NODE_24, [...DERIVE, "--watch-path", "src"]],
  ["tsx watch --include", process.execPath, [TSX_COMMAND, "watch", "--include", "src", ...DERIVE]],
  ["bun --watch", BUN, ["--watch", ...PRELOAD]],
])("%s runs again when only the imported type changes", async (_, runtime, flags) => {
  const project = new Project(["tsx"], FILES).under(runtime);
  const output = project.start(...flags, "src/main.ts");
  await eventually(() => expect(output()).toContain(BEFORE));
  await project.save(NEW_MEMBER, () => eventually(() => expect(output()).toContain(AFTER)));
});

test("bun --watch still follows the files that have no call, and the one that has", async () => {
  const project = new Project([], { ...FILES, "src/entry.ts": `import "./main";` }).under(BUN);
  const output = project.start("--watch", ...PRELOAD, "src/entry.ts");
  await eventually(() => expect(output()).toContain(BEFORE));
  await project.save({ "src/main.ts": FILES["src/main.ts"].replace("read()", "read() + '!'") }, () =>
    eventually(() => expect(output()).toContain(`${BEFORE}!`)),
  );
  await project.save({ "src/converter.ts": FILES["src/converter.ts"].replace("refused", "unread") }, () =>
    eventually(() => expect(output()).toContain("Kiwi unread!")),
  );
});

test("Bun.build takes the default export, beside a later plugin that loads TypeScript", () => {
  const project = new Project([], {
    ...FILES,
    "src/main.ts": `import { read } from "./converter";\nimport later from "./later";\nconsole.log(read() + later);`,
    "src/later.ts": "",
    "build.ts": `import derive from "derive-converter/bun";
      const later = { name: "later", setup: (build) => build.onLoad({ filter: /later\\.ts$/ }, () => ({ contents: 'export default "!"' })) };
      await Bun.build({ entrypoints: ["src/main.ts"], outdir: "dist", plugins: [derive, later] });`,
  }).under(BUN);
  const printed = () => (project.run("build.ts"), project.run("dist/main.js"));
  expect(printed()).toBe(`${BEFORE}!`);
  expect(project.read("dist/main.js")).not.toContain("called at run time");
  project.write(NEW_MEMBER);
  expect(printed()).toBe(`${AFTER}!`);
  project.write(MISTAKE);
  expect(project.attempt("build.ts").output).toMatch(MISTAKE_REPORT);
});
