// What is written is read, also once it has been JSON.
const { derive, expectIssuesAt, expectRead, expectUntouched, given } = require("../../support/converters");

test.each([
  ["(Int | undefined)[]", [1, undefined]],
  ["[name: string, at?: Date]", ["a", undefined]],
  ["[...(bigint | undefined)[], undefined]", [undefined, 1n, undefined]],
  ["Set<string | undefined>", new Set(["a", undefined])],
  ["Map<boolean | undefined, Int | undefined>", new Map([[undefined, undefined]])],
  ['Unboxed<{ kind: "None"; none: undefined }>[]', [{ kind: "None", none: undefined }]],
])("an undefined item of %s comes back", (type, value) => {
  const converter = derive(type);
  expectRead(converter, JSON.parse(JSON.stringify(converter.toJs(value))), value);
});

test("null stays null where the item takes it, and an array without one is not copied", () => {
  expectUntouched(derive("(Int | null | undefined)[]"), [null, undefined]);
  expectUntouched(derive("(Int | undefined)[]"), [1, undefined]);
});

test("null is no absence in a field, or in an item that must be there", () => {
  expectIssuesAt(derive("{ a?: Int; b: [Int, Int?] }"), { a: null, b: [null, null] }, ["a"], ["b", 0]);
});

test("a codec is asked about null before it is taken for undefined", () => {
  const { derive } = given("type Item = Int | undefined;");
  expectRead(derive("Item[]", { codecs: { Item: derive("Item") } }), [null], [undefined]);
  expectRead(derive("[Item?]", { codecs: { Item: { toJs: String, fromJs: (wire) => wire ?? 0 } } }), [null], [0]);
});

test.each([
  ["object[] | Set<string>[]", [new Set(["a"])], [["a"]]],
  ["{ [key: string]: unknown } | { ids: bigint[] }", { ids: [12n] }, { ids: ["12"] }],
  [
    'Record<string, object> | { a: Key<{ at: Date }, "b"> }',
    { a: { at: new Date(0) } },
    { b: { at: "1970-01-01T00:00:00.000Z" } },
  ],
  ["{ data: unknown } | { data: Uint8Array }", { data: new Uint8Array([1]) }, { data: "AQ==" }],
])("in %s, what JSON cannot hold is written by the member that converts it", (type, value, wire) => {
  expect(derive(type).toJs(value)).toEqual(wire);
});

test("a boxed literal is written back bare, though a dictionary beside it has the form of its box", () => {
  const { parse, toJs } = derive('Record<string, string> | Unboxed<{ kind: "a"; value: "on" | "off" }>');
  for (const wire of ["on", { kind: "a", value: "on" }]) expect(toJs(parse(wire))).toEqual(wire);
});

test("under reject, a value is written by the member that declares its nested keys", () => {
  const converter = derive('{ c: Key<{ a?: string }, "a"> } | { c: { c: string } }', { unknownKeys: "reject" });
  expect(converter.toJs({ c: { c: "x" } })).toEqual({ c: { c: "x" } });
});

test("a nested key is not lost to a rival that has its name for a wire key", () => {
  const { toJs } = derive('{ b: { a?: Key<string, "c"> } } | { b: { c: Int } }');
  expect(toJs({ b: { c: 77 } })).toEqual({ b: { c: 77 } });
});
