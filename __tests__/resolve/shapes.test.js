const { errorsOf, resolve, shapeOf } = require("./support/resolve");

test.each([
  ['"b" | "a" | ("b" | 1) | boolean | null | void', '"b" | "a" | 1 | true | false | null | undefined'],
  ['"a" | string | 1 | Int | 1.5', "string | int | 1.5"],
  ['"a" | unknown', "unknown"],
  ["1n | null | -2n", "bigint(1,-2) | null"],
  ["interface E {} type T = [{}, E, object, never]", "[nonNullish, nonNullish, object, never]"],
  ["[a: 1, b?: 2, ...c: 3[]]", "[1, 2?, ...3]"],
  ["[...1[], 2]", "[...1, 2]"],
  ["[ReadonlySet<1>, ReadonlyMap<1, 2>, ReadonlyArray<1>, Date]", "[Set<1>, Map<1, 2>, Array<1>, date]"],
  ['`#${string}` | `${Int}${"a" | "b"}` | Uppercase<string>', "`#${string}` | `${int}a` | `${int}b` | `${uppercase}`"],
  ["type J = 1 | J[] | { [k: string]: J }; type T = J", "1 | Array<^J> | { [string]: ^J }"],
  ["type J = 1 | Set<J> | Array<J>; type T = J", "1 | Set<^J> | Array<^J>"],
  ['[NonNullable<string | null>, NonNullable<"a" | (string & {})>]', '[string, "a" | open string]'],
  ["interface L extends Array<L | 1> {} type T = L", "Array<^L | 1>"],
  ["(string | 1[] | { a: 1 }) & { b: 2 }", "{ a: 1; b: 2 }"],
  ['(string | number) & { kind: "Id" }', "branded string | branded number"],
  ["any[] & string[]", "Array<string>"],
  ['"a" | (string & {}) | string', "string"],
  ["interface At extends Date {} type T = At", "date"],
  ["1[] & { 0: 1 }", "[1, ...1]"],
  ["1[] & { length: 2 }", "[1, 1]"],
  ['import("type-fest").ReadonlyDeep<Map<1, Set<Date>>>', "Map<1, Set<date>>"],
  ["Readonly<Date> | Partial<Set<1>>", "date | Set<1>"],
  ["declare const b: unique symbol; type T = [Date & { [b]: 1 }, { a: 1 } & { [b]: 1 }]", "[date, { a: 1 }]"],
])("%s has its shape", (type, expected) => expect(shapeOf(type)).toBe(expected));

test("a type that is met twice is one shape", () => {
  const { elements } = resolve(`
    interface Box<X> { value: X }
    type Fruit = "a" | "b";
    type T = [Box<Fruit>, Box<Fruit>, Fruit | null, Fruit | null, Partial<Box<1>>, Partial<Box<1>>]`).shape;
  expect(new Set(elements).size).toBe(3);
});

test("a shape goes by its alias, also where only null or undefined come or go", () => {
  const { elements } = resolve(`
    type Fruit = "a" | "b";
    interface Row { fruit?: Fruit | null }
    type Same = Row;
    type T = [Fruit | null, NonNullable<Row["fruit"]>, Fruit | "c", Same, Partial<Row>]`).shape;
  expect(elements.map(({ name }) => name)).toEqual(["Fruit", "Fruit", undefined, "Row", undefined]);
});

describe("scopes", () => {
  test.each([
    ["a block", "type A = 1; { type A = 2; type T = A; }"],
    ["a later declaration", "function f() { type T = A; type A = 2; }"],
    ["a value of the same name", "type A = 2; function f(A: 1) { type T = A; }"],
    ["a switch", "switch (0) { case 0: type A = 2; default: type T = A; }"],
    ["a static block", "class C { static { type A = 2; type T = A; } }"],
    ["a parameter", "const f = (a: 2) => { type T = typeof a; };"],
    ["another block of the namespace", "namespace N { export type A = 2 } type A = 1; namespace N { type T = A; }"],
    ["a private name of another block", "namespace N { type A = 1 } type A = 2; namespace N { type T = A; }"],
    ["a shadowed built-in", "type Date = 2; type T = Date"],
    ["an import alias", "namespace N.M { export type A = 2 } import B = N.M; type T = B.A"],
  ])("a name is found past %s", (_, source) => expect(shapeOf(source)).toBe("2"));
});

