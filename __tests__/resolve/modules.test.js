const fs = require("node:fs");
const path = require("node:path");
const { writeFiles } = require("../support/files");
const { RIGHT, WRONG, findsRight, from, json, pkg, tsconfig } = require("./support/projects");
const { errorsOf, resolve, shapeOf } = require("./support/resolve");

describe("a type is imported", () => {
  const assigned = { "a.d.ts": 'declare namespace N { type A = "right" } declare function N(): void; export = N;' };
  findsRight([
    ["under another name", 'import { type A as B } from "./a"; type T = B', { "a.ts": RIGHT }],
    ["by default", 'import A from "./a"; type T = A["a"]', { "a.ts": 'export default interface B { a: "right" }' }],
    ["by default, from a name", 'import A from "./a"; type T = A', { "a.ts": 'type B = "right"; export default B;' }],
    [
      "as a default value",
      'import a from "./a"; type T = (typeof a)[0]',
      { "a.ts": 'export default ["right"] as const;' },
    ],
    ["in a namespace", 'import * as a from "./a"; type T = a.A', { "a.ts": RIGHT }],
    ["in place", 'import("./a").A', { "a.ts": RIGHT }],
    ["as a value in place", 'typeof import("./a").a', { "a.ts": 'export const a = "right";' }],
    [
      "as all of a module's values",
      'import * as a from "./a"; type T = keyof typeof a',
      { "a.ts": 'export * from "./b"; export type B = 1;', "b.ts": "export const right = 1;" },
    ],
    [
      "through every re-export",
      'import { n } from "./a"; type T = n.C',
      {
        "a.ts": 'export * as n from "./b";',
        "b.ts": 'export type * from "./c";',
        "c.ts": 'export { B as C } from "./d";',
        "d.ts": 'import { A } from "./e"; export type { A as B };',
        "e.ts": RIGHT,
      },
    ],
    [
      "through a cycle of re-exports",
      from("./a"),
      { "a.ts": 'export * from "./b"; export * from "./c";', "b.ts": 'export * from "./a";', "c.ts": RIGHT },
    ],
    [
      "past a re-export that is not there",
      from("./a"),
      { "a.ts": 'export * from "./gone"; export * from "./c";', "c.ts": RIGHT },
    ],
    [
      "from a module whose own export hides a re-export",
      from("./a"),
      { "a.ts": `export * from "./b"; ${RIGHT}`, "b.ts": WRONG },
    ],
    ["beside a value of its name", from("./a"), { "a.ts": `export const A = load(); ${RIGHT}` }],
    ["without `export`, from a declaration file", from("./a"), { "a.d.ts": 'type A = "right"; export type B = 1;' }],
    ["by name from `export =`", from("./a"), assigned],
    ["by default from `export =`", 'import N from "./a"; type T = N.A', assigned],
    ["by `require` from `export =`", 'import N = require("./a"); type T = N.A', assigned],
    ["from JSON", 'import data from "./a.json"; type T = keyof typeof data', { "a.json": '{ "right": [1] }' }],
    [
      "from the text being compiled, not its file",
      `${RIGHT} import { B } from "./b"; type T = B`,
      { "input.ts": WRONG, "b.ts": 'export type { A as B } from "./input";' },
    ],
    [
      "as an enum that is built on another",
      'import { E } from "./a"; type T = E',
      { "a.ts": 'import { F } from "./b"; export enum E { A = F.A }', "b.ts": 'export const enum F { A = "right" }' },
    ],
  ]);
});

