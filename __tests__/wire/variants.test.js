const { derive } = require("../support/converters");
const { IMPORT, compile, compileError } = require("../support/compile");
const { brief, findings } = require("./findings");
const { checkOpenApi } = require("./open-api");
const { AJVS } = require("./support");

const QUIT = '{ kind: "Quit" }';
const MOVE = '{ kind: "Move"; x: Int }';
const SAY = '{ kind: "Say"; value: string }';
const external = (...cases) => `ExternalTag<"kind", ${cases.join(" | ")}>`;
const open = (...cases) => `Open<${external(...cases)}>`;
const KEYS = "{ load: Int } | Record<Catch<string>, unknown>";

test.each([
  [external(QUIT, MOVE), external(QUIT, MOVE), [], []],
  [external(QUIT, MOVE), external(QUIT, MOVE, SAY), [], ["break Say"]],
  [external(QUIT, MOVE), external(MOVE), ["break"], []],
  [open(QUIT, MOVE), open(QUIT, MOVE, SAY), [], []],
  [open(QUIT, MOVE, SAY), open(QUIT, MOVE), ["warning Say"], []],
  [external(MOVE), external('{ kind: "Move"; x: Int; y: Int }'), ["break Move.y"], []],
  [external(MOVE), external('{ kind: "Go"; x: Int }'), ["break Move"], ["break Go"]],
  [external(MOVE), external('{ kind: As<"Go", ["Go", "Move"]>; x: Int }'), [], ["break Go"]],
  [external(MOVE, QUIT), external(MOVE, '{ kind: "Quit"; why?: string }'), ["break"], []],
  [
    external(SAY, '{ kind: "Ask"; value: string }'),
    external('{ kind: As<"Say", "Ask">; value: string }', '{ kind: As<"Ask", "Say">; value: string }'),
    ["warning", "warning"],
    [],
  ],
  [external(MOVE, SAY), `{ id: Int } & ${external(MOVE, SAY)}`, ["break id"], []],
  ['"Quit" | { Move: { x: Int } }', external(QUIT, MOVE), [], []],
  ["{ Move: { x: Int }; Say?: string }", external(MOVE, SAY), ["break Say"], ["break Say"]],
  ["{ a?: Int; b?: Int }", open(QUIT, MOVE), ["break", "warning a"], ["break"]],
  [KEYS, `${KEYS} | { store: Int }`, [], []],
  ["{ load: Int } | Record<string, unknown>", KEYS, [expect.stringMatching(/^break/)], []],
  ['{ t: "a" } | { t: "b" }', '{ t: Default<"a", "a"> } | { t: "b" }', [], []],
  ['{ t?: "a" } | { t: "b" }', '{ t: Default<"a", "a"> } | { t: "b" }', [], []],
  ['"a" | "b" | (string & { brand: 1 })', '"a" | (string & { brand: 1 })', ["warning"], []],
])("from %s to %s", (before, now, backward, forward) => {
  expect(findings(before, now).map(brief)).toEqual(backward);
  expect(findings(before, now, "forward").map(brief)).toEqual(forward);
});

describe("a new case that old readers refuse", () => {
  const remedyOf = (before, now) => findings(before, now, "forward")[0]?.remedy;
  const FRAME = '{ op: 0; t: "READY" } | { op: 0; t: "RESUMED" } | { op: 10; t: null }';

  test.each([
    [
      '{ method: "a" } | { method: "b" } | { id: Int }',
      '{ method: "c" }',
      'some of its members have no literal under "method"',
      '"method"',
    ],
    ['{ v: "2.0"; type: "a" }', '{ v: "2.0"; type: "b" }', "the union has only one member", '"type"'],
    [FRAME, '{ op: 0; t: "NEW" }', 'the case is new under a second tag, "t"', '"op", "t"'],
    ['{ a: "x"; b: "p" } | { a: "y"; b: "q" }', '{ a: "z"; b: "r" }', "Open cannot tell which field is the tag", '"a"'],
    ['{ my: Key<"a", "its"> } | { n: Int }', '{ my: Key<"b", "its"> }', "have no literal", '"my"'],
  ])("beside %s is told why Open did not help, and a remedy that does", (members, added, cause, names) => {
    const remedy = remedyOf(`Open<${members}>`, `Open<${members} | ${added}>`);
    expect(remedy).toContain(cause);
    expect(remedy).toContain(`Open<T, ${names}>`);
    expect(remedyOf(`Open<${members}, ${names}>`, `Open<${members} | ${added}, ${names}>`)).toBeUndefined();
  });

  test.each([
    ['["a", Int] | ["b"]', '["c"]', "[Catch<string>, ...unknown[]]"],
    ["{ load: Int } | { store: Int }", "{ erase: Int }", "Record<Catch<string>, unknown>"],
    ['{ t: "a" } | { t: "b" } | Unboxed<{ t: "n"; n: Int }>', '{ t: "c" }', "a union with an Unboxed case"],
    ["{ id: Int; load: Int } | { id: Int; store: Int }", "{ id: Int; erase: Int }", 'with the common field "id"'],
    ["{ ok: true; value: Int }", "{ ok: false; error: string }", "Add a member that accepts the new member's values"],
    ['{ t: "a" | "b"; n: Int }', '{ t: "c" }', "Add a case with a Catch"],
    ['{ t: As<"A", 1> } | { t: As<"B", 2> }', '{ t: As<"C", 3> }', "add a Catch<number> yourself"],
    ['{ t: "a" } | { t: "b" } | Record<Catch<string>, unknown>', '{ t: "c" }', 'Open<T, "t">'],
    [external(MOVE), external(SAY), 'Open<T, "kind">'],
  ])("beside %s is told what to write", (members, added, words) => {
    expect(remedyOf(`Open<${members}>`, `Open<${members} | ${added}>`)).toContain(words);
  });

  test.each([
    ['{ t: "a" } | { t: "b" }', '{ t: "a" } | { t: "b" } | { t: "c" }'],
    ['{ t: "a"; n: Int } | { t: "b" }', '{ t: "a"; n: Int } | { t: "b" } | { t: "c" | "d"; m: Int }'],
    ['{ s: "a" | "b" }', '{ s: "a" | "b" | "c" }'],
  ])("beside %s needs only Open", (before, now) => {
    expect(remedyOf(before, now)).toBe("First, release readers that have a catch-all, which Open<T> adds.");
  });
});

