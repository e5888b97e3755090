const { derive, errorsOf, expectIssuesAt, expectRoundTrip, given, issuesOf } = require("../../support/converters");

const messagesOf = (converter, wire) => issuesOf(converter, wire).map(({ message }) => message);

describe("a converter that is a codec in a union", () => {
  const Inner = derive(`{ kind: "a"; size: Key<Int, "SIZE"> }`);
  const beside = (others) => given(`class Inner {}`).derive(`Inner | ${others}`, { codecs: { Inner } });

  test.each([`{ error: string }`, `{ kind: "b" }`, `{ kind: "b" } | { kind: "c" }`])("is heard beside %s", (others) => {
    expectIssuesAt(beside(others), { kind: "a", SIZE: "1" }, ["SIZE"]);
  });

  test("is silent where the tag chose another member", () => {
    expectIssuesAt(beside(`{ kind: "b"; n: Int } | { kind: "c" }`), { kind: "b" }, ["n"]);
  });
});

test("a tag that not even the catch-all takes is one issue, which names the known tags too", () => {
  const reply = derive(`{ kind: "a"; x: 1 } | { kind: Catch<string>; y: 1 }`);
  expect(messagesOf(reply, {})).toEqual([`Expected "a" or a string at kind, received undefined`]);
});

test("a tag that a pattern takes is not held against the catch-all", () => {
  expectIssuesAt(derive('{ k: `on${string}`; x: 1 } | { k: "a" } | { k: Catch<string> }'), { k: "onX" }, ["x"]);
});

test.each([
  [`{ x: 1 } | null`, "an object or null"],
  [`string | Int | boolean | null`, "a string, an integer, a boolean or null"],
  [`[]`, "an empty array"],
])("%s is expected as %s", (type, expected) => {
  expect(messagesOf(derive(`{ field: ${type} }`), { field: 0.5 })).toEqual([
    `Expected ${expected} at field, received 0.5`,
  ]);
});

test("a shortened message splits no character", () => {
  const [first, second] = ["😀".repeat(200), `a${"😀".repeat(200)}`];
  const nested = derive(`Record<string, Record<string, 1>>`);
  for (const text of [first, second]) {
    const [message] = messagesOf(nested, { [text]: { [text]: text } });
    expect(message.isWellFormed()).toBe(true);
  }
});

describe("two tags with one spelling", () => {
  test.each([
    [`{ k: As<"a", 1>; x: 1 } | { k: As<"b", 1>; y: 1 }`, {}],
    [`[As<"a", 1>] | [As<"b", 1>]`, {}],
    [`{ k: "aB" } | { k: "a_b" }`, { literals: "snake_case" }],
  ])("are an error in %s", (type, options) => {
    expect(errorsOf(type, options)).toEqual(["duplicate-wire-value"]);
  });

  test("are fine where another literal tells the cases apart", () => {
    const pull = derive(`{ k: As<"Merged", "closed">; merged: true } | { k: As<"Dropped", "closed">; merged: false }`);
    expectRoundTrip(pull, { k: "closed", merged: false }, { k: "Dropped", merged: false });
  });
});

test("a named catch-all inside Unboxed is told so, and nothing else", () => {
  expect(errorsOf(`Unboxed<Catch<string, { k: "Other"; v: string }>>`)).toEqual(["catch-in-unboxed"]);
});

test.each([
  ['{ t: "a"; v: 1 } | { t: "b"; v: 2 } | { ref: string }', { t: "c", v: 1 }],
  ['{ t: "a"; id: 1 } | { t: "b"; id: 1 } | { id: 1; name: string; mail: string }', { t: "c", id: 1, name: "" }],
  ['{ t: "a"; v: 1 } | { ref: string } | string | 1[]', { t: "c", v: 1 }],
  ['{ t: Key<"a", ["t", "k"]>; v: 1 } | { t: Key<"b", ["t", "k"]>; v: 1 }', { t: "c", v: 1 }],
])("a wrong tag is reported as one in %s", (type, wire) => {
  expectIssuesAt(derive(type), wire, ["t"]);
});

test("issues come from the member whose keys the input has, though another has fewer", () => {
  expectIssuesAt(
    derive("{ id: Int } | { street: string; city: string; zip: string }"),
    { street: "" },
    ["city"],
    ["zip"],
  );
});

test("a wrong tag in a nested record is reported with all that could stand there", () => {
  const converter = derive('{ meta: { type: "a" }; n: Int } | { meta: { type: "b" | "c" } }');
  expect(issuesOf(converter, { meta: { type: "z" } }).map(({ message }) => message)).toEqual([
    'Expected "a" | "b" | "c" at meta.type, received "z"',
  ]);
  expectIssuesAt(converter, { meta: { type: "a" } }, ["n"]);
  expectIssuesAt(converter, { meta: null }, ["meta"]);
});

test.each(['"m"', "'say \"m\"'"])("a wrong %s counts as another member's tag, whatever characters it has", (tag) => {
  const { issues } = derive(`{ a: ${tag}; b: Int } | { a: bigint; b: string; c?: Int }`).decode({ a: 1.5, b: 1 });
  expect(issues.map(({ path }) => path)).toEqual([["a"], ["b"]]);
});
