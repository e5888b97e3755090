const fs = require("node:fs");
const { Project } = require("./support/project");

const ESLINT = "node_modules/eslint/bin/eslint.js";
const IMPORT = 'import { deriveConverter } from "derive-converter/macro";';

const PAGE = fs.readFileSync(require.resolve("../../docs/set-ups.md"), "utf8");
/** The configuration of the manual, which gives typescript-eslint no type information. */
const [, CONFIG] = /^\/\/ eslint\.config\.js\n([^]*?)^```/m.exec(PAGE);

const MAIN = `${IMPORT}\nimport type { Order } from "./order";\nexport const order = deriveConverter<Order>();\n`;
const orderWith = (type) => `export interface Order {\n  id: ${type};\n}\n`;
const WRONG = `${IMPORT}\nexport const a = deriveConverter<{ run: () => void }>();\n`;

const codeOf = ({ message }) => /^\[([a-z-]+)\]/.exec(message)?.[1] ?? message;
const placesIn = (messages) => messages.map((one) => `${one.line}:${one.column} ${codeOf(one)}`);

describe.each([
  ["9", "eslint-9"],
  ["10", "eslint"],
])("ESLint %s", (major, folder) => {
  const create = (files, tools = []) =>
    new Project([["eslint", `node_modules/${folder}`], "typescript-eslint", ...tools], {
      "eslint.config.js": CONFIG,
      ...files,
    }).under(process.execPath, { DERIVE_CONVERTER_CACHE: "1" });

  /** The messages of each file, by its name. */
  function messagesIn(project, ...paths) {
    const { stdout, output } = project.attempt(ESLINT, "--format", "json", ...paths);
    if (!stdout.startsWith("[")) throw new Error(output);
    return Object.fromEntries(
      JSON.parse(stdout).map((one) => [one.filePath.slice(project.root.length + 1), one.messages]),
    );
  }

  test("reports each error at its place, and an imported one at the call", () => {
    const project = create({
      "src/here.ts": `\ufeff${WRONG.replaceAll("\n", "\r\n")}`,
      "src/main.ts": MAIN,
      "src/order.ts": orderWith("symbol"),
    });
    expect(project.run(ESLINT, "--version")).toMatch(`v${major}.`);
    const common = { ruleId: "derive-converter/check", severity: 2 };
    expect(messagesIn(project, "src")).toMatchObject({
      "src/here.ts": [
        {
          ...common,
          ...{ line: 2, column: 41, endLine: 2, endColumn: 51 },
          message: expect.stringMatching(/^\[unsupported-type\] A function has no wire form\. .*Fix: Leave it out/),
        },
      ],
      "src/main.ts": [{ ...common, line: 3, column: 22, message: expect.stringContaining("At: src/order.ts:2:7.") }],
      "src/order.ts": [],
    });

    project.write({ "src/here.ts": "", "src/order.ts": orderWith("string") });
    expect(project.attempt(ESLINT, "src")).toMatchObject({ ok: true, output: "" });
  });

  test("in one process, as in an editor, follows the unsaved text and the imported type", () => {
    const project = create({
      "src/main.ts": MAIN,
      "src/order.ts": orderWith("string"),
      "editor.js": `import { writeFileSync } from "node:fs";
        import { ESLint } from "eslint";
        const eslint = new ESLint();
        const [main, wrong, good, bad] = ${JSON.stringify([MAIN, WRONG, orderWith("string"), orderWith("symbol")])};
        const seen = [];
        const lint = async (text, filePath = "src/main.ts") => seen.push((await eslint.lintText(text, { filePath }))[0].messages);
        await lint(main);
        await lint(wrong);
        await lint(main);
        writeFileSync("src/order.ts", bad);
        await lint(main);
        await lint(main, "src/never-saved.ts");
        writeFileSync("src/order.ts", good);
        await lint(main);
        console.log(JSON.stringify(seen));`,
    });
    const atCall = ["3:22 unsupported-type"];
    const expected = [[], ["2:41 unsupported-type"], [], atCall, atCall, []];
    expect(JSON.parse(project.run("editor.js")).map(placesIn)).toEqual(expected);
  });

  test("does not load the compiler for a file without the import", () => {
    const project = create({
      "lint.js": `import { createRequire } from "node:module";
        import { ESLint } from "eslint";
        for (const text of ["export const a: symbol = Symbol();", ${JSON.stringify(WRONG)}]) {
          await new ESLint().lintText(text, { filePath: "a.ts" });
          console.log(Object.keys(createRequire(import.meta.url).cache).some((file) => /dist.expand/.test(file)));
        }`,
    });
    expect(project.run("lint.js")).toBe("false\ntrue");
  });

  test("reads components and the blocks of a processor, and passes over other kinds of file", () => {
    const project = create(
      {
        "eslint.config.js": `import derive from "derive-converter/eslint";
          import svelte from "svelte-eslint-parser";
          import { parser } from "typescript-eslint";
          import vue from "vue-eslint-parser";
          const processor = { preprocess: (text) => [{ text, filename: "0.ts" }], postprocess: (lists) => lists.flat() };
          export default [
            { files: ["**/*.ts"], languageOptions: { parser } },
            { files: ["**/*.{vue,astro}"], languageOptions: { parser: vue, parserOptions: { parser } } },
            { files: ["**/*.svelte"], languageOptions: { parser: svelte, parserOptions: { parser } } },
            { files: ["**/*.block"], processor },
            { plugins: { other: derive }, rules: { "other/check": "warn" } },
          ];`,
        "src/a.vue": `<template>\n<p>Größe</p>\n</template>\n<script setup lang="ts">${WRONG}</script>`,
        "src/b.svelte": `<p>Größe</p>\n<script module lang="ts">${WRONG}</script>`,
        "src/c.block": MAIN,
        "src/d.astro": WRONG,
        "src/e.d.ts": 'export { deriveConverter } from "derive-converter/macro";',
        "src/order.ts": orderWith("symbol"),
      },
      ["vue-eslint-parser", "svelte-eslint-parser"],
    );
    const found = Object.entries(messagesIn(project, "src")).map(([name, messages]) => [name, placesIn(messages)]);
    expect(Object.fromEntries(found)).toEqual({
      "src/a.vue": ["5:41 unsupported-type"],
      "src/b.svelte": ["3:41 unsupported-type"],
      "src/c.block": ["3:22 unsupported-type"],
      "src/d.astro": [],
      "src/e.d.ts": [],
      "src/order.ts": [],
    });
  });

  test("shows a user's text as it is, and can be silenced for one line", () => {
    const twice = '<As<"a", "{{ x }}"> | As<"b", "{{ x }}">>()';
    const project = create({
      "a.ts": `import { deriveConverter, type As } from "derive-converter/macro";
        deriveConverter${twice};
        // eslint-disable-next-line derive-converter/check
        deriveConverter<symbol>();`,
    });
    expect(messagesIn(project, "a.ts")["a.ts"]).toMatchObject([
      { line: 2, message: expect.stringContaining('"{{ x }}"') },
    ]);
  });

  test.each(["typescript", "typescript-7"])("ends after it has asked %s for an inferred type", (compiler) => {
    const project = create(
      {
        "a.ts": `${IMPORT}\nexport const make = () => [1].map((id) => ({ id, key: Symbol() }));\nexport const a = deriveConverter<ReturnType<typeof make>>();\n`,
      },
      [["typescript", `node_modules/${compiler}`]],
    );
    expect(messagesIn(project, "a.ts")["a.ts"].map(codeOf)).toEqual(["unsupported-type"]);
  });
});
