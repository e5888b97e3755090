const fs = require("node:fs");
const { createTransformer } = require("../../src/hosts/jest").default;
const { IMPORT, Project, forgetMemory } = require("./support");

const converting = (type, head = "", options = "") =>
  `${IMPORT}\n${head}\nexport const { fromJs } = deriveConverter<${type}>(${options});\n`;
const importing = (specifier) => converting("Fruit", `import type { Fruit } from "${specifier}";`);
const fruit = (name) => `export type Fruit = "${name}";`;
const paths = (target) => JSON.stringify({ compilerOptions: { paths: { fruit: [target] } } });
const typescript = (version) => ({ "node_modules/typescript/package.json": JSON.stringify({ version }) });

const LOCAL = { "main.ts": importing("./fruit"), "fruit.ts": fruit("apple") };
const PACKAGE = {
  "main.ts": importing("fruit"),
  "node_modules/fruit/package.json": "{}",
  "node_modules/fruit/index.d.ts": fruit("apple"),
};
const GLOBAL = {
  "main.ts": converting("Basket"),
  "tsconfig.json": "{}",
  "basket.d.ts": "interface Basket { apple: true }",
  "other.ts": "export {};",
};
const ADDS_MANGO = "export {}; declare global { interface Basket { mango: true } }";
const SHARED = {
  "main.ts": converting("{ ripeMango: string }", `import { API } from "./api";`, "API"),
  "api.ts": `export const API = { keys: "kebab-case" } as const;`,
};

