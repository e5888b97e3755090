const { errorsOf, resolve, shapeOf, textAt } = require("./support/resolve");

const MODEL = `
  type Fruit = "Apple" | As<"Kiwi", "mini">;
  interface Row { id: Key<Int, "ID">; fruit: Fruit; note?: Key<string, "n"> | null }
  type Reply = Tag<"kind", { kind: "a"; body: string } | Catch<Int, { kind: "Other"; body: string }>>;
  type Boxed = "auto" | Unboxed<{ kind: "Px"; size: Int }>;
  type DeepReadonly<X> = { readonly [K in keyof X]: DeepReadonly<X[K]> };
  type EachOmit<X, K> = X extends unknown ? Omit<X, K> : never;
`;
const KIWI = 'As<"Kiwi", "mini">';
const over = (type, options) => shapeOf(`${MODEL} type T = ${type};`, options);

describe("a marker reaches the IR", () => {
  test.each([
    ['As<"pt", ["pt-PT", "pt"]> | As<"Ok", 200>', 'As<"pt", "pt-PT", "pt"> | As<"Ok", 200>'],
    ["Catch<string | Int>", "Catch<string> | Catch<int>"],
    ['"a" | (string & {}) | (number & Record<never, never>)', '"a" | open string | open number'],
    ['string & { __brand: "Id" }', "branded string"],
    ["Row", `{ id@ID: int; fruit: "Apple" | ${KIWI}; note@n?: string | null }`],
    ["Reply", '#kind { kind: "a"; body: string } | #kind Catch<int, { kind: "Other"; body: string }>'],
    ["Boxed", '"auto" | Unboxed<{ kind: "Px"; size: int }>'],
    ['Tag<"kind", { kind: "a" }>', '#kind { kind: "a" }'],
    ["Catch<string, string[]>", "Catch<string, Array<string>>"],
    ["Unboxed<{ a: 1 } | { b: 1 }>", "Unboxed<{ a: 1 } | { b: 1 }>"],
    ['{ a?: Key<never, "x">; b: Key<never, "y"> | null }', "{ a@x?: never; b@y: null }"],
    ["Fruit | string", `${KIWI} | string`],
    ['Key<"a", "x"> extends "a" ? { a: Key<"a", "x"> | string } : 0', "{ a@x: string }"],
    ["Record<Fruit | Catch<string>, 1>", "{ Apple: 1; Kiwi@mini: 1; [Catch<string>]: 1 }"],
  ])("in %s", (type, expected) => expect(over(type)).toBe(expected));
});

describe("a marker survives", () => {
  test.each([
    ['Exclude<Fruit, "Apple">', KIWI],
    ['Extract<Fruit, "Kiwi">', KIWI],
    ['"Kiwi" & Fruit', KIWI],
    ["`${Fruit}`", `"Apple" | ${KIWI}`],
    ["keyof Record<Fruit, 1>", `"Apple" | ${KIWI}`],
    ["Partial<Record<Fruit, 1>>", "{ Apple?: 1; Kiwi@mini?: 1 }"],
    ['Pick<Row, "id">', "{ id@ID: int }"],
    ['Required<Omit<Row, "id" | "fruit">>', "{ note@n: string | null }"],
    ['{ [K in keyof Pick<Row, "id">]: boolean }', "{ id@ID: true | false }"],
    ['{ [K in Extract<keyof Row, "id">]: Row[K] }', "{ id@ID: int }"],
    ['{ id: number } & Pick<Row, "id">', "{ id@ID: int }"],
    ['{ a: NonNullable<Key<string | null, "A">> }', "{ a@A: string }"],
    ['{ a: Key<{ b: 1 }, "A"> & { c: 1 } }', "{ a@A: { b: 1; c: 1 } }"],
    ["Row extends { id: infer I } ? I[] : never", "Array<int>"],
    ['Row["id"][]', "Array<int>"],
    ["{ a: string } & { a: Catch<string> }", "{ a: Catch<string> }"],
    ["DeepReadonly<Reply>", '#kind { kind: "a"; body: string } | #kind Catch<int, { kind: "Other"; body: string }>'],
    ['EachOmit<Reply, "body">', '#kind { kind: "a" } | #kind Catch<int, { kind: "Other" }>'],
    ['Extract<Reply, { kind: "Other" }> & { at: 1 }', '#kind Catch<int, { kind: "Other"; body: string; at: 1 }>'],
    ["Readonly<Boxed>", '"auto" | Unboxed<{ kind: "Px"; size: int }>'],
  ])("%s", (type, expected) => expect(over(type)).toBe(expected));
});

