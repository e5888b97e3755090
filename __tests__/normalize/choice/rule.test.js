// One example for each clause of the choice that generated types seldom reach.
const { IMPORT, evaluate } = require("../../support/compile");
const { STASH, expectRead, expectRoundTrip, expectUntouched, given } = require("../../support/converters");

const { derive } = given(`
  class Money { cents = 0; add(): void {} }
  interface Point { x: Int; y: Int }
  interface Loose { x?: Int }
  type Opaque = symbol;
  interface Chain { n: Where<Int, { minimum: 1 }>; next?: Chain }
  type Linked = { id: Int; power: On } | { id: Int; next: Linked | null; a?: 1 } | { id: Int; next: Linked | null; b?: 1 };
  interface Holder { a: Chain; z: 1; more?: Holder }
  type Looped = { v: Date; next?: Looped } | { v: Int };
  interface Wide { t: string; n: Int }
  type On = As<"on", 1>;`);

const EPOCH = "1970-01-01T00:00:00.000Z";
const DATE = new Date(0);

/** Reads the one input that it writes. */
const codecOf = (value, wire) => ({
  toJs: () => wire,
  fromJs: (input) => (JSON.stringify(input) === JSON.stringify(wire) ? value : undefined),
});
const POINT = { x: 1, y: 2 };
const withPoint = (type, wire, options) => derive(type, { codecs: { Point: codecOf(POINT, wire) }, ...options });

function expectWrittenBack({ parse, toJs }, wire) {
  expect(toJs(parse(wire))).toStrictEqual(wire);
}

describe("a codec that reads an object", () => {
  test("comes before a catch-all that ranks beside a known member, unless that member fits", () => {
    const type = '{ kind: "on" | Catch<string>; n: Int } | { kind: Catch<string> } | Point';
    expectRead(withPoint(type, { kind: "p" }), { kind: "p" }, POINT);
    expectUntouched(withPoint(type, { kind: "p", n: 1 }), { kind: "p", n: 1 });
  });

  test("comes before a catch-all where nothing else converts, and where the known members need scores", () => {
    expectRead(withPoint('{ t: "a" } | { t: Catch<string> } | Point', { t: "p" }), { t: "p" }, POINT);
    const scored = "{ a: Int; c?: Date } | { b: Int; d?: Date } | { t: Catch<string>; a?: never; b?: never } | Point";
    expectUntouched(withPoint(scored, { p: 1 }), { t: "new" });
  });

  test("does not come before a dictionary, and a member that takes any object is no codec", () => {
    expectUntouched(withPoint("Record<string, string> | Point", { p: "1" }), { p: "1" });
    expectRead(derive("{ a: Default<Int, 5> } | object"), { p: 1 }, { p: 1, a: 5 });
  });

  test("does not come before a plain string beside literals", () => {
    expectUntouched(withPoint('As<"a", ["a", "b"]> | string | Point', "p"), "p");
  });

  test("lets a catch-all have a string that it refuses", () => {
    expectUntouched(withPoint('{ a: Int } | "x" | Catch<string> | Point', "p"), "new");
  });
});

describe("beside an opaque codec", () => {
  const make = (type, codec) =>
    evaluate(
      `${IMPORT}\ninterface Loose { x?: Int }\nexport default <T>(T, Loose) => deriveConverter<${type}>({ codecs: { T${type.includes("Loose") ? ", Loose" : ""} } });`,
    ).default(codec, codecOf({}, "loose"));

  test("a value of another codec is that codec's, whatever keys it has", () => {
    expect(make("T | Loose", codecOf(POINT, "p")).toJs({ other: 1 })).toBe("loose");
  });

  test("what it has read needs no note where a record of optional fields leaves it alone", () => {
    expect(make("T | { note?: string }", codecOf(POINT, "p")).parse("p")).toBe(POINT);
  });

  test("a tie goes to the member without it", () => {
    const codecs = { Opaque: codecOf(Symbol(), "#") };
    expect(derive("{ a: Opaque; b: Int[] } | { a: Int; b: unknown }", { codecs }).toJs({ a: 1, b: [] })).toEqual({
      a: 1,
      b: [],
    });
  });
});

