const { IMPORT, compile, evaluate } = require("../../support/compile");
const { codesOf, derive, given } = require("../../support/converters");

function watching(type, options, declarations = "") {
  const found = [];
  const converter = given(declarations).derive(type, { ...options, onUnknown: (one) => found.push(one) });
  return { converter, found };
}

function foundIn(type, wire, options) {
  const { converter, found } = watching(type, options);
  converter.parse(wire);
  return found.map(({ path, value }) => [...path, value]);
}

test.each([
  [
    '("a" | Catch<string> | Catch<Int>)[]',
    ["a", "z", 7],
    [
      [1, "z"],
      [2, 7],
    ],
  ],
  ['("a" | (string & {}))[]', ["a", "z"], [[1, "z"]]],
  ['("a" | Catch<string> | (string & {}))[]', ["a", "z"], [[1, "z"]]],
  [
    "(1 | (number & {}) | Catch<Int>)[]",
    [1, 2, 2.5],
    [
      [1, 2],
      [2, 2.5],
    ],
  ],
  ['("a" | Unboxed<{ kind: "Other"; text: string }>)[]', ["a", "z"], [[1, "z"]]],
  ['({ t: "a" } | { t: Catch<string> })[]', [{ t: "a" }, { t: "z" }], [[1, "t", "z"]]],
  ['Tag<"t", { t: Key<"a", "T"> } | Catch<string, { t: "Other" }>>', { T: "z" }, [["T", "z"]]],
  ['["a"] | [Catch<string>, ...unknown[]]', ["z", 1], [[0, "z"]]],
  [
    'Partial<Record<"a" | Catch<string>, 1 | Catch<Int>>>',
    { a: 2, z: 3 },
    [
      ["a", 2],
      ["z", "z"],
      ["z", 3],
    ],
  ],
  [
    'Map<"a" | Catch<string>, Set<1 | Catch<Int>>>',
    { z: [1, 2] },
    [
      ["z", "z"],
      ["z", 1, 2],
    ],
  ],
  ['Map<true, "a" | Catch<string> | undefined>', [[true, "z"]], [[0, 1, "z"]]],
  [
    '{ id?: Key<1 | Catch<Int>, ["a", "b"]>; n: 1 | Catch<Int> | null }',
    { n: 3, b: 2 },
    [
      ["b", 2],
      ["n", 3],
    ],
  ],
  ['"never" | Catch<string> | Date', "2026-01-01", []],
  [
    '{ a: "x" | Catch<string>; n: Int } | { b: "x" | Catch<string>; s: string }',
    { a: "y", b: "z", s: "" },
    [["b", "z"]],
  ],
  ['{ a: "x" | Catch<string> } | { a: string; n: Int }', { a: "y", n: 1 }, []],
])("%s reports what it caught, in declared order", (type, wire, expected) => {
  expect(foundIn(type, wire)).toEqual(expected);
});

test("what a codec reads was not caught", () => {
  const { converter, found } = watching(
    "(Level | Catch<string>)[]",
    { codecs: { Level: derive('As<"low", "L">') } },
    'type Level = "low";',
  );
  converter.parse(["L", "z"]);
  expect(found.map(({ value }) => value)).toEqual(["z"]);
});

