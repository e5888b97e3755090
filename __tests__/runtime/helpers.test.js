// The helpers that are copied into users' modules, at the edges that take a contrived type to reach.
const { codecCheck } = require("../../src/runtime/codecs");
const { putOnce } = require("../../src/runtime/collections");
const { closestCheck } = require("../../src/runtime/union-checks");
const { enter, issuesAt, report, startPlace } = require("../../src/runtime/places");
const { unlessOverflow } = require("../../src/runtime/recursion");
const { STASH, unstash } = require("../../src/runtime/stash");
const { matchesTemplate } = require("../../src/runtime/templates");

function pathsFrom(explain, checks = []) {
  const start = startPlace(checks);
  explain(start);
  return issuesAt(start, undefined, "anything").map(({ path }) => path);
}

test("a stashed entry never takes the place of a field", () => {
  const wire = { id: 1 };
  unstash({ [STASH]: { id: "stashed", note: "stashed" } }, wire, ["id"]);
  expect(wire).toEqual({ id: 1, note: "stashed" });
});

test("two keys of a Map are not written as one", () => {
  const wire = {};
  putOnce(wire, 1, "number");
  expect(() => putOnce(wire, "1", "string")).toThrow(new TypeError('Two keys of a Map are both written as "1"'));
  expect(wire).toEqual({ 1: "number" });
});

test("only the end of the stack is taken for too much nesting", () => {
  for (const message of ["Maximum call stack size exceeded", "too much recursion"])
    expect(() => unlessOverflow(new RangeError(message))).not.toThrow();
  expect(() => unlessOverflow(new RangeError("Invalid time value"))).toThrow("Invalid time value");
  expect(() => unlessOverflow("text")).toThrow("text");
});

test("the two ends of a pattern do not share a character", () => {
  expect(["a", "aa"].map((text) => matchesTemplate(text, ["a", "a"], [null]))).toEqual([false, true]);
});

test("a codec's issues count towards the hundred", () => {
  const issue = { path: ["inner"], expected: "1", received: "2", message: "Expected 1 at inner, received 2" };
  const codec = { fromJs: () => undefined, decode: () => ({ ok: false, issues: Array(60).fill(issue) }) };
  const paths = pathsFrom((at) => ["a", "b"].forEach((key) => codecCheck(codec, "a valid Item")(2, at, key)));
  expect(paths).toEqual([...Array(60).fill(["a", "inner"]), ...Array(40).fill(["b", "inner"])]);
});

describe("of several members, the one reports", () => {
  const finding =
    (value, ...paths) =>
    (_, at) =>
      paths.forEach((path) => report(value, path.reduce(enter, at), undefined, "something else"));
  const reported = (...members) => pathsFrom((at) => closestCheck([...members.keys()])({}, at), members);

  test("that got deepest", () => {
    expect(reported(finding(1, ["a"]), finding(undefined, ["b", "c"]))).toEqual([["b", "c"]]);
  });

  test("that found a wrong value where another missed one", () => {
    expect(reported(finding(undefined, ["a"]), finding(1, ["b"]))).toEqual([["b"]]);
  });

  test("that has the fewest faults, and else the first", () => {
    expect(reported(finding(1, ["a"], ["b"]), finding(1, ["c"]), finding(1, ["d"]))).toEqual([["c"]]);
  });
});