describe("the ranking", () => {
  test("is followed by onUnknown where nothing converts", () => {
    const found = [];
    const type = '[{ a: "x" | Catch<string> } | { a: string; b: "y" | Catch<string> }]';
    derive(type, { onUnknown: ({ path }) => found.push(path) }).parse([{ a: "new", b: "new" }]);
    expect(found).toEqual([[0, "b"]]);
  });

  test.each([
    [
      "a literal that may be absent",
      '{ t?: "a"; n: bigint } | { t: string; n: string; m: 1 }',
      { t: "a", n: "1", m: 1 },
    ],
    ["a boolean", "{ t: boolean; n: bigint } | { t: boolean | Int; n: string; m: 1 }", { t: true, n: "1", m: 1 }],
  ])("does not count %s as a literal", (_, type, wire) => expectUntouched(derive(type), wire));

  test("counts every key for a Map, and an entry only once", () => {
    expect(derive("{ a: Int } | Map<string, Int>").parse({ a: 1, b: 2 })).toBeInstanceOf(Map);
    const type = "{ a1: Int; b: bigint } | { a1: Int; a2: Int; [key: `a${string}`]: Int }";
    expectRoundTrip(derive(type), { a1: 1, a2: 2, b: "3" }, { a1: 1, a2: 2, b: 3n });
  });

  test("does not count a null that is read as absent", () => {
    const converter = derive("{ id: Int; a?: Int; n: bigint } | { id: Int; z: bigint }", { nulls: "absent" });
    expectRead(converter, { id: 1, a: null, n: "1", z: "2" }, { id: 1, n: 1n, z: "2" });
    const other = derive("{ id: Int; z: bigint } | { id: Int; a?: Int; n: bigint }", { nulls: "absent" });
    expectRead(other, { id: 1, a: null, n: "1", z: "2" }, { id: 1, a: null, n: "1", z: 2n });
    const coded = derive("{ id: bigint; a?: Int } | { id: string; a: Point }", {
      nulls: "absent",
      codecs: { Point: codecOf(POINT, null) },
    });
    expectRead(coded, { id: "1", a: null }, { id: "1", a: POINT });
  });

  test("gives a tie between dictionaries to the first", () => {
    expectRead(derive("{ [key: `a${string}`]: bigint } | Record<string, string>"), { a: "1" }, { a: 1n });
  });

  test("is used where a value has the keys of two of three members", () => {
    const converter = derive("{ a: bigint; x?: 1 } | { b: bigint; y?: 1 } | { c: bigint; z?: 1 }");
    expectRead(converter, { a: "1", c: "2", z: 1 }, { a: "1", c: 2n, z: 1 });
  });

  test("gives a tie beside a codec to a class before any number of fields", () => {
    const type = '{ p: Key<{ a: 1; b: 1; c: 1 }, "P"> } | { at: Date } | Point';
    const p = { a: 1, b: 1, c: 1 };
    expect(withPoint(type, "p").toJs({ p, at: DATE })).toEqual({ p, at: EPOCH });
  });

  test("does not count a literal in writing where the member would keep a key that is rejected", () => {
    const type = '{ t: "a" } | { t: Where<string, { minLength: 3 }>; b: On }';
    expect(derive(type, { unknownKeys: "reject" }).toJs({ t: "a", b: "on" })).toEqual({ t: "a", b: 1 });
  });

  test("counts a literal for isKnown as it does in reading, where unknown keys are rejected", () => {
    const type = '{ t: "a" | Catch<string>; u: Catch<string> } | { t: "a"; u?: "x" | Catch<string> }';
    const { parse, isKnown } = derive(type, { unknownKeys: "reject" });
    expect(isKnown(parse({ t: "a", u: "new" }))).toBe(true);
  });

  test("does not take a cycle for the last member", () => {
    const value = { v: DATE };
    value.next = value;
    expect(() => derive("Looped").toJs(value)).toThrow("holds a cycle");
  });

  test("is not asked about a value that is no object", () => {
    const converter = derive("{ a?: bigint; b?: 1 } | { c?: bigint; d?: 1 }");
    expect([null, undefined, 1].map(converter.fromJs)).toEqual([undefined, undefined, undefined]);
  });
});