/** The files, the change, and what the code or the error must hold only afterwards. */
const CHANGES = {
  "an edited type file": [LOCAL, { "fruit.ts": fruit("mango") }],
  "a moved type file": [LOCAL, { "fruit.ts": null, "fruit/index.ts": fruit("mango") }],
  "a deleted type file": [LOCAL, { "fruit.ts": null }, "unresolved-type"],
  "a type file that no longer parses": [LOCAL, { "fruit.ts": `${fruit("apple")} type = =` }, "fruit.ts:1"],
  "a file that shadows an import": [
    { "main.ts": importing("./fruit"), "fruit/index.ts": fruit("apple") },
    { "fruit.ts": fruit("mango") },
  ],
  "an earlier file of a barrel that comes to export the name": [
    { ...LOCAL, "fruit.ts": `export * from "./a"; export * from "./b";`, "a.ts": "export {};", "b.ts": fruit("apple") },
    { "a.ts": fruit("mango") },
  ],
  "a barrel that comes to name another file": [
    { ...LOCAL, "fruit.ts": `export * from "./a";`, "a.ts": fruit("apple"), "b.ts": fruit("mango") },
    { "fruit.ts": `export * from "./b";` },
  ],
  "a new export of a module whose exports are listed": [
    { "main.ts": converting(`keyof typeof import("./all")`), "all.ts": "export const apple = 1, pear = 2;" },
    { "all.ts": "export const apple = 1, pear = 2;\nexport const mango = 3;" },
  ],
  "a new file that imports a package with globals": [
    {
      "main.ts": converting("Basket"),
      "tsconfig.json": "{}",
      "a.ts": `import { a } from "apples";`,
      "node_modules/apples/index.d.ts": "export {}; declare global { interface Basket { apple: true } }",
      "node_modules/mangoes/index.d.ts": ADDS_MANGO,
    },
    { "b.ts": `import { b } from "mangoes";` },
  ],
  "an edited JSON file": [
    { "main.ts": converting(`keyof typeof data`, `import data from "./data.json";`), "data.json": `{ "apple": 1 }` },
    { "data.json": `{ "mango": 1 }` },
  ],
  "an edited package": [PACKAGE, { "node_modules/fruit/index.d.ts": fruit("mango") }],
  "a file in a package that shadows another": [PACKAGE, { "node_modules/fruit/index.ts": fruit("mango") }],
  "a package that is linked to another place": [
    { "main.ts": importing("./fruit"), "a/index.ts": fruit("apple"), "b/index.ts": fruit("mango") },
    (project) => project.link("fruit", "b"),
    "mango",
    (project) => project.link("fruit", "a"),
  ],
  "a new file that adds to a global": [GLOBAL, { "more.ts": ADDS_MANGO }],
  "an old file that comes to add to a global": [GLOBAL, { "other.ts": ADDS_MANGO }],
  "a file of globals that comes to add to this one": [
    { ...GLOBAL, "more.d.ts": "interface Other {}" },
    { "more.d.ts": "interface Basket { mango: true }" },
  ],
  "a new package of global types": [
    GLOBAL,
    { "node_modules/@types/more/index.d.ts": "interface Basket { mango: true }" },
  ],
  "a new augmentation of a module": [
    { ...LOCAL, "tsconfig.json": "{}", "fruit.ts": "export interface Fruit { apple: true }" },
    { "more.ts": `export {}; declare module "./fruit" { interface Fruit { mango: true } }` },
  ],
  "a changed tsconfig": [
    { "main.ts": importing("fruit"), "tsconfig.json": paths("./a"), "a.ts": fruit("apple"), "b.ts": fruit("mango") },
    { "tsconfig.json": paths("./b") },
  ],
  "a change in what a tsconfig extends": [
    { ...PACKAGE, "tsconfig.json": `{ "extends": "./base.json" }`, "base.json": "{}", "b.ts": fruit("mango") },
    { "base.json": paths("./b") },
  ],
  "a new tsconfig": [{ ...PACKAGE, "b.ts": fruit("mango") }, { "tsconfig.json": paths("./b") }],
  "a changed shared option": [SHARED, { "api.ts": `export const API = { keys: "snake_case" };` }, "ripe_mango"],
  "a shared codec whose name comes to mean another type": [
    {
      "main.ts": converting("[A, B]", `import { API } from "./api"; import type { A, B } from "./types";`, "API"),
      "types.ts": `export type A = "mango" | "kiwi"; export type B = "apple" | "pear";`,
      "api.ts": `import type { A as Id } from "./types"; export const API = { codecs: { Id: codec } };`,
    },
    { "api.ts": `import type { B as Id } from "./types"; export const API = { codecs: { Id: codec } };` },
  ],
  "another version of TypeScript": [
    {
      ...PACKAGE,
      ...typescript("5.0.0"),
      "node_modules/fruit/package.json": JSON.stringify({ typesVersions: { ">=5.5": { "*": ["new/*"] } } }),
      "node_modules/fruit/new/index.d.ts": fruit("mango"),
    },
    typescript("5.9.0"),
  ],
  "another library of TypeScript": [
    {
      "main.ts": converting("Ripeness"),
      ...typescript("5.9.0"),
      "node_modules/typescript/lib/lib.dom.d.ts": `type Ripeness = "apple";`,
    },
    { "node_modules/typescript/lib/lib.dom.d.ts": `type Ripeness = "mango";` },
  ],
};

/** Those of the transformer that is babel-jest, and of the one that wraps another. A failure is a key of its own. */
function jestKeysOf({ root, main }) {
  const context = { config: { cwd: root, rootDir: root }, configString: "", instrument: false };
  return [{}, { transformer: "./echo.js" }].map((options) => {
    try {
      return createTransformer(options).getCacheKey(fs.readFileSync(main, "utf8"), main, context);
    } catch (error) {
      if (error.name !== "DeriveConverterError") throw error;
      return error.message;
    }
  });
}

