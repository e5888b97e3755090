const { given } = require("../../support/converters");
const { ask, coercing } = require("./support");

const { derive, read } = coercing("interface Chain { next?: Chain; n?: Int } interface Money { cents: Int }");

test.each([
  ["{ a: { b: Int; c: { d: boolean } } }", "a.b=1&a[c].d=on", { a: { b: 1, c: { d: true } } }],
  ["{ a: Int[] }", "a[10]=3&a[9]=2&a[0]=1", { a: [1, 2, 3] }],
  ["{ a: Int[] }", "a.1=2&a.0=1", { a: [1, 2] }],
  ["{ a: Int[] }", "a[]=2&a[]=3&a[5]=1&a=4", { a: [1, 2, 3, 4] }],
  ["{ a: Int[] }", "a[90071992547409930]=2&a[90071992547409929]=1&a[010]=0", { a: [0, 1, 2] }],
  ["{ a: Int[][] }", "a[0]=1&a[0]=2&a[1]=3&a[2][]=4", { a: [[1, 2], [3], [4]] }],
  ["{ a: { b: Int }[] }", "a[].b=1&a[].b=2", { a: [{ b: 1 }, { b: 2 }] }],
  ["{ a: { b: Int }[] }", "a.b=1", { a: [{ b: 1 }] }],
  ["{ a: { b: Int[] } }", "a.b=1&a[b]=2", { a: { b: [1, 2] } }],
  ["{ a: [Int, { b: boolean }] }", "a[1].b=no&a[0]=1", { a: [1, { b: false }] }],
  ["{ a: Record<number, Int> }", "a[2024]=1", { a: { 2024: 1 } }],
  ["{ a: Map<string, { b: Int }> }", "a[x.y].b=1", { a: new Map([["x.y", { b: 1 }]]) }],
  ["{ a: Map<boolean, Int> }", "a[0][0]=on&a[0][1]=2", { a: new Map([[true, 2]]) }],
  ["Record<string, { b: Int }>", "x.b=1&y[b]=2", { x: { b: 1 }, y: { b: 2 } }],
  ["Record<string, string[]>", "x[]=1&x[]=2&v1.2=3", { x: ["1", "2"], "v1.2": ["3"] }],
  ["{ a: unknown }", "a.b[1]=y&a.b[0]=x&a[c]=1", { a: { b: ["x", "y"], c: "1" } }],
  ["{ a: unknown }", "a=1&a.b=2", { a: ["1", { b: "2" }] }],
  ["{ a: Record<string, unknown> }", "a[b][c]=1", { a: { b: { c: "1" } } }],
  ['{ a: Key<{ n: Int }, ["a", "b"]> }', "b.n=1", { a: { n: 1 } }],
  ["Chain", "next.next.n=2&n=0", { n: 0, next: { next: { n: 2 } } }],
])("%s reads %s", (type, text, value) => {
  expect(read(type, text)).toStrictEqual(value);
});

test.each([
  ['{ "a.b": Int; a?: { b: Int } }', "a.b=1", { "a.b": 1 }],
  ['{ "a.b": Int; a: { bc: Int } }', "a.b=1&a.bc=2", { "a.b": 1, a: { bc: 2 } }],
  ['{ "a.b": { c: Int }; a?: { b: Int } }', "a.b.c=1", { "a.b": { c: 1 } }],
  ['{ a: { "b.c": Int; "d.e": Int } }', "a.b.c=1&a[d.e]=2", { a: { "b.c": 1, "d.e": 2 } }],
  ['{ "a[]": Int[]; a?: Int[] }', "a[]=1", { "a[]": [1] }],
  ["{ a: Int }", "a=1&a.x=2&b[c]=3", { a: 1, "a.x": "2", "b[c]": "3" }],
  ["{ a: { b: Int } }", "a.b=1&a.c.d=2", { a: { b: 1, "c.d": "2" } }],
  ["{ a?: { b: Int } }", "a[b=1&a[b]c=2&a..b=3&a.=4", { "a[b": "1", "a[b]c": "2", "a..b": "3", "a.": "4" }],
  ["Record<string, string | { b: Int }>", "a.b=1", { "a.b": "1" }],
  ["Record<string, unknown>", "a.b=1", { "a.b": "1" }],
  ["Record<string, Int>", "a.b=1", { "a.b": 1 }],
  ["Record<string, { n: Int }>", { "a.b": { n: "1" } }, { "a.b": { n: 1 } }],
  ["Record<string, string[]>", { "v1.2": ["x"] }, { "v1.2": ["x"] }],
])("%s keeps a key of %j whole", (type, input, value) => {
  expect(read(type, input)).toStrictEqual(value);
});

