const {
  expectIssuesAt,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
  issuesOf,
} = require("../../support/converters");

const { derive } = given("type Bit = As<true, 1> | As<false, 0>;");

describe("an array", () => {
  test.each(["Bit[]", "readonly Bit[]", "Array<Bit>", "ReadonlyArray<Bit>"])("%s converts each item", (type) => {
    expectRoundTrip(derive(type), [1, 0], [true, false]);
    expectRoundTrip(derive(type), [], []);
    expectIssuesAt(derive(type), [true, 1, null], [0], [2]);
  });

  test("is nothing that only looks like one", () => {
    expectRefused(derive("string[]"), "ab", { 0: "a", length: 1 }, new Set(["a"]), null);
  });

  test("has undefined in its holes", () => {
    expectIssuesAt(derive("Int[]"), Object.assign([], { 1: 1 }), [0]);
    expectUntouched(derive("(Int | undefined)[]"), Array(2));
  });

  test("is itself where none of its items changes", () => {
    expectUntouched(derive(`("a" | As<"B", "b">)[]`), ["a", "a"]);
  });
});

describe("a tuple", () => {
  test("has an exact length", () => {
    expectRoundTrip(derive("readonly [name: string, on: Bit]"), ["a", 1], ["a", true]);
    expectRefused(derive("[string, Bit]"), ["a", 1, 1]);
    expectRefused(derive("[]"), [undefined]);
    expect(derive("[string, Int | undefined]").fromJs(["a"])).toBeUndefined();
  });

  test("keeps its length where optional items are absent or undefined", () => {
    const converter = derive("[Int, Bit?, Bit?]");
    expectRoundTrip(converter, [1], [1]);
    expectRoundTrip(converter, [1, undefined, 0], [1, undefined, false]);
    expectIssuesAt(converter, [null], [0]);
  });

  test.each([
    ["[string, ...Bit[]]", ["a", 1, 0], ["a", true, false]],
    ["[...Bit[], Int]", [1, 1], [true, 1]],
    ["[Bit, ...Int[], Bit]", [1, 0], [true, false]],
    ["[Bit, ...Int[], Bit]", [1, 1, 0, 0], [true, 1, 0, false]],
    ["[...[Int, Bit], ...[Bit]]", [1, 1, 0], [1, true, false]],
  ])("%s converts %j item by item", (type, wire, value) => {
    expectRoundTrip(derive(type), wire, value);
  });

  test("does not let one item serve at both ends", () => {
    expect(issuesOf(derive("[Bit, ...Int[], Bit]"), [1])).toHaveLength(1);
    expectIssuesAt(derive("[Bit, ...Int[], Bit]"), [1, "x", 5], [1], [2]);
  });
});

describe("a Set", () => {
  test("is an array, in the same order", () => {
    const converter = derive("Set<Bit>");
    expect([...converter.parse([0, 1])]).toEqual([false, true]);
    expect(converter.toJs(new Set([true, false]))).toEqual([1, 0]);
    expectIssuesAt(converter, [1, 2], [1]);
    expectRefused(converter, "10", {});
  });

  test("holds a repeated item once", () => {
    expectRead(derive("ReadonlySet<string>"), ["a", "b", "a"], new Set(["a", "b"]));
  });

  test("nests", () => {
    expectRoundTrip(derive("Set<Set<bigint>> | null"), [["1"], []], new Set([new Set([1n]), new Set()]));
  });
});

test("an array of numbers is checked in each item, whatever its length", () => {
  const numbers = derive(`number[]`);
  expectUntouched(numbers, [], [1], [1, 2], [1, 2, 3]);
  expectIssuesAt(numbers, ["1", 2], [0]);
  expectIssuesAt(numbers, [1, "2"], [1]);
  expectIssuesAt(numbers, [1, 2, "3"], [2]);
});
