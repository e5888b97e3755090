const { IMPORT, compileError } = require("../support/compile");
const { derive, errorsOf, expectRead, expectRoundTrip, expectUntouched, issuesOf } = require("../support/converters");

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
  expectRoundTrip(derive(`bigint | As<null, "0">`), "0", null);
});

test("a record with a literal field wins over one with a wide field", () => {
  const converter = derive(`{ type: string; n: Int } | { type: "big"; n: bigint }`);
  expectRead(converter, { type: "big", n: 1 }, { type: "big", n: 1n });
  expectUntouched(converter, { type: "small", n: 1 });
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
  "Date | string",
  "bigint | string",
  "bigint | number",
  "Date | `${number}-${string}`",
  "Date | Catch<string>",
  `{ id: Key<Int, "a"> } | { id: Key<Int, "b"> }`,
  `As<"A", "x"> | As<"A", "y">`,
  `{ at: Date | string }[]`,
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
