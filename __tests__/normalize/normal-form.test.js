const { normalize } = require("../../src/normalize");
const { resolve } = require("../resolve/support/resolve");

const formOf = (source) => normalize({ kind: "converter", type: resolve(source).shape, unknownKeys: "keep" }).type;

test.each([
  ["1 | undefined | void", 2],
  ["{ a: 1; b: 2 } | { b: 2; a: 1 } | { a: 2 }", 2],
  ["interface A { n?: A } interface B { n?: B } type T = A | B | 1", 2],
  ["{ a: 1 | 2 } | { a: 2 | 1 } | { a: 1 | 3 }", 2],
  ["{ a: { b: { c: 1 } } } | { a: { b: { c: 2 } } } | 1", 3],
])("identical members count once in %s", (source, count) => {
  expect(formOf(source).root.members).toHaveLength(count);
});

test("look-alikes are one shape, unless a message would show their names", () => {
  const { elements } = formOf("type A = 1 | 2; type B = 1 | 2; type T = [{ a: A }, { a: A }, { a: B }]").root;
  expect(elements.map((element) => elements.indexOf(element))).toEqual([0, 0, 2]);
});

test.each([
  ['"a" | 1 | true', "enum", "enum"],
  ['"a" | number | string[] | { a: 1 }', "byKind", "byKind"],
  ['{ k: "a" } | { k: "b" } | { k: Catch<string> }', "tagged", "tagged"],
  ["{ a: 1 } | { b: 1 }", "overlapping", "overlapping"],
  ['Unboxed<{ k: "a"; v: string }> | Unboxed<{ k: "b"; v: number }>', "byKind", "tagged"],
])("%s is told apart as %s on the wire, and as %s in the program", (source, wire, program) => {
  const { root, decisions } = formOf(source);
  expect(decisions.get(root)).toMatchObject({ wire: { strategy: wire }, program: { strategy: program } });
});
