const { capped } = require("./capped");

const namingTheLimit = (limit = 1000) => expect.stringContaining(`at most ${limit} levels of nesting (maxDepth)`);
const cycleError = (limit = 1000) => `TypeError: The value holds a cycle or is nested too deeply: maxDepth is ${limit}`;

describe.each([
  ["a record", "{ next: T | null }", "(next) => ({ next })", "{ next: null }"],
  ["a renamed field", '{ next: Key<T | null, "n"> }', "(n) => ({ n })", "{ n: null }"],
  ["an array", "T[]", "(inner) => [inner]", "[]"],
  ["a tuple", "[Date | null, T?]", "(inner) => [null, inner]", "[null]"],
  ["a dictionary", "{ [key: string]: T }", "(key) => ({ key })", "{}"],
  ["a set", "Set<T>", "(inner) => [inner]", "[]"],
  ["a map", "Map<string, T>", "(key) => ({ key })", "{}"],
  ["a map's keys", "Map<T | null, 1>", "(key) => [[key, 1]]", "[]"],
  [
    "a tagged union",
    '{ kind: "end" } | { kind: "more"; rest: T }',
    '(rest) => ({ kind: "more", rest })',
    '{ kind: "end" }',
  ],
  ["an Unboxed case", '"end" | Unboxed<{ kind: "List"; items: T[] }>', "(inner) => [inner]", '"end"'],
  ["two types", "{ even: Odd | null }; type Odd = { odd: T }", "(odd) => ({ even: { odd } })", "{ even: null }"],
])("recursion through %s", (_, type, wrap, core) => {
  test("may nest maxDepth times, and not once more, 100,000 times or in a cycle", () => {
    const answers = capped(`
      type T = ${type};
      const [usual, low] = [deriveConverter<T>(), deriveConverter<T>({ maxDepth: 3 })];
      const wrap = ${wrap};
      const levels = (count) => nest(count, wrap, ${core});
      const core = Array.isArray(wrap(0)) ? [] : {};
      const cycle = Object.assign(core, wrap(core));
      answer(
        ...[levels(3), levels(4)].map((wire) => verdict(low, wire)),
        ...[levels(1000), levels(1001), levels(1e5), cycle].map((wire) => verdict(usual, wire)),
        JSON.stringify(usual.toJs(usual.parse(levels(1000)))) === JSON.stringify(levels(1000)),
      );`);
    const refused = namingTheLimit();
    expect(answers).toEqual(["accepted", namingTheLimit(3), "accepted", refused, refused, refused, true]);
  });
});

test("a maxDepth that the stack cannot reach gives a refusal and a TypeError, never a RangeError", () => {
  const answers = capped(`
    interface Link { next: Key<Link | null, "n"> }
    const link = deriveConverter<Link>({ maxDepth: 100000000 });
    answer(
      verdict(link, nest(1e5, (n) => ({ n }), null)),
      thrown(() => link.toJs(nest(1e5, (next) => ({ next }), null))),
    );`);
  expect(answers).toEqual([expect.stringContaining("less nesting than the stack allows"), cycleError(100000000)]);
});

test("toJs throws on a cycle only where it has something to convert", () => {
  const answers = capped(`
    interface Plain { next: Plain | null }
    interface Dated { next: Dated | null; at?: Date }
    type Either = { next: Either | null; at?: Date } | { next: Either | null; id?: bigint };
    const cycle = { next: null };
    cycle.next = cycle;
    answer(
      deriveConverter<Plain>().toJs(cycle) === cycle,
      thrown(() => deriveConverter<Dated>().toJs(cycle)),
      thrown(() => deriveConverter<Either>().toJs(cycle)),
    );`);
  expect(answers).toEqual([true, cycleError(), cycleError()]);
});

test("a cycle with two ways round it is refused without trying every route", () => {
  const answers = capped(`
    interface Tree { left: Tree | null; right: Tree | null; at?: Date }
    type Forest = Forest[];
    type Either = { left: Either; right: Either; a?: 1 } | { left: Either; right: Either; b?: Date };
    const [tree, forest] = [{}, []];
    tree.left = tree.right = tree;
    forest.push(forest, forest);
    answer(
      verdict(deriveConverter<Tree>(), tree),
      verdict(deriveConverter<Forest>(), forest),
      verdict(deriveConverter<Either>(), tree),
      thrown(() => deriveConverter<Tree>().toJs(tree)),
      thrown(() => deriveConverter<Either>().toJs(tree)),
    );`);
  expect(answers).toEqual([namingTheLimit(), namingTheLimit(), namingTheLimit(), cycleError(), cycleError()]);
});

test("a type that is not recursive does not look below its own depth", () => {
  const answers = capped(`
    const deep = nest(1e5, (inner) => [inner], []);
    answer(verdict(deriveConverter<{ at: Date; extra: unknown }>(), { at: "2026-01-01", extra: deep, more: deep }),
      verdict(deriveConverter<string>(), deep));`);
  expect(answers).toEqual(["accepted", "Expected a string, received an array of length 1"]);
});

test("unions of many untagged records that hold each other are read as deep as maxDepth allows", () => {
  const members = (type) => Array.from({ length: 8 }, (_, at) => `{ k${at}: ${type} }`).join(" | ");
  const answers = capped(`
    type E = ${members("Int")} | { e: F[] };
    type F = ${members("string")} | { f: E[] };
    answer(verdict(deriveConverter<E>(), nest(990, (inner) => ({ e: [{ f: [inner] }] }), { k0: 1 })));`);
  expect(answers).toEqual(["accepted"]);
});
