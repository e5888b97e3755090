const { ask, coercing } = require("./support");

const { derive, read } = coercing(`
  type Shape = { kind: 1; radius: number } | { kind: 2; sides: Int[]; filled: boolean };
  type Command = ExternalTag<"kind", { kind: "Move"; x: Int } | { kind: "Write"; value?: Int } | { kind: "Quit" }>;
  type Deep = Int | string | Deep[];
  interface Money { cents: Int }`);

test.each([
  ["Shape", "kind=2&sides=3&filled=on", { kind: 2, sides: [3], filled: true }],
  ["{ all: Shape[] }", "all[0].kind=1&all[0].radius=.5", { all: [{ kind: 1, radius: 0.5 }] }],
  ["Open<Shape>", "kind=3&radius=1", { kind: 3, radius: "1" }],
  ["{ ok: true; n: Int } | { ok: false; n: string }", "ok=no&n=1", { ok: false, n: "1" }],
  ['{ t: Default<"a", "a">; n: Int } | { t: "b"; n: string }', "t=&n=1", { t: "a", n: 1 }],
  ['{ t: 1; n: Int } | { t: "1"; n: boolean }', "t=1&n=2", { t: 1, n: 2 }],
  ['{ t: 1; n: Int } | { t: "1"; n: Int }', "t=1&n=2", { t: "1", n: 2 }],
  ["{ q: string } | { q: string; page: Int }", "q=a&page=2", { q: "a", page: 2 }],
  ["{ q: string } | { q: string; page: Int }", "q=a&page=x", { q: "a", page: "x" }],
  ["{ v: Int } | { v: string }", "v=2", { v: "2" }],
  ["{ v: Int; n: Int } | { v: string; n: Int }", "v=2&n=1", { v: "2", n: 1 }],
  ["{ a: { v: Int } } | { a: { v: string } }", "a.v=2", { a: { v: "2" } }],
  ["{ n: Int } | Record<string, unknown>", "n=2", { n: 2 }],
  ["{ n: Int } | Record<string, string>", "n=2", { n: "2" }],
  ["{ a: { n: Int } } | { b: Int }", "b=1&a.x=2", { b: 1, a: { x: "2" } }],
  ["{ a: Int | Int[] }", "a=1", { a: 1 }],
  ["{ a: Int | Int[] }", "a=1&a=2", { a: [1, 2] }],
  ["{ a: Int[] | string[] }", "a=1", { a: ["1"] }],
  ["{ a: Int[] | boolean[] }", "a=on&a=1", { a: [true, true] }],
  ['{ a: "all" | Int[] }', "a=1", { a: [1] }],
  ["{ a: { n?: Int } | { n: Int }[] }", "a[0].n=1", { a: [{ n: 1 }] }],
  ["{ a: { n?: Int } | { n: Int }[] }", "a.n=1", { a: { n: 1 } }],
  ["{ a: Int | { n: Int }[] }", "a.n=1", { a: [{ n: 1 }] }],
  ['{ a: ["at", Int] | ["on", boolean] }', "a=on&a=1", { a: ["on", true] }],
  ["{ a: Date | { n: Int } }", { a: new Date(0) }, { a: new Date(0) }],
  ['{ a: Unboxed<{ kind: "p"; at: { x: Int } }> | "none" }', "a.x=1", { a: { kind: "p", at: { x: 1 } } }],
  ['Open<{ k: As<"A", 1>; n: Int } | { k: As<"B", 2> }>', "k=2", { k: "B" }],
  ["{ k: 1; n: Int } | { k: Catch<string>; n: boolean }", "k=2&n=1", { k: "2", n: true }],
  ['{ k: "x"; a: { b: Int } } | { k: "y"; a?: string }', "k=y&a.b=1", { k: "y", "a.b": "1" }],
  ['{ k: "x"; a: { b: Int } } | { k: "y"; n: Int } | { k: "y"; a?: string }', "k=y&a.b=1", { k: "y", "a.b": "1" }],
  ["{ a: Date | Int[] }", { a: new Date(0) }, { a: new Date(0) }],
  ["Command", "Move.x=1", { kind: "Move", x: 1 }],
  ["Command", "Write=2", { kind: "Write", value: 2 }],
  ["Command", "Write=", { kind: "Write" }],
  ["Command", "Quit=", { kind: "Quit" }],
  ["{ id: Int } & Command", "id=1&Move[x]=2", { kind: "Move", id: 1, x: 2 }],
  ["Open<Command>", "Jump.x=1&Jump.y=2", { kind: "Jump", value: { x: "1", y: "2" } }],
  ["Open<Command>", { "order.made": "1" }, { kind: "order.made", value: "1" }],
])("%s reads %j", (type, input, value) => {
  expect(read(type, input)).toEqual(value);
});

