const { errorsOf, resolve, shapeOf } = require("./support/resolve");

test.each([
  ["a class", "class M {} type T = (M | null)[]", "M", "Array<codec(M) | null>"],
  ["a built-in", "type At = Date; type T = { at?: At }", "Date", "{ at?: codec(Date) }"],
  ["a built-in that is no data", "type T = RegExp | 1", "RegExp", "codec(RegExp) | 1"],
  ["a keyword", "type T = bigint[]", "bigint", "Array<codec(bigint)>"],
  ["an alias, and not what it stands for", "type At = Date; type T = [At, Date]", "At", "[codec(At), date]"],
  ["an alias of string beside a literal", 'type Id = string; type T = Id | "me"', "Id", 'codec(Id) | "me"'],
  ["a union within a union", "type U = 1 | 2; type T = U | 3", "U", "codec(U) | 3"],
  ["a whole union only", "type U = 1 | 2; type T = [U, Exclude<U, 1>]", "U", "[codec(U), 2]"],
  [
    "a record, but not a narrower one",
    "interface M { a: number } type T = [M, M & { a: 1 }]",
    "M",
    "[codec(M), { a: 1 }]",
  ],
  ["a dotted name", "namespace N { export class M {} export type L = M[] } type T = N.L", "N.M", "Array<codec(N.M)>"],
  ["every instance of a generic", "interface B<X> { x: X } type T = [B<1>, B<2>]", "B", "[codec(B), codec(B)]"],
  ["a type parameter", "function f<X>() { type T = Partial<{ a: NonNullable<X> }>; }", "X", "{ a?: codec(X) }"],
  [
    "a type parameter that is only made readonly",
    "function f<X>() { type T = Readonly<X>[]; }",
    "X",
    "Array<codec(X)>",
  ],
  ["a type that needs inference", "const a = f(); type A = typeof a; type T = A[]", "A", "Array<codec(A)>"],
  ["what a conditional picks", "class M { m = 1 } type T = Extract<M | 1, { m: number }>", "M", "codec(M)"],
  ["what is only made readonly", "class M { add(): void {} } type T = Readonly<M>", "M", "codec(M)"],
])("a codec replaces %s", (_, source, codec, expected) => expect(shapeOf(source, { codecs: [codec] })).toBe(expected));

test("the members of a built-in namespace each have their own codec", () => {
  const codecs = ["Temporal.Instant", "Temporal.Duration"];
  expect(shapeOf("[Temporal.Duration, Temporal.Instant]", { codecs })).toBe(
    "[codec(Temporal.Duration), codec(Temporal.Instant)]",
  );
});

test("a codec replaces the declaration under whatever name it is met, and no namesake", () => {
  const files = {
    "a.ts": "export class Money {} export interface Cart { total: Money }",
    "b.ts": "export type Cash = 1; export type Other = Cash;",
  };
  const source = 'import { Money as Cash, Cart } from "./a"; import { Other } from "./b"; type T = [Cart, Other]';
  expect(shapeOf(source, { files, codecs: ["Cash"] })).toBe("[{ total: codec(Cash) }, 1]");
});

test.each([
  ["type X = string; type T = X", { extends: "string", takesAnyString: true }],
  ["type X = string & { __brand: 1 }; type T = X", { extends: "string", takesAnyString: false }],
  ["function f<X extends 1 | 2>() { type T = X; }", { extends: "number", takesAnyString: false }],
  ["type X = string | null; type T = X", { extends: undefined, takesAnyString: true }],
])("a codec knows what it replaces in %s", (source, facts) => {
  expect(resolve(source, { codecs: ["X"] }).shape).toMatchObject(facts);
});

test.each([
  ["names nothing", "Date", ["Dat"]],
  ["is never met", "string", ["Date"]],
  ["is dropped by an operator", 'Omit<{ at: Date; a: 1 }, "at">', ["Date"]],
  ["names what another does", "namespace N { export class A {} } import B = N.A; type T = B", ["B", "N.A"]],
])("a codec that %s is unused", (_, source, codecs) => {
  expect(errorsOf(source, { codecs }).map(([code]) => code)).toEqual(["unused-codec"]);
});

test.each([
  ["type K = string & { __b: 1 }; type T = { id: K; by: Record<K, 1> }", "T.by"],
  ["type K = string; type T = { [key: K]: 1 }", "T"],
  ['type K = "a" | "b"; type T = Partial<Record<K | "c", 1>>[]', "T[]"],
  ["enum K { A, B } type T = { [key in K]: 1 }", "T"],
])("a codec for the keys of an object is refused in %s", (source, way) => {
  expect(resolve(source, { codecs: ["K"] }).diagnostics).toMatchObject([
    { code: "unsupported-type", way, message: "The codec `K` cannot convert the keys of an object." },
  ]);
});

