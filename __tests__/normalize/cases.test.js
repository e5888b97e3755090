// What a record leaves to the other members of its union.
const Ajv = require("ajv/dist/2020");
const {
  derive,
  expectIssuesAt,
  expectRead,
  expectRoundTrip,
  expectUntouched,
  given,
  issuesOf,
} = require("../support/converters");

describe("a required field that takes undefined has to be there beside a key that only a sibling declares", () => {
  const RPC = "{ id: Int; result: unknown } | { id: Int; error: { code: Int; message: string } }";

  test.each(["keep", "strip", "reject"])("so a malformed sibling is refused, under %s", (unknownKeys) => {
    const converter = derive(RPC, { unknownKeys });
    expectIssuesAt(converter, { id: 1, error: { code: 7 } }, ["error", "message"]);
    expectRoundTrip(converter, { id: 1 }, { id: 1 });
  });

  test.each(["any", "string | undefined", 'Key<unknown, ["result", "r"]>'])("also as %s", (result) => {
    const converter = derive(`{ id: Int; result: ${result} } | { id: Int; error: Date }`);
    expectIssuesAt(converter, { id: 1, error: 5 }, ["error"]);
    expectRoundTrip(converter, { id: 1, result: "a", error: 5 }, { id: 1, result: "a", error: 5 });
  });

  test.each([
    ["under its wire key", "{ id: Int; theResult: unknown } | { id: Int; theError: Int }", { id: 1, the_error: "x" }],
    ["where that holds literals", '{ id: Int; r: unknown } | { id: Int; e: "late" | "denied" }', { id: 1, e: "x" }],
    ["in a box", 'Unboxed<{ k: "a"; v: { id: Int; r: unknown } }> | { id: Int; e: Int }', { id: 1, e: "x" }],
    ["beside a catch-all", '{ t: "a"; r: unknown } | { t: "a"; e: Int } | { t: Catch<string> }', { t: "a", e: "x" }],
    ["beside entries", "{ id: Int; r: unknown; [k: `x-${string}`]: unknown } | { id: Int; e: Int }", { id: 1, e: "x" }],
  ])("also %s", (_, type, wire) => {
    expectIssuesAt(derive(type, { keys: "snake_case" }), wire, [Object.keys(wire)[1]]);
  });

  test.each([
    ["a tag rules the sibling out", '{ t: "a"; data: unknown } | { t: "b"; n: Int }', { t: "a", n: "x" }],
    ["a nested tag does", '{ h: { t: "a" }; data: unknown } | { h: { t: "b" }; n: Int }', { h: { t: "a" }, n: "x" }],
    ["this input's tag does", '{ t: string; data: unknown } | { t: "b"; n: Int }', { t: "a", n: "x" }],
    [
      "it does under one of several keys",
      '{ t: Key<string, ["t", "k"]>; data: unknown } | { t: "b"; n: Int }',
      { t: "a", n: "x" },
    ],
    ["the field is optional", "{ id: Int; data?: unknown } | { id: Int; n: Int }", { id: 1, n: "x" }],
    ["the field can hold nothing", "{ id: Int; data: undefined } | { id: Int; n: Int }", { id: 1, n: "x" }],
    [
      "an index signature takes the key",
      "{ id: Int; data: unknown; [k: string]: unknown } | { n: Int }",
      { id: 1, n: "x" },
    ],
    ["the sibling only forbids the key", "{ id: Int; data: unknown } | { m: Int; n?: never }", { id: 1, n: "x" }],
  ])("unless %s", (_, type, wire) => expectRoundTrip(derive(type), wire, wire));

  test("also as the payload of a box", () => {
    const converter = derive('{ id: Int; result: Unboxed<{ k: "v"; v: unknown }> } | { id: Int; error: Date }');
    expectIssuesAt(converter, { id: 1, error: 5 }, ["error"]);
    expectRead(converter, { id: 1 }, { id: 1, result: { k: "v", v: undefined } });
  });

  test("and it is there where its key holds undefined", () => {
    const converter = derive("{ a: string | undefined; x: Int } | { b: string; y: Int }");
    expectUntouched(converter, { a: undefined, x: 1, y: 2 });
    expectIssuesAt(converter, { x: 1, y: 2 }, ["a"]);
  });

  test("but not where the field has a default", () => {
    const converter = derive("{ id: Int; data: Default<unknown, 1> } | { id: Int; n: Int }");
    expectRead(converter, { id: 1, n: "x" }, { id: 1, n: "x", data: 1 });
  });

  test("and the issue names the key where the record is the closest member", () => {
    const [issue] = issuesOf(derive('{ t: "a"; data: unknown } | { t: "b" } | { n: Int }'), { t: "a", n: "x" });
    expect(issue.message).toBe('Expected a value (required beside "n") at data, received undefined');
  });

  test("and what it leaves to a member that takes any object is not stripped in writing", () => {
    expectUntouched(derive("{ id: Int; r: unknown } | { id: Int; e: Int } | object", { unknownKeys: "strip" }), {
      id: 1,
      e: "x",
    });
  });

  test.each(['t: "b"', 't?: "b"'])("and the schema says the same, where the sibling has %s", (tag) => {
    const converter = derive(`{ id: Int; t?: string; data: unknown } | { ${tag}; n: Int }`, { jsonSchema: true });
    const inputs = [{}, { t: "a" }, { t: "b" }].flatMap((one) =>
      [{}, { n: "x" }, { n: "x", data: null }].map((rest) => ({ id: 1, ...one, ...rest })),
    );
    const verdicts = inputs.map((wire) => converter.decode(wire).ok);
    expect(verdicts).toContain(false);
    expect(inputs.map((wire) => new Ajv().validate(converter.jsonSchema(), wire))).toEqual(verdicts);
  });
});

