const { expectIssuesAt, expectRead, expectRoundTrip, expectUntouched, given } = require("../../support/converters");

const { derive, errorsOf } = given(`
  type Mode = As<"Dark", "dark"> | As<"Light", "light">;
  type Level = "low" | "high";
  interface Settings { mode: Default<Mode, "Light">; pageSize: Key<Default<Int, 20>, "limit">; pins: Default<string[], []> }`);
const DEFAULTS = { mode: "Light", pageSize: 20, pins: [] };

describe("a default", () => {
  test.each(["keep", "strip", "reject"])("fills a field that is absent, under %s", (unknownKeys) => {
    const converter = derive("Settings", { unknownKeys });
    expectRead(converter, {}, DEFAULTS);
    expectRead(converter, { limit: undefined }, DEFAULTS);
    expectRoundTrip(converter, { mode: "dark", limit: 0, pins: [""] }, { mode: "Dark", pageSize: 0, pins: [""] });
    expectIssuesAt(converter, { limit: null }, ["limit"]);
  });

  test("is made anew for each read", () => {
    const { parse } = derive("Settings");
    expect(parse({}).pins).not.toBe(parse({}).pins);
  });

  test("leaves an input that has the field alone, and loses no unknown key", () => {
    expectUntouched(derive("{ n: Default<number, 1> }"), { n: NaN });
    expectRead(derive("Settings"), { mode: "dark", pins: [], later: 1 }, { ...DEFAULTS, mode: "Dark", later: 1 });
  });

  test.each([
    ["bigint, 5n", 5n],
    ["Date | null, null", null],
    ['{ m: Mode; all: [Int, boolean]; no?: 1 }, { m: "Dark"; all: [-1, false] }', { m: "Dark", all: [-1, false] }],
    ["Record<string, Int>, {}", {}],
    ['Unboxed<{ kind: "N"; n: Int }>, { kind: "N"; n: 1 }', { kind: "N", n: 1 }],
  ])("is in the program's form: %s", (both, a) => {
    expectRead(derive(`{ a: Default<${both}> }`), {}, { a });
  });

  test("does not go through a codec", () => {
    const Level = { toJs: (level) => level[0], fromJs: () => "high" };
    expectRead(derive('{ a: Default<Level, "low"> }', { codecs: { Level } }), {}, { a: "low" });
  });

  test.each([
    'Omit<Settings, "x">',
    "Readonly<Settings>",
    "Open<Settings>",
    "Settings & { pins: unknown }",
    '{ [K in "mode" | "pageSize" | "pins"]: Settings[K] }',
  ])("belongs to its field in %s", (type) => expectRead(derive(type), {}, DEFAULTS));

  test("is dropped by a map that makes the field optional, or gives it another type", () => {
    expectRoundTrip(derive("Partial<Settings>"), { limit: 1 }, { pageSize: 1 });
    expectIssuesAt(derive("Required<Partial<Settings>>"), {}, ["mode"], ["limit"], ["pins"]);
    expectIssuesAt(derive("{ [K in keyof Settings]: unknown[] | Int }"), {}, ["mode"], ["limit"], ["pins"]);
    expectIssuesAt(derive('{ a: Settings["pageSize"] }'), {}, ["a"]);
  });

  test("does not let its record swallow what was meant for a sibling", () => {
    const converter = derive("{ n: Default<Int, 1> } | { at: Date }");
    expectIssuesAt(converter, { at: "soon" }, ["at"]);
    expectRead(converter, {}, { n: 1 });
  });

  test.each([
    "{ a: Default<string, string> }",
    "{ a: Default<Int[], Int[]> }",
    "{ a: Default<Int, 1.5> }",
    '{ a: Default<Mode, "dark"> }',
    "{ a: Default<Where<Int, { minimum: 1 }>, 0> }",
    '{ a: Default<{ b: Where<string, { format: "email" }>[] }, { b: ["a"] }> }',
    "{ a?: Default<Int, 1> }",
    "{ a: Default<Default<Int, 1>, 2> }",
    'Unboxed<{ t: "a"; n: Default<Int, 1> }>',
  ])("in %s is a bad-default", (type) => expect(errorsOf(type)).toEqual(["bad-default"]));

  test("is misplaced anywhere but on a field", () => {
    expect(errorsOf("Default<Int, 0>[]")).toEqual(["misplaced-marker"]);
  });
});

describe('nulls: "absent"', () => {
  const tolerant = (type, options) => derive(type, { nulls: "absent", ...options });

  test.each(["keep", "strip", "reject"])(
    "reads null as absent where a field may be and takes no null, under %s",
    (unknownKeys) => {
      const converter = tolerant("Settings & { note?: string; at: Date | undefined; due?: Date | null }", {
        unknownKeys,
      });
      expectRead(converter, { limit: null, note: null, at: null, due: null }, { ...DEFAULTS, due: null });
    },
  );

  test("copies nothing where there is no such null, and refuses one in a required field", () => {
    expectUntouched(tolerant("{ a?: Int; b?: unknown }"), { a: 1, b: null, c: null });
    expectIssuesAt(tolerant("{ id: Int; a?: Int; b?: Int }"), { id: null, a: null, b: "" }, ["id"], ["b"]);
  });

  test("reads a null tag as an absent one, and gives way to a member that takes null", () => {
    expectRead(tolerant('{ t?: "a"; n: Int } | { t: "b" }'), { t: null, n: 1 }, { n: 1 });
    expectUntouched(tolerant("{ a?: Int } | { a: null }"), { a: null });
  });
});

test("a null that is read as absent does not count for its member in a union", () => {
  const type = "{ id: string; deletedAt?: Date } | { id: string; balance: bigint }";
  const converter = derive(type, { nulls: "absent", unknownKeys: "strip" });
  expectRead(converter, { id: "a", deletedAt: null, balance: "2" }, { id: "a", balance: 2n });
  expectRead(converter, { id: "a", deletedAt: null }, { id: "a" });
});

test("a null that a codec reads is not absent", () => {
  const { derive } = given("type Limit = { max: number }; type Size = { n: number };");
  const codecs = {
    Limit: { toJs: ({ max }) => (max === Infinity ? null : max), fromJs: (wire) => ({ max: wire ?? Infinity }) },
    Size: { toJs: ({ n }) => n, fromJs: (n) => (typeof n === "number" ? { n } : undefined) },
  };
  const converter = derive("{ limit: Default<Limit, { max: 10 }>; size?: Size; id: Int }", { codecs, nulls: "absent" });
  const value = { limit: { max: Infinity }, id: 1 };
  expect(converter.parse(converter.toJs(value))).toStrictEqual(value);
  expect(converter.parse({ size: null, id: 1 })).toStrictEqual({ limit: { max: 10 }, id: 1 });
  expect(converter.decode({ limit: null, size: null }).issues.map(({ path }) => path)).toEqual([["id"]]);
});