describe("a module is found", () => {
  const dual = pkg("p", { exports: { import: "./m.mjs", require: "./c.cjs" } }, { "m.d.mts": WRONG, "c.d.cts": RIGHT });
  findsRight([
    ["by `.js` for `.ts`", from("./a.js"), { "a.ts": RIGHT, "a.js": "", "a.d.ts": WRONG }],
    ["by `.jsx` for `.tsx`", from("./a.jsx"), { "a.tsx": `${RIGHT} const a = <b />;` }],
    ["by `.mjs` for `.mts`", from("./a.mjs"), { "a.mts": RIGHT, "a.ts": WRONG }],
    ["by `.cjs` for `.d.cts`", from("./a.cjs"), { "a.d.cts": RIGHT }],
    ["by its folder", from(".."), { "index.ts": RIGHT }, "src/input.ts"],
    ["by `paths`", from("@/a"), { ...tsconfig({ paths: { "@/*": ["./gone/*", "./lib/*"] } }), "lib/a.ts": RIGHT }],
    [
      "by `paths` before a package",
      from("p"),
      { ...tsconfig({ paths: { p: ["./a.ts"] } }), "a.ts": RIGHT, ...pkg("p", {}, { "index.d.ts": WRONG }) },
    ],
    ["by `baseUrl`", from("a"), { ...tsconfig({ baseUrl: "lib" }), "lib/a.ts": RIGHT }],
    ["by `rootDirs`", from("./a"), { ...tsconfig({ rootDirs: ["src", "made"] }), "made/a.ts": RIGHT }, "src/input.ts"],
    [
      "by the `paths` of a tsconfig that is extended",
      from("~a"),
      {
        ...tsconfig({}, { extends: ["base/tsconfig.json", "./conf/b"] }),
        ...pkg("base", {}, { "tsconfig.json": "{}" }),
        "conf/b.json": json({ compilerOptions: { paths: { "~a": ["./a"] } } }),
        "conf/a.ts": RIGHT,
      },
    ],
    [
      "by the `paths` of a referenced project",
      from("~a"),
      {
        ...tsconfig({}, { files: [], references: [{ path: "./tsconfig.app.json" }] }),
        "tsconfig.app.json": json({ include: ["src"], compilerOptions: { paths: { "~a": ["./src/a"] } } }),
        "src/a.ts": RIGHT,
      },
      "src/input.ts",
    ],
    ["despite a tsconfig that is broken", from("./a"), { ...tsconfig({}, { extends: "./gone" }), "a.ts": RIGHT }],
    ["by a package's `types`", from("p"), pkg("p", { types: "t.d.ts" }, { "t.d.ts": RIGHT })],
    [
      "by a package's `exports`",
      from("@s/p/sub"),
      pkg("@s/p", { exports: { "./*": { types: "./t/*.d.ts" } } }, { "t/sub.d.ts": RIGHT }),
    ],
    [
      "by `require` in a CommonJS project",
      from("p"),
      { ...tsconfig({ module: "node16" }), "package.json": "{}", ...dual },
    ],
    ...[
      [{ module: "node16" }, RIGHT, WRONG],
      [{ module: "nodenext", moduleResolution: "nodenext" }, RIGHT, WRONG],
      [{ module: "esnext", moduleResolution: "bundler" }, WRONG, RIGHT],
      [{ module: "preserve" }, WRONG, RIGHT],
    ].map(([options, node, other]) => [
      `with the \`node\` condition as tsc has it under ${options.module}`,
      from("p"),
      {
        ...tsconfig(options),
        ...pkg(
          "p",
          { exports: { node: { types: "./a.d.ts" }, types: "./b.d.ts" } },
          { "a.d.ts": node, "b.d.ts": other },
        ),
      },
    ]),
    ["as `require` under commonjs", from("p"), { ...tsconfig({ module: "commonjs" }), ...dual }],
    ...[
      ["./a", { "a.ios.ts": RIGHT, "a.native.ts": WRONG, "a.ts": WRONG }],
      ["./b.js", { "b.native.ts": RIGHT, "b.ts": WRONG }],
      ["./c", { "c/index.ios.ts": RIGHT, "c/index.ts": WRONG }],
      ["./d", { "d.ts": RIGHT, "d.android.ts": WRONG }],
      ["p", pkg("p", { types: "a.d.ts" }, { "a.ios.d.ts": RIGHT, "a.d.ts": WRONG })],
    ].map(([specifier, files]) => [
      `by \`moduleSuffixes\`, for ${specifier}`,
      from(specifier),
      { ...tsconfig({ moduleSuffixes: [".ios", ".native", ""] }), ...files },
    ]),
    [
      "by a custom condition",
      from("p"),
      {
        ...tsconfig({ customConditions: ["source"] }),
        ...pkg("p", { exports: { source: "./a.ts", types: "./b.d.ts" } }, { "a.ts": RIGHT, "b.d.ts": WRONG }),
      },
    ],
    [
      "past `exports` under node10",
      from("p/a"),
      { ...tsconfig({ moduleResolution: "node" }), ...pkg("p", { exports: {} }, { "a.d.ts": RIGHT }) },
    ],
    [
      "by `typesVersions`",
      from("p"),
      pkg(
        "p",
        { types: "index.d.ts", typesVersions: { ">=4": { "*": ["new/*"] } } },
        { "index.d.ts": WRONG, "new/index.d.ts": RIGHT },
      ),
    ],
    [
      "in `@types`",
      from("@s/p"),
      { ...pkg("@s/p", {}, { "index.js": "" }), ...pkg("@types/s__p", {}, { "index.d.ts": RIGHT }) },
    ],
    [
      "by the package's `imports`",
      from("#a"),
      { "package.json": json({ imports: { "#a": "./a.js" } }), "a.ts": RIGHT },
    ],
    [
      "by the `resolution-mode` of the import",
      'import type { A } from "p" with { "resolution-mode": "require" }; type T = A',
      { ...tsconfig({ module: "preserve" }), ...dual },
    ],
    [
      "by the `resolution-mode` of an import in place",
      'import("p", { with: { "resolution-mode": "require" } }).A',
      { ...tsconfig({ module: "preserve" }), ...dual },
    ],
    [
      "by a referenced project's `paths`, from that project's output",
      from("./lib/dist/a"),
      {
        ...tsconfig({ paths: { "~b": ["./b"] } }, { include: ["*.ts"], references: [{ path: "./lib" }] }),
        "b.ts": WRONG,
        "lib/tsconfig.json": json({ compilerOptions: { composite: true, outDir: "dist", paths: { "~b": ["./b"] } } }),
        "lib/dist/a.d.ts": 'export * from "~b";',
        "lib/b.ts": RIGHT,
      },
    ],
    [
      "through `exports` under node10, where nothing else leads to it",
      from("p/a"),
      { ...tsconfig({ moduleResolution: "node" }), ...pkg("p", { exports: { "./a": "./t.js" } }, { "t.d.ts": RIGHT }) },
    ],
    [
      "in a `declare module` of the project",
      from("p"),
      {
        ...tsconfig(),
        "types/p.d.ts": 'declare module "p" { type A = "right" }',
        ...pkg("p", {}, { "index.d.ts": WRONG }),
      },
    ],
    [
      "in a `declare module` with a wildcard",
      from("./a.svg"),
      { ...tsconfig(), "a.svg": "", "env.d.ts": 'declare module "*.svg" { type A = "right" }' },
    ],
    [
      "in the `declare module` blocks of a package",
      'import N from "p"; type T = N.A',
      pkg(
        "p",
        {},
        {
          "index.d.ts":
            '///<reference path="./more.d.ts" />\ndeclare module "p" { export namespace N { type A = B } export default N; }',
          "more.d.ts": 'declare module "p" { namespace N { type B = "right" } }',
        },
      ),
    ],
    [
      "in a `declare module` of `@types`",
      from("host:fs"),
      pkg(
        "@types/host",
        {},
        { "index.d.ts": 'declare module "fs" { type A = "right" } declare module "host:fs" { export * from "fs"; }' },
      ),
    ],
  ]);

  test("through a workspace's link, where it sees its own packages and `paths`", () => {
    const folder = writeFiles({
      "packages/model/package.json": json({ exports: "./index.ts" }),
      "packages/model/tsconfig.json": json({ compilerOptions: { paths: { "~own": ["./own.ts"] } } }),
      "packages/model/index.ts": 'export * from "~own";',
      "packages/model/own.ts": 'export * from "p";',
      "packages/model/node_modules/p/index.d.ts": RIGHT,
      "app/node_modules/p/index.d.ts": WRONG,
    });
    fs.symlinkSync(path.join(folder, "packages/model"), path.join(folder, "app/node_modules/model"), "junction");
    expect(shapeOf(from("model"), { folder, filename: "app/input.ts" })).toBe('"right"');
  });
});

