const { given, issuesOf } = require("../../support/converters");

const { derive } = given(`
  type Plan = "free" | "team";
  type Chain = { next?: Chain; n?: Int };
  type Command = ExternalTag<"kind", { kind: "Move"; x: Int } | { kind: "Quit" }>;
  interface Money { cents: Int }`);
const message = () => undefined;

const codesOf = (type, wire, options) =>
  issuesOf(derive(type, { message, ...options }), wire).map(({ code, ...rest }) =>
    "limit" in rest ? [code, rest.limit] : code,
  );

test.each([
  ["Int", undefined, "required"],
  ["Int", "1", "type"],
  ["{ a: Plan }", {}, "required"],
  ["{ a: { b: Int } }", {}, "required"],
  ["{ a: Int }", { a: null }, "type"],
  ["{ a: Where<Int, { minimum: 1 }> }", {}, "required"],
  ["{ toString: Int }", {}, "required"],
  ["{ a: Date }", { a: "soon" }, "type"],
  ["[Int]", [], "type"],
  ["true", false, "type"],
  ["Plan", "gold", "unknown-case"],
  ["Plan", 5, "type"],
  ["1 | 2 | null", 3, "unknown-case"],
  ['"auto" | Int', "big", "unknown-case"],
  ['"auto" | Int[]', "big", "unknown-case"],
  ['"auto" | Date', "big", "type"],
  ['{ t: "a" } | { t: "b" }', { t: "c" }, "unknown-case"],
  ['{ t: "a" } | { t: "b" }', { t: 1 }, "type"],
  ['{ t: "a" } | { t: "b" }', {}, "required"],
  ['{ in: { t: "a" } } | { in: { t: "b" } }', { in: { t: "c" } }, "unknown-case"],
  ["Command", { Jump: {} }, "unknown-case"],
  ["Command", "Jump", "unknown-case"],
  ["Command", { Move: { x: 1 }, Quit: {} }, "type"],
  ["{ load: Int } | { store: Int }", { erase: 1 }, "unknown-case"],
  ["Where<string, { minLength: 3 }>", "a", ["minLength", 3]],
  ["Where<Int, { minimum: 0 }> | null", -1, ["minimum", 0]],
  ["Where<Int, { multipleOf: 2 }> | Plan", 1, ["multipleOf", 2]],
  ['Where<string, { format: "email" }>', "a", ["format", "email"]],
  ['Where<string, { pattern: "^a" }>', "b", ["pattern", "^a"]],
  ["Where<Int[], { uniqueItems: true }>", [1, 1], ["uniqueItems", true]],
  ["Record<Where<string, { maxLength: 1 }>, Int>", { ab: 1 }, ["maxLength", 1]],
  ["Chain", { next: { n: "1" } }, "type"],
  ["Chain", { next: 5 }, "type"],
])("%s gives %j the code %j", (type, wire, code) => {
  expect(codesOf(type, wire)).toEqual([code]);
});

test("an undeclared key has its code, whatever it holds", () => {
  expect(codesOf("{ a?: Int }", { b: 1, c: undefined }, { unknownKeys: "reject" })).toEqual([
    "unknown-key",
    "unknown-key",
  ]);
});

test("too much nesting has the code maxDepth, also where the stack ends first", () => {
  const chain = (depth) => Array.from({ length: depth }).reduce((next) => ({ next }), {});
  expect(codesOf("Chain", chain(3), { maxDepth: 2 })).toEqual([["maxDepth", 2]]);
  expect(derive("Chain", { message, maxDepth: 1e6 }).decode(chain(1e5)).issues).toMatchObject([
    { code: "maxDepth", limit: 1e6 },
  ]);
});

describe("a codec", () => {
  const inner = (options) => given("").derive("{ cents: Where<Int, { minimum: 1 }> }", options);

  test("has the code codec, unless its value is missing", () => {
    const codecs = { Money: { toJs: String, fromJs: () => undefined } };
    expect(codesOf("{ a: Money; b: Money }", { a: 1 }, { codecs })).toEqual(["codec", "required"]);
    expect(codesOf("{ a: Money; b: Money }", { a: {} }, { codecs: { Money: inner() } })).toEqual(["codec", "required"]);
  });

  test("passes on its own codes and messages", () => {
    const codecs = { Money: inner({ message: ({ limit }) => limit && `Min ${limit}` }) };
    expect(issuesOf(derive("Money[]", { codecs, message }), [{ cents: 0 }, {}])).toMatchObject([
      { path: [0, "cents"], code: "minimum", limit: 1, message: "Min 1" },
      { code: "required", message: "Expected an integer at [1].cents, received undefined" },
    ]);
    expect(Object.keys(issuesOf(derive("Money[]", { codecs }), [{ cents: 0 }])[0])).toHaveLength(4);
  });

  test("leaves a rule on its result the rule's code", () => {
    const codecs = { Int: { toJs: String, fromJs: Number } };
    expect(codesOf("Where<Int, { maximum: 1 }>", "2", { codecs })).toEqual([["maximum", 1]]);
  });
});

test("message is asked at each refusal, with the usual issue", () => {
  let language = "de";
  const asked = jest.fn(({ code }) => (code === "required" ? { de: "Fehlt", fr: "Manque" }[language] : undefined));
  const converter = derive("{ a: Int; b: Int }", { message: asked });
  expect(converter.fromJs({})).toBeUndefined();
  expect(asked).not.toHaveBeenCalled();

  expect(() => converter.parse({ b: "" })).toThrow(new TypeError("Fehlt"));
  const usual = 'Expected an integer at b, received ""';
  expect(asked).toHaveBeenLastCalledWith({
    path: ["b"],
    expected: "an integer",
    received: '""',
    message: usual,
    code: "type",
  });
  language = "fr";
  expect(issuesOf(converter, { b: "" }).map((issue) => issue.message)).toEqual(["Manque", usual]);
});

test("without the option an issue has four fields, also under coerce and checks", () => {
  const converter = derive("{ plan: Plan; n: Where<Int, { minimum: 1 }> }", {
    coerce: true,
    checks: { Plan: () => ({ message: "No", code: "x" }) },
  });
  for (const issue of issuesOf(converter, { plan: "free", n: "0" }))
    expect(Object.keys(issue)).toEqual(["path", "expected", "received", "message"]);
});
