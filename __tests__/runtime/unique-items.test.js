const { isDeepStrictEqual } = require("node:util");
const { areUnique } = require("../../src/runtime/rules");
const { given } = require("../support/converters");

function nest(depth, wrap, core) {
  let value = core;
  for (let level = 0; level < depth; level++) value = wrap(value, level);
  return value;
}

const chain = (depth, core = 0) => nest(depth, (inner) => ({ inner }), core);

test("items of any two sizes are repeats just where they are equal", () => {
  const makers = [0, 1, 15, 16, 17, 33, 200].flatMap((size) => [
    () => chain(size),
    () => chain(size, "0"),
    () => Array(size).fill(0),
    () => [chain(size), chain(3)],
  ]);
  const lists = makers.flatMap((one) =>
    makers.flatMap((other) => [chain(100, null), null].map((third) => [one(), third, other()])),
  );
  expect(lists.filter((list) => areUnique(list) === isDeepStrictEqual(list[0], list[2]))).toEqual([]);
});

test("a repeat is not forgotten at the items after it", () => {
  expect([areUnique([{}, {}, 1]), areUnique([1, 1, {}]), areUnique([null, null, 1])]).toEqual([false, false, false]);
});

test("an item that shares its parts equals one that has copies of them", () => {
  const shared = nest(6, (inner) => [inner, inner], 0);
  const copied = JSON.parse(JSON.stringify(shared));
  expect([areUnique([shared, copied]), areUnique([copied, shared])]).toEqual([false, false]);
});

test("shared parts are read once, and a long cycle ends", () => {
  const vast = (core) => nest(2000, (inner) => [inner, inner], core);
  expect([areUnique([vast(0), vast(0)]), areUnique([vast(0), vast(1)])]).toEqual([false, true]);
  const end = {};
  const ring = (end.inner = chain(100, end));
  expect([areUnique([ring, ring]), areUnique([ring, chain(300)]), areUnique([ring, {}])]).toEqual([false, true, true]);
});

describe.each([
  ["one item", (deep) => [deep]],
  ["a deep item first", (deep, node) => [deep, node([], "a"), node([], "b")]],
  ["a deep item last", (deep, node) => [node([], "a"), deep]],
  ["a deep item beside one that starts alike", (deep, node) => [node([node([], "")], ""), deep]],
])("in a recursive type with %s at each level", (_, itemsOf) => {
  const { decode } = given("type N = { kids: Where<N[], { uniqueItems: true }>; pad: string }").derive("N");

  /** How often a `pad` is read in a tree whose innermost is `last`, and whether the tree is taken. */
  function readsAt(depth, last) {
    let reads = 0;
    const node = (kids, pad) => ({
      kids,
      get pad() {
        reads++;
        return pad;
      },
    });
    const { ok } = decode(nest(depth, (deep) => node(itemsOf(deep, node), ""), node([], last)));
    return { ok, reads };
  }

  test.each([
    ["taken", "end", true],
    ["refused", 5, false],
  ])("twice the depth of an input that is %s is twice the work", (_, last, ok) => {
    const [half, whole] = [readsAt(200, last), readsAt(400, last)];
    expect([half.ok, whole.ok]).toEqual([ok, ok]);
    expect(whole.reads / half.reads).toBeLessThan(2.2);
  });
});
