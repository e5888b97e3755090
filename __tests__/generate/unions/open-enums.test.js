const {
  derive,
  errorsOf,
  expectIssuesAt,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
} = require("../../support/converters");

describe("a bare Catch", () => {
  test("of strings gives any string itself, and takes no other kind", () => {
    const converter = derive(`"a" | "b" | Catch<string>`);
    expectUntouched(converter, "a", "z", "", "<unknown>", "__proto__");
    expectRefused(converter, 1, null, undefined, ["a"]);
    expect(converter.values).toEqual(["a", "b"]);
    expect(["a", "z", "toString"].map(converter.isKnown)).toEqual([true, false, false]);
  });

  test("of integers refuses fractions, and of numbers takes them", () => {
    const integers = derive("1 | Catch<Int>");
    expectUntouched(integers, 1, 0, -7, 2 ** 60);
    expectRefused(integers, 1.5, NaN, Infinity, "1");
    expectUntouched(derive("1 | Catch<number>"), 1.5, NaN, -Infinity);
  });

  test("of strings and one of integers may share a union", () => {
    const converter = derive(`"a" | 1 | null | Catch<string> | Catch<Int>`);
    expectUntouched(converter, "z", 2, null);
    expect(["a", 1, null, "1", 2].map(converter.isKnown)).toEqual([true, true, true, false, false]);
  });

  test("leaves a renamed member to its spelling, where the name is of another kind", () => {
    const converter = derive(`As<"Ok", 200> | As<"Gone", 410> | Catch<Int>`);
    expectRoundTrip(converter, 200, "Ok");
    expectUntouched(converter, 503);
    expectRefused(converter, "Ok");
  });

  test("stands beside renamed members whose names are all wire values", () => {
    expectRead(derive(`As<"Kiwi", ["kiwi", "Kiwi"]> | Catch<string>`), "Kiwi", "Kiwi");
    expectRoundTrip(derive(`As<"a", "b"> | As<"b", "a"> | Catch<string>`), "a", "b");
  });

  test("opens an enum", () => {
    const converter = given(`enum Suit { Hearts = "H" }`).derive("Suit | Catch<string>");
    expect(["H", "Hearts"].map(converter.parse).map(converter.isKnown)).toEqual([true, false]);
  });

  test("merges with the same Catch from another union", () => {
    const { derive } = given(`type A = "a" | Catch<string>; type B = "b" | Catch<string>;`);
    expect(derive("A | B").values).toEqual(["a", "b"]);
  });

  test.each([
    [`As<"Kiwi", "kiwi"> | Catch<string>`, "catch-collision"],
    [`As<"Ok", 200> | Catch<Int> | Catch<string>`, "catch-collision"],
    [`As<1, "one"> | Catch<Int>`, "catch-collision"],
    [`As<"Kiwi", "kiwi"> | (string & {})`, "catch-collision"],
    [`{ kind: As<"A", "a"> } | { kind: Catch<string> }`, "catch-collision"],
    [`Record<As<"A", "a"> | Catch<string>, number>`, "catch-collision"],
    ["1 | Catch<Int> | Catch<number>", "duplicate-catch"],
  ])("%s is a %s", (type, code) => {
    expect(errorsOf(type)).toEqual([code]);
  });

  test("collides with members that a casing renames", () => {
    expect(errorsOf(`"inTransit" | Catch<string>`, { literals: "snake_case" })).toEqual(["catch-collision"]);
  });
});

describe("a constructible open enum", () => {
  test.each([
    [`"a" | (string & {})`, "a", "z", 1],
    [`"a" | (string & Record<never, never>)`, "a", "z", 1],
    ["1 | (number & {})", 1, 2.5, "1"],
  ])("%s keeps its literals apart from the rest", (type, known, unknown, wrong) => {
    const converter = derive(type);
    expectUntouched(converter, known, unknown);
    expectRefused(converter, wrong);
    expect(converter.values).toEqual([known]);
    expect([known, unknown].map(converter.isKnown)).toEqual([true, false]);
  });

  test("is all known where no literal of its kind stands beside it", () => {
    expect(derive("1 | (string & {})").isKnown("z")).toBe(true);
  });
});

