const fs = require("node:fs");
const { RIGHT, WRONG, findsRight, from, pkg, tsconfig } = require("./support/projects");
const { errorsOf, shapeOf } = require("./support/resolve");

describe("a global type is found", () => {
  const GLOBAL = 'type A = "right";';
  findsRight([
    [
      "in a declaration file that the tsconfig includes",
      "A",
      {
        ...tsconfig({}, { include: ["types/**/*", "*.ts"] }),
        "types/deep/a.d.ts": GLOBAL,
        "other/a.d.ts": 'type A = "wrong";',
      },
    ],
    [
      "in a script",
      "A",
      { ...tsconfig({}, { exclude: ["a"] }), "b/a.ts": GLOBAL, "a/a.ts": 'type A = "wrong";', "a.ts": WRONG },
    ],
    ["in `files`", "globalThis.A", { ...tsconfig({}, { files: ["a.d.ts"] }), "a.d.ts": GLOBAL }],
    [
      "in `declare global`",
      "N.A",
      { ...tsconfig(), "a.ts": `export {}; declare global { namespace N { ${GLOBAL} } }` },
    ],
    ["in the file's own `declare global`", `declare global { ${GLOBAL} } type T = A`, {}],
    [
      "in a file that is imported for its effects",
      'import "./a"; type T = A',
      { "a.ts": `export {}; declare global { ${GLOBAL} }` },
    ],
    ["in `@types`", "A", pkg("@types/p", {}, { "index.d.ts": GLOBAL })],
    [
      "in a package that `types` lists",
      "A",
      { ...tsconfig({ types: ["p/globals"] }), ...pkg("p", {}, { "globals.d.ts": GLOBAL }) },
    ],
    [
      "in the declarations of a listed package, and not in the module beside them",
      "A",
      { ...tsconfig({ types: ["@s/p"] }), ...pkg("@s/p", {}, { "index.ts": WRONG, "index.d.ts": GLOBAL }) },
    ],
    [
      "in those of a package that a reference names",
      "A",
      {
        ...tsconfig(),
        "env.d.ts": '/// <reference types="p" />',
        ...pkg("p", {}, { "index.ts": WRONG, "index.d.ts": GLOBAL }),
      },
    ],
    [
      "in the `@types` of a listed package, before the package itself",
      "A",
      {
        ...tsconfig({ types: ["@s/p"] }),
        ...pkg("@s/p", {}, { "index.d.ts": WRONG }),
        ...pkg("@types/s__p", {}, { "index.d.ts": GLOBAL }),
      },
    ],
    [
      "in a package that is listed beside `*`",
      "A",
      { ...tsconfig({ types: ["*", "p"] }), ...pkg("p", {}, { "index.d.ts": GLOBAL }) },
    ],
    [
      "in `@types` that only an imported package refers to",
      "A",
      {
        ...tsconfig({ types: [] }),
        "other.ts": 'import { x } from "p";',
        ...pkg(
          "p",
          {},
          { "index.d.ts": 'export * from "./inner";', "inner.d.ts": '/// <reference types="q" />\nexport {};' },
        ),
        ...pkg("@types/q", {}, { "index.d.ts": GLOBAL }),
      },
    ],
    ...[
      ['export type { B, A } from "./a"', "A"],
      ['export { A as C } from "./a"', "C"],
      ['export * as N from "./a"', "N.A"],
    ].map(([line, type]) => [
      `under \`${line}\` in \`declare global\``,
      type,
      { ...tsconfig(), "a.ts": `${RIGHT} export type B = 1;`, "imports.d.ts": `export {}; declare global { ${line} }` },
    ]),
    ["under `export as namespace`", "P.A", pkg("@types/p", {}, { "index.d.ts": `export as namespace P; ${RIGHT}` })],
    [
      "under `export as namespace` in the project",
      "P.A",
      { ...tsconfig(), "a.d.ts": `${RIGHT} export as namespace P;` },
    ],
    [
      "in `@types` that `types` does not list",
      "P.A",
      { ...tsconfig({ types: [] }), ...pkg("@types/p", {}, { "index.d.ts": `export as namespace P; ${RIGHT}` }) },
    ],
    [
      "in a package that another file imports",
      "Extract<P.A, A>",
      {
        ...tsconfig(),
        "other.ts": 'import * as p from "p";',
        ...pkg("p", {}, { "index.d.ts": `export as namespace P; ${RIGHT} declare global { ${GLOBAL} }` }),
      },
    ],
    ["under a name that browsers have too", "Location", { ...tsconfig(), "a.d.ts": 'type Location = "right";' }],
    ["beside a file that does not parse", "A", { ...tsconfig(), "a.d.ts": GLOBAL, "b.d.ts": "type A = = ;" }],
  ]);
});

describe.each([
  ["5.9.3", "{ a: 1; b: 2 }"],
  ["6.0.0", "{ a: 1 }"],
])("under TypeScript %s", (version, merged) => {
  const files = {
    ...pkg("typescript", { version }, {}),
    ...pkg("@types/p", {}, { "index.d.ts": 'interface A { b: 2 } declare module "m" { type M = 3 }' }),
    "a.d.ts": "interface A { a: 1 }",
  };
  const fieldsOf = (options) =>
    shapeOf("{ [K in 'a' | 'b' as K & keyof A]: A[K] }", { files: { ...files, ...tsconfig(options) } });

  test("`types` has that version's default", () => expect(fieldsOf({})).toBe(merged));
  test("`*` in `types` stands for all of `@types`", () => expect(fieldsOf({ types: ["*"] })).toBe("{ a: 1; b: 2 }"));
  test("a module that `@types` declares is found by its import", () => {
    expect(shapeOf('import("m").M', { files: { ...files, ...tsconfig() } })).toBe("3");
  });
});