describe("a gap", () => {
  test("in reading is no number that the member takes as it is too, and is a null in the same type", () => {
    expectRead(derive("{ n: bigint | Int; at: Date } | { n: number }"), { n: 1, at: EPOCH }, { n: 1, at: DATE });
    const type = "{ a?: Int; n: bigint } | { a: Int | null }";
    expectUntouched(derive(type, { nulls: "absent" }), { a: null, n: "1" });
  });

  test("is an entry of unknown that a renamed field would hide or drop", () => {
    const converter = derive("{ pageSize?: Int } | Record<string, unknown>", { keys: "snake_case" });
    expect(Object.entries(converter.parse({ pageSize: 1, x: 1 })).flat()).toEqual(["pageSize", 1, "x", 1]);
    expect(converter.toJs({ page_size: "big" })).toEqual({ page_size: "big" });
    expectRoundTrip(converter, { page_size: 1, x: 1 }, { pageSize: 1, x: 1 });
  });

  test("is no key that the dictionary does not take", () => {
    const converter = derive("{ pageSize?: Int } | Record<`x-${string}`, unknown>", { keys: "snake_case" });
    expect(converter.parse({ page_size: 1, pageSize: 2 }).pageSize).toBe(1);
  });

  test("is no such entry where the record wins by a literal", () => {
    const type = '{ type: "a"; pageSize: Int } | { type: string; [key: string]: unknown }';
    expect(derive(type, { keys: "snake_case" }).parse({ type: "a", page_size: 1, pageSize: 2 }).pageSize).toBe(1);
  });

  test("in reading is found under a dictionary's entries", () => {
    expectUntouched(derive("{ n: bigint } | Record<string, number>"), { n: 1 });
  });

  test.each([
    [
      "one of several rivals converts",
      "{ p: { a: 1 } } | { p: { a: 1; b: bigint } } | { p: { a: 1; c: bigint } }",
      { p: { a: 1, c: 1n } },
      { p: { a: 1, c: "1" } },
    ],
    [
      "a rival's entries convert",
      "{ p: { a?: 1 } } | { p: Record<string, bigint> }",
      { p: { c: 1n } },
      { p: { c: "1" } },
    ],
    ["a rival's box has", '{ p: { a?: 1 } } | { p: Unboxed<{ k: "b"; v: Int }> }', { p: { k: "b", v: 1 } }, { p: 1 }],
    ["the member would drop", '{ p: { a?: Key<Int, "b"> } } | { p: { b: Int } }', { p: { b: 1 } }, { p: { b: 1 } }],
  ])("in writing is a nested key that %s", (_, type, value, wire) => {
    expect(derive(type).toJs(value)).toStrictEqual(wire);
  });

  test("in writing is no key of a record that a tag rules out, nor a built-in that the member converts too", () => {
    const tagged = '{ p: { t: "a" }; n: bigint } | { p: { t: "b"; x: Date } } | { q: 1 }';
    expect(derive(tagged).toJs({ p: { t: "a", x: 1 }, n: 1n, q: 1 }).n).toBe("1");
    const both = "{ p: Date | { a?: 1 }; n: bigint } | { p: Date | null }";
    expect(derive(both).toJs({ p: DATE, n: 1n })).toEqual({ p: EPOCH, n: "1" });
  });

  test("in writing is no key of the value itself, unless the member has a literal", () => {
    expect(
      derive("{ a: 1; b: 1; n: bigint } | { at: Date } | { z: 1 }").toJs({ a: 1, b: 1, n: 1n, at: 5, z: 1 }).n,
    ).toBe("1");
    const codecs = { Wide: codecOf({}, "wide") };
    expect(derive('{ t: "a" } | Wide', { codecs }).toJs({ t: "a", n: 1 })).toBe("wide");
    expect(derive('{ t: "a" } | { t: string; n: bigint }').toJs({ t: "a", n: 1n })).toEqual({ t: "a", n: "1" });
  });
});

