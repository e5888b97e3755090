const { IMPORT, evaluate } = require("../../support/compile");
const { expectIssuesAt, expectRefused, expectRoundTrip, expectUntouched, given } = require("../../support/converters");

const { derive, errorsOf } = given(`
  class Money { cents = 0; add(): void {} }
  interface Point { x: number; y: number }
  type Cents = number;
  type Level = "low" | "high";
  type Maybe = { some: 1 } | null;
  type Card = { type: "card"; expires: Date };
  type Signal = { type: "a" } | { type: Catch<string> };
  type Opaque = symbol;
  type Hidden = unique symbol;`);

class Money {
  constructor(cents) {
    this.cents = cents;
  }
  add() {}
}
const texts = (pattern, toJs, read) => ({
  toJs,
  fromJs: (wire) => (typeof wire === "string" && pattern.test(wire) ? read(wire) : undefined),
});
const CODECS = {
  Money: texts(
    /^\d+c$/,
    ({ cents }) => `${cents}c`,
    (wire) => new Money(parseInt(wire)),
  ),
  Point: texts(
    /^\d,\d$/,
    ({ x, y }) => `${x},${y}`,
    (wire) => ({ x: +wire[0], y: +wire[2] }),
  ),
  Cents: texts(/^\d+c$/, (cents) => `${cents}c`, parseInt),
  Level: texts(
    /^(LOW|HIGH)$/,
    (level) => level.toUpperCase(),
    (wire) => wire.toLowerCase(),
  ),
  Maybe: texts(
    /^(some|none)$/,
    (value) => (value ? "some" : "none"),
    (wire) => (wire === "some" ? { some: 1 } : null),
  ),
  RegExp: texts(
    /^\//,
    (pattern) => `/${pattern.source}`,
    (wire) => new RegExp(wire.slice(1)),
  ),
  Opaque: texts(/^#/, ({ description }) => description, Symbol.for),
  Hidden: texts(/^#/, ({ description }) => description, Symbol.for),
  Card: derive("Card"),
  Signal: derive("Signal"),
};
const optionsFor = (type, options) => ({
  ...options,
  codecs: Object.fromEntries(Object.entries(CODECS).filter(([name]) => type.includes(name))),
});
const converterOf = (type, options) => derive(type, optionsFor(type, options));
const EPOCH = "1970-01-01T00:00:00.000Z";

describe.each(["keep", "strip", "reject"])("under %s, a codec writes just the values of its type", (unknownKeys) => {
  test.each([
    [
      "{ price: Money; off: Money } | { price: Money; off: number }",
      { price: "5c", off: 10 },
      { price: new Money(5), off: 10 },
    ],
    ["Point | { city?: string }", "1,2", { x: 1, y: 2 }],
    ["Point | { x: number }", "1,2", { x: 1, y: 2 }],
    ["Point | { x: number; y: number; z: number }", { x: 1, y: 2, z: 3 }, { x: 1, y: 2, z: 3 }],
    ["{ a: { cents: number } } | { a: Money }", { a: "5c" }, { a: new Money(5) }],
    [
      "{ a: Point } | { a: { x: number; y: number; z: number } }",
      { a: { x: 1, y: 2, z: 3 } },
      { a: { x: 1, y: 2, z: 3 } },
    ],
    ["({ source: string } | RegExp)[]", ["/a", { source: "b" }], [/a/, { source: "b" }]],
    [
      "(Money | Point | Level | Cents[] | null)[]",
      ["1,2", "5c", "LOW", ["1c"], null],
      [{ x: 1, y: 2 }, new Money(5), "low", [1], null],
    ],
    ["(Maybe | Level)[]", ["none", "LOW", "some"], [null, "low", { some: 1 }]],
    ["(Opaque | Money | { a: 1 })[]", ["#a", "5c", { a: 1 }], [Symbol.for("#a"), new Money(5), { a: 1 }]],
    ["{ a: Opaque; b: Opaque } | { a: Opaque; b: number }", { a: "#a", b: 1 }, { a: Symbol.for("#a"), b: 1 }],
    ["Card | { note?: string }", { type: "card", expires: EPOCH }, { type: "card", expires: new Date(0) }],
  ])("in %s", (type, wire, value) => expectRoundTrip(converterOf(type, { unknownKeys }), wire, value));
});

test("a value that an edit has given a codec's field is written by the codec", () => {
  const { parse, toJs } = converterOf("{ id: Int } | { id: Int; price: Opaque }");
  expect(toJs({ ...parse({ id: 1, price: null }), price: Symbol.for("#a") })).toEqual({ id: 1, price: "#a" });
});

describe("a codec reads before the catch-alls", () => {
  test.each(["Catch<string>", "(string & {})"])("before %s, which does not take the codec's values either", (rest) => {
    const converter = converterOf(`Level | ${rest}`);
    expectRoundTrip(converter, "LOW", "low");
    expectUntouched(converter, "mid");
    expectRefused(converter, "low");
    expect(["low", "mid"].map(converter.isKnown)).toEqual([true, false]);
    expect(converter.values).toEqual(["low", "high"]);
  });

  test("before a boxed string", () => {
    expectRoundTrip(converterOf('Money | Unboxed<{ kind: "Other"; text: string }>'), "5c", new Money(5));
  });

  test("before a case, which leaves the codec's tag alone", () => {
    const converter = converterOf("Card | { type: Catch<string> }");
    expectRoundTrip(converter, { type: "card", expires: EPOCH }, { type: "card", expires: new Date(0) });
    expectUntouched(converter, { type: "cash" });
    expectIssuesAt(converter, { type: "card", expires: 5 }, ["expires"]);
  });
});

test("a catch-all inside a codec's type yields to the cases beside the codec, and is not known", () => {
  const converter = converterOf('Signal | { type: "b"; n: Int }');
  expectIssuesAt(converter, { type: "b", n: "" }, ["n"]);
  expect([{ type: "a" }, { type: "b", n: 1 }, { type: "z" }].map(converter.parse).map(converter.isKnown)).toEqual([
    true,
    true,
    false,
  ]);
});

test.each([
  "Cents | number",
  "Level | string",
  "{ a: Cents } | { a: number }",
  "Point | { x: number; y: number; z?: number }",
  "Point | Record<string, number>",
  "Opaque | Hidden",
])("%s is ambiguous", (type) => {
  expect(errorsOf(type, optionsFor(type))).toEqual(["ambiguous-union"]);
});

test("a codec for an alias of number is no catch-all beside a number literal", () => {
  const Cents = { toJs: String, fromJs: (wire) => (typeof wire === "string" ? Number(wire) : undefined) };
  const { isKnown } = derive("Cents | 0", { codecs: { Cents } });
  expect([0, 41].map(isKnown)).toEqual([true, true]);
});

test("a codec that takes nothing does not change which of two records reads the input", () => {
  const type = '{ kind: "on" | Catch<string> } | { kind: Catch<string>; at: Date } | Cents';
  const Cents = { toJs: String, fromJs: (wire) => (typeof wire === "string" ? Number(wire) : undefined) };
  const { parse } = derive(type, { codecs: { Cents }, unknownKeys: "strip" });
  expect(parse({ kind: "new", at: "1970-01-01" })).toEqual({ kind: "new", at: new Date(0) });
});

test("a renamed record is written back as it came, beside a dictionary and a record with a codec", () => {
  const Money = { toJs: String, fromJs: () => undefined };
  const { parse, toJs } = derive('{ b: Money } | { b: Key<string, "a"> } | Record<string, string>', {
    codecs: { Money },
  });
  for (const wire of [{ a: "x" }, { b: "x" }]) expect(toJs(parse(wire))).toEqual(wire);
});

describe("a codec's value that its undeclared keys make a sibling too", () => {
  const SIBLING = "{ type: string; x: Where<Int, { minimum: 1 }>; y: Int; z: Int }";
  const wire = { type: "card", expires: "1970-01-01T00:00:00.000Z", x: 0, y: 0, z: 0 };

  test("is written by the codec, after an edit too", () => {
    const { parse, toJs } = derive(`${SIBLING} | Card`, { codecs: { Card: derive("Card") } });
    expect(toJs(parse(wire))).toStrictEqual(wire);
    expect(toJs({ ...parse(wire), expires: new Date(1000) })).toStrictEqual({
      ...wire,
      expires: "1970-01-01T00:00:01.000Z",
    });
  });

  test("is written by the sibling once it is no longer of the codec's type", () => {
    const Card = derive("Card");
    const { parse, toJs } = derive(`${SIBLING} | Card`, { codecs: { Card: { ...Card, toJs: () => "by the codec" } } });
    expect(toJs({ ...parse(wire), type: "other", expires: "never" })).toStrictEqual({
      ...wire,
      type: "other",
      expires: "never",
    });
  });

  test("keeps what a converter that is the codec has noted on it", () => {
    const { derive } = given('type Inner = { p: Key<Int, "q"> } | { r: Int; t: As<"on", "off"> };');
    const { parse, toJs } = derive("{ r: Where<Int, { minimum: 2 }>; u: Int; v: Int; w: Int } | Inner", {
      codecs: { Inner: derive("Inner") },
    });
    const wire = { q: 1, r: 1, t: "on", u: 1, v: 1, w: 1 };
    expect(toJs(parse(wire))).toStrictEqual(wire);
  });
});

describe.each(["keep", "strip"])("under %s, a record of optional fields beside a codec", (unknownKeys) => {
  const codec = {
    toJs: ({ x, y }) => ({ at: [x, y] }),
    fromJs: (wire) => (Array.isArray(wire?.at) ? { x: wire.at[0], y: wire.at[1] } : undefined),
  };
  const source = `${IMPORT}
    interface Point { x: number; y: number }
    type Others = { error?: string } | { size: bigint };
    export const typed = (Point) => deriveConverter<Point | Others>({ codecs: { Point }, unknownKeys: "${unknownKeys}" });
    export const opaque = <T>(T) => deriveConverter<T | Others>({ codecs: { T }, unknownKeys: "${unknownKeys}" });`;

  test.each(["typed", "opaque"])("leaves the %s one the objects that have none of its keys", (name) => {
    const converter = evaluate(source)[name](codec);
    expectRoundTrip(converter, { at: [1, 2] }, { x: 1, y: 2 });
    expectRoundTrip(converter, { size: "1" }, { size: 1n });
    expectUntouched(converter, {}, { error: "x" });
    expectRefused(converter, null, undefined, 1);
    expect(converter.parse({ error: "x", at: [1, 2] }).error).toBe("x");
    expect(converter.toJs(converter.parse({ warning: "x" }))).toStrictEqual(
      unknownKeys === "keep" ? { warning: "x" } : {},
    );
  });
});

test("a case that a codec replaces may stand under a Tag", () => {
  const codecs = { Card: derive("Card") };
  const converter = derive('Tag<"type", Card | { type: "cash" } | Catch<string, { type: "Other" }>>', { codecs });
  expectRoundTrip(
    converter,
    { type: "card", expires: "1970-01-01T00:00:00.000Z" },
    { type: "card", expires: new Date(0) },
  );
  expectIssuesAt(converter, { type: "card" }, ["expires"]);
  expect(converter.parse({ type: "new" }).type).toBe("Other");
  expect(converter.toJs(converter.parse({ type: "new" }))).toEqual({ type: "new" });
  expect(errorsOf('Tag<"type", Point | { type: "cash" }>', { codecs: { Point: codecs.Card } })).toEqual(["bad-tag"]);
});

test.each(["T | { type: Catch<string> }", 'Open<T | { type: "a" } | { type: "b" }>'])(
  "in %s, a type parameter's codec writes what it has read",
  (type) => {
    const make = evaluate(`${IMPORT}\nexport default <T>(T) => deriveConverter<${type}>({ codecs: { T } });`).default;
    const { parse, toJs, isKnown } = make(derive('{ type: "msg"; sentAt: Int }', { keys: "snake_case" }));
    const [known, unknown] = [
      { type: "msg", sent_at: 1 },
      { type: "new", sent_at: 1 },
    ];
    expect([known, unknown].map(parse).map(toJs)).toStrictEqual([known, unknown]);
    expect([known, unknown].map(parse).map(isKnown)).toEqual([true, false]);
    expect(toJs({ ...parse(known), sentAt: 2 })).toStrictEqual({ type: "msg", sent_at: 2 });
  },
);

test("a type parameter's value that fits no sibling comes back as its codec gave it", () => {
  const source = `${IMPORT}\nexport default <T>(T) => deriveConverter<T | { type: "a" } | { type: "b"; n?: Int }>({ codecs: { T } });`;
  expectUntouched(evaluate(source).default(derive('{ type: "msg" }')), { type: "msg" });
});
