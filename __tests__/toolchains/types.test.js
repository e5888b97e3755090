const { Project } = require("./support/project");

const LIBRARY = `import { deriveConverter, deriveDict } from "derive-converter/macro";
  import type { As, Catch, Int, Key, Known, Tag, Unboxed } from "derive-converter";

  type Fruit = As<"Kiwi", ["miniCoconut", "Kiwi"]> | "Apple" | Catch<string>;
  type Reply = Tag<"kind", { kind: 200; body?: string } | Catch<Int, { kind: "Other"; status: Key<Int, "kind"> }>>;

  // Each of these has a type that a declaration file must be able to name.
  export const fruit = deriveConverter<Fruit>();
  export const { decode, isKnown } = deriveConverter<Reply>({ unknownKeys: "strip" });
  export const boxed = deriveConverter<"a" | Unboxed<{ kind: "Future"; value: string }>>().fromJs("b");
  export const caught = deriveConverter<1 | Catch<Int>>().parse(2);
  export const stock = deriveDict<Fruit>().build(() => 0);

  export const total: Fruit = fruit.fromJs("anything");
  export const known: readonly Known<Fruit>[] = fruit.values;
  // @ts-expect-error: a catch-all cannot be constructed
  export const forged: Fruit = "Durian";`;

const HOSTS = ["babel", "vite", "rollup", "webpack", "esbuild", "next"];
const CONFIG = `${HOSTS.map((name) => `import ${name} from "derive-converter/${name}";`).join("\n")}
  import jest from "derive-converter/jest";
  import metro from "derive-converter/metro";
  import bun from "derive-converter/bun";
  import eslint from "derive-converter/eslint";
  import "derive-converter/node";
  export const plugins: object[] = [${HOSTS.map((name) => `${name}()`)}, jest.createTransformer(), metro({}), bun, eslint];`;

const STRICT = {
  strict: true,
  target: "es2020",
  types: [],
  isolatedModules: true,
  verbatimModuleSyntax: true,
  exactOptionalPropertyTypes: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: ".",
  outDir: "dist",
};

const RESOLUTIONS = {
  "node16 from an ES module": [{ module: "node16" }, "module"],
  // CommonJS files cannot use `import` under verbatimModuleSyntax.
  "node16 from CommonJS": [{ module: "node16", verbatimModuleSyntax: false }, "commonjs"],
  bundler: [{ module: "esnext", moduleResolution: "bundler" }, "module"],
  node10: [{ module: "esnext", moduleResolution: "node10", allowSyntheticDefaultImports: true }, "module"],
};

const CASES = [
  ...Object.keys(RESOLUTIONS).flatMap((resolution) => [
    ["5.0", resolution, "typescript-5.0"],
    ["5.9", resolution, "typescript"],
  ]),
  // TypeScript 7 has no node10 resolution.
  ...Object.keys(RESOLUTIONS).flatMap((resolution) =>
    resolution === "node10" ? [] : [["7", resolution, "typescript-7"]],
  ),
];

const TSC = "node_modules/typescript/bin/tsc";

test.each(CASES)("the types hold on TypeScript %s under %s", (version, resolution, folder) => {
  const [options, type] = RESOLUTIONS[resolution];
  const project = new Project([["typescript", `node_modules/${folder}`]], {
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...STRICT, ...options } }),
    "library.ts": LIBRARY,
    "config.ts": CONFIG,
  });
  expect(project.run(TSC, "--version")).toContain(`Version ${version}.`);
  expect(project.attempt(TSC)).toMatchObject({ ok: true, output: "" });
  expect(project.read("dist/library.d.ts")).not.toMatch(/node_modules|dist\/|: any\b/);
});

test.each([
  ["5.0", "typescript-5.0"],
  ["7", "typescript-7"],
])("a file that the command wrote has the declarations of its source on TypeScript %s", (_, folder) => {
  const project = new Project([["typescript", `node_modules/${folder}`]], {
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...STRICT, module: "node16", removeComments: true } }),
    "library.ts": LIBRARY,
  });
  project.run("node_modules/.bin/derive-converter", "expand", "library.ts", "--out", "written.ts");
  expect(project.attempt(TSC)).toMatchObject({ ok: true, output: "" });
  const declared = (name) => project.read(`dist/${name}.d.ts`);
  expect(declared("written")).toBe(declared("library"));
});

test.each(["eslint-9", "eslint"])("the ESLint plugin fits the types of %s", (folder) => {
  const project = new Project(["typescript", ["eslint", `node_modules/${folder}`]], {
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...STRICT, module: "node16", skipLibCheck: true } }),
    "config.ts": `import derive from "derive-converter/eslint";
      export const plugin: import("eslint").ESLint.Plugin = derive;
      export const config: import("eslint").Linter.Config[] = [derive.configs.recommended];`,
  });
  expect(project.attempt(TSC)).toMatchObject({ ok: true, output: "" });
});

test("each plugin fits the type of its tool's configuration", () => {
  const project = new Project(["typescript", "vite", "rollup", "webpack", "esbuild"], {
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...STRICT, module: "node16", skipLibCheck: true } }),
    "config.ts": `${CONFIG}
      export const forVite: import("vite").UserConfig = { plugins: [vite()] };
      export const forRollup: import("rollup").RollupOptions = { plugins: [rollup()] };
      export const forWebpack: import("webpack").Configuration = { plugins: [webpack()] };
      export const forEsbuild: import("esbuild").BuildOptions = { plugins: [esbuild()] };`,
  });
  expect(project.attempt(TSC)).toMatchObject({ ok: true, output: "" });
});
