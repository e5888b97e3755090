const fs = require("node:fs");
const { Project } = require("./support/project");
const { NODE_24 } = require("./support/runtimes");

/** A library that uses each marker, and has types of its own by the same names, so that a bundler must rename some. */
const LIBRARY = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, module: "preserve", target: "es2022", types: [], skipLibCheck: true },
    include: ["lib"],
  }),
  "package.json": '{ "name": "library", "version": "1.0.0", "type": "module" }',
  "lib/own.d.ts": `
    export type As<T, Wire> = T;
    export type Int = number;
    export type Key<T, Name> = T;
    export type Catch<P> = P;
    export interface Own { as: As<"Kiwi", "mini">; int: Int; key: Key<string, "KEY">; caught: Catch<1> }`,
  "lib/marked.d.ts": `
    import type { As, Catch, Int, Key, Known, Tag, Unboxed } from "derive-converter/macro";
    type Fruit = "Apple" | As<"Kiwi", ["mini", "Kiwi"]> | Catch<string>;
    export interface Marked {
      fruit: Fruit;
      known: Known<Fruit>;
      id: Key<Int, "ID">;
      shape: Tag<"kind", { kind: "dot" } | Catch<string, { kind: "other" }>>;
      box: Unboxed<{ tag: "text"; text: string }> | { tag: "none" };
    }`,
  "lib/index.d.ts": 'export type * from "./own.js"; export type * from "./marked.js";',
  "compile.cjs": `
    const source = \`import { deriveConverter } from "derive-converter/macro"; import type { Marked, Own } from "\${process.argv[2]}";
      export const [marked, own] = [deriveConverter<Marked>(), deriveConverter<Own>()];\`;
    const options = { filename: "main.ts", configFile: false, plugins: ["derive-converter/babel"], presets: ["@babel/preset-typescript"] };
    console.log(require("@babel/core").transformSync(source, options).code);`,
};

/** Each is a module that writes out/index.d.ts. */
const BUNDLERS = {
  tsdown: `
    import { build } from "tsdown";
    await build({ entry: "lib/index.d.ts", outDir: "out", dts: { dtsInput: true }, config: false, outputOptions: { entryFileNames: "index.d.ts" } });`,
  "rollup-plugin-dts": `
    import { rollup } from "rollup";
    import { dts } from "rollup-plugin-dts";
    const bundle = await rollup({ input: "lib/index.d.ts", plugins: [dts({ respectExternal: true })] });
    await bundle.write({ file: "out/index.d.ts" });`,
  "@microsoft/api-extractor": `
    import { resolve } from "node:path";
    import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
    const configObject = {
      projectFolder: resolve("."),
      mainEntryPointFilePath: resolve("lib/index.d.ts"),
      bundledPackages: ["derive-converter"],
      compiler: { tsconfigFilePath: resolve("tsconfig.json") },
      dtsRollup: { enabled: true, untrimmedFilePath: resolve("out/index.d.ts") },
    };
    Extractor.invoke(ExtractorConfig.prepare({ configObject, packageJsonFullPath: resolve("package.json") }));`,
};

test.each(Object.keys(BUNDLERS))(
  "markers that %s has inlined give the same converter, with and without comments",
  (bundler) => {
    const tools = ["@babel/core", "@babel/preset-typescript", "typescript", "rollup", bundler];
    const project = new Project(tools, { ...LIBRARY, "bundle.mjs": BUNDLERS[bundler] }).under(NODE_24);
    project.run("bundle.mjs");
    const bundle = project.read("out/index.d.ts");
    expect(bundle).toMatch(/type As(?:\$1|_2)</);
    expect(bundle).not.toMatch(/from ["']derive-converter/);
    fs.writeFileSync(project.path("out/bare.d.ts"), bundle.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, ""));

    // Functions are named after types, and the library's own `Int` may be the one that was renamed.
    const codeFor = (module) => project.run("compile.cjs", module).replace(/(?<=Int)\d/g, "");
    const expected = codeFor("./lib/index");
    expect(codeFor("./out/index")).toBe(expected);
    expect(codeFor("./out/bare")).toBe(expected);
  },
);
