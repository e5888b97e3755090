const { expectIssuesAt, expectRoundTrip, expectUntouched, given, issuesOf } = require("../../support/converters");

const { derive } = given(`
  interface Link { next?: Link }
  interface Dated { at?: Date; next?: Dated }
  type Nest = Nest[];
  interface Folder { files: File[] }
  interface File { size: bigint; archive?: Folder }
  type Rose<T> = { item: T; children: Rose<T>[] };
  type Sum = As<"Zero", 0> | ["neg", Sum] | { terms: Map<string, Sum> };`);

const chain = (length) => Array.from({ length: length - 1 }).reduce((next) => ({ next }), {});

test("a type may hold itself through any container", () => {
  expectUntouched(derive("Nest"), [[], [[]]]);
  expectRoundTrip(derive("Sum"), { terms: { x: ["neg", 0] } }, { terms: new Map([["x", ["neg", "Zero"]]]) });
});

test("types may hold each other", () => {
  const tree = (size) => ({ files: [{ size, archive: { files: [{ size }] } }] });
  expectRoundTrip(derive("Folder"), tree("1"), tree(1n));
  expectIssuesAt(derive("Folder"), tree("x"), ["files", 0, "size"], ["files", 0, "archive", "files", 0, "size"]);
});

test("a generic type is converted for each of its arguments", () => {
  const rose = (item) => ({ item, children: [{ item, children: [] }] });
  expectRoundTrip(
    derive("[Rose<string>, Rose<Rose<bigint>>]"),
    [rose("1"), rose(rose("1"))],
    [rose("1"), rose(rose(1n))],
  );
});

describe("maxDepth", () => {
  test("is how often a type may nest in itself", () => {
    const converter = derive("Link", { maxDepth: 3 });
    expectUntouched(converter, chain(4));
    expectIssuesAt(converter, chain(5), Array(4).fill("next"));
    expect(issuesOf(converter, chain(5))[0].message).toMatch(/maxDepth.*3|3.*maxDepth/);
  });

  test("is 1000 unless given", () => {
    const { decode } = derive("Link");
    expect(decode(chain(1001)).ok).toBe(true);
    expect(decode(chain(1002)).issues[0].message).toContain("1000");
  });

  test("does not count breadth, or nesting that is not recursive", () => {
    expectUntouched(derive("Nest", { maxDepth: 1 }), Array(50).fill([]));
    expectUntouched(derive("{ a: Int[][][] }", { maxDepth: 1 }), { a: [[[1]]] });
  });

  test("is not upset by the index that map passes", () => {
    const { fromJs, toJs } = derive("Dated", { maxDepth: 2 });
    const wires = Array(5).fill(chain(3));
    expect(wires.map(fromJs).map(toJs)).toEqual(wires);
  });

  test("stops a toJs that converts, and no other", () => {
    const cycle = { at: new Date(0) };
    cycle.next = cycle;
    expect(() => derive("Dated").toJs(cycle)).toThrow(TypeError);
    expect(() => derive("Dated", { maxDepth: 3 }).toJs(chain(5))).toThrow(/maxDepth is 3/);
    expect(derive("Link").toJs(cycle)).toBe(cycle);
  });

  test("refuses a cycle, and takes an object that only stands twice", () => {
    const shared = [];
    expectUntouched(derive("Nest"), [shared, shared]);
    const cycle = [];
    cycle.push(cycle);
    expect(derive("Nest").decode(cycle).issues[0].message).toContain("maxDepth");
  });
});

test("a value that is too deep is not written by a sibling whose required key it lacks", () => {
  const { toJs } = given(
    'type T = { at: Key<Default<Date | null, null>, "when"> } | { next: T; x?: 1 } | { next: T; y?: 1 };',
  ).derive("T", { maxDepth: 3 });
  const nest = (depth) => Array.from({ length: depth }).reduce((next) => ({ next }), { at: null });

  expect(toJs(nest(2))).toEqual({ next: { next: { when: null } } });
  expect(() => toJs(nest(6))).toThrow("nested too deeply");
});
