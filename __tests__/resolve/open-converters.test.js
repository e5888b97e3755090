const {
  expectIssuesAt,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
} = require("../support/converters");

const { derive } = given(`
  enum Size { Small = "s", Large = "l" }
  type Level = "low" | "high";
  type Part = { type: "text"; text: string; tone?: "calm" | "loud" } | { type: "list" | "table"; parts: Part[] };
  interface Loop { size: Size; next?: Open<Loop> }
  type Knot = Open<{ k: "end" } | { k: "more"; rest: Knot }>;
  type Card = { type: "card"; brand: "a" | "b" };`);

test.each([
  ["Size", "xl"],
  ["(1 | 2 | Level)[]", [3, "mid"]],
  ["Part", { type: "list", parts: [{ type: "video" }, { type: "text", text: "", tone: "wry" }] }],
  ["{ op: 0 } | { op: 1 }", { op: 2 }],
  ["[Size, Size?, ...Level[]]", ["a", "b", "c"]],
  ["Record<string, Level> & { own: Level }", { own: "a", other: "b" }],
  ["Loop", { size: "a", next: { size: "b", next: { size: "c" } } }],
  ["Knot", { k: "more", rest: { k: "new" } }],
  ['{ kind: "a"; type: "x" } | { kind: "b"; type: "y" }', { type: "z" }],
  ['{ type?: "a"; n: 1 } | { type: "b" }', { type: "c" }],
])("Open<%s> takes what a server adds, as it came", (type, wire) => {
  expectUntouched(derive(`Open<${type}>`), wire);
});

test("known cases are checked as strictly as before", () => {
  expectIssuesAt(
    derive("Open<Part>"),
    { type: "list", parts: [{ type: "text", text: 1, tone: 2 }] },
    ["parts", 0, "text"],
    ["parts", 0, "tone"],
  );
});

test.each([
  ['"only"', "other"],
  ["boolean", "true"],
  ['Level | Unboxed<{ kind: "N"; n: Int }>', "mid"],
  ["Level | `#${string}`", "mid"],
  ["Map<Level, 1>", { mid: 1 }],
  ["Part | { type: Catch<string>; id: string }", { type: "video" }],
  ['{ a: "x"; b: "x" } | { a: "y"; b: "y" }', { a: "z", b: "z" }],
])("Open<%s> adds no catch-all", (type, wire) => {
  expect(derive(`Open<${type}>`).decode(wire).ok).toBe(false);
});

test("markers survive it, and it survives operators", () => {
  const inner =
    '{ id: Key<Int, "ID">; tags: Set<Level>; by: Map<string, Level>; at: Date; p: { t: Key<"a", "T"> } | { t: Key<"b", "T"> } }';
  expectRoundTrip(
    derive(`Omit<Open<${inner}>, "at">`),
    { ID: 1, tags: ["x"], by: { a: "y" }, p: { T: "c" } },
    { id: 1, tags: new Set(["x"]), by: new Map([["a", "y"]]), p: { t: "c" } },
  );
  expectUntouched(derive('Extract<Open<Part>, { type: "text" }>["tone"]'), "wry");
  expectUntouched(derive("Open<Card> & { id: 1 }"), { type: "card", brand: "c", id: 1 });
});

describe("a renamed member's name in the program", () => {
  test("is read as that member", () => {
    expectRead(derive('Open<"inProgress" | As<"Done", "ok">>', { literals: "snake_case" }), "inProgress", "inProgress");
    expectRead(derive('Open<As<"Done", "ok"> | Catch<string>>'), "Done", "Done");
    const tagged = derive('Open<{ eventType: "signedUp"; n: Int } | { eventType: "left" }>', {
      keys: "snake_case",
      literals: "kebab-case",
    });
    expectRead(tagged, { event_type: "signedUp", n: 1 }, { eventType: "signedUp", n: 1 });
    expectRoundTrip(tagged, { event_type: "came-back" }, { eventType: "came-back" });
  });

  test("unless it is another member's spelling, or the type is closed", () => {
    expectRoundTrip(derive('Open<As<"a", "b"> | As<"b", "c">>'), "b", "a");
    expectIssuesAt(derive('[Open<As<"a", 1> | "b">, As<"a", 1> | "b"]'), ["a", "a"], [1]);
  });
});

test("a type that a codec replaces is left whole", () => {
  const codecs = { Level: derive("Level"), Card: derive("Card") };
  const converter = derive('Open<[Level, Card | { type: "cash" }]>', { codecs });
  expectUntouched(derive('Open<{ a: Level | "none" }>["a"]', { codecs: { Level: codecs.Level } }), "mid");
  expectIssuesAt(converter, ["mid", { type: "card", brand: "c" }], [0], [1, "brand"]);
  expectUntouched(converter, ["low", { type: "cheque" }]);
  expectRefused(converter, []);
});

test("an issue comes from the case that knows the value of an open enum", () => {
  const converter = derive('Open<{ t: "a"; s: "x" | "y"; at: Date } | { t: "a"; s: "p" | "q"; n: Int } | { t: "b" }>');
  expectIssuesAt(converter, { t: "a", s: "p" }, ["n"]);
});

test("a name in the program that another case has as a spelling stays that case's", () => {
  const type = '{ k: As<"off", ["off!", "off"]>; a: "on" } | { k: "off"; a?: Catch<string>; b: 1 } | { k: "up" }';
  expectRead(derive(`Open<${type}>`, { literals: "PascalCase" }), { k: "off", a: "On" }, { k: "off", a: "on" });
});

test("a bigint leaves a number to a Catch, but not to one that Open added", () => {
  expect(["1 | 2 | Catch<number> | bigint", "Open<1 | 2 | bigint>"].map((type) => derive(type).parse(3))).toEqual([
    3,
    3n,
  ]);
});

test("a member's name that an untagged sibling has as a spelling is no unknown value", () => {
  const converter = derive('Open<{ a: As<"on", "off"> | "x" } | { a: As<true, "on">; b: string }>');
  expectRoundTrip(converter, { a: "off" }, { a: "on" });
  expectRoundTrip(converter, { a: "on", b: "" }, { a: true, b: "" });
  expectUntouched(converter, { a: "new" });
  expect(converter.fromJs({ a: "on" })).toBeUndefined();
});

test("a field with a default may become the tag", () => {
  const converter = derive('Open<{ t: Default<"a" | "b", "a">; x: Int } | { t: "b"; y: Int }>');
  expectRead(converter, { x: 1 }, { t: "a", x: 1 });
  expectUntouched(converter, { t: "new" });
  expect([{}, { t: "a" }].map(converter.fromJs)).toEqual([undefined, undefined]);
});

test("a type's own catch-all refuses a renamed tag's name, where an opened enum no longer tells the two apart", () => {
  const { fromJs } = derive('Open<["on", "a" | "b"] | [Catch<string>, "on", string]>', { literals: "UPPERCASE" });
  expect(fromJs(["ON", "Z"])).toEqual(["on", "Z"]);
  expect(fromJs(["OFF", "ON", ""])).toEqual(["OFF", "on", ""]);
  expect(fromJs(["on", "ON", ""])).toBeUndefined();
});