describe("what one record has read is written back where a rival would take its value", () => {
  test.each([
    [
      "its key is renamed to the rival's",
      '{ a: string; b?: 1 } | { a: Key<string, "A">; c: 1 }',
      { A: "x", c: 1, b: 1 },
    ],
    ["the rival's rule refused the input", "{ a: Where<Int, { minimum: 1 }>; z: 1 } | { b: On }", { a: 0, z: 1, b: 1 }],
    ["a rule in the rival's recursive part refused it", "Holder | { b: On }", { a: { n: 0 }, z: 1, b: 1 }],
    ["it converts a field of the rival's", '{ a: "on"; y: 1; z: 1 } | { a: On }', { a: 1, y: 1, z: 1 }],
    [
      "the rival's Catch refused a spelling",
      '{ t: Catch<string>; z: 1 } | { t: As<"P", ["p", "P"]>; n: Key<1, "N"> } | { b: On }',
      { t: "p", z: 1, b: 1 },
    ],
    [
      "it has a gap in writing",
      '{ c: bigint; p: { a: 1 }; x?: 1 } | { d: 1; y?: 1; w?: 1 } | { p: { a: 1; m: bigint }; z: Key<1, "Z"> }',
      { c: "1", p: { a: 1, m: "x" }, d: 1 },
    ],
    ["the rival comes later in reading", "{ b: On } | { a: string; c?: 1; d?: 1 }", { a: "x", b: 1 }],
    [
      "it has entries",
      '{ n: On; [key: `x${string}`]: Int } | { x1: Key<Int, "y">; x2: Key<Int, "z">; x3: Key<Int, "w">; n: unknown }',
      { n: 1, x1: 1, x2: 1, x3: 1 },
    ],
    [
      "the rival leaves it the input in reading",
      "{ b: On; r: 1 } | { a: 1; c: 1; d: 1; e: unknown }",
      { b: 1, r: 1, a: 1, c: 1, d: 1 },
    ],
  ])("because %s", (_, type, wire) => {
    expectWrittenBack(derive(type), wire);
  });

  test("because it is a dictionary, which keeps the rival's key under strip too", () => {
    expectWrittenBack(
      derive("{ a: On; id: string } | { id: string; [key: string]: string }", { unknownKeys: "strip" }),
      { a: "on", id: "1" },
    );
  });

  test("because the input is an instance, which a record of optional fields does not write", () => {
    const others = [..."bcde"].map((name) => `{ userId: Int; ${name}?: 1 }`).join(" | ");
    const { parse, toJs } = derive(`${others} | { a?: Int }`, { keys: "snake_case" });
    expect(toJs(parse(Object.assign(new (class {})(), { a: 1 })))).toStrictEqual({ a: 1 });
  });

  test("and the note reaches no wire once an edit has made the value a rival's", () => {
    const { parse, toJs } = derive('{ b: On; c: 1 } | { a: Key<Int, "A"> }');
    const read = parse({ A: 1, b: "on", c: 1 });
    expect(STASH in read).toBe(true);
    expect(toJs({ ...read, more: 2 })).toStrictEqual({ a: 1, b: 1, c: 1, more: 2 });
  });

  test("and the note lapses once a recursive field that the member requires is gone", () => {
    const { parse, toJs } = derive("Linked");
    const read = parse({ id: 1, power: "on", next: null });
    delete read.next;
    expect(toJs(read)).toStrictEqual({ id: 1, power: 1 });
  });

  test("and the note lapses after an edit inside a part that the two have in other shapes", () => {
    const { parse, toJs } = derive("{ by: { id: Int } } | { by: { id: Int; power: On | As<'off', 0> } }");
    const read = parse({ by: { id: 1, power: "on" } });
    expect(toJs({ ...read, by: { id: 1, power: "off" } })).toEqual({ by: { id: 1, power: 0 } });
  });
});
