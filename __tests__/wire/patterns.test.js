const { RE2JS } = require("re2js");
const { derive } = require("../support/converters");
const { AJVS, patternsIn } = require("./support");

/** The converter, and Ajv's test by its schema. RE2 must compile each pattern, and match `samples` as JavaScript does. */
function subjectOf(type, samples, options) {
  const converter = derive(type, { ...options, jsonSchema: true });
  const schema = converter.jsonSchema();
  for (const pattern of patternsIn(schema)) {
    const [ours, theirs] = [new RegExp(pattern, "u"), RE2JS.compile(pattern)];
    expect(samples.filter((text) => ours.test(text) !== theirs.matcher(text).find())).toEqual([]);
  }
  return { reads: (wire) => converter.decode(wire).ok, fits: AJVS["draft-2020-12"].compile(schema) };
}

/** Every text of these characters up to the length. */
function textsOf(characters, length) {
  const shorter = length === 0 ? [] : textsOf(characters, length - 1);
  return ["", ...shorter.flatMap((text) => Array.from(characters, (one) => one + text))];
}

test.each([
  ["`${string}-${number}`", "a-1."],
  ["`${string}]${string}^${Int}`", "]^\\1"],
  ["`${number}.${number}`", "1.e-"],
  ["`${bigint}-${bigint}`", "-12"],
  ["`${Int}2${string}`", "123+"],
  ["`${string}--${string}`", "a-"],
  ["`${number}px${string}`", "1px."],
  ["`${Uppercase<string>}_${Uncapitalize<string>}`", "aA_1"],
  ["bigint", "-01a"],
])("the pattern of %s takes just what the converter reads", (type, characters) => {
  const texts = textsOf(characters, 5).filter((text) => !/e-?\d{3}/.test(text));
  const { reads, fits } = subjectOf(type, texts);
  expect(texts.filter(reads).length).toBeGreaterThan(0);
  expect(texts.filter((text) => fits(text) !== reads(text))).toEqual([]);
});

const INEXACT = [
  ["`${string}--${Int}`", "a-1"],
  ["Uppercase<string>", "aAéÉ"],
  ["`${Capitalize<string>}ab${Lowercase<string>}`", "abÉA"],
  ["(`a${string}` & `${string}b`)", "ab"],
];

describe.each(INEXACT)("where RE2 cannot say %s", (type, characters) => {
  const texts = textsOf(characters, 5);
  const objectsOf = (...values) => texts.flatMap((key) => values.map((value) => ({ [key]: value })));

  test.each([
    ["itself", type, texts],
    ["a tag beside a catch-all", `{ t: ${type}; n: Int } | { t: Catch<string> }`, texts.map((t) => ({ t }))],
    ["a key", `Record<${type}, Int>`, objectsOf(1, "a")],
    ["a key of a closed record", `Record<${type}, Int>`, objectsOf(1, "a"), { unknownKeys: "reject" }],
    ["a key beside any other", `{ [key: ${type}]: Int; [key: string]: number }`, objectsOf(1, 1.5, "a")],
    ["a key with a rule", `Record<Where<${type}, { maxLength: 4 }>, Int>`, objectsOf(1)],
  ])("the schema of it as %s takes all that is read", (_, whole, wires, options = {}) => {
    const { reads, fits } = subjectOf(whole, texts, options);
    expect(wires.filter(reads).length).toBeGreaterThan(0);
    expect(wires.filter((wire) => reads(wire) && !fits(wire))).toEqual([]);
  });
});

test("an inexact pattern still refuses the common mistakes", () => {
  const { fits } = subjectOf("Record<Uppercase<string>, `${string}--${Int}`>", [], { unknownKeys: "reject" });
  const wires = [{ A: "a--1" }, { É: "a--1" }, { a: "a--1" }, { A: "a-1" }, { É: "a--b" }];
  expect(wires.map((wire) => fits(wire))).toEqual([true, true, false, false, false]);
});

test("the keys that are numbers are those that JavaScript writes", () => {
  const keys = [...textsOf("-0.1", 4), "1e+21", "1e21", "NaN", "-Infinity"];
  const { reads, fits } = subjectOf("Record<number, Int>", keys);
  expect(keys.filter((key) => fits({ [key]: "a" }) !== reads({ [key]: "a" }))).toEqual([]);
});

test("a field whose key matches an index signature keeps its own type", () => {
  const { fits } = subjectOf("{ a1: string } & Record<`a${string}`, Int>", []);
  const wires = [{ a1: "x", a2: 1 }, { a1: 1 }, { a1: "x", a2: true }];
  expect(wires.map((wire) => fits(wire))).toEqual([true, false, false]);
});

test.each(
  [
    ["Uint8Array", "AAAA".repeat(3e6)],
    ["`${string}.${string}!`", `${"a".repeat(6e6)}.${"a".repeat(6e6)}!`],
    ["`${string}--${Int}`", `${"a".repeat(12e6)}--1`],
    ["Uppercase<string>", "A".repeat(12e6)],
  ].map(([type, text]) => ({ type, text })),
)("Ajv takes a $type of 12 MB", ({ type, text }) => {
  expect(subjectOf(type, []).fits(text)).toBe(true);
});