test.each([
  ["{ a: { b: Int } }", "a=1&a.b=2", "Expected an object at a, received an array of length 2"],
  ["{ a: { b: Int } }", "a.b=1&a[b]=2", "Expected an integer at a.b, received an array of length 2"],
  ["{ a: Int[] }", "a[1]=1&a[01]=2", "Expected an integer at a[0], received an array of length 2"],
  ["{ a: Int[] }", "a[7]=1&a[9]=x", 'Expected an integer at a[1], received "x"'],
  ["{ a: Int[] }", "a[-1]=1", "Expected an integer at a[0], received an object"],
  ["{ a: { b?: Int }[] }", "a[0].b=1&a[new].b=2", "Expected an array at a, received an object"],
  ["{ a: [Int, Int] }", "a[0]=1", "Expected an array of length 2 at a, received an array of length 1"],
])("%s refuses %s", (type, text, message) => {
  expect(read(type, text)).toEqual([message]);
});

test("two items with the same keys are two objects", () => {
  const { a } = read("{ a: ({ n: Int } | { m: Int })[] }", "a[].n=1&a[].n=1&a[5].n=1");
  expect(new Set(a).size).toBe(3);
});

test("the options respell each part of a flat key", () => {
  const type = "{ orderLines: { unitPrice: Default<Int, 1>; note?: string }[] }";
  expect(read(type, "order_lines[0].unit_price=5&order_lines[1].note=a", { keys: "snake_case" })).toEqual({
    orderLines: [{ unitPrice: 5 }, { unitPrice: 1, note: "a" }],
  });
});

test("a codec gets the parts put together, and a converter as a codec coerces them if it has the option", () => {
  const codecs = (coerce) => ({ codecs: { Money: given("").derive("{ cents: Int }", { coerce }) } });
  expect(read("{ price: Money }", "price.cents=5", codecs(true))).toEqual({ price: { cents: 5 } });
  expect(read("{ price: Money }", "price.cents=5", codecs(false))).toEqual([
    'Expected an integer at price.cents, received "5"',
  ]);
});

test("__proto__ and constructor are keys like any other", () => {
  const text = "__proto__[polluted]=1&constructor.prototype=2&toString.a=3";
  const expected = JSON.parse(
    '{ "__proto__": { "polluted": 1 }, "constructor": { "prototype": 2 }, "toString": { "a": 3 } }',
  );
  const fields = "{ __proto__: { polluted: Int }; constructor: { prototype: Int }; toString: { a: Int } }";
  for (const type of ["Record<string, Record<string, Int>>", fields])
    expect(JSON.stringify(derive(type).parse(ask(text)))).toBe(JSON.stringify(expected));
  expect(JSON.stringify(read("{ a: unknown }", "a.__proto__.polluted=1"))).toBe('{"a":{"__proto__":{"polluted":"1"}}}');
  expect(JSON.stringify(read("{ n: Int }", "n=1&__proto__=a&__proto__=b"))).toBe('{"n":1,"__proto__":["a","b"]}');
  expect("polluted" in {}).toBe(false);
});

describe("a key of more than 64 parts", () => {
  const keyOf = (parts) => `${"next.".repeat(parts - 1)}n`;
  const message = expect.stringMatching(/^Expected keys of at most 64 parts, received "next\.next/);

  test("is an issue", () => {
    expect(derive("Chain").decode(ask(`${keyOf(64)}=1`)).ok).toBe(true);
    expect(read("Chain", `${keyOf(65)}=1`)).toEqual([message]);
    expect(read("Chain", { [keyOf(65)]: "1" })).toEqual([message]);
    expect(read("Record<string, string>", `${keyOf(65)}=1`)).toEqual([message]);
  });

  test("has the code of maxDepth, as an input that is too deep for that has", () => {
    const issuesOf = (input) => derive("Chain", { message: () => undefined, maxDepth: 3 }).decode(input).issues;
    expect(issuesOf(ask(`${keyOf(65)}=1`))).toMatchObject([{ code: "maxDepth", limit: 64 }]);
    expect(issuesOf(ask(`${keyOf(5)}=1`))).toMatchObject([{ code: "maxDepth", limit: 3 }]);
    expect(issuesOf(ask(`${keyOf(4)}=1`))).toBeUndefined();
  });
});

test("what a codec throws passes through", () => {
  const Money = { toJs: String, fromJs: () => JSON.parse("{") };
  const converter = derive("{ a?: Money }", { codecs: { Money } });
  expect(() => converter.fromJs(ask("a="))).toThrow(SyntaxError);
});