describe("where members overlap", () => {
  const A = '"x" | Catch<string>';

  test.each([
    [`{ b?: Int } | { a: ${A} }`, { a: "z" }, [["a", "z"]]],
    [`{ b?: Int } | { a?: ${A} }`, { a: "z" }, [["a", "z"]]],
    [`{ b: Int; c: Int } | { a: ${A} }`, { a: "z", b: 1, c: 2 }, []],
    [`{ k: "on" } | { k: "on"; a: ${A} } | { k: "off" }`, { k: "on", a: "z" }, [["a", "z"]]],
    [`{ k: "on" } | { k: "off" } | { a: ${A}; b: Int }`, { k: "on", a: "z", b: 1 }, [["a", "z"]]],
  ])("%s reports what the chosen member takes of %j", (type, wire, expected) => {
    expect(foundIn(type, wire)).toEqual(expected);
    expect(foundIn(`(${type})[]`, [wire])).toEqual(expected.map((one) => [0, ...one]));
  });

  const MEMBERS = [
    "{ b?: Int }",
    "{ a: string }",
    `{ a: ${A} }`,
    `{ a?: ${A}; b: Int }`,
    `{ k: "on"; a: ${A} }`,
    '{ k: "on"; b?: Int }',
    `Record<string, ${A}>`,
    `{ c: (${A})[] }`,
  ];
  const WIRES = [{}, { k: "on" }, { c: ["z"] }].flatMap((one) =>
    [{}, { a: "z" }, { b: 1 }, { a: "z", b: 1 }].map((other) => ({ ...one, ...other })),
  );

  // A reader looks for unknown values only after a catch-all has taken one. The second item makes sure that one has.
  test.each(MEMBERS)("what is reported beside %s does not depend on the rest of the input", (first) => {
    for (const second of MEMBERS.filter((member) => member !== first)) {
      const type = `${first} | ${second}`;
      const [alone, paired] = [type, `[${type}, Catch<Int>?]`].map((one) => watching(one));
      const pathsIn = ({ converter, found }, wire) => {
        found.length = 0;
        converter.fromJs(wire);
        return found.map(({ path }) => path);
      };
      for (const wire of WIRES) {
        const expected = pathsIn(paired, [wire, 1]).filter(([index]) => index === 0);
        const inAlone = pathsIn(alone, wire).map((path) => [0, ...path]);
        expect([type, wire, inAlone, pathsIn(paired, [wire])]).toEqual([type, wire, expected, expected]);
      }
    }
  });
});

test("the message names the type, the value and the path", () => {
  const { converter, found } = watching(
    "Open<{ status: Status; lines: Line[] }>",
    {},
    'type Status = "a" | "b"; type Line = { k: "x" } | { k: "y" };',
  );
  converter.parse({ status: "lost\n", lines: [{ k: "gift" }] });
  expect(found.map(({ message }) => message)).toEqual([
    'Unknown Status "lost\\n" at status',
    'Unknown Line "gift" at lines[0].k',
  ]);
});

test("each reader reports once, 100 values at most, and nothing else reports", () => {
  const { converter, found } = watching('Open<("a" | "b")[]>');
  for (const read of [converter.fromJs, converter.decode, converter.parse, converter["~standard"].validate])
    read(["z"]);
  expect(found).toHaveLength(4);
  converter.decode(["z", 1]);
  converter.toJs(["z"]);
  converter.parse(["a"]);
  expect(found).toHaveLength(4);
  converter.parse(Array(500).fill("z"));
  expect(found).toHaveLength(104);
});

test("it reaches the bottom of the deepest input", () => {
  const { converter, found } = watching("Open<T>", {}, 'type T = { k: "end" } | { k: "more"; rest: T[] | null };');
  converter.parse(Array.from({ length: 1000 }).reduce((inner) => ({ k: "more", rest: [inner] }), { k: "new" }));
  expect(found.map(({ path }) => path.length)).toEqual([2001]);
});

test("it is evaluated once, may be a method, and may read again", () => {
  const { log, made } = evaluate(`${IMPORT}
    export const log = [];
    type T = Open<"a" | "b">;
    export const made = deriveConverter<T>({ onUnknown: (log.push("made"), ({ value }) => log.push(value)) });
    const method = deriveConverter<T>({ onUnknown({ value }) { made.parse(value + "!"); } });
    method.parse("x");`);
  made.parse("y");
  expect(log).toEqual(["made", "x!", "y"]);
});

test("it costs no code where it is not given, or nothing can be caught", () => {
  expect(compile(`${IMPORT} export default deriveConverter<Open<("a" | "b")[]>>();`)).not.toMatch(/caught|tellUnknown/);
  expect(compile(`${IMPORT} export default deriveConverter<"a"[]>({ onUnknown: console.log });`)).not.toMatch(
    /caught|tellUnknown/,
  );
  expect(codesOf(`${IMPORT} deriveConverter<"a">({ onUnknown: "warn" });`)).toEqual(["bad-call"]);
});
