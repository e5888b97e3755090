// The option `bigints`, and the rules of numbers on a `bigint`.
const { expectRead, expectRefused, expectRoundTrip, given, issuesOf } = require("../../support/converters");

const { derive, errorsOf } = given(`
  type Id = bigint & { __brand: "Id" };
  type Hex = bigint;
  type Merge<A, B> = { [K in keyof A | keyof B]: K extends keyof B ? B[K] : K extends keyof A ? A[K] : never };
  type Positive = Where<bigint, { minimum: 1 }>;`);
const bare = (type, options) => derive(type, { bigints: "number", ...options });
const MAX = 2n ** 63n - 1n;

describe('under bigints: "number"', () => {
  test("a bigint is written as a number where that is exact, and a string is still read", () => {
    const converter = bare("bigint[]");
    expectRoundTrip(
      converter,
      [0, 1 - 2 ** 53, 2n ** 53n, -(10n ** 400n)],
      [0n, 1n - 2n ** 53n, 2n ** 53n, -(10n ** 400n)],
    );
    expectRead(converter, ["7", String(MAX)], [7n, MAX]);
    expect(() => JSON.stringify(converter.toJs([MAX]))).toThrow(/BigInt/);
    expect(() => converter.toJs([10n ** 10000n])).toThrow("at most 10000 digits");
  });

  test.each([
    ["(number | bigint)[]", [1, MAX], [1, MAX]],
    ["(string | bigint)[]", ["1", 1], ["1", 1n]],
    ["(1n | 2n | Catch<number>)[]", [1, 3], [1n, 3]],
    ["{ a?: Id; b: Map<bigint, Set<bigint>> }", { a: 1, b: [[2, [3]]] }, { a: 1n, b: new Map([[2n, new Set([3n])]]) }],
    ["{ a: bigint } | { a: Int }", { a: 1 }, { a: 1 }],
    ["{ a: bigint; b: string } | { a: Int }", { a: 1, b: "" }, { a: 1n, b: "" }],
    ["{ a: bigint; b: string }[] | { a: Int }[]", [{ a: 1, b: "" }], [{ a: 1n, b: "" }]],
    ["{ c: { a: bigint }; b: string } | { c: { a: Int } }", { c: { a: 1 }, b: "" }, { c: { a: 1n }, b: "" }],
    ["{ a: bigint } | Record<string, unknown>", { a: 1 }, { a: 1n }],
    ["{ t: 1n } | { t: Catch<number> }", { t: 1 }, { t: 1n }],
  ])("%s reads back what it writes", (type, wire, value) => {
    expectRoundTrip(bare(type), wire, value);
  });

  test("an issue shows a literal as it is written", () => {
    expect(issuesOf(bare("1n | 2n"), 3)[0].message).toBe("Expected 1 | 2, received 3");
  });

  test("a default is written like any other value", () => {
    const converter = bare("{ a: Default<bigint, 5n> }");
    expect(converter.toJs(converter.parse({}))).toEqual({ a: 5 });
  });
});

describe.each(["string", "number"])("under bigints: %j", (bigints) => {
  const spellings = (value) => [value, String(value), ...(Number.isSafeInteger(Number(value)) ? [Number(value)] : [])];

  test.each([
    ["Positive", [1n, MAX], [0n, -MAX]],
    ["Where<Id, { exclusiveMinimum: 0.5; exclusiveMaximum: 3n }>", [1n, 2n], [0n, 3n]],
    [
      "Where<bigint, { minimum: -9007199254740993n; maximum: 9007199254740993n }>",
      [2n ** 53n + 1n, -(2n ** 53n) - 1n],
      [2n ** 53n + 2n, -(2n ** 53n) - 2n],
    ],
    ['Where<bigint, { format: "int64" }>', [MAX, -MAX - 1n], [MAX + 1n, -MAX - 2n]],
    ["Where<bigint, { multipleOf: 3 }>", [0n, MAX - 1n], [1n, MAX]],
    ["Where<bigint, { multipleOf: 0.4 }>", [2n, MAX + 1n], [1n, MAX]],
    ["Where<bigint, { multipleOf: 1e21 }>", [10n ** 22n], [10n ** 20n, 10n ** 22n + 1n]],
    ["Where<1n | 2n | null, { minimum: 2 }>", [2n], [1n]],
    ["Where<Positive, { maxLength: 2 }>", [99n], [0n, 100n]],
    ["Where<boolean | bigint | Int, { maximum: 9007199254740992n }>", [], [MAX]],
    ["Where<number, { minimum: 1 }> | Positive", [], [0n]],
  ])("%s goes by the value in each spelling", (type, kept, broken) => {
    const converter = derive(type, { bigints });
    for (const value of kept) for (const wire of spellings(value)) expectRead(converter, wire, value);
    expectRefused(converter, ...broken.flatMap(spellings));
  });

  test("a default is held to the rules", () => {
    for (const type of [
      "Default<Positive, 0n>",
      "Default<Positive[], [0n]>",
      "Default<Where<bigint, { maxLength: 1 }>, 10n>",
    ])
      expect(errorsOf(`{ a: ${type} }`, { bigints })).toEqual(["bad-default"]);
    expectRead(derive("{ a: Default<Positive, 1n> }", { bigints }), {}, { a: 1n });
  });
});

