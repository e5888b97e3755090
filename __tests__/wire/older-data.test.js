// Changes that leave all that the old type writes readable, and lose something that it only reads.
const { findingsOf } = require("../../src/wire/compare/findings");
const { brief, findings, sourceOf } = require("./findings");
const { lockedFormOf, todaysFormOf } = require("./support");

const NULLS = '@nulls: "absent"';
const external = (cases) => `ExternalTag<"k", ${cases} | { k: "Z"; z: Int }>`;
const paging = (size) => `{ p: Default<P, {}> };; type P = { size: Default<Int, ${size}> }`;

test.each([
  // Defaults
  ["{ a: Default<Int, 1> }", "{ a?: Int }", ["warning a"]],
  ["{ a: Default<Int, 1> }", "{ a: Default<Int, 2> }", ["warning a"]],
  ["{ a: Default<Int, 1> }", "Record<string, Int>", ["warning a"]],
  ["{ a: Default<Int, 1>; b: Int }", "{ b: Int }", ["warning a"]],
  ["{ a: Default<Int | null, null> }", "{ a: Default<Int | null, 0> }", ["warning a"]],
  ["{ a: Default<Int[], [1]> }", "{ a: Default<Int[], [1, 2]> }", ["warning a"]],
  [
    '{ a: Default<bigint, 9007199254740993n> }@bigints: "number"',
    '{ a: Default<bigint, 9007199254740992n> }@bigints: "number"',
    ["warning a"],
  ],
  ["{ a: Default<Money | 1, 1> }", "{ a: Default<Money | 1 | 2, 2> }", ["warning a"]],
  ["{ a: Default<Int, 1> }", '{ b: Key<Default<Int, 2>, ["b", "a"]> }', ["warning a"]],
  [paging(1), paging(2), ["warning p.size"]],
  ['{ t: Default<"a", "a"> } | { t: "b" }', '{ t: "a" } | { t: Default<"b", "b"> }', ["warning t"]],
  [external('{ k: "A"; value: Default<Int, 1> }'), external('{ k: "A"; value: Default<Int, 2> }'), ["warning A"]],
  [external('{ k: "A"; value: Default<Int, 1> }'), external('{ k: "A"; value?: Int }'), ["warning A"]],
  [external('{ k: "A"; n: Default<Int, 1> }'), external('{ k: "A"; n: Int }'), ["warning A.n"]],
  // A default that is only spelled in another way
  ["{ a?: Int }", "{ a: Default<Int, 1> }", []],
  ['{ a: Default<"x", "x"> }', '{ a: Default<As<"X", "x">, "X"> }', []],
  ['{ a: Default<"x", "x"> }', '{ a: Default<As<"x", ["X", "x"]>, "x"> }', []],
  ['{ a: Default<Date, "2026-01-01T00:00:00Z"> }', '{ a: Default<Date, "2026-01-01T00:00:00.000Z"> }', []],
  [
    "{ a: Default<{ x: 1; y: 2 }, { x: 1; y: 2 }> }",
    "{ a: Default<{ y: 2; x: 1; z: Default<3, 3> }, { y: 2; x: 1 }> }",
    [],
  ],
  ["{ a: Default<{ x: 1; y: 2 }, { x: 1; y: 2 }> }", '{ a: Default<{ y: 2; z: Key<1, "x"> }, { y: 2; z: 1 }> }', []],
  // Later spellings
  ['{ a: Key<Int, ["a", "b", "c"]> }', '{ a: Key<Int, ["a", "c"]> }', ["warning a"]],
  ['{ a: Key<Int, ["a", "b"]> }', "{ a: Int; b?: Int }", ["warning a"]],
  ['{ a: Key<Int, ["a", "b"]> }', '{ a: Key<Int, ["b", "a"]> }', []],
  ['{ s: As<"a", ["a", "old"]> | "b" }', '{ s: "a" | "b" }', ["warning s"]],
  ['{ s: As<"a", ["a", "old"]> | "b" }', '{ s: "a" | "b" | Catch<string> }', ["warning s"]],
  ['{ s: As<"a", ["a", "old"]> | "b" }', '{ s: "a" | As<"b", ["b", "old"]> }', ["warning s"]],
  ['{ s: As<"a", ["a", "old"]> | "b" }', "{ s: string }", ["warning s"]],
  ['{ s: As<"a", ["a", "old"]> | "b" }', '{ s: As<"a", ["old", "a"]> | "b" }', []],
  ['{ s: As<"a", ["a", "old"]> | "b" }', '{ s: "b" }', ["break s"]],
  ['{ s: As<"a", ["a", "old"]> | "b" }', '{ s: "b" | Catch<string> }', ["warning s"]],
  ['{ t: As<"a", ["a", "old"]> } | { t: "b" }', '{ t: "a" } | { t: "b" }', ["warning t"]],
  ['Map<As<"a", ["a", "old"]>, Int>', 'Map<"a", Int>', ["warning a"]],
  [external('{ k: As<"A", ["A", "Old"]>; n: Int }'), external('{ k: "A"; n: Int }'), ["warning A"]],
  [external('{ k: As<"A", ["A", "Old"]> }'), external('{ k: "A" }'), ["warning"]],
  [
    `{ id?: Int } & ${external('{ k: "A" }')}`,
    `{ id?: Int } & ${external('{ k: "A"; n?: Int }')}`,
    ["warning", "warning A"],
  ],
  // Options, each with one finding
  [`{ a?: Int; b: { c?: Int } }${NULLS}`, "{ a?: Int; b: { c?: Int } }", ["warning a"]],
  [`{ a?: Money }${NULLS}`, "{ a?: Money }", ["warning a"]],
  [`{ a: Default<Int, 1> }${NULLS}`, `{ a: Default<Int | null, 1> }${NULLS}`, ["warning a"]],
  [`{ a?: Int }${NULLS}`, "{ a?: Int | null }", []],
  [`{ a?: Int }${NULLS}`, `{ a: Int }${NULLS}`, ["break a"]],
  [`{ a: Int }${NULLS}`, "{ a: Int }", []],
  ['{ a?: Int }@jsonSchema: "strict"', "{ a?: Int }@jsonSchema: true", ["warning a"]],
  ["{ a: { b: Int }[] }", '{ a: { b: Int }[] }@unknownKeys: "reject"', ["warning"]],
  ['Record<number, Int>@unknownKeys: "strip"', 'Record<number, Int>@unknownKeys: "reject"', ["warning"]],
  ['ExternalTag<"k", { k: "A" }>', 'ExternalTag<"k", { k: "A" }>@unknownKeys: "reject"', ["warning"]],
  ['ExternalTag<"k", { k: "A" }>', '"A"', ["warning"]],
  ["Record<string, Int>", 'Record<string, Int>@unknownKeys: "reject"', []],
  ['{ a: Int }@unknownKeys: "reject"', "{ a: Int }", []],
])("from %s to %s", (before, now, expected) => {
  expect(findings(before, now).map(brief)).toEqual(expected);
});