describe("what cannot be found is an error at its cause", () => {
  test.each([
    ["a module", from("./gone"), {}, '"./gone"', "was not found"],
    ["a module behind a re-export", from("./a"), { "a.ts": 'export * from "./gone";' }, '"./gone"', "was not found"],
    ["a package's types", from("p"), pkg("p", {}, { "index.js": "" }), '"p"', "no type declarations"],
    ["an export", from("./a"), { "a.ts": "type A = 1; export {};" }, "A", "does not export"],
    [
      "a misspelt export",
      'import("./a").Friut',
      { "a.ts": "export type Fruit = 1;" },
      'import("./a").Friut',
      'Did you mean "Fruit"?',
    ],
    ["a misspelt name", "type Fruit = 1; type T = Friut", {}, "Friut", 'Did you mean "Fruit"?'],
    ["a marker", 'import("./a").A', { "a.ts": "export type A = Int;" }, "Int", "is not imported"],
    ["a default export", 'import A from "./a"; type T = A', { "a.ts": RIGHT }, "A", "does not export `default`"],
    ["a member", "namespace N { type A = 1 } type T = N.A", {}, "N.A", "does not export"],
    ["a re-export of itself", from("./a"), { "a.ts": 'export { A } from "./a";' }, "A", "does not export"],
    [
      "a global that `types` leaves out",
      "A",
      { ...tsconfig({ types: [] }), ...pkg("@types/p", {}, { "index.d.ts": "type A = 1;" }) },
      "A",
      "not declared",
    ],
    ["a file's syntax", from("./a"), { "a.ts": "export type A = %;" }, "%", "could not be read"],
  ])("%s", (_, source, files, place, words) => {
    expect(errorsOf(source, { files })).toEqual([["unresolved-type", place, "T"]]);
    expect(resolve(source, { files }).diagnostics[0].message).toContain(words);
  });

  test("a broken tsconfig is named as the likely cause", () => {
    const { diagnostics } = resolve(from("@/a"), { files: tsconfig({}, { extends: "./gone" }) });
    expect(diagnostics[0].remedy).toMatch(/tsconfig\.json could not be read: .*gone/);
  });
});

