const { APP, BEFORE, MISTAKE, MISTAKE_REPORT } = require("./support/fruit-app");
const { Project } = require("./support/project");
const { BABELS } = require("./support/set-ups");

const COMPILE = `import { writeFileSync } from "node:fs";
  import { transformFileSync, version } from "@babel/core";
  const { code, metadata } = transformFileSync("src/converter.ts");
  writeFileSync("converter.js", code);
  const { read } = await import("./converter.js");
  console.log(JSON.stringify({ version, code, metadata, printed: read() }));`;

const TYPESCRIPT = "@babel/plugin-transform-typescript";

describe.each(BABELS)("$name", ({ major, tools }) => {
  describe.each([
    ["babel-plugin-macros", ["babel-plugin-macros"]],
    ["derive-converter/babel", []],
  ])("%s", (plugin, needs) => {
    const create = (config, changes) =>
      new Project([...tools, ...needs], {
        ...APP,
        "compile.js": COMPILE,
        "babel.config.json": JSON.stringify(config),
        ...changes,
      });

    test.each([
      ["before the TypeScript preset", { plugins: [plugin], presets: ["@babel/preset-typescript"] }],
      ["after the TypeScript plugin", { plugins: [TYPESCRIPT, plugin] }],
    ])("expands a call %s, and lists the files that it read", (_, config) => {
      const project = create(config);
      const { version, code, metadata, printed } = JSON.parse(project.run("compile.js"));
      expect(version.split(".")[0]).toBe(major);
      expect(printed).toBe(BEFORE);
      expect(code).not.toContain("import");
      expect(metadata.deriveConverter.files).toEqual(
        expect.arrayContaining([project.path("src/fruit.ts"), project.path("src/kinds.ts")]),
      );
    });

    test("fails with the frame of a mistake in another file", () => {
      const { ok, output } = create({ plugins: [plugin, TYPESCRIPT] }, MISTAKE).attempt("compile.js");
      expect(output).toMatch(MISTAKE_REPORT);
      expect(ok).toBe(false);
    });
  });
});