test("a codec is for the keys of a Map, and not for the fields that its type picks", () => {
  const source = 'type K = "a" | "b"; type T = [Map<K, 1>, Pick<{ a: 1; b: 2 }, K>]';
  expect(shapeOf(source, { codecs: ["K"] })).toBe("[Map<codec(K), 1>, { a: 1; b: 2 }]");
});

test("an operator cannot look into a type parameter, even with a codec", () => {
  const { diagnostics } = resolve("function f<X>() { type T = Partial<X>; }", { codecs: ["X"] });
  expect(diagnostics).toMatchObject([{ code: "unresolved-type", message: expect.stringContaining("computed from") }]);
});

describe("a type that a package declares twice", () => {
  const { pkg, tsconfig } = require("./support/projects");
  const BIG = "export declare class Big { add(): void } export interface Pair { a: 1 }";
  const exports = { import: "./esm/index.js", require: "./cjs/index.js" };
  const source = 'import type { Big, Pair } from "big"; import type { Row } from "rows"; type T = [Big, Pair, Row]';
  const rows = (manifest) =>
    pkg("rows", manifest, { "index.d.ts": 'import { Big, Pair } from "big"; export type Row = [Big, Pair];' });
  const twoInstalls = (version) => ({
    ...pkg("big", { version: "1.0.0" }, { "index.d.ts": BIG }),
    ...rows({}),
    ...pkg("rows/node_modules/big", { name: "big", version }, { "index.d.ts": BIG }),
  });

  test.each([
    [
      "for ES modules and for CommonJS",
      {
        ...tsconfig({ module: "preserve" }),
        ...pkg("big", { exports }, { "esm/index.d.ts": BIG, "cjs/index.d.ts": `"use strict"; ${BIG}` }),
        ...rows({ type: "commonjs" }),
      },
    ],
    ["by being installed twice", twoInstalls("1.0.0")],
  ])("%s has one codec", (_, files) => {
    expect(shapeOf(source, { files, codecs: ["Big", "Pair"] })).toBe(
      "[codec(Big), codec(Pair), [codec(Big), codec(Pair)]]",
    );
  });

  test("in another version is another type, and the one error says so", () => {
    const other = source.replace("[Big, Pair, Row]", "Row");
    const { diagnostics } = resolve(other, { files: twoInstalls("2.0.0"), codecs: ["Big"] });
    const remedy = expect.stringMatching(
      /^The codec `Big` is for another type of that name, which is declared in .*big.index\.d\.ts\./,
    );
    expect(diagnostics).toMatchObject([{ code: "unsupported-type", remedy }]);
  });

  test("is not confused with a namesake in the same package", () => {
    const files = pkg("big", {}, { "index.d.ts": BIG, "other.d.ts": BIG });
    const both = 'import type { Pair } from "big"; type T = [Pair, import("big/other").Pair]';
    expect(shapeOf(both, { files, codecs: ["Pair"] })).toBe("[codec(Pair), { a: 1 }]");
  });
});

describe("the members of one alias that have no wire form", () => {
  const DECLARED =
    'type Inner = RegExp | symbol; type Source = "none" | Inner | (() => void); type Of<X> = X | Error | RegExp;';
  const errorsFor = (type) =>
    resolve(`${DECLARED} type T = ${type}`).diagnostics.map(({ message, needsCodec }) => [needsCodec, message]);
  const ONE = [["Source", "`Source` has 3 members that have no wire form: `RegExp`, `symbol`, `a function`."]];

  test.each([
    "Source",
    "{ a: Source; b: Source[] }",
    "Source | number | null",
    "Open<Source | 1 | 2>",
    '{ a: Key<Source, "A"> }',
  ])("are one error in %s, and the codec that it asks for mends it", (type) => {
    expect(errorsFor(type)).toEqual(ONE);
    expect(shapeOf(`${DECLARED} type T = ${type}`, { codecs: ["Source"] })).toContain("codec(Source)");
  });

  test.each([
    ["Source | WeakMap<{}, 1>", ["Source", "WeakMap"]],
    ["Of<1>", ["Of"]],
    ['Exclude<Source, "none">', ["Inner", undefined]],
    ["RegExp | Error", ["RegExp", "Error"]],
  ])("%s asks for codecs for %j", (type, names) => expect(errorsFor(type).map(([name]) => name)).toEqual(names));

  test("do not hide a member that could not be worked out", () => {
    const { diagnostics } = resolve("type A = RegExp | Error | ([1, ...number[]] & [...number[], 2]); type T = A");
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining("has 2 members"),
      expect.stringContaining("tuples of different lengths"),
    ]);
  });

  test("do not hide a name that is not found", () => {
    expect(errorsOf("type A = RegExp | Error | Nope; type T = A").map(([code]) => code)).toEqual([
      "unsupported-type",
      "unresolved-type",
    ]);
  });
});
