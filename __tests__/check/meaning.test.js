// Mistakes that generated types seldom or never make.
const { errorsOf, expectUntouched, derive, given } = require("../support/converters");

test.each([
  ['Map<As<"one", 1> | "1", Int>', "duplicate-wire-value"],
  ['["a"] | [Catch<string>, string] | [Catch<string>, Int]', "duplicate-catch"],
  ['Tag<"kind", { kind: "a" } | { kind?: "b" }>', "bad-tag"],
  ['Unboxed<{ kind: "A"; a: `a${string}` }> | Unboxed<{ kind: "B"; b: `${string}z` }>', "ambiguous-union"],
])("%s is a %s", (type, code) => {
  expect(errorsOf(type)).toEqual([code]);
});

test("patterns that start differently are not ambiguous", () => {
  expectUntouched(derive('`a${string}` | Unboxed<{ kind: "B"; b: `b${string}` }>'), "ab");
});

test("an Unboxed case cannot be its own payload", () => {
  const { errorsOf } = given('type Loop = "end" | Unboxed<{ kind: "More"; rest: Loop }>;');
  expect(errorsOf("Loop")).toContain("bad-unboxed");
});

test("a declaration that stands in several unions is told of once", () => {
  const { errorsOf } = given('type Twice = "a" | As<"b", "a">;');
  expect(errorsOf("{ one: Twice | 1; other: Twice | 2 }")).toEqual(["duplicate-wire-value"]);
});

test("a mistake that also makes a union ambiguous is told of by its cause alone", () => {
  expect(errorsOf('Catch<string> | Unboxed<{ kind: "Text"; text: string }>')).toEqual(["catch-in-unboxed"]);
});

test.each([
  ['"x" | "y"', '"p" | Catch<string>', "p"],
  ["1 | 2", "3 | Catch<number>", 3],
])("beside an opened %s, a tag that would collide compiles and is refused in reading", (opened, item, wire) => {
  const type = `Open<{ a?: ${opened}; z: ["userID"] | [Catch<string>, ${item}] }>`;
  const { fromJs } = derive(type, { literals: "lowercase" });

  expect(fromJs({ z: ["userid"] })).toEqual({ z: ["userID"] });
  expect(fromJs({ z: ["new", wire] })).toEqual({ z: ["new", wire] });
  expect(fromJs({ z: ["userID", wire] })).toBeUndefined();
});