test.each([
  ["Shape", "kind=2&sides=3&filled=x", 'Expected a boolean at filled, received "x"'],
  ["Shape", "kind=3&radius=1", "Unknown Shape 3 at kind: expected 1 | 2"],
  ["Open<Shape>", "kind=1&radius=x", 'Expected a number at radius, received "x"'],
  ["{ k: 1; n: Int } | { k: Catch<string> }", "k=1&n=x", 'Expected an integer at n, received "x"'],
  ["Open<Command>", "Move.x=left", 'Expected an integer at Move.x, received "left"'],
  ["{ load: { n: Int } } | Record<Catch<string>, unknown>", "load.n=x", 'Expected an integer at load.n, received "x"'],
  ["{ a: { n: Int } } | { b?: string }", "a.n=x", 'Expected an integer at a.n, received "x"'],
  ["{ url: URL; n: Int } | { cache?: boolean }", "n=5", "Expected an absolute URL at url, received undefined"],
  ["{ a: Int; b: Int } | { a: Int; c: Int }", "a=1&c=x", 'Expected an integer at c, received "x"'],
  ["{ a: Where<Int, { maximum: 1 }> | boolean[] }", "a=2", "Expected a number of at most 1 (maximum) at a, received 2"],
])("%s has one issue with %s", (type, text, message) => {
  expect(read(type, text)).toEqual([message]);
});

test("a blank field does not speak for its member", () => {
  expect(read("{ a: Int } | { b: Int }", "a=&b=2", { unknownKeys: "reject" })).toEqual(["Unexpected key at a"]);
});

test("a tag that is null is absent where nulls are", () => {
  const type = '{ t: "b"; n: boolean } | { t?: "a"; n: Int }';
  expect(read(type, { t: null, n: "1" }, { nulls: "absent" })).toEqual({ n: 1 });
});

test("nothing that one member's coercion has made is left in what another reads", () => {
  const type = '{ t: string; in: { n: Int; m: Default<Int, 0> } } | { t: "a"; in: { n: Int } }';
  expect(read(type, "t=a&in.n=1")).toStrictEqual({ t: "a", in: { n: 1 } });
  expect(read("{ a: [Int, Int] | [{ x?: string }, Int] }", "a[0].x=1&a[1]=2")).toEqual({ a: [{ x: "1" }, 2] });
});

test("a number that one member would round is not handed to another", () => {
  expect(derive("{ n: number; z: Int } | { n: Int }").fromJs(ask("n=9007199254740993&z=x"))).toBeUndefined();
});

test("a codec gets what no record fits, as it came", () => {
  const Money = { toJs: String, fromJs: (wire) => (wire?.n === "much" ? { cents: 1e6 } : undefined) };
  const type = "{ a: { n: Int } | Money }";
  expect(read(type, "a.n=1", { codecs: { Money } })).toEqual({ a: { n: 1 } });
  expect(read(type, "a.n=much", { codecs: { Money } })).toEqual({ a: { cents: 1e6 } });
  const partly = { toJs: String, fromJs: (wire) => (wire?.n === "1" ? { cents: 1 } : undefined) };
  expect(read("{ a: { n: Int; z: Int } | Money }", "a.n=1", { codecs: { Money: partly } })).toEqual({
    a: { cents: 1 },
  });
  expect(read("{ a: Int[] | Money }", "a.n=much", { codecs: { Money } })).toEqual({ a: { cents: 1e6 } });
});

test("a member whose check fails leaves the input to the next", () => {
  const { read } = coercing("type Small = { n: Int };");
  const checks = { Small: ({ n }) => (n > 1 ? undefined : "Too small") };
  expect(read("Small | { n: boolean }", "n=1", { checks })).toEqual({ n: true });
  expect(read("Small | { n: boolean }", "n=2", { checks })).toEqual({ n: 2 });
});

test("a catch-all does not take the text of a known value that fails its check", () => {
  const { read } = coercing("type Level = 1 | 2;");
  expect(read("{ a: Level | Catch<string> }", "a=1", { checks: { Level: () => "No" } })).toEqual(["No"]);
});

test("text stays text at the last level that maxDepth allows", () => {
  expect(derive("Deep", { maxDepth: 2 }).parse([["1"]])).toEqual([["1"]]);
});

test("an input that has changed since the last call is coerced anew", () => {
  const [converter, input] = [derive("{ a: Int } | { b: Int }"), { a: "1" }];
  converter.parse(input);
  input.a = "2";
  expect(converter.parse(input)).toEqual({ a: 2 });
});
