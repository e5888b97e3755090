const { expectIssuesAt, expectRead, expectRefused, expectUntouched, given } = require("../../support/converters");
const { coercing } = require("./support");

const { derive, read } = coercing("type Cents = number;");
const cents = { toJs: (value) => `$${value}`, fromJs: (wire) => (/^\$\d+$/.test(wire) ? +wire.slice(1) : undefined) };

describe("a number", () => {
  const [number, int] = [derive("number"), derive("Int")];

  test.each([
    ["5", 5],
    ["007", 7],
    ["+5", 5],
    ["-0.5", -0.5],
    [".5", 0.5],
    ["5.", 5],
    [" 1.5E+2\n", 150],
    ["999999999999999", 999999999999999],
    ["9007199254740993", 9007199254740992],
    ["1e-999", 0],
  ])("is read from %j", (text, value) => expectRead(number, text, value));

  test("is read from no other text", () => {
    const texts = [
      "",
      " ",
      "0x10",
      "0b1",
      "1,5",
      "1_0",
      "1 2",
      "Infinity",
      "NaN",
      "1e999",
      "e5",
      "1e",
      ".",
      "--1",
      "٥",
      "5:",
      "/5",
    ];
    for (const converter of [number, int]) expectRefused(converter, ...texts, true, null, ["5"]);
  });

  test.each([
    ["1.0", 1],
    ["12e2", 1200],
    ["1200e-2", 12],
    ["0.0e5", 0],
    ["9007199254740992", 2 ** 53],
    ["1e21", 1e21],
    [`${"0".repeat(30)}5.${"0".repeat(30)}`, 5],
  ])("is an Int where %j is one exactly", (text, value) => expectRead(int, text, value));

  test("is not rounded to an Int, or to an integer literal", () => {
    const rounded = ["9007199254740993", "1.0000000000000001", "1e23", "1e-999", "0.99999999999999999"];
    for (const type of ["Int", "0 | 1 | 2.5", "Int | Where<number, { maximum: -1 }>", "Catch<Int>", "Int | boolean"])
      expectRefused(derive(type), ...rounded);
    expectRefused(int, "1.5");
    expectRead(derive('As<"all", -1> | number'), "1e23", 1e23);
    expectRead(derive("-1 | Where<number, { minimum: 0 }>"), "6.02e23", 6.02e23);
  });

  test("keeps its rules, and its spelling on the wire", () => {
    expect(read("{ n: Where<Int, { maximum: 9 }> }", "n=10")).toEqual([
      "Expected a number of at most 9 (maximum) at n, received 10",
    ]);
    expectRead(derive('As<"Ok", 200> | As<"Gone", 410>'), "410", "Gone");
    expectRead(derive("1 | 2.5"), "2.50", 2.5);
  });
});

test("a boolean is read from four words each, in any letter case", () => {
  const flag = derive("boolean");
  for (const text of ["true", "TRUE", "1", "on", "On", "yes"]) expectRead(flag, text, true);
  for (const text of ["false", "False", "0", "off", "NO"]) expectRead(flag, text, false);
  expectRefused(flag, "", "y", " true", "true\n", "2", "nope", 1);
  expectRefused(derive("true"), "off");
  expectRead(derive('As<"Shown", true>'), "on", "Shown");
});

test.each([
  ["string | number", "5", "5"],
  ['"5" | Int', "5", "5"],
  ['"5" | Int', "6", 6],
  ['"on" | boolean', "on", "on"],
  ["boolean | Int", "1", 1],
  ["boolean | Int", "yes", true],
  ["boolean | Where<Int, { minimum: 5 }>", "1", true],
  ["bigint | number", "5", 5n],
  ["Where<string, { minLength: 2 }> | Int", "5", 5],
  ["unknown", "5", "5"],
  ['As<"one", [1, "one"]> | string', "1", "1"],
  ['Open<As<"Low", 1> | As<"High", 2>>', "1", "Low"],
  ['Open<As<"Low", 1> | As<"High", 2>>', "3", "3"],
  ['Open<Int | "all" | "none">', "5", 5],
  ['true | "a" | (string & {})', "on", true],
  ['1 | "1" | Catch<string>', "1", "1"],
  ['1 | Unboxed<{ kind: "other"; text: string }>', "1", 1],
  ['Unboxed<{ kind: "n"; value: Int }> | "auto"', "5", { kind: "n", value: 5 }],
])("%s reads %j as %p", (type, text, value) => expectRead(derive(type), text, value));

