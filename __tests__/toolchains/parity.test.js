const { parse } = require("@babel/parser");
const { generate } = require("@babel/generator");
const { transformSync } = require("esbuild");
const { Project } = require("./support/project");
const { BABELS } = require("./support/set-ups");

const SOURCES = {
  "src/types.ts": `import type { As, Catch, Int, Key, Tag } from "derive-converter";
    export type Size = As<"Small", "s"> | As<"Größe", "ß">;
    export type Event = Tag<"kind", { kind: "sold"; at: Date; count: Key<Int, "n"> } | Catch<string, { kind: "Other" }>>;
    export interface Tree<Leaf> { leaf: Leaf; children: Tree<Leaf>[] }`,
  "src/all.ts": `import { deriveConverter, deriveDict, type Codec } from "derive-converter/macro";
    import type { Event, Size, Tree } from "./types";
    export const { toJs: sizeToJs, fromJs: sizeFromJs } = deriveConverter<Size>();
    export const event = deriveConverter<Event>({ unknownKeys: "reject" });
    export const sizes = deriveDict<Size>().keys;
    export function treeOf<Leaf>(leaf: Codec<Leaf>) {
      return deriveConverter<Tree<Leaf>>({ codecs: { Leaf: leaf } });
    }`,
};

const babel = (plugin) => `import { transformFileSync } from "@babel/core";
  console.log(transformFileSync("src/all.ts", { plugins: ["${plugin}"], presets: ["@babel/preset-typescript"] }).code);`;

// A bundler goes on to rename and reorder, so each script prints what the next step in its tool is given.
const SPY = `{ name: "spy", enforce: "pre", transform(code, id) { if (id.endsWith("all.ts")) { console.log(code); return ""; } } }`;

const ENTRIES = [
  ...BABELS.flatMap(({ name, tools }) => [
    [`the macro on ${name}`, [...tools, "babel-plugin-macros"], babel("babel-plugin-macros")],
    [`the plugin on ${name}`, tools, babel("derive-converter/babel")],
  ]),
  [
    "Jest",
    ["babel-jest", "@babel/preset-typescript"],
    `import { readFileSync } from "node:fs";
     import jest from "derive-converter/jest";
     const { process: compile } = jest.createTransformer({ presets: ["@babel/preset-typescript"] });
     const config = { cwd: process.cwd(), rootDir: process.cwd() };
     console.log(compile(readFileSync("src/all.ts", "utf8"), "src/all.ts", { config }).code);`,
  ],
  [
    "Vite",
    ["vite"],
    `import derive from "derive-converter/vite";
     import { build } from "vite";
     await build({ logLevel: "silent", plugins: [derive(), ${SPY}], build: { lib: { entry: "src/all.ts", formats: ["es"], fileName: "all" } } });`,
  ],
  [
    "Rollup",
    ["rollup"],
    `import derive from "derive-converter/rollup";
     import { rollup } from "rollup";
     await rollup({ input: "src/all.ts", plugins: [derive(), ${SPY}] });`,
  ],
  [
    "webpack",
    ["webpack"],
    `import { writeFileSync } from "node:fs";
     import derive from "derive-converter/webpack";
     import webpack from "webpack";
     writeFileSync("spy.cjs", 'module.exports = (code) => (console.log(code), "");');
     const rules = [{ test: /\\.ts$/, loader: "./spy.cjs" }];
     webpack({ mode: "none", entry: "./src/all.ts", module: { rules }, plugins: [derive()] }, () => {});`,
  ],
  [
    "esbuild",
    ["esbuild"],
    `import derive from "derive-converter/esbuild";
     import { build } from "esbuild";
     const { outputFiles } = await build({ entryPoints: ["src/all.ts"], write: false, plugins: [derive()] });
     console.log(outputFiles[0].text);`,
  ],
];

/** The code without its types, comments and layout. */
function emitted([, tools, script]) {
  const code = new Project(tools, { ...SOURCES, "print.js": script }).run("print.js");
  const plain = transformSync(code, { loader: "ts", minifyWhitespace: true }).code;
  return generate(parse(plain, { sourceType: "module" }), { comments: false }).code;
}

let expected;
beforeAll(() => {
  expected = emitted(ENTRIES[0]);
  expect(expected).toContain("export function sizeToJs(");
});

test.each(ENTRIES.slice(1))(`%s emits the same code as ${ENTRIES[0][0]}`, (...entry) => {
  expect(emitted(entry.slice(0, 3))).toBe(expected);
});
