// A catch-all yields to each case that no other tag tells apart from it, and to no others.
const {
  derive,
  errorsOf,
  expectIssuesAt,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
} = require("../support/converters");

test.each([
  ["in a nested record", '{ h: { t: "ping" }; n: Int } | { h: { t: Catch<string> } }', (t) => ({ h: { t } })],
  [
    "two records down",
    '{ h: { m: { t: "ping" } }; n: Int } | { h: { m: { t: Catch<string> } } }',
    (t) => ({ h: { m: { t } } }),
  ],
  [
    "in a nested union",
    '{ h: { t: "ping" }; n: Int } | { h: { t: "x" } | { t: Catch<string> } | null }',
    (t) => ({ h: { t } }),
  ],
  ["that is optional", '{ t?: "ping"; n: Int } | { t: "x" | Catch<string> }', (t) => ({ t })],
  ["of an open enum", '{ t: "ping" | Catch<string>; n: Int } | { t: "x" | Catch<string> }', (t) => ({ t })],
  [
    "under a later key",
    '{ t: Key<"ping", ["t", "k"]>; n: Int } | { t: Key<Catch<string>, ["t", "k"]> }',
    (t) => ({ t }),
  ],
  [
    "in the payload of a box",
    'Unboxed<{ kind: "P"; p: { t: "ping"; n: Int } }> | { t: Catch<string> }',
    (t) => ({ t }),
  ],
])("a known tag %s is not caught", (_, type, wireOf) => {
  const converter = derive(type);
  expectRoundTrip(converter, wireOf("pong"), wireOf("pong"));
  expectIssuesAt(converter, { ...wireOf("ping"), n: "junk" }, ["n"]);
});

test("a nested catch-all does not take a known tag's name in the program", () => {
  const converter = derive('{ h: { t: As<"Ping", "p"> }; n: Int } | { h: { t: Catch<string> } }');
  expect(converter.decode({ h: { t: "Ping" } }).ok).toBe(false);
});

test("two catch-alls that yield to different rules stay two", () => {
  const { derive } = given(
    "type Reply<N extends number> = { code: Where<Int, { minimum: N }>; reason: string } | { code: Catch<Int> };",
  );
  const converter = derive("{ a?: Reply<500>; b?: Reply<400> }");
  expectIssuesAt(converter, { b: { code: 404 } }, ["b", "reason"]);
  expectUntouched(converter, { a: { code: 404 } });
});

test("a type yields only in the union where it has siblings", () => {
  const { derive } = given("type Head = { t: Catch<string> };");
  expectUntouched(derive('[Head, { h: { t: "ping" }; n: Int } | { h: Head }]'), [{ t: "ping" }, { h: { t: "z" } }]);
});

describe("a union of two levels", () => {
  const { derive } = given(`type Hook =
    | { event: "issue"; action: "opened"; title: string }
    | { event: "issue"; action: Catch<string> }
    | { event: "pull"; action: As<"Merged", ["merged", "Merged"]>; sha: string }
    | { event: "pull"; action: Catch<string> };`);

  test.each(["{ event: Catch<string> }", "{ event: Catch<string>; action: Catch<string> }"])(
    "has a catch-all for each event, and %s",
    (last) => {
      const converter = derive(`Hook | ${last}`);
      const unknown = [
        { event: "issue", action: "merged" },
        { event: "pull", action: "opened" },
        { event: "wiki", action: "opened" },
      ];
      expectUntouched(converter, ...unknown);
      expect(unknown.some(converter.isKnown)).toBe(false);
      expectIssuesAt(converter, { event: "pull", action: "merged" }, ["sha"]);
    },
  );
});

test("a bare catch-all, one for records and a box stand together", () => {
  const converter = derive(
    '"auto" | Catch<string> | { t: "tool"; name: string } | { t: Catch<string> } | Unboxed<{ k: "N"; n: Int }>',
  );
  expectUntouched(converter, "required", { t: "allowed" });
  expectRoundTrip(converter, 4, { k: "N", n: 4 });
  expectIssuesAt(converter, { t: "tool" }, ["name"]);
  expectRefused(converter, true);
});

test.each([
  ["{ a: Catch<string> } | { b: Catch<string> }", "duplicate-catch"],
  ['{ e: "a"; t: Catch<string>; x: 1[] } | { e: "a"; t: Catch<string>; x: 2[] }', "duplicate-catch"],
  ['Unboxed<{ t: "Px"; n: Int }> | { t: Catch<string> }', "catch-in-unboxed"],
  ['Unboxed<{ k: "Px"; p: { n: Int } }> | { t: Catch<string> }', "catch-in-unboxed"],
])("%s could take one value twice, and is a %s", (type, code) => {
  expect(errorsOf(type)).toEqual([code]);
});

test("a catch-all does not take a tag that a case has under another key", () => {
  expect(derive('{ t: Key<"ping", "k">; n: Int } | { t: Catch<string> }').decode({ t: "ping" }).ok).toBe(false);
});