test("a union says which rule the number breaks", () => {
  expect(read('{ n: "all" | Where<Int, { maximum: 9 }> }', "n=10")).toEqual([expect.stringContaining("(maximum)")]);
});

test("what needs no coercion is the input itself, and nothing is coerced without the option", () => {
  expectUntouched(derive("{ n: Int; list: Int[]; inner: { on?: boolean } }"), {
    n: 1,
    list: [2],
    inner: {},
    more: "3",
  });
  expectIssuesAt(given("").derive("{ n: Int }", { coerce: false }), { n: "1" }, ["n"]);
});

test("a codec gets the text as it came", () => {
  expect(read("{ a: Cents; b: Cents | boolean }", "a=$5&b=on", { codecs: { Cents: cents } })).toEqual({
    a: 5,
    b: true,
  });
});

describe("an empty text", () => {
  test.each([
    ["{ a: string }", { a: "" }],
    ["{ a?: string | Int }", { a: "" }],
    ['{ a?: "" | "x" }', { a: "" }],
    ["{ a?: unknown }", { a: "" }],
    ["{ a?: Int }", {}],
    ["{ a?: Int | null }", {}],
    ["{ a: Int | undefined }", {}],
    ['{ a?: "x" }', {}],
    ["{ a?: Date }", {}],
    ["{ a?: string[] }", {}],
    ["{ a?: { b?: Int } }", {}],
    ["{ a?: Where<string, { minLength: 1 }> }", {}],
    ["{ a: Default<Int | null, 5> }", { a: 5 }],
    ["{ a: Int | null }", { a: null }],
    ['{ a: 1 | As<"none", null> }', { a: "none" }],
    ["{ a: Int }", ["Expected an integer at a, received undefined"]],
    ["Record<string, Int>", {}],
    ["Record<string, Int | null>", { a: null }],
    ["Map<string, Int>", new Map()],
    ['{ b?: Key<Int, ["b", "a"]> }', {}],
  ])("in %s is %j", (type, expected) => {
    expect(read(type, "a=")).toStrictEqual(expected);
    expect(read(`{ inner: ${type} }`, { inner: { a: "" } })).toStrictEqual(
      Array.isArray(expected) ? [expected[0].replace(" a,", " inner.a,")] : { inner: expected },
    );
  });

  test("is first offered to a codec", () => {
    const blank = { toJs: String, fromJs: (wire) => (wire === "" ? 0 : undefined) };
    expect(read("{ a?: Cents }", "a=", { codecs: { Cents: cents } })).toStrictEqual({});
    expect(read("{ a?: Cents }", "a=", { codecs: { Cents: blank } })).toStrictEqual({ a: 0 });
  });

  test("keeps its place in a list", () => {
    expect(read("{ a: (Int | null)[] }", "a=1&a=&a=3")).toEqual({ a: [1, null, 3] });
    expect(read("{ a: [Int, Int?] }", "a=1&a=")).toStrictEqual({ a: [1, undefined] });
    expect(read("{ a: Int[] }", "a=1&a=")).toEqual(['Expected an integer at a[1], received ""']);
  });

  test("under a field's first key leaves its next key to be read", () => {
    const type = '{ id: Key<Int, ["id", "uid"]> }';
    expect(read(type, "id=&uid=7")).toEqual({ id: 7 });
    expect(read(type, "id=6&uid=7", { unknownKeys: "strip" })).toEqual({ id: 6 });
    expect(derive(type).toJs(read(type, "id=6&uid=7"))).toEqual({ id: 6, uid: "7" });
  });
});
