const { IMPORT, compileError } = require("../../support/compile");
const {
  derive,
  errorsOf,
  expectIssuesAt,
  expectRead,
  expectRoundTrip,
  expectUntouched,
  issuesOf,
} = require("../../support/converters");

test("a union chooses by the kind of value, both ways", () => {
  const converter = derive(`Date | number | boolean | null | Set<Int> | { id: Key<Int, "ID"> }`);
  expectUntouched(converter, 1, false, null);
  expectRoundTrip(converter, "1970-01-01T00:00:00.000Z", new Date(0));
  expectRoundTrip(converter, [1], new Set([1]));
  expectRoundTrip(converter, { ID: 1 }, { id: 1 });
});

test("a literal wins over a wide member, wherever it stands", () => {
  expectRoundTrip(derive(`number | As<"Unlimited", -1>`), -1, "Unlimited");
  expectUntouched(derive(`Date | "never"`), "never");
  expectUntouched(derive(`"ON" | Uint8Array | Catch<string>`), "ON");
  expectUntouched(derive(`"a:b" | URL | Catch<string>`), "a:b");
  expectRoundTrip(derive(`bigint | As<null, "0">`), "0", null);
});

test("a record with a literal field wins over one with a wide field", () => {
  const converter = derive(`{ type: string; n: string } | { type: "big"; n: bigint }`);
  expectRead(converter, { type: "big", n: "1" }, { type: "big", n: 1n });
  expectUntouched(converter, { type: "small", n: "1" });
});

test("of the records that fit, the one that declares most of the input's keys wins", () => {
  const converter = derive("{ id: Int } | { id: Int; at: Date } | { id: Int; at: Date; size: bigint }");
  expectRead(converter, { id: 1, at: "1970-01-01", size: 1 }, { id: 1, at: new Date(0), size: 1n });
  expectRead(converter, { id: 1, at: "1970-01-01" }, { id: 1, at: new Date(0) });
  expectRoundTrip(converter, { id: 1, at: "soon" }, { id: 1, at: "soon" });
});

test("of records that declare as many, the first that fits wins", () => {
  expectRead(derive("{ a: Int } | { b: Int }", { unknownKeys: "strip" }), { b: 1, a: 1 }, { a: 1 });
  expectRead(derive("{ b: Int } | { a: Int }", { unknownKeys: "strip" }), { b: 1, a: 1 }, { b: 1 });
});

test("records that differ only deep inside are told apart there", () => {
  const converter = derive(`{ data: { kind: "at"; value: Date } } | { data: { kind: "text"; value: string } }`);
  const value = "1970-01-01T00:00:00.000Z";
  expectRoundTrip(converter, { data: { kind: "at", value } }, { data: { kind: "at", value: new Date(0) } });
  expectUntouched(converter, { data: { kind: "text", value } });
});

test("fields of never keep members apart", () => {
  const converter = derive("{ a: Int; b?: never } | { a?: never; b: Int }");
  expectUntouched(converter, { a: 1 }, { b: 1 });
  expect(issuesOf(converter, { a: 1, b: 1 })).toHaveLength(1);
});

test("an array is of one member as a whole", () => {
  const converter = derive(`Int[] | As<"A", "a">[]`);
  expectRoundTrip(converter, ["a"], ["A"]);
  expectUntouched(converter, [], [1]);
  expect(issuesOf(converter, [1, "a"])).toHaveLength(1);
});

test("tuples are told apart by their length", () => {
  const converter = derive("[Int] | [bigint, bigint]");
  expectUntouched(converter, [1]);
  expectRoundTrip(converter, ["1", "2"], [1n, 2n]);
});

test("wide members that convert alike may overlap", () => {
  expectUntouched(derive("`a${string}` | `${string}z` | Int | number"), "az", 1, 0.5);
});

test.each([
  "bigint | Uint8Array",
  `Unboxed<{ kind: "At"; at: Date }> | string`,
  `{ id: Key<Int, "a"> } | { id: Key<Int, "b"> }`,
  `As<"A", "x"> | As<"A", "y">`,
])("%s is ambiguous", (type) => {
  expect(errorsOf(type)).toEqual(["ambiguous-union"]);
});