describe("what release 0.1.0 wrote for a codec's value beside a record of optional fields", () => {
  const { derive } = given(`
    type Money = { cents: Int };
    type Card = { type: "card"; expires: Date; tags?: string[]; size: bigint | null };`);
  const Money = {
    toJs: ({ cents }) => cents,
    fromJs: (wire) => (typeof wire === "number" ? { cents: wire } : undefined),
  };

  test("is read, and is then written by the codec", () => {
    const converter = derive("Money | { note?: string }", { codecs: { Money } });
    expectRead(converter, { cents: 5 }, { cents: 5 });
    expect(converter.toJs(converter.parse({ cents: 5 }))).toBe(5);
  });

  test("is read where it holds a date, but a malformed value is still refused", () => {
    const converter = derive("Card | { note?: string }", { codecs: { Card: Money } });
    const card = { type: "card", expires: "1970-01-01T00:00:00.000Z", size: null };
    expect(converter.decode(card).ok).toBe(true);
    for (const change of [{ expires: "soon" }, { type: "cash" }, { tags: 1 }])
      expect(converter.decode({ ...card, ...change }).ok).toBe(false);
  });

  test("is not read where it would be of neither member", () => {
    const { derive } = given("class Money { cents = 0; add(): void {} } class Sealed { add(): void {} }");
    const { decode } = derive("Money | { note?: string }", { codecs: { Money } });
    expect([{ cents: 5 }, { cents: 5, note: 7 }].map((wire) => decode(wire).ok)).toEqual([true, false]);
    const sealed = derive("Sealed | { note?: string } | { url: string }", { codecs: { Sealed: Money } });
    expectIssuesAt(sealed, { url: 5 }, ["url"]);
  });

  test("is the record's, and is written back whole, where the casing gives the fields other keys", () => {
    const { derive } = given("type Price = { netCents: Int };");
    const { parse, toJs } = derive("Price | { note?: string }", { codecs: { Price: Money }, keys: "snake_case" });
    expect(toJs(parse({ netCents: 5, memo: "a" }))).toStrictEqual({ netCents: 5, memo: "a" });
  });

  test("is not read in a union that has no such record", () => {
    expect(derive("Money | { note: string }", { codecs: { Money } }).decode({ cents: 5 }).ok).toBe(false);
  });
});