describe.each([
  ["in memory", () => {}],
  ["on disk", forgetMemory],
])("with the entry %s", (_, prepare) => {
  test.each(Object.keys(CHANGES))("%s is noticed, by Jest's keys too", (name) => {
    const [files, change, sign = "mango", setUp] = CHANGES[name];
    prepare();
    const project = new Project({ ...files, "echo.js": "exports.process = (code) => ({ code });" });
    setUp?.(project);
    const keys = jestKeysOf(project);
    expect(project.warm().code).not.toContain(sign);
    expect(jestKeysOf(project)).toEqual(keys);

    if (typeof change === "function") change(project);
    else project.write(change);
    const { code, message } = project.build();
    expect(code ?? message).toContain(sign);
    for (const key of jestKeysOf(project)) expect(keys).not.toContain(key);
  });

  test.each(Object.keys(CHANGES))("%s is noticed by the linter", (name) => {
    const [files, change, , setUp] = CHANGES[name];
    prepare();
    const project = new Project(files);
    setUp?.(project);
    expect([project.lint().isHit, project.lint().isHit]).toEqual([false, true]);

    if (typeof change === "function") change(project);
    else project.write(change);
    expect(project.lint().isHit).toBe(false);
  });
});

test("an edit that keeps a file's size and time stamp is noticed", () => {
  const project = new Project(LOCAL);
  const stats = fs.statSync(project.path("fruit.ts"));
  const { statSync } = fs;
  jest
    .spyOn(fs, "statSync")
    .mockImplementation((path, ...rest) => (path.endsWith("fruit.ts") ? stats : statSync(path, ...rest)));
  project.warm();
  project.write({ "fruit.ts": fruit("mango") });
  expect(project.build().code).toContain("mango");
});

test("a file that changes during a build leaves no entry", () => {
  const project = new Project({ ...PACKAGE, "main.ts": `${importing("fruit")}deriveConverter<Fruit>();` });
  const types = project.path("node_modules/fruit/index.d.ts");
  const { readFileSync } = fs;
  jest.spyOn(fs, "readFileSync").mockImplementation((path, ...rest) => {
    const content = readFileSync(path, ...rest);
    if (path === types) fs.writeFileSync(types, fruit("mango"));
    return content;
  });
  expect(project.expand().code).toMatch(/apple[^]*mango|mango[^]*apple/);
  expect(project.build().code).not.toContain("apple");
});

test("another version of TypeScript starts afresh, even for a type that does not need it", () => {
  const project = new Project({ ...LOCAL, ...typescript("5.8.0") });
  const { fingerprint } = project.warm();
  project.write(typescript("5.9.0"));
  const after = project.build();
  expect([after.isHit, after.fingerprint === fingerprint]).toEqual([false, false]);
});

test("shared options that move to another file are a hit with the new dependencies", () => {
  const project = new Project({ ...SHARED, "api.ts": `export * from "./a";`, "a.ts": SHARED["api.ts"] });
  project.warm();
  project.write({ "api.ts": `export * from "./b";`, "b.ts": SHARED["api.ts"] });
  const { isHit, dependencies } = project.build();
  expect([isHit, dependencies.files]).toEqual([true, [project.path("api.ts"), project.path("b.ts")]]);
});

test("an error is never kept, and shows its line as it now stands", () => {
  const project = new Project({ ...LOCAL, "fruit.ts": "export type Fruit = Missing;" });
  expect(project.build().message).toContain("fruit.ts:1:");
  project.write({ "fruit.ts": "\nexport type Fruit = Missing;" });
  expect(project.build().message).toContain("fruit.ts:2:");
  expect(project.entries()).toEqual([]);
});

test("a type that TypeScript infers is never kept", () => {
  const project = new Project({
    "main.ts": converting("typeof basket", `const make = <T,>(one: T) => ({ one });\nconst basket = make(make(1));`),
    "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es5"], types: [] } }),
  });
  fs.symlinkSync(
    require.resolve("typescript/package.json").replace(/.package\.json$/, ""),
    project.path("node_modules/typescript"),
    "junction",
  );
  const { code, dependencies } = project.expand();
  expect([code, dependencies.files.join()]).toEqual([
    expect.stringContaining(".one"),
    expect.stringContaining("lib.es5"),
  ]);
  expect(project.entries()).toEqual([]);
});
