// Projects that use real packages, read as tsc reads them.
const { NODE_24 } = require("./support/runtimes");
const { Project } = require("./support/project");

const HEADER = 'import { deriveConverter } from "derive-converter/macro";';
const tsconfig = (compilerOptions, rest) => ({ "tsconfig.json": JSON.stringify({ compilerOptions, ...rest }) });
const typescript = (folder) => ["typescript", `node_modules/${folder}`];

/** Runs `main.ts`, which prints `printed` as JSON. */
function outcome(tools, files, printed, main = "main.ts") {
  const source = `${HEADER}\n${files[main] ?? ""}\nconsole.log(JSON.stringify(${printed}));`;
  const project = new Project(tools, { ...files, [main]: source }).under(NODE_24);
  return JSON.parse(project.run("--import", "derive-converter/node", main));
}

test("TypeScript 6 under the name of its wrapper has its library, and infers", () => {
  const files = { ...tsconfig({}), "main.ts": 'const kind = ["a" as const].reverse()[0];' };
  const printed = "deriveConverter<RequestCache | typeof kind>().values";
  expect(outcome([typescript("typescript-6-wrapper")], files, printed)).toEqual(
    expect.arrayContaining(["no-store", "a"]),
  );
});

describe.each(["typescript", "typescript-6", "typescript-7"])("%s", (name) => {
  const tsc = "node_modules/typescript/bin/tsc";

  /** The value of the literal type `T`, which tsc must agree with. */
  function literalOf(files) {
    const [value] = outcome([typescript(name)], files, "deriveConverter<T>().values");
    const checked = { ...files, "main.ts": `${files["main.ts"]}\nexport const value: T = ${JSON.stringify(value)};` };
    expect(new Project([typescript(name)], checked).attempt(tsc, "--noEmit").output).not.toContain("main.ts");
    return value;
  }
  const isOld = name === "typescript";

  test("takes `@types` without being told only up to version 5", () => {
    const files = {
      ...tsconfig({ module: "preserve" }),
      "node_modules/@types/more/index.d.ts": "interface Settings { more: 1 }",
      "settings.d.ts": "interface Settings { own: 1 }",
      "main.ts": 'type T = "more" extends keyof Settings ? "merged" : "alone";',
    };
    expect(literalOf(files)).toBe(isOld ? "merged" : "alone");
  });

  test("guesses `rootDir` only up to version 5", () => {
    const files = {
      "package.json": JSON.stringify({ type: "module", imports: { "#kind": "./app/dist/app/kind.js" } }),
      "app/tsconfig.json": JSON.stringify({ compilerOptions: { module: "nodenext", outDir: "dist" } }),
      "app/kind.ts": 'export type Kind = "from the package";',
      "app/app/kind.ts": 'export type Kind = "from the tsconfig";',
      "app/main.ts": 'import type { Kind } from "#kind";',
    };
    const [value] = outcome([typescript(name)], files, "deriveConverter<Kind>().values", "app/main.ts");
    expect(value).toBe(isOld ? "from the package" : "from the tsconfig");
    const checked = { ...files, "app/main.ts": `${files["app/main.ts"]} export const kind: Kind = "${value}";` };
    expect(new Project([typescript(name)], checked).attempt(tsc, "--noEmit", "-p", "app").output).not.toContain(
      "TS2322",
    );
  });
});

test.each([
  ["`types`", tsconfig({ lib: ["esnext"], types: ["@cloudflare/workers-types"] })],
  [
    "a reference",
    { ...tsconfig({ lib: ["esnext"] }), "env.d.ts": '/// <reference types="@cloudflare/workers-types" />' },
  ],
])("the globals of Cloudflare Workers are found through %s", (_, files) => {
  const printed = 'deriveConverter<[ContinentCode, R2HTTPMetadata]>().toJs(["EU", { cacheExpiry: new Date(0) }])';
  expect(outcome(["typescript", "@cloudflare/workers-types"], files, printed)).toEqual([
    "EU",
    { cacheExpiry: "1970-01-01T00:00:00.000Z" },
  ]);
});

test("the auto-imports that Nuxt has unimport write are found", () => {
  const files = {
    ...tsconfig({ module: "preserve" }, { include: [".nuxt/imports.d.ts", "**/*"] }),
    "utils/size.ts": 'export type Size = "small" | "large";',
    "write.js": `import { createUnimport } from "unimport";
      const { generateTypeDeclarations } = createUnimport({ imports: [{ name: "Size", from: "../utils/size", type: true }] });
      console.log(await generateTypeDeclarations());`,
  };
  const declarations = new Project(["unimport"], files).under(NODE_24).run("write.js");
  const values = outcome([], { ...files, ".nuxt/imports.d.ts": declarations }, "deriveConverter<Size>().values");
  expect(values).toEqual(["small", "large"]);
});

test("one codec serves the `Long` of ES modules and that of CommonJS", () => {
  const files = {
    ...tsconfig({ module: "nodenext" }),
    "row.d.cts": 'import Long = require("long"); export interface Row { id: Long }',
    "main.ts": `import Long from "long";
      import type { Row } from "./row.cjs";
      const codecs = { Long: { toJs: String, fromJs: (wire: any) => Long.fromString(wire) } };`,
  };
  const printed = "deriveConverter<[Long, Row]>({ codecs }).toJs([Long.ONE, { id: Long.MAX_VALUE }])";
  expect(outcome(["long"], files, printed)).toEqual(["1", { id: "9223372036854775807" }]);
});

test("two classes of the DOM each have their codec", () => {
  const files = {
    "main.ts": `const named = (name: string) => ({ toJs: () => name, fromJs: () => undefined });
      Object.assign(globalThis, { ImageData: class {}, HTMLImageElement: class {} });
      const { toJs } = deriveConverter<ImageData | HTMLImageElement>({
        codecs: { ImageData: named("data"), HTMLImageElement: named("element") },
      });`,
  };
  const printed = "[new HTMLImageElement(), new ImageData(1, 1)].map(toJs)";
  expect(outcome(["typescript"], files, printed)).toEqual(["element", "data"]);
});
