const { IMPORT, compileError } = require("../../support/compile");
const { expectRead, given } = require("../../support/converters");

const DECLARATIONS = `
  type Theme = As<"Dark", "dark"> | As<"Light", "light">;
  interface Paging { pageSize: Key<Default<Int, 20>, "page_size">; theme: Default<Theme, "Dark">; after?: string }
  type Source = { type: Default<"web", "web">; url: string } | { type: "bucket"; region: string };
  interface Chain { next: Default<Chain, {}> }
  class Money { constructor(readonly cents: number) {} add() {} }`;
const { derive } = given(DECLARATIONS);

test.each([
  ["Paging, {}", { pageSize: 20, theme: "Dark" }, { page_size: 20, theme: "dark" }],
  ["Paging[], [{ pageSize: 5 }]", [{ pageSize: 5, theme: "Dark" }], [{ page_size: 5, theme: "dark" }]],
  ['Source, { url: "u" }', { type: "web", url: "u" }, { type: "web", url: "u" }],
  ['Set<Theme>, ["Dark", "Dark"]', new Set(["Dark"]), ["dark"]],
  ["Map<Theme, Set<Int>>, { Dark: [1] }", new Map([["Dark", new Set([1])]]), { dark: [1] }],
  ['Map<Int, string>, { 1: "a" }', new Map([[1, "a"]]), { 1: "a" }],
  ['Map<Date, Int>, { "1970-01-01": 1 }', new Map([[new Date(0), 1]]), [["1970-01-01T00:00:00.000Z", 1]]],
  ['Date | null, "2026-01-01"', new Date("2026-01-01"), "2026-01-01T00:00:00.000Z"],
  ['Where<Date, { format: "date" }>, "2026-01-01"', new Date("2026-01-01"), "2026-01-01"],
  ['URL, "HTTP://A.example"', new URL("http://a.example/"), "http://a.example/"],
  ['Uint8Array, "AQ"', new Uint8Array([1]), "AQ=="],
  ["Set<Int> | Int[][], []", [], []],
  ['{ at: Date } | { at: string; n?: Int }, { at: "2026-01-01" }', { at: "2026-01-01" }, { at: "2026-01-01" }],
  ['{ a: Default<string | undefined, "x"> } | null, {}', { a: "x" }, { a: "x" }],
  ["{ load: Set<Int> } | Record<Catch<string>, unknown>, { load: [1] }", { load: new Set([1]) }, { load: [1] }],
])("Default<%s> is filled in, and its schema has what toJs writes", (type, value, wire) => {
  const converter = derive(`{ a: Default<${type}> }`, { jsonSchema: true });
  expect(converter.parse({})).toStrictEqual({ a: value });
  expect(converter.toJs(converter.parse({}))).toEqual({ a: wire });
  expect(converter.jsonSchema({ target: "draft-2020-12" }).properties.a.default).toEqual(wire);
});

test("each read gets a value of its own", () => {
  const { parse } = derive('{ seen: Default<Set<string>, []>; since: Default<Date, "1970-01-01"> }');
  const first = parse({});
  first.seen.add("a");
  first.since.setTime(5);
  expect(parse({})).toStrictEqual({ seen: new Set(), since: new Date(0) });
});

test("a built-in that has a codec is still made from its usual text", () => {
  const Date_ = {
    toJs: (date) => date.getTime(),
    fromJs: (wire) => (typeof wire === "number" ? new Date(wire) : undefined),
  };
  const converter = derive('{ at: Default<Date, "1970-01-02"> }', { codecs: { Date: Date_ } });
  expectRead(converter, {}, { at: new Date(86400000) });
  expect(converter.toJs(converter.parse({}))).toEqual({ at: 86400000 });
});

test.each([
  ["string, 1", "The default has 1, where its type expects a string."],
  ['Theme, "Dim"', 'The default has "Dim", where its type expects "Dark" or "Light".'],
  ['Theme, "dark"', 'The default has "dark", which is the wire form of "Dark".'],
  ['bigint, "5"', 'The default has "5", which is the wire form of 5n.'],
  ['Paging[], [{}, { theme: "light" }]', 'The default has "light" at [1].theme, which is the wire form of "Light".'],
  ["Paging, { page_size: 5 }", 'The default has the key "page_size", which is the wire form of "pageSize".'],
  ["Paging, { pageSise: 5 }", 'The default has the key "pageSise", which its type does not declare.'],
  ["Paging, { pageSize: 1.5 }", "The default has 1.5 at pageSize, where its type expects an integer."],
  ['Source, { type: "ftp" }', 'The default has "ftp" at type, where its type expects "web" or "bucket".'],
  ['Source, { type: "bucket" }', 'The default lacks the field "region".'],
  ['Date, "2026-02-30"', 'The default has "2026-02-30", where its type expects an ISO date'],
  ["Map<Theme, Int>, { dark: 1 }", 'The default has "dark" at dark, which is the wire form of "Dark".'],
  ["Set<Where<Int, { minimum: 1 }>>, [1, 0]", "The default breaks the rule minimum: 1 at [1]."],
  ["Where<Set<Int>, { minItems: 2 }>, [1, 1]", "The default breaks the rule minItems: 2."],
  ['{ load: Int } | Record<Catch<string>, unknown>, { load: "x" }', 'The default has "x" at load'],
  ["Chain, {}", "whose own default leads back to this default"],
])("Default<%s> says what was expected, and where", (type, message) => {
  const error = compileError(`${IMPORT}${DECLARATIONS}\nderiveConverter<{ a: Default<${type}> }>();`);
  expect(error).toContain("[bad-default]");
  expect(error).toContain(message);
});

test("a class that has a codec gets no default from plain data", () => {
  const source = `${IMPORT}${DECLARATIONS}\nderiveConverter<{ a: Default<Money, { cents: 5 }> }>({ codecs: { Money: codec } });`;
  expect(compileError(source)).toContain("[bad-default]");
});

test("text is not passed on where a codec's type is too deep to say whether it stands for a date", () => {
  const type = "interface Deep { a: { b: { c: { d: { at: Date } } } } }";
  const value = '{ a: { b: { c: { d: { at: "2026-01-01" } } } } }';
  const source = `${IMPORT}${type}\nderiveConverter<{ x: Default<Deep, ${value}> }>({ codecs: { Deep: codec } });`;
  expect(compileError(source)).toContain("only the codec for Deep knows how to build such a value");
});
