const { normalize } = require("../../src/normalize");
const { shareWithin } = require("../../src/share");
const { resolve } = require("../resolve/support/resolve");

const callOf = (source) => normalize({ kind: "converter", type: resolve(source).shape, unknownKeys: "keep" });

test.each([
  ["1 | undefined | void", 2],
  ["{ a: 1; b: 2 } | { b: 2; a: 1 } | { a: 2 }", 2],
  ["interface A { n?: A } interface B { n?: B } type T = A | B | 1", 2],
  ["{ a: 1 | 2 } | { a: 2 | 1 } | { a: 1 | 3 }", 2],
  ["{ a: { b: { c: 1 } } } | { a: { b: { c: 2 } } } | 1", 3],
])("identical members count once in %s", (source, count) => {
  expect(callOf(source).type.root.members).toHaveLength(count);
});

test("identical shapes become one only when code is shared, and not where a message would show their names", () => {
  const call = callOf("type A = 1 | 2; type B = 1 | 2; type T = [{ a: A }, { a: A }, { a: B }]");
  const firstsIn = ({ type: { root } }) => root.elements.map((element) => root.elements.indexOf(element));
  expect(firstsIn(call)).toEqual([0, 1, 2]);
  expect(firstsIn(shareWithin(call))).toEqual([0, 0, 2]);
});
