const { STASH, expectIssuesAt, expectRoundTrip, expectUntouched, given } = require("../../support/converters");

const { derive, errorsOf } = given(`
  type Paid = { kind: As<"Paid", "paid">; cents: Int };
  type Exposed = Tag<"kind", Paid | Catch<string, { kind: "Other"; name: Key<string, "kind">; id?: Int }>>;
  type Hidden = Tag<"kind", Paid | Catch<string, { kind: "Other" }>>;
  type Status = Tag<"kind", { kind: 200 } | Catch<Int, { kind: "Other"; code: Key<Int, "kind"> }>>;`);

describe("a named catch-all that exposes its tag", () => {
  test("gives the tag in that field, whatever names the program uses", () => {
    for (const name of ["refunded", "", "Paid", "Other", "__proto__"]) {
      expectRoundTrip(derive("Exposed"), { kind: name, extra: [1] }, { kind: "Other", name, extra: [1] });
    }
  });

  test("refuses a known tag with a wrong payload, and a wrong payload of its own", () => {
    expectIssuesAt(derive("Exposed"), { kind: "paid", id: 1 }, ["cents"]);
    expectIssuesAt(derive("Exposed"), { kind: "new", id: "1" }, ["id"]);
    expectIssuesAt(derive("Exposed"), { kind: 1 }, ["kind"]);
  });

  test("keeps an undeclared key that has the exposing field's name", () => {
    const value = { kind: "Other", name: "new", [STASH]: { name: "Ada" } };
    expectRoundTrip(derive("Exposed"), { kind: "new", name: "Ada" }, value);
  });

  test("writes a tag that was changed to another unknown one", () => {
    expect(derive("Exposed").toJs({ kind: "Other", name: "newer" })).toStrictEqual({ kind: "newer" });
  });

  test.each([
    ["Exposed", { kind: "Other", name: "paid" }],
    ["Exposed", { kind: "Other" }],
    ["Status", { kind: "Other", code: 200 }],
    ["Status", { kind: "Other", code: 1.5 }],
  ])("%s does not write %j, which would not be read back", (type, value) => {
    expect(() => derive(type).toJs(value)).toThrow(TypeError);
  });

  test("names the tag as the program does in Tag, and as the wire does in Key", () => {
    const converter = derive(
      `Tag<"kind", { kind: Key<"a", "$t"> } | Catch<string, { kind: "Other"; name: Key<string, "$t"> }>>`,
    );
    expectRoundTrip(converter, { $t: "a" }, { kind: "a" });
    expectRoundTrip(converter, { $t: "z" }, { kind: "Other", name: "z" });
  });

  test("works under both casings", () => {
    const converter = derive(
      `Tag<"eventType", { eventType: "signedUp" } | Catch<string, { eventType: "other"; raw: Key<string, "event_type"> }>>`,
      { keys: "snake_case", literals: "kebab-case" },
    );
    expectRoundTrip(converter, { event_type: "signed-up" }, { eventType: "signedUp" });
    expectRoundTrip(converter, { event_type: "signedUp" }, { eventType: "other", raw: "signedUp" });
  });
});

describe("a named catch-all that does not expose its tag", () => {
  test("carries it under the symbol, so that it survives a spread", () => {
    const converter = derive("Hidden");
    expectRoundTrip(converter, { kind: "new" }, { kind: "Other", [STASH]: { kind: "new" } });
    expect(converter.toJs({ ...converter.parse({ kind: "new" }), seen: true })).toEqual({ kind: "new", seen: true });
  });

  test("is not written once a copy has lost the tag", () => {
    const converter = derive("Hidden");
    const copy = structuredClone(converter.parse({ kind: "new" }));
    expect(() => converter.toJs(copy)).toThrow(
      new TypeError('The catch-all case "Other" has lost the tag that it caught'),
    );
  });

  test.each(["strip", "reject"])("still writes the tag back under %s", (unknownKeys) => {
    const converter = derive("Hidden", { unknownKeys });
    expect(converter.toJs(converter.parse({ kind: "new" }))).toStrictEqual({ kind: "new" });
  });
});