test("a type that two files export into the global scope counts once", () => {
  const imports = 'export {}; declare global { export type { A } from "./a" }';
  const files = { ...tsconfig(), "a.ts": "export enum A { X, Y }", "one.d.ts": imports, "two.d.ts": imports };
  expect(shapeOf("A", { files })).toBe(shapeOf('import("./a").A', { files }));
});

describe("declarations merge", () => {
  const augmenting = (specifier, body) => ({
    ...tsconfig(),
    "more.ts": `export {}; declare module "${specifier}" { ${body} }`,
  });

  test.each([
    ["across global files", "A", { ...tsconfig(), "a.d.ts": "interface A { a: 1 }", "b.d.ts": "interface A { b: 2 }" }],
    [
      "with an augmentation",
      from("./a"),
      { "a.ts": "export interface A { a: 1 } export type B = 2;", ...augmenting("./a", "interface A { b: B }") },
    ],
    [
      "with an augmentation of a re-export",
      'import { Outer } from "p"; type T = Outer["a"]',
      {
        ...pkg(
          "p",
          {},
          {
            "index.d.ts": 'export * from "./a";',
            "a.d.ts": "export interface A { a: 1 } export interface Outer { a: A }",
          },
        ),
        ...augmenting("p", "interface A { b: 2 }"),
      },
    ],
    [
      "with an augmentation of the file itself",
      "export interface A { a: 1 } type T = A",
      { "input.ts": "", ...augmenting("./input", "interface A { b: 2 }") },
    ],
    [
      "with an augmentation in the file itself",
      `declare module "./a" { interface A { b: 2 } } ${from("./a")}`,
      { "a.ts": "export interface A { a: 1 }" },
    ],
    [
      "with an augmentation of a namespace",
      'import { N } from "./a"; type T = N.A',
      {
        "a.ts": "export namespace N { export interface A { a: 1 } }",
        ...augmenting("./a", "namespace N { interface A { b: 2 } }"),
      },
    ],
    [
      "with an augmentation that adds a name",
      from("./a"),
      { "a.ts": "export {};", ...augmenting("./a", "interface A { a: 1; b: 2 }") },
    ],
  ])("%s", (_, source, files) => expect(shapeOf(source, { files })).toBe("{ a: 1; b: 2 }"));
});

test("the browser's unions and option bags are data, and its classes are not", () => {
  const files = {
    "node_modules/typescript/lib/lib.dom.d.ts": fs.readFileSync(require.resolve("typescript/lib/lib.dom.d.ts")),
  };
  expect(shapeOf("ScrollOptions", { files })).toBe('{ behavior?: "auto" | "instant" | "smooth" }');
  expect(errorsOf("DOMRect | Intl.Locale", { files }).map(([code]) => code)).toEqual([
    "unsupported-type",
    "unsupported-type",
  ]);
});

test("GeoJSON's types need no import", () => {
  expect(shapeOf('GeoJSON.Feature<GeoJSON.Point>["geometry"]["type"]')).toBe('"Point"');
});

test("the language's library is read from all the files that add to a type", () => {
  expect(shapeOf('Pick<Intl.DateTimeFormatOptions, "hour12" | "dateStyle">')).toBe(
    '{ hour12?: true | false | undefined; dateStyle?: "full" | "long" | "medium" | "short" | undefined }',
  );
  expect(shapeOf("PromiseSettledResult<Int>")).toBe(
    '{ status: "fulfilled"; value: int } | { status: "rejected"; reason: any }',
  );
});

test("what has a constructor in the language's library is no data, and takes a codec", () => {
  expect(errorsOf("[Intl.Locale, Intl.Collator, FinalizationRegistry<1>]").map(([, text]) => text)).toEqual([
    "Intl.Locale",
    "Intl.Collator",
    "FinalizationRegistry<1>",
  ]);
  expect(shapeOf("Intl.Locale", { codecs: ["Intl.Locale"] })).toBe("codec(Intl.Locale)");
});

test("Node's own types are found in @types/node, and its classes refused", () => {
  expect(shapeOf('import type { ParsedUrlQuery as Q } from "node:querystring"; type T = Q')).toBe(
    "{ [string]: string | Array<string> | undefined }",
  );
  expect(shapeOf('Extract<BufferEncoding | NodeJS.Platform, "hex" | "linux">')).toBe('"hex" | "linux"');
  expect(
    errorsOf('import { Readable } from "stream"; type T = Readable | Blob | Response').map(([code]) => code),
  ).toEqual(Array(3).fill("unsupported-type"));
});

test("Buffer and URL are the built-ins when they are imported from Node's modules", () => {
  const { default: converter } = require("../support/compile").evaluate(`
    import { deriveConverter } from "derive-converter/macro";
    import type { Buffer as Bytes } from "node:buffer";
    import type { URL as Link } from "node:url";
    export default deriveConverter<[Bytes, Link]>();`);
  const [bytes, link] = converter.parse(["AQI=", "https://example.org"]);
  expect([Buffer.isBuffer(bytes), [...bytes], link.href]).toEqual([true, [1, 2], "https://example.org/"]);
});
