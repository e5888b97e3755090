// Under `coerce`. Each of these would take hours, or all the memory, if the time grew faster than the input.
const { capped } = require("./capped");

const ASK =
  "const ask = (entries) => new URLSearchParams(entries); const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));";

test("a huge index allocates nothing", () => {
  const answers = capped(`${ASK}
    const list = deriveConverter<{ a: Int[] }>({ coerce: true });
    answer(list.parse(ask([["a[4000000000]", "1"], ["a[" + "9".repeat(1e6) + "]", "2"]])));`);
  expect(answers).toEqual([{ a: [1, 2] }]);
});

test("a key of a million parts is refused, and other long keys are passed over", () => {
  const answers = capped(`${ASK}
    type Chain = { a?: Chain };
    const chain = deriveConverter<Chain>({ coerce: true });
    const keys = ["a" + ".a".repeat(1e6), "a" + "[]".repeat(1e6), "a" + "[".repeat(1e6), "a" + ".".repeat(1e6), "a." + "1".repeat(1e6) + "x"];
    answer(...keys.map((key) => verdict(chain, ask([[key, "1"]])).slice(0, 33)));`);
  const tooDeep = "Expected keys of at most 64 parts";
  expect(answers).toEqual([tooDeep, tooDeep, "accepted", "accepted", "accepted"]);
});

test("a hundred thousand keys are read, repeated, numbered or named", () => {
  const answers = capped(`${ASK}
    const form = deriveConverter<{ a?: Int[]; b?: Record<string, { n: Int }> }>({ coerce: true });
    const sizeOf = (keyAt) => Object.keys(Object.values(form.parse(ask(many(1e5, (at) => [keyAt(at), "1"]))))[0]).length;
    answer(sizeOf(() => "a"), sizeOf(() => "a[]"), sizeOf((at) => "a[" + (1e5 - at) + "]"), sizeOf((at) => "b.k" + at + ".n"));`);
  expect(answers).toEqual([1e5, 1e5, 1e5, 1e5]);
});

test("a million digits or spaces are no number", () => {
  const answers = capped(`
    const [int, number] = [deriveConverter<Int>({ coerce: true }), deriveConverter<number>({ coerce: true })];
    const texts = ["1".repeat(1e6), "1".repeat(1e6) + "x", " ".repeat(1e6) + "x", "1" + " ".repeat(1e6) + "x", "1." + "0".repeat(1e6) + "1"];
    answer(...texts.map((text) => int.fromJs(text) ?? number.fromJs(text) ?? "refused"));`);
  expect(answers).toEqual(["refused", "refused", "refused", "refused", 1]);
});

test("members that overlap do not each coerce the same depths", () => {
  const answers = capped(`${ASK}
    type Left = { up?: Both; left?: Int };
    type Right = { up?: Both; right?: boolean };
    type Both = { in: Left; x?: Int } | { in: Right; y?: Int };
    type Tagged = { t: 1; up?: Tagged; n?: Int } | { t: "1"; up?: Tagged; n?: Int; m?: Int };
    const both = deriveConverter<Both>({ coerce: true });
    const tagged = deriveConverter<Tagged>({ coerce: true });
    const key = "in.up.".repeat(30) + "in.left";
    answer(
      verdict(both, ask([[key, "1"]])),
      verdict(both, ask([[key + "[]", "1"], [key.replace(/left$/, "up"), "x"]])).slice(0, 18),
      verdict(tagged, nest(100, (up) => ({ t: "1", up }), { t: "1", n: "2" })),
      verdict(tagged, nest(100, (up) => ({ t: "1", up }), { t: "1", n: "x" })).slice(0, 19),
    );`);
  expect(answers).toEqual(["accepted", "Expected an object", "accepted", "Expected an integer"]);
});

test("a list and a dictionary do not each take the same indexes apart", () => {
  const answers = capped(`${ASK}
    type T = { c: T[] } | { c: Record<string, T> } | Int;
    const key = "c.0.".repeat(31) + "c.0";
    answer(...["1", "x"].map((text) => verdict(deriveConverter<T>({ coerce: true }), ask([[key, text]])).slice(0, 8)));`);
  expect(answers).toEqual(["accepted", "Expected"]);
});

test("a cycle, and an array of holes, are refused at once", () => {
  const answers = capped(`
    type Fork = { left?: Fork; right?: Fork };
    const fork = {};
    Object.assign(fork, { left: fork, right: fork });
    const holes = new Array(4294967295);
    answer(
      verdict(deriveConverter<Fork>({ coerce: true }), fork),
      verdict(deriveConverter<Fork>({ coerce: true, maxDepth: 1e9 }), fork).slice(0, 43),
      verdict(deriveConverter<{ a: Int[]; b?: File[] }>({ coerce: true }), { a: holes, b: holes, "b[]": holes }),
    );`);
  expect(answers).toEqual([
    "Expected at most 1000 levels of nesting (maxDepth), received an object",
    "Expected less nesting than the stack allows",
    "Expected an integer at a[0], received undefined",
  ]);
});