test.each([
  [
    '{ a: Default<"x" | "y", "x"> }',
    '{ a: Default<"x" | "y", "y"> }',
    'The default is "x" in the old type and "y" in the new type',
  ],
  [
    "{ a: Default<{ n: Int[] }, { n: [1] }> }",
    "{ a: { n: Int[] } }",
    "The old type has the default { n: [1] }, and the new type has none",
  ],
  [
    '{ a: Key<Int, ["a", "b"]> }',
    "{ a: Int }",
    'The old type also reads the key "b", which the new type refuses or reads as something else',
  ],
  [
    `{ a?: Int; b?: Int }${NULLS}`,
    "{ a?: Int; b?: Int }",
    "The old type reads null as absent, and the new type does not (here and in other places)",
  ],
  ["{ a: Int }", '{ a: Int }@unknownKeys: "reject"', "The old type takes undeclared keys, which the new type refuses"],
])("the warning from %s to %s says what is lost, and is only backward", (before, now, message) => {
  expect(findings(before, now)).toMatchObject([{ message, remedy: expect.stringContaining("that data") }]);
  expect(findings(before, now, "forward")).toEqual([]);
  expect(findings(now, before, "forward").filter(({ severity }) => severity === "warning")).toEqual([]);
});

test("version 1 of the lock file shows that a default is gone, but not that it has changed", () => {
  const locked = lockedFormOf(sourceOf("{ a: Default<Int, 1> }"), 1);
  const messagesFor = (now) =>
    findingsOf(locked, todaysFormOf(sourceOf(now)), "backward").map(({ message }) => message);
  expect(messagesFor("{ a: Int }")).toEqual(["The old type has a default, and the new type has none"]);
  expect(messagesFor("{ a: Default<Int, 2> }")).toEqual([]);
});