test.each([
  ['Known<"a" | Catch<string> | 1 | (number & {})>', '"a" | 1'],
  ["Known<Reply>", '#kind { kind: "a"; body: string }'],
  ['Known<{ k: "a" } | { k: Catch<string> } | [Catch<Int>] | Unboxed<{ k: "F"; v: string }>>', '{ k: "a" }'],
  ["Known<string | Boxed>", 'string | Unboxed<{ kind: "Px"; size: int }>'],
  ['Exclude<"a" | Catch<string>, Caught>', '"a"'],
])("%s drops the catch-alls alone", (type, expected) => expect(over(type)).toBe(expected));

describe("casings", () => {
  const casings = { keys: "snake_case", literals: "kebab-case" };

  test.each([
    ['{ userId: "inUse"; rawURL: Key<1, "hRef"> }', '{ userId@user_id: As<"inUse", "in-use">; rawURL@hRef: 1 }'],
    ['Record<"inUse" | As<"notYet", "N">, 1>', "{ inUse@in-use: 1; notYet@N: 1 }"],
    ['Partial<Record<"inUse", 1>>', "{ inUse@in-use?: 1 }"],
    ['Omit<{ userId: 1; b: 1 }, "b">', "{ userId@user_id: 1 }"],
    ['enum E { A = "inUse" } type T = [E, `${E}`, Record<E, 1>]', '["inUse", "inUse", { inUse: 1 }]'],
  ])("respell %s", (type, expected) => expect(shapeOf(type, casings)).toBe(expected));
});

test.each([
  ['{ ids: Key<string, "ID">[] }', 'Key<string, "ID">', "T.ids[]"],
  ['Key<string, "ID">', 'Key<string, "ID">', "T"],
  ['Record<string, Key<1, "a">>', 'Key<1, "a">', "T[]"],
  ['{ a: Key<1, "x"> | Key<2, "y"> }', 'Key<2, "y">', "T.a"],
  ['{ a: Key<Key<1, "x">, "y"> }', 'Key<Key<1, "x">, "y">', "T.a"],
  ["{ a: Key<1, string> }", "Key<1, string>", "T.a"],
  ['As<string, "a">', 'As<string, "a">', "T"],
  ['As<"a", "b" | "c">', 'As<"a", "b" | "c">', "T"],
  ['Catch<"a">', 'Catch<"a">', "T"],
])("%s misplaces a marker", (type, place, way) => expect(errorsOf(type)).toEqual([["misplaced-marker", place, way]]));

test("a marker is known through a renaming re-export, and a namesake is none", () => {
  const files = { "m.ts": 'export type { As as Spelled } from "derive-converter"; export type As<A, B> = B;' };
  expect(shapeOf('import * as m from "./m"; type T = m.Spelled<"a", "b"> | m.As<"c", "d">', { files })).toBe(
    'As<"a", "b"> | "d"',
  );
});

test("a dictionary keeps its key's union where a rule must see it", () => {
  expect(resolve('Record<As<"a", "b"> | Catch<string>, 1>').shape.keyedBy.members).toHaveLength(2);
  expect(resolve('Record<"a" | "b", 1>').shape.keyedBy).toBeUndefined();
});

test("each member points at where it was written", () => {
  const { shape } = resolve('type A = "a" | Catch<string>; type T = A | As<"b", 1>');
  expect(shape.members.map((member) => textAt(member.shape.origin))).toEqual(['"a"', "Catch<string>", 'As<"b", 1>']);
});
