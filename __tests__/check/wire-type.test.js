const { IMPORT, compileError, evaluate } = require("../support/compile");
const { codesOf } = require("../support/converters");

const source = (types) => `${IMPORT}\nenum Level { Low }\nexport default deriveConverter<${types}>();`;

test.each([
  [`"a" | As<"B", "b">`, "B", "b"],
  ["Level | As<5, 6>", 5, 6],
  [`As<"Ok", 200> | null`, "Ok", 200],
  [`As<"Ok", 200>, number`, "Ok", 200],
  [`As<"Ok", [200, "ok"]> | "no", 200 | "no"`, "Ok", 200],
  [`As<"Off", false> | As<"Unset", null>, boolean | null`, "Unset", null],
  ["Date | bigint, string", 1n, "1"],
  [`Unboxed<{ kind: "Px"; size: Int }>, number`, { kind: "Px", size: 2 }, 2],
])("Wire covers what <%s> writes", (types, value, wire) => {
  expect(evaluate(source(types)).default.toJs(value)).toBe(wire);
});

test.each([
  `As<"Ok", 200>`,
  `As<1, "one">`,
  `"a" | As<"None", null>`,
  `"a" | "b", "a"`,
  `"a" | Catch<string>, "a"`,
  `"a" | undefined, string`,
  "Date, number",
  "{ a: 1 }, string",
])("Wire does not cover what <%s> writes", (types) => {
  expect(codesOf(source(types))).toEqual(["wire-type"]);
});

describe("a Wire of records and lists", () => {
  const DECLARATIONS = `
    interface Tree { kids: Tree[]; at?: Date }
    interface ApiTree { kids: ApiTree[]; at?: string }
    class Money { add() {} }
    const money = { toJs: () => 1, fromJs: () => new Money() };`;
  const call = (types, options = "") =>
    `${IMPORT}${DECLARATIONS}\nexport default deriveConverter<${types}>(${options});`;

  test.each([
    ["{ a: 1 }, { a: 1 }", { a: 1 }, { a: 1 }],
    ["Set<bigint>, readonly string[]", new Set([1n]), ["1"]],
    [
      "Tree, ApiTree",
      { kids: [{ kids: [], at: new Date(0) }] },
      { kids: [{ kids: [], at: "1970-01-01T00:00:00.000Z" }] },
    ],
    ["{ a: Default<Int, 1>; b: 2 }, { a: number; c?: string }", { a: 1, b: 2 }, { a: 1, b: 2 }],
    ['{ t: "a" | "b" }, { t: "a" } | { t: "b" } | Date', { t: "b" }, { t: "b" }],
    ["Map<string, Int>, Record<string, number>", new Map([["a", 1]]), { a: 1 }],
    ["Map<boolean, Int>, [boolean, number][]", new Map([[true, 1]]), [[true, 1]]],
    ["(Int | undefined)[], (number | undefined)[]", [undefined], [undefined]],
    ["{ a: Int }[], object", [{ a: 1 }], [{ a: 1 }]],
  ])("covers what <%s> writes", (types, value, wire) => {
    expect(evaluate(call(types)).default.toJs(value)).toEqual(wire);
  });

  test.each([
    ["{ a?: Int }, { a: number }", "T.a", "Wire requires this key, which toJs may leave out"],
    ['{ a: Key<Int, ["b", "a"]> }, { a: number }', "T.a", 'Wire requires the key "a", where toJs writes "b"'],
    ["Tree, Tree", "Tree.at", "toJs writes a date as a string, and Wire takes a value of the type Date"],
    ['{ s: As<"A", "a"> }[], { s: "A" }[]', "T[0].s", 'toJs writes "a", which Wire refuses'],
    ['Open<{ s: "a" | "b" }>, { s: "a" | "b" }', "T.s", "toJs writes any other string"],
    ["(Int | undefined)[], (number | null)[]", "T[0]", "toJs writes undefined"],
    ["Int[], [number]", "T", "toJs writes an array of length 0"],
    ["Set<Int>, Set<number>", "T", "Wire takes a value of the type Set"],
  ])("does not cover what <%s> writes, at %s", (types, way, words) => {
    const message = compileError(call(types));
    expect(message.match(/^\[[a-z-]+\]/gm)).toEqual(["[wire-type]"]);
    expect(message).toContain(words);
    expect(message).toContain(`In: ${way}\n`);
  });

  test("covers a codec only with unknown, and says why", () => {
    const options = "{ codecs: { Money: money } }";
    expect(evaluate(call("{ m: Money }, { m: unknown }", options)).default.toJs({ m: {} })).toEqual({ m: 1 });
    expect(compileError(call("{ m: Money }, { m: number }", options))).toContain(
      "the wire form of the codec for Money is not known",
    );
  });
});
