// The decision trees as data. What they make a converter do is held to the rule in laws/.
const { normalize } = require("../../../src/normalize");
const { shareWithin } = require("../../../src/share");
const { resolve } = require("../../resolve/support/resolve");

function decisionOf(source, unknownKeys = "keep") {
  const { type } = shareWithin(normalize({ kind: "converter", type: resolve(source).shape, unknownKeys }));
  return type.decisionOf(type.root);
}

/** A node in short, with each member as its position. */
function sketch(node) {
  const positions = ({ order }) => order.map(({ index }) => index);
  switch (node.kind) {
    case "tag":
      return {
        [node.key]: Object.fromEntries(node.branches.map((branch) => [branch.values, sketch(branch.node)])),
        otherwise: sketch(node.otherwise),
      };
    case "shortlist":
      return sketch(node.choice);
    case "key": {
      const branches = node.branches.map(({ key, trial }) => [key ? `only ${key}` : "no key", sketch(trial)]);
      return { ...Object.fromEntries(branches), otherwise: sketch(node.otherwise) };
    }
    case "otherKeys":
      return {
        "other keys": [positions(node.then.first), positions(node.then.last)],
        otherwise: sketch(node.otherwise),
      };
    case "trial":
      return node.first.scores ? { scored: positions(node.first) } : positions(node.first);
  }
}

const treeOf = (source, side) => sketch(decisionOf(source)[side].groups[0].node);

test("tags lead to one member, and any other tag to the catch-all", () => {
  const type = '{ k: As<"a", ["x", "a"]> } | { k: "b" } | { k: Catch<string>; at: Date }';
  expect(treeOf(type, "wire")).toEqual({ k: { "x,a": [0], b: [1] }, otherwise: [2] });
  expect(treeOf(type, "program")).toEqual({ k: { a: [0], b: [1] }, otherwise: [2] });
});

test("members whose order is the same for every value need no scores", () => {
  expect(treeOf("{ id: Int } | { id: Int; at: Date }", "wire")).toEqual([1, 0]);
  expect(treeOf("{ a: Int; b?: Int } | { a: Int; b?: Int; c: Int; at?: Date }", "wire")).toEqual([1, 0]);
});

test("a required key that no other member declares leads to its member, on each side by its own name", () => {
  const type = '{ a: Key<Int, "A">; x?: Date } | { b: Int; y?: Date }';
  const otherwise = { scored: [0, 1] };
  expect(treeOf(type, "wire")).toEqual({ "only A": [0], "only b": [1], otherwise });
  expect(treeOf(type, "program")).toEqual({ "only a": [0], "only b": [1], otherwise });
});

test("a key that two members require leads to neither, and nor does an item of a tuple", () => {
  expect(Object.keys(treeOf("{ id: Int; a: 1; x?: Date } | { id: Int; b: 1; y?: Date }", "wire"))).toEqual([
    "only a",
    "only b",
    "otherwise",
  ]);
  expect(treeOf("[bigint, ...Int[]] | [Int, Int]", "wire")).toEqual({ scored: [0, 1] });
});

test("a value without any such key is of the members that have none", () => {
  expect(treeOf("{ id: Int; x?: Date; y?: Date } | { id: Int; b: Int }", "wire")).toEqual({
    "no key": [0],
    otherwise: { scored: [0, 1] },
  });
});

test("a gap is found only where a rival does better", () => {
  const gapsOf = (type, side) => {
    const { choice } = decisionOf(type)[side].groups[0].node;
    return (choice.otherwise ?? choice).first.scores?.map(({ gaps }) => gaps);
  };
  expect(gapsOf("{ n: bigint; a?: 1 } | { n: number; b?: 1 }", "wire")).toEqual([
    [{ path: ["n"], part: { kind: "value", type: "number" } }],
    [],
  ]);
  expect(gapsOf("{ n: bigint; a?: 1 } | { n: string; b?: 1 }", "wire")).toEqual([[], []]);
  expect(gapsOf("{ by: { a: 1 }; x?: 1 } | { by: { a: 1; b: 1; at: Date }; y?: 1 }", "program")).toEqual([
    [{ path: ["by"], part: { kind: "keys", keys: ["at"] } }],
    [],
  ]);
});

test("the rules of a recursive part are no gap, since each level would test all below it", () => {
  const type = "interface N { n: Where<Int, { minimum: 1 }>; next?: N } type T = { a: N; at?: Date } | { a: unknown }";
  expect(treeOf(type, "program")).toEqual([0, 1]);
});

test.each([
  ['{ data: string } | { errorCode: Key<Int, "error_code"> }', "keep", []],
  ['{ a: Key<Int, "A"> } | { b: Key<Int, "B"> }', "keep", []],
  ['{ a: As<"on", 1> } | { b: As<"on", 1> }', "strip", []],
  ['{ a: As<"on", 1> } | { b: As<"on", 1> }', "keep", [0, 1]],
  ['{ t: "a" } | { t: string; b: As<"on", 1> }', "reject", [1]],
  ["{ at: Date } | { size: bigint }", "keep", []],
])("in %s under %s, the members that may need a note are %j", (type, unknownKeys, noted) => {
  expect([...decisionOf(type, unknownKeys).notes.rankings.keys()]).toEqual(noted);
});