test.each([
  [
    external(QUIT, MOVE, SAY),
    ["Quit", { Quit: {} }, { Move: { x: 1 }, more: 1 }, { Say: "a" }],
    ["Move", {}, { Move: {} }, { Jump: 1 }, { Say: "a", Quit: {} }],
  ],
  [open(QUIT, MOVE), ["Wait", { Jump: 1 }], ["Move", {}, { Move: 1 }, { Jump: 1, Run: 2 }]],
  [
    `Open<{ id: Int; at?: Int } & ${external(MOVE, SAY)}>`,
    [
      { id: 1, a: 1 },
      { id: 1, at: 1, a: 1 },
    ],
    [
      { id: 1, at: 1 },
      { id: 1, a: 1, b: 1 },
    ],
  ],
  [KEYS, [{ load: 1 }, { erase: 1 }], [{ load: "a" }]],
  ['{ t: Default<"a", "a">; n: Int } | { t: "b" }', [{ n: 1 }, { t: "b" }], [{}, { t: "c", n: 1 }]],
])("the schema of %s takes what the converter does", (type, taken, refused) => {
  const converter = derive(type, { jsonSchema: true });
  for (const [target, ajv] of Object.entries(AJVS)) {
    const fits = ajv.compile(converter.jsonSchema({ target }));
    const verdicts = (wires) => wires.map((wire) => [wire, fits(wire), converter.decode(wire).ok]);
    expect(verdicts(taken)).toEqual(taken.map((wire) => [wire, true, true]));
    expect(verdicts(refused)).toEqual(refused.map((wire) => [wire, false, false]));
  }
  const takes = checkOpenApi(converter.jsonSchema({ target: "openapi-3.0" }));
  expect(taken.filter((wire) => !takes(wire))).toEqual([]);
});

test("Wire is held to what the cases write", () => {
  const call = (type, wire) => `${IMPORT}\nderiveConverter<${type}, ${wire}>();`;
  const WIRE = '"Quit" | { Move: { x: number } }';
  expect(compile(call(external(QUIT, MOVE), WIRE))).not.toContain("deriveConverter");
  expect(compile(call(external(QUIT), "string"))).not.toContain("deriveConverter");
  expect(compile(call(open(QUIT, MOVE), "string | Record<string, unknown>"))).not.toContain("deriveConverter");
  expect(compileError(call(external(QUIT, MOVE), `${QUIT} | ${MOVE}`))).toContain("[wire-type]");
  expect(compileError(call(open(QUIT, MOVE), WIRE))).toContain("[wire-type]");
});

test("a new tag beside a lone case without fields needs a named tag too", () => {
  const [{ remedy }] = findings(external(QUIT), external(QUIT, '{ kind: "Stop" }'), "forward");
  expect(remedy).toContain('Open<T, "kind">');
});

test("a tag that is a numeric enum is named like any other", () => {
  const [before, now] = ["", " | { op: Op.B }"].map((more) => `{ op: Op.A } | { id: Int }${more};; enum Op { A, B }`);
  expect(findings(before, now, "forward")[0].remedy).toContain('Open<T, "op">');
});