test("a component goes by the referenced project that includes it", () => {
  const files = {
    "tsconfig.json": json({ files: [], references: [{ path: "./tsconfig.app.json" }] }),
    "tsconfig.app.json": json({
      include: ["src/**/*", "src/**/*.vue"],
      compilerOptions: { paths: { "@/*": ["./src/*"] } },
    }),
    "src/a.ts": 'export type A = "right";',
  };
  expect(shapeOf('import("@/a").A', { files, filename: "src/App.vue" })).toBe('"right"');
});

describe.each(["svelte", "vue"])("a type that a .%s file exports", (ending) => {
  const component = { [`A.${ending}`]: '<script module lang="ts">export type A = 1;</script>' };
  const declared = {
    "tsconfig.json": "{}",
    "env.d.ts": `declare module "*.${ending}" { const c: 1; export default c }`,
  };

  test.each([
    [from(`./A.${ending}`), component],
    [from(`./A.${ending}`), { ...component, ...declared }],
    [`import("./A.${ending}").A`, { ...component, ...declared }],
  ])("is an error that says to move it: %s", (source, files) => {
    expect(resolve(source, { files }).diagnostics).toMatchObject([
      { code: "unresolved-type", message: expect.stringContaining(`not read from a \`.${ending}\` file`) },
    ]);
  });

  test("is only missing where a module of that name lacks it", () => {
    const files = { [`A.${ending}.ts`]: "export type B = 1;" };
    expect(resolve(from(`./A.${ending}`), { files }).diagnostics[0].message).not.toContain("not read from");
  });

  test("is read from a module of that name", () => {
    expect(shapeOf(from(`./A.${ending}`), { files: { [`A.${ending}.ts`]: "export type A = 1;" } })).toBe("1");
  });
});
