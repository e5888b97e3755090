const { expectRead, expectRefused, expectUntouched, given, issuesOf } = require("../../support/converters");

const { derive, errorsOf } = given(
  "type Trimmed<T, R = {}> = Where<Where<T, R>, { trim: true }>; type Cents = number;",
);

test.each([
  ["Trimmed<string>", " \t a b\n\u00a0", "a b"],
  ["Trimmed<string, { maxLength: 1 }>", " a ", "a"],
  ['Trimmed<string, { format: "email" }>', "a@example.org ", "a@example.org"],
  ["Trimmed<`#${number}`>", " #1", "#1"],
  ["Trimmed<Date>", " 1970-01-01 ", new Date(0)],
  ["Trimmed<unknown>", " a", "a"],
  ["Trimmed<string | Int | null>[]", [" a", 1, null], ["a", 1, null]],
  ['Trimmed<Unboxed<{ kind: "a"; text: string }>>', " a", { kind: "a", text: "a" }],
  ['{ a?: Trimmed<string>; b: Default<Trimmed<string>, "x"> }', { a: " " }, { a: "", b: "x" }],
  ["Map<Trimmed<string>, 1>", { " a": 1 }, new Map([["a", 1]])],
  ["Where<string, { trim: false }>", " a", " a"],
])("%s reads %j", (type, wire, value) => expectRead(derive(type), wire, value));

test("the other rules see the trimmed text", () => {
  expect(issuesOf(derive("Trimmed<string, { minLength: 2 }>"), " a ")[0].expected).toContain("minLength");
  expect(issuesOf(derive("Trimmed<string, { maxLength: 2; pattern: '^a' }>"), " b ")[0].expected).toContain("pattern");
  expectRefused(derive("Where<Trimmed<string>[], { uniqueItems: true }>"), ["a", " a"]);
  expectRefused(derive("Trimmed<string>"), 5, undefined);
});

test("a codec is given the trimmed text, for its issues too", () => {
  const Cents = given("").derive('As<1, "one">');
  const converter = derive("[Trimmed<Cents>, Int]", { codecs: { Cents } });
  expectRead(converter, [" one ", 1], [1, 1]);
  expect(issuesOf(converter, [" one ", "x"])).toHaveLength(1);
});

test("a text without white space is not copied, and toJs trims nothing", () => {
  const converter = derive("{ a: Trimmed<string> }");
  expectUntouched(converter, { a: "a" });
  expect(converter.toJs({ a: " a" })).toEqual({ a: " a" });
});

test("it is left out of the schema", () => {
  const { $schema, ...schema } = derive('Trimmed<string, { format: "password" }>', { jsonSchema: true }).jsonSchema();
  expect([typeof $schema, schema]).toEqual(["string", { type: "string", format: "password" }]);
});

test.each(['Trimmed<"a" | "b">', "Trimmed<Catch<string>>", "Trimmed<Int>", "Record<Trimmed<string>, 1>"])(
  "%s is a bad rule",
  (type) => expect(errorsOf(type)).toEqual(["bad-rule"]),
);

test("a default must be trimmed already", () => {
  expect(errorsOf('{ a: Default<Trimmed<string>, " a"> }')).toEqual(["bad-default"]);
});