test("a merge of two types fills in a default only if that keeps the rules", () => {
  const merged = (value) => derive(`Merge<{ a: Default<Positive, ${value}> }, {}>`).fromJs({});
  expect(["1n", "0n"].map(merged)).toEqual([{ a: 1n }, undefined]);
});

test("an issue names the rule, and gives a bigint's limit as a string", () => {
  const converter = derive("Where<bigint, { minimum: 1; maximum: 9007199254740993n }>", { message: () => undefined });
  expect(["0", "9007199254740994", 0.5].flatMap((wire) => issuesOf(converter, wire))).toMatchObject([
    { code: "minimum", limit: 1, message: 'Expected a number of at least 1 (minimum), received "0"' },
    { code: "maximum", limit: "9007199254740993", expected: "a number of at most 9007199254740993 (maximum)" },
    { code: "type" },
  ]);
});

test("a trimmed bigint is told which rule it breaks", () => {
  expect(issuesOf(derive("Where<Positive, { trim: true }>"), " 0 ")[0].expected).toContain("(minimum)");
});

test("a string that an earlier release wrote for a bigint beside a number is still read", () => {
  const type = "Where<Int | bigint, { maximum: 100 }>";
  expectRoundTrip(derive(type), "5000", 5000n);
  expectRefused(derive(type), 5000, 5000n);
  expectRefused(bare(type), "5000");
});

test("the rules reach a bigint in an Unboxed case, and one that a codec reads", () => {
  const boxed = (payload, bound) => derive(`Where<Unboxed<{ kind: "Id"; id: ${payload} }>, { minimum: ${bound} }>`);
  for (const converter of [boxed("bigint", 1), boxed('bigint | "x"', 1), boxed("bigint | Int", "1n")])
    expectRefused(converter, "0");
  expectRead(boxed("bigint | Int", 1), "0", { kind: "Id", id: 0n });
  const codecs = { Hex: { toJs: (value) => value.toString(16), fromJs: (wire) => BigInt(`0x${wire}`) } };
  const hex = derive("Where<Hex, { maximum: 254; multipleOf: 2 }>", { codecs });
  expectRoundTrip(hex, "fe", 254n);
  expectRefused(hex, "100", "f");
});

test("a bound that is a bigint holds for a number too", () => {
  const { fromJs } = derive("Where<number, { minimum: 1n; exclusiveMaximum: 9007199254740993n }>");
  expect([0.5, 1, 2 ** 53, 2 ** 53 + 2, NaN].map(fromJs)).toEqual([undefined, 1, 2 ** 53, undefined, undefined]);
});

test("int64 is a format of numbers and of strings too", () => {
  const converter = derive('Where<number | string, { format: "int64" }>');
  for (const wire of [0, -(2 ** 63), String(MAX)]) expectRead(converter, wire, wire);
  expectRefused(converter, 0.5, 2 ** 63, NaN, String(MAX + 1n), "", " 1", "0x1");
});

test.each([
  "Where<bigint, { multipleOf: 2n }>",
  "Where<string, { minimum: 1n }>",
  'Where<boolean, { format: "int64" }>',
])("%s is a bad-rule", (type) => {
  expect(errorsOf(type)).toEqual(["bad-rule"]);
});