describe("what is no data", () => {
  test("is reported all at once, each where it is written and with the way there", () => {
    const source = `
      class Money { add() {} }
      interface Line { price: Money; "on click": () => void; id: symbol }
      type T = { lines: Line[]; pattern: RegExp | Missing; file: File; later: Promise<1>; [Symbol.iterator](): void }`;
    expect(errorsOf(source)).toEqual([
      ["unsupported-type", "RegExp", "T.pattern"],
      ["unresolved-type", "Missing", "T.pattern"],
      ["unsupported-type", "File", "T.file"],
      ["unsupported-type", "Promise<1>", "T.later"],
      ["unsupported-type", "[Symbol.iterator](): void", "T"],
      ["unsupported-type", "Money", "T.lines[].price"],
      ["unsupported-type", "() => void", 'T.lines[]["on click"]'],
      ["unsupported-type", "symbol", "T.lines[].id"],
    ]);
  });

  test("does no harm where an operator drops it", () => {
    const source = `
      import type { Gone } from "./nowhere";
      interface Huge extends Gone { id: 1; run(): void; gone: Gone }
      type T = Pick<Huge, "id">`;
    expect(shapeOf(source)).toBe("{ id: 1 }");
  });

  test.each([
    ["type A = B | 1; type B = A; type T = A", "unresolved-type", "A"],
    ["interface A extends A { a: 1 } type T = A", "unresolved-type", "A"],
    ["interface A extends Gone { a: 1 } type T = keyof A", "unresolved-type", "Gone"],
    ["type Box<X> = [X]; type T = Box", "unresolved-type", "Box"],
    ['type T = Pick<{ a: 1 }, "b">', "unresolved-type", 'Pick<{ a: 1 }, "b">'],
    ["const a = 1; type T = a", "unresolved-type", "a"],
    ["function f<X>() { type T = X[]; }", "unresolved-type", "X"],
    ['enum E { A = "a".length } type T = E', "unsupported-type", 'A = "a".length'],
    ["declare enum E { A } type T = E", "unsupported-type", "A"],
    ["interface E extends Error { code: 1 } type T = E", "unsupported-type", "E"],
    ["1[] & { extra: 1 }", "unsupported-type", "1[] & { extra: 1 }"],
  ])("%s is refused", (source, code, place) =>
    expect(errorsOf(source).map((each) => each.slice(0, 2))).toEqual([[code, place]]),
  );
});

describe("an object type that describes an array", () => {
  const FIXED = 'import type { FixedLengthArray } from "type-fest"; type T =';

  test.each([
    [`${FIXED} FixedLengthArray<Int, 3> | null`, "[int, int, int] | null"],
    [`${FIXED} FixedLengthArray<Date, 1 | 3>`, "[date] | [date, date, date]"],
    [`${FIXED} FixedLengthArray<1, number>`, "[1, ...1]"],
    ['Omit<string[], "push">', "Array<string>"],
    ["ArrayLike<Date> | null", "Array<date> | { length: number; [number]: date } | null"],
  ])("takes arrays: %s", (source, expected) => expect(shapeOf(source)).toBe(expected));

  test("is refused where it has more than an array does", () => {
    const errors = errorsOf('Omit<1[], "push"> & { extra: 1 }');
    expect(new Set(errors.map(([code]) => code))).toEqual(new Set(["unsupported-type"]));
  });
});

describe("too-large", () => {
  const DIGIT = "type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;";

  test.each([
    ["type G<X> = { next?: G<[X]> }; type T = G<1>", "refers to itself with new type arguments"],
    ["type G<X> = { a: G<[X]>; b: G<{ x: X }> }; type T = G<1>", "50,000 different objects"],
    [`${DIGIT} type T = \`\${D}\${D}\${D}\${D}\${D}\${D}\``, "100,000 members"],
    ["type G<X> = [G<[X]>, G<X[]>]; type T = G<1>", "levels deep"],
    ["type G<X> = X extends 0 ? 0 : G<X>; type T = G<1>", "1,000 times"],
    ["type G<X extends 1[]> = X extends 0 ? 0 : G<[...X, ...X]>; type T = G<[1]>", "10,000 elements"],
    ['type G<X extends string> = X extends 0 ? 0 : G<`${X}${X}`>; type T = G<"a">', "100,000 characters"],
    [
      `${DIGIT} type N = \`\${D}\${D}\${D}\${D}\`; type T = Exclude<\`a\${N}\`, \`b\${N}\`> | { [K in N]: Exclude<N, K> }[N]`,
      "steps",
    ],
  ])("ends %s", (source, words) => {
    expect(resolve(source).diagnostics).toMatchObject([{ code: "too-large", message: expect.stringContaining(words) }]);
  });

  test("is not met by a chain of interfaces that is longer than the stack", () => {
    const chain = Array.from({ length: 10_000 }, (_, index) => `interface A${index} { next: A${index + 1} }`);
    expect(errorsOf(`${chain.join("\n")} interface A10000 { end: symbol } type T = A0`)).toMatchObject([
      ["unsupported-type", "symbol", expect.any(String)],
    ]);
  });
});
