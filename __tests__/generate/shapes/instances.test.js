// Inputs and values that are no plain objects.
const { runInNewContext } = require("node:vm");
const { derive, expectUntouched } = require("../../support/converters");

const OPAQUE = [
  ["Promise", Promise.resolve({})],
  ["Map", new Map([["a", "b"]])],
  ["Set", runInNewContext("new Set()")],
  ["URLSearchParams", new URLSearchParams("a=b")],
  ["FormData", new FormData()],
  ["Headers", new Headers()],
  ["Request", new Request("https://a.example/")],
  ["Response", new Response()],
];

describe.each([
  "{ page: Default<Int, 1> }",
  "{ a?: string }",
  "{ a: unknown }",
  '{ a?: Key<Date, "A"> } | null',
  "Record<string, string>",
  "Map<string, string>",
  "{ a?: string } | { b: Int }",
  '{ t?: "a" } | { t: "b" }',
])("%s, which could read any object as empty,", (type) => {
  test.each(["keep", "strip", "reject"])(
    "refuses a built-in that hides its content and names it, under %s",
    (unknownKeys) => {
      const { decode } = derive(`[${type}]`, { unknownKeys });
      for (const [name, input] of OPAQUE) {
        const message = `Expected an object at [0], received a ${name}`;
        expect(decode([input]).issues).toEqual([{ path: [0], expected: "an object", received: `a ${name}`, message }]);
      }
    },
  );
});

test("a record with a required field reads it from any object, and any other instance is a record", () => {
  expect(derive("{ size: Int }").decode(new Set()).ok).toBe(true);
  expectUntouched(derive("{ a?: string }"), { [Symbol.toStringTag]: "Module", a: "x" });
});

describe("an instance keeps the fields that it has as getters", () => {
  function instance(getters, own) {
    class Row {}
    for (const [key, value] of Object.entries(getters)) Object.defineProperty(Row.prototype, key, { get: () => value });
    return Object.assign(new Row(), own);
  }

  test("where a null is dropped", () => {
    const converter = derive('{ role: Default<"user" | "admin", "user">; id: Int; note?: string }', {
      nulls: "absent",
    });
    expect(converter.parse(instance({ role: "admin", id: 1, note: null }))).toEqual({ role: "admin", id: 1 });
    const { issues } = converter.decode(instance({ role: "root", id: 1, note: null }));
    expect(issues.map(({ path }) => path)).toEqual([["role"]]);
  });

  test("where an entry is converted", () => {
    const { parse, toJs } = derive("{ id: Int; [key: `n${string}`]: bigint }");
    expect(parse(instance({ id: 1 }, { n1: "2" }))).toEqual({ id: 1, n1: 2n });
    expect(toJs(instance({ id: 1 }, { n1: 2n }))).toEqual({ id: 1, n1: "2" });
  });

  test("where a callback is left out", () => {
    expect(derive("{ id: Int; onEnd?: () => void }").toJs(instance({ id: 1 }, { onEnd() {} }))).toEqual({ id: 1 });
  });

  test("where a key is set aside for a sibling", () => {
    const { parse, toJs } = derive("{ id: Int } | { userId: Int }", { keys: "snake_case" });
    expect(toJs(parse(instance({ id: 1 }, { userId: "x" })))).toEqual({ id: 1, userId: "x" });
  });

  test("where its member is noted", () => {
    const { parse, toJs } = derive('{ id: Int } | { id: Int; power: As<"on", 1> }');
    expect(toJs(parse(instance({ id: 1 }, { power: "on" })))).toEqual({ id: 1, power: "on" });
  });

  test("and its undeclared keys, where its keys are renamed", () => {
    const { parse, toJs } = derive("{ userId: Int; fullName: string }", { keys: "snake_case" });
    expect(toJs(instance({ fullName: "x" }, { userId: 1, a: 2 }))).toEqual({ user_id: 1, full_name: "x", a: 2 });
    expect(parse(instance({ full_name: "x" }, { user_id: 1, a: 2 }))).toEqual({ userId: 1, fullName: "x", a: 2 });
  });
});
