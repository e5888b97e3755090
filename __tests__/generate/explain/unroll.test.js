// The searches of a small type are straight-line code. They must find what a table finds, in the same words.
const { IMPORT, compile } = require("../../support/compile");
const { given } = require("../../support/converters");

const { derive } = given('type Size = "s" | "m"; type Mood = "up" | Catch<string> | Catch<number>;');
const plainly = ({ path, expected, received, message }) => ({ path, expected, received, message });
const codeOf = (type, options = "") =>
  compile(`${IMPORT}\nexport const { decode } = deriveConverter<${type}>(${options});`);

const LONG = "k".repeat(36);
const VALUES = [0, -0, 7, 100, 2 ** 31, 2 ** 32 - 1, 2 ** 32, -1, 1.5, NaN, "", "a b", '"', "\\", "\x7f", "\x1f", "é"];
const ODD = [...VALUES, "x".repeat(48), "x".repeat(49), null, undefined, true, [], {}, new Map()];

test("a small type has no table, and a large one keeps it", () => {
  const fields = (count) => `{ ${Array.from({ length: count }, (_, at) => `a${at}: string`).join("; ")} }`;
  expect(codeOf(fields(20))).not.toContain("recordCheck");
  expect(codeOf(fields(80))).toContain("recordCheck");
});

test("a module of many small types has straight-line code for only a few", () => {
  const call = (at) => `deriveConverter<{ a${at}: string; b: Int; c: { d: boolean }; e: string[] }>().decode`;
  const code = compile(`${IMPORT}\nexport default [${Array.from({ length: 40 }, (_, at) => call(at))}];`);
  const unrolled = code.match(/let issues = /g).length;
  expect([unrolled > 5, unrolled < 20]).toEqual([true, true]);
});

test.each([
  ["{ a: null; size: Size; open?: { b?: 1 } | null }", (odd) => ({ a: odd, size: odd, open: odd })],
  ['{ "a b": { "[4294967294]": null[] }; "\\0": "\\0" }', (odd) => ({ "a b": { "[4294967294]": [odd] }, "\0": odd })],
  [`{ ${LONG}: { ${LONG}: null[] }[] }`, (odd) => ({ [LONG]: Array(11).fill({ [LONG]: [odd, 1] }) })],
  [`{ ${LONG}: { ${LONG}: null[] } }`, (odd) => ({ [LONG]: { [LONG]: [odd, 1] } })],
  ["{ a: { b: 1 } | null; c: { d: 1 } | undefined }", (odd) => ({ a: odd, c: odd })],
  ["{ a: 1; b: 2; c: 3 }[]", (odd) => Array(40).fill({ a: odd })],
  ["Where<string, { minLength: 2; maxLength: 2; pattern: '^x' }>[]", (odd) => [odd, 1]],
  ['({ t: "a" } | { t: "b" | "c"; n: null })[]', (odd) => [odd, { t: odd }, { t: "a", n: odd }, { t: "c", n: 1 }]],
])("the issues of %s are those of a table", (type, inputWith) => {
  // Under `message`, every type has a table.
  const [unrolled, tabled] = [{}, { message: () => undefined }].map((options) => derive(type, options));
  for (const wire of ODD.map(inputWith))
    expect(unrolled.decode(wire).issues).toStrictEqual(tabled.decode(wire).issues.map(plainly));
});

test("a text is shown as JSON shows it", () => {
  const { decode } = derive("{ a: null }");
  for (const a of [...VALUES, "x".repeat(48)].filter((value) => typeof value === "string"))
    expect(decode({ a }).issues[0].received).toBe(JSON.stringify(a));
});

test("an input that is right when it is searched still has an issue", () => {
  const answers = [1, "a"];
  const { issues } = derive("{ a: string }").decode(Object.defineProperty({}, "a", { get: () => answers.shift() }));
  expect(issues).toMatchObject([{ path: [], message: "Expected an object, received an object" }]);
});

describe("onUnknown", () => {
  test("is told of a hundred values at most, each as it is", () => {
    const found = [];
    derive("Record<string, Mood[]>", { onUnknown: (one) => found.push(one) }).parse({
      "a b": ["up", '"', 2],
      c: Array(200).fill("x"),
    });
    expect(found).toHaveLength(100);
    expect(found.slice(0, 3)).toEqual([
      { path: ["a b", 1], value: '"', message: 'Unknown Mood "\\"" at ["a b"][1]' },
      { path: ["a b", 2], value: 2, message: 'Unknown Mood 2 at ["a b"][2]' },
      { path: ["c", 0], value: "x", message: 'Unknown Mood "x" at c[0]' },
    ]);
  });

  test("hears of a value of each kind in a union", () => {
    const paths = [];
    const converter = derive("(Mood | Mood[] | { mood: Mood })[]", { onUnknown: ({ path }) => paths.push(path) });
    converter.parse(["up", "a", 1, ["b"], { mood: "c" }]);
    expect(paths).toEqual([[1], [2], [3, 0], [4, "mood"]]);
  });

  test("is called only when the search is over, so it may change the input", () => {
    const wire = ["a", "b"];
    const paths = [];
    derive("Mood[]", { onUnknown: ({ path }) => paths.push(path) && wire.pop() }).parse(wire);
    expect(paths).toEqual([[0], [1]]);
  });
});