test.each([
  [`{ id: Key<Int, "a"> } | { id: Key<Int, "b"> }`, '{ id under the key "a" } or { id under the key "b" }'],
  [`Tag<"t", { t: "a" } | Catch<string, { t: "a" }>>`, '{ t: "a" } or the catch-all { t: "a" }'],
  ["Map<string, Int> | Record<string, Int>", "as a Map or as a dictionary"],
])("the error for %s tells the two members apart", (type, words) => {
  expect(compileError(`${IMPORT} deriveConverter<${type}>();`)).toContain(words);
});

describe("a record of optional fields", () => {
  const type = "{ url: string; at: Date } | { cache?: boolean }";

  test.each(["keep", "strip", "reject"])("does not swallow what was meant for a sibling, under %s", (unknownKeys) => {
    expectIssuesAt(derive(type, { unknownKeys }), { url: "u", at: "yesterday" }, ["at"]);
  });

  test("takes keys that nobody declares, and a sibling's beside its own", () => {
    expectUntouched(derive(type), {}, { later: 1 }, { cache: true, url: 5 });
  });

  test("leaves a missing tag to be reported, also where its own tag is all that it has", () => {
    expectIssuesAt(derive('{ t: "a"; x: 1 } | { t: "b"; y: 1 } | { t?: "c" }'), { x: 1 }, []);
    expectIssuesAt(derive('{ t: "a"; x: 1 } | { t: "b"; y: 1 } | { cache?: true }'), { x: 1 }, ["t"]);
  });
});

describe("a reading that is never written gives way to a member that takes the input as it is", () => {
  test.each([
    ["{ n: bigint } | { n: number }", { n: 5 }],
    ["{ all: { n: bigint }[] } | { all: { n: Int }[] }", { all: [{ n: 5 }] }],
    ['{ t: "big"; n: bigint } | { t: string; n: unknown }', { t: "big", n: 5 }],
    ["(Int | undefined)[] | (Int | null)[]", [null]],
  ])("in %s", (type, wire) => expectUntouched(derive(type), wire));

  test("and holds where there is none", () => {
    expectRead(derive("{ n: bigint; a: 1 } | { n: number; b: 1 }"), { n: 5, a: 1 }, { n: 5n, a: 1 });
    expectRoundTrip(derive("{ n: bigint } | { n: string | number }"), { n: "5" }, { n: 5n });
  });
});

test("an index signature counts for the keys that it takes", () => {
  const type = "{ [key: `#${string}`]: Int } | { [key: number]: bigint }";
  const { parse, toJs } = derive(type, { unknownKeys: "strip" });
  expect([{ 2: "5" }, { "#a": 1 }].map(parse)).toEqual([{ 2: 5n }, { "#a": 1 }]);
  expect(toJs({ 2: 5n })).toEqual({ 2: "5" });
});

describe("a key that holds undefined counts for no member", () => {
  test.each(["{ a?: string; b?: string }", "{ a: undefined }", "{ [key: `a${string}`]: Int | undefined }"])(
    "so %s leaves the value to its sibling",
    (member) => {
      const { parse, toJs } = derive(`${member} | { userId: bigint }`, { keys: "snake_case" });
      expect(toJs({ a: undefined, b: undefined, userId: 1n })).toEqual({ user_id: "1" });
      expect(parse({ a: undefined, b: undefined, user_id: "1" })).toEqual({ userId: 1n });
    },
  );

  test("nor for a dictionary", () => {
    const { toJs } = derive("{ userId: Int; b?: Int } | Record<string, Int | undefined>", { keys: "snake_case" });
    expect(toJs({ userId: 1, b: undefined })).toEqual({ user_id: 1 });
  });
});

test("a record of optional fields does not write a sibling's value that has an undeclared key", () => {
  const { toJs } = derive("{ a?: string } | { b: { n: bigint } } | { b: Record<string, Date> }");
  expect(toJs({ b: { n: 1n, extra: 2 } })).toEqual({ b: { n: "1", extra: 2 } });
});

test("nor one that it has left to {}", () => {
  const converter = derive("{ a?: string } | { link: URL } | {}", { unknownKeys: "strip" });
  expectUntouched(converter, { link: "nowhere" });
  expect(converter.toJs({ a: "x", link: "nowhere" })).toEqual({ a: "x" });
});