describe("Unboxed", () => {
  const { derive, errorsOf } = given(`
    type Box<Kind extends string, Payload> = Unboxed<{ kind: Kind; value: Payload }>;
    type Json = As<"Null", null> | Box<"Text", string> | Box<"List", Json[]> | Box<"Table", { [key: string]: Json }>;`);
  const box = (kind, value) => ({ kind, value });

  test("boxes what no literal spells, a member's name in the program too", () => {
    const converter = derive(`As<"Kiwi", "kiwi"> | Box<"Future", string>`);
    expectRoundTrip(converter, "kiwi", "Kiwi");
    for (const wire of ["Kiwi", "", "Future"]) expectRoundTrip(converter, wire, box("Future", wire));
    expectRefused(converter, box("Future", "x"), 1);
  });

  test("writes a constructed case as it is, even where that spells a known member", () => {
    expect(derive(`"a" | Box<"Future", string>`).toJs(box("Future", "a"))).toBe("a");
  });

  test.each([
    ["boolean", false, false],
    ["Int", 0, 0],
    ["bigint", "12", 12n],
    ["Date", "2026-01-02T00:00:00.000Z", new Date("2026-01-02")],
    [`As<"A", "a">[]`, ["a"], ["A"]],
    ["[Int, Int]", [1, 2], [1, 2]],
    [`{ id: Key<Int, "ID"> }`, { ID: 1 }, { id: 1 }],
    ["string | null", null, null],
    ["unknown", { any: "thing" }, { any: "thing" }],
  ])("takes a payload of %s", (payload, wire, value) => {
    const converter = derive(`"none" | Box<"Some", ${payload}>`);
    expectRoundTrip(converter, wire, box("Some", value));
    expectUntouched(converter, "none");
  });

  test("tells its cases apart by the kind of the payload, recursively", () => {
    const value = box("Table", { a: box("List", [box("Text", "Null"), "Null"]) });
    expectRoundTrip(derive("Json"), { a: ["Null", null] }, value);
    expectIssuesAt(derive("Json"), { a: [null, 1] }, ["a", 1]);
  });

  test("takes any names for its two fields, in either order, and stands alone", () => {
    expectRoundTrip(derive("Unboxed<{ px: number; unit: 0 }>"), 4, { px: 4, unit: 0 });
  });

  test("boxes an absent field where its payload takes undefined, and writes it as absent", () => {
    const converter = derive(`{ field: Box<"Any", unknown> }`);
    expectRead(converter, {}, { field: box("Any", undefined) });
    expect(converter.toJs(converter.parse({}))).toEqual({});
  });

  test("gives a literal payload to its own case, and nests", () => {
    const converter = derive(`Box<"Rest", string> | Box<"Outer", Box<"Inner", "x">>`);
    expectRoundTrip(converter, "x", box("Outer", box("Inner", "x")));
    expectRoundTrip(converter, "y", box("Rest", "y"));
  });

  test("stands beside tagged records", () => {
    const converter = derive(`{ kind: "Range"; to: Int } | Box<"Exact", Int>`);
    expectRoundTrip(converter, 3, box("Exact", 3));
    expectUntouched(converter, { kind: "Range", to: 3 });
  });

  test("is a catch-all for isKnown only with any string as its payload", () => {
    const converter = derive(`"a" | Box<"Text", string> | Box<"Count", number>`);
    expect(["a", "z", 1].map(converter.parse).map(converter.isKnown)).toEqual([true, false, true]);
  });

  test.each([
    [`Unboxed<{ kind: "A" }>`, "bad-unboxed"],
    ["Unboxed<{ kind: string; value: number }>", "bad-unboxed"],
    [`Unboxed<{ kind: "A"; value?: string }>`, "bad-unboxed"],
    [`Unboxed<["A", string]>`, "bad-unboxed"],
    [`Box<"A", Catch<Int>>`, "catch-in-unboxed"],
    [`Box<"A", "a" | Catch<string>>`, "catch-in-unboxed"],
    [`Box<"A", number> | Catch<Int>`, "catch-in-unboxed"],
    [`Box<"A", Int> | Box<"B", number>`, "ambiguous-union"],
    [`Box<"A", string> | string`, "ambiguous-union"],
  ])("%s is a %s", (type, code) => {
    expect(errorsOf(type)).toEqual([code]);
  });
});