describe("a named catch-all in a larger type", () => {
  test("is the only case that isKnown denies", () => {
    const converter = derive("Exposed | null");
    const wires = [{ kind: "paid", cents: 1 }, { kind: "Paid" }, null];
    expect(wires.map(converter.parse).map(converter.isKnown)).toEqual([true, false, true]);
  });

  test("is converted inside records, arrays and dictionaries", () => {
    expectRoundTrip(
      derive("{ byDay: Record<string, Status[]> }"),
      { byDay: { mon: [{ kind: 200 }, { kind: 503 }] } },
      { byDay: { mon: [{ kind: 200 }, { kind: "Other", code: 503 }] } },
    );
  });

  test("leaves the tags of cases that join its union to them", () => {
    const converter = derive(`Exposed | { kind: "voided"; why: string }`);
    expectIssuesAt(converter, { kind: "voided" }, ["why"]);
    expect(() => converter.toJs({ kind: "Other", name: "voided" })).toThrow(TypeError);
  });

  test.each(["Readonly<Exposed>", "Exposed & { id: Int }", `Extract<Exposed, { kind: "Other" }>`])(
    "survives %s",
    (type) => expectRoundTrip(derive(type), { kind: "new", id: 1 }, { kind: "Other", name: "new", id: 1 }),
  );

  test("may hold its own union", () => {
    const converter = given(`
      type Node = Tag<"t", { t: "leaf"; n: Int } | Catch<string, { t: "Other"; raw: Key<string, "t">; child: Node }>>;
    `).derive("Node");
    const leaf = { t: "leaf", n: 1 };
    expectRoundTrip(converter, { t: "new", child: leaf }, { t: "Other", raw: "new", child: leaf });
    expectIssuesAt(converter, { t: "new", child: { t: "leaf" } }, ["child", "n"]);
  });

  test("may be the only case", () => {
    const converter = derive(`Tag<"t", Catch<number, { t: "Any"; n: Key<number, "t"> }>>`);
    expectRoundTrip(converter, { t: 0.5 }, { t: "Any", n: 0.5 });
  });

  test("may stand beside an in-place one for the other kind of tag", () => {
    const converter = derive(`Tag<"kind", { kind: Catch<Int> } | Hidden>`);
    expectUntouched(converter, { kind: 7 });
    expect(converter.parse({ kind: "7" }).kind).toBe("Other");
  });
});

test.each([
  [`Paid | Catch<string, { kind: "Other" }>`, "catch-needs-tag"],
  [`Tag<"kind", Paid | Catch<string, Date>>`, "catch-payload"],
  [`Tag<"kind", Paid | Catch<string, { kind: "A" } | { kind: "B" }>>`, "catch-payload"],
  [`Tag<"kind", Paid | { kind: string }>`, "bad-tag"],
  [`Tag<"kind", Paid | { other: 1 }>`, "bad-tag"],
  [`Tag<"kind", Paid | Catch<string, { kind: string }>>`, "bad-tag"],
  [`Tag<"kind", Paid | Catch<string, { kind: "A"; n: Key<Int, "kind"> }>>`, "catch-field"],
  [`Tag<"kind", Paid | Catch<number, { kind: "A"; n: Key<Int, "kind"> }>>`, "catch-field"],
  [`Tag<"kind", Paid | Catch<string, { kind: "A"; n?: Key<string, "kind"> }>>`, "catch-field"],
  [`Tag<"kind", Hidden | Catch<string, { kind: "Second" }>>`, "duplicate-catch"],
  [`Tag<"kind", Hidden | { kind: Catch<string> }>`, "duplicate-catch"],
  [`Hidden | Unboxed<{ kind: "Count"; value: { count: Int } }>`, "catch-in-unboxed"],
])("%s is a %s", (type, code) => {
  expect(errorsOf(type)).toContain(code);
});