test("a dictionary leaves a value to its sibling where an entry has the wire key of one of its fields", () => {
  const { toJs } = derive('{ id?: Key<string, "uid">; [key: string]: string | undefined } | { uid: As<"Me", "me"> }');
  expect(toJs({ uid: "Me" })).toEqual({ uid: "me" });
});

test.each([
  ["{ c?: string }[] | Set<Int>[]", [new Set([1])], [[1]]],
  ["{ a: Record<string, Int>[] } | { a: Set<Int>[] }", { a: [new Set([1])] }, { a: [[1]] }],
  ["{ a: { size: number } } | { a: Map<string, Int> }", { a: new Map([["b", 1]]) }, { a: { b: 1 } }],
  ["{ a: { href: string } } | { a: URL }", { a: new URL("a:b") }, { a: "a:b" }],
])("a built-in does not pass for a sibling's record in %s", (type, value, wire) => {
  expect(derive(type).toJs(value)).toStrictEqual(wire);
  expect(derive(type, { unknownKeys: "strip" }).toJs(value)).toStrictEqual(wire);
});

test("a member does not strip a sibling's nested key that none of its own records there declares", () => {
  const type = "{ a: { b?: Int } | { c: Int } } | { a: { d: bigint } }";
  for (const unknownKeys of ["keep", "strip", "reject"])
    expect(derive(type, { unknownKeys }).toJs({ a: { d: 1n } })).toEqual({ a: { d: "1" } });
});

describe("a dictionary of unknown values counts no keys", () => {
  const at = "2026-03-01T00:00:00.000Z";

  test.each(["Record<string, unknown>", "Record<string, any>", "{ [key: `e${string}`]: unknown }"])(
    "as %s",
    (other) => {
      expectRoundTrip(derive(`${other} | { at: Date }`), { at, e1: 1, e2: 2 }, { at: new Date(at), e1: 1, e2: 2 });
      expectUntouched(derive(`{ at: Date } | ${other}`), { at: "soon", e1: 1 });
    },
  );

  test("in writing too", () => {
    const converter = derive("{ userId: Int } | Record<string, unknown>", { keys: "snake_case" });
    expectRoundTrip(converter, { user_id: 1, more: 2 }, { userId: 1, more: 2 });
  });

  test.each(["strip", "reject"])("but under %s it does, since the record would lose them", (unknownKeys) => {
    const converter = derive("{ userId: Int } | Record<string, unknown>", { keys: "snake_case", unknownKeys });
    expectUntouched(converter, { userId: 1, more: 2 }, { user_id: 1, more: 2 });
  });
});

test("a member that forbids a field does not hide what is wrong inside a sibling's", () => {
  const converter = derive("{ address: { zip: string } } | { address?: undefined; pickup: true }");
  expectIssuesAt(converter, { address: { zip: 5 } }, ["address", "zip"]);
  expect(issuesOf(converter, { address: 5 })[0].expected).toBe("undefined or an object");
});

test("among many records, the one whose key is there is chosen, and of several the one with most keys", () => {
  const type = Array.from({ length: 6 }, (_, at) => `{ k${at}: bigint; more${at}?: Date }`).join(" | ");
  const converter = derive(`${type} | { constructor: bigint }`);
  expectRoundTrip(converter, { k4: "1", other: 1 }, { k4: 1n, other: 1 });
  expectRoundTrip(converter, { constructor: "1" }, { constructor: 1n });
  expectRead(converter, { k0: "1", k4: "1", more4: "1970-01-01" }, { k0: "1", k4: 1n, more4: new Date(0) });
  expectRead(converter, { k0: "1", k4: "1" }, { k0: 1n, k4: "1" });
  expect(converter.fromJs({ k4: "x" })).toBeUndefined();
});

test("a value with the keys of two members is written by the one that the rule chooses, and comes back as that", () => {
  const { parse, toJs } = derive("{ data: string } | { errorCode: Int }", { keys: "snake_case" });
  const wire = toJs({ data: "x", errorCode: 1 });
  expect(wire).toStrictEqual({ data: "x", errorCode: 1 });
  expect(Object.keys(parse(wire))).toEqual(["data"]);
  expect(toJs(parse(wire))).toStrictEqual(wire);
});
