const {
  derive,
  expectIssuesAt,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
} = require("../../support/converters");

describe("a tagged union", () => {
  test.each([
    ['"a"', '"b"', "a", "b", "c"],
    ["0", "1", 0, 1, "0"],
    ["true", "false", true, false, 0],
    ["null", '"b"', null, "b", "null"],
  ])("chooses between the tags %s and %s", (first, second, one, other, unknown) => {
    const converter = derive(`{ tag: ${first}; size: Int } | { tag: ${second}; size: string }`);
    expectUntouched(converter, { tag: one, size: 1 }, { tag: other, size: "s" });
    expectIssuesAt(converter, { tag: one, size: "s" }, ["size"]);
    expectIssuesAt(converter, { tag: unknown, size: 1 }, ["tag"]);
    expectIssuesAt(converter, { size: 1 }, ["tag"]);
  });

  test.each([3, 12, 60])("of %d cases sends each tag to its own case", (size) => {
    const indexes = [...Array(size).keys()];
    const converter = derive(indexes.map((n) => `{ type: As<${n}, "case.${n}">; field${n}: Int }`).join(" | "));
    for (const n of indexes) {
      expectRoundTrip(converter, { type: `case.${n}`, [`field${n}`]: n }, { type: n, [`field${n}`]: n });
      expectIssuesAt(converter, { type: `case.${n}` }, [`field${n}`]);
    }
    for (const type of ["case.x", "cose.1", "", "valueOf", 1, null, ["case.1"]]) {
      expectIssuesAt(converter, { type, field1: 1 }, ["type"]);
    }
  });

  test("renames its tag's key and value together", () => {
    const converter = derive(`{ kind: Key<As<"A", 1>, "@type"> } | { kind: Key<As<"B", 2>, "@type">; n: Int }`);
    expectRoundTrip(converter, { "@type": 2, n: 0 }, { kind: "B", n: 0 });
    expectIssuesAt(converter, { kind: "A" }, ["@type"]);
  });

  test("takes a case whose tag is optional", () => {
    const converter = derive(`{ type?: "text"; text: string } | { type: "image"; url: string }`);
    expectUntouched(converter, { text: "" }, { type: "text", text: "" }, { type: "image", url: "" });
    expectIssuesAt(converter, { url: "" }, ["text"]);
  });

  test("takes cases from generic aliases, intersections and other unions", () => {
    const { derive } = given(`
      type Outcome<T, E> = { ok: true; value: T } | { ok: false; error: E };
      type Stamped = { at: Date } & (Outcome<Set<Int>, As<"Late", 408>> | { ok: null });`);
    const [wire, at] = ["2026-01-01T00:00:00.000Z", new Date("2026-01-01")];
    expectRoundTrip(derive("Stamped"), { at: wire, ok: false, error: 408 }, { at, ok: false, error: "Late" });
    expectRoundTrip(derive("Stamped"), { at: wire, ok: true, value: [1] }, { at, ok: true, value: new Set([1]) });
  });

  test("lets a member with a plain string for its tag take whatever fits it", () => {
    const converter = derive(`{ type: "sized"; size: Int } | { type: string }`);
    expectUntouched(converter, { type: "sized", size: "large" }, { type: "other" });
    expect(converter.isKnown({ type: "other" })).toBe(true);
  });
});

describe("an in-place catch-all", () => {
  const { derive, errorsOf } = given(`
    type Block = { type: "text"; text: string } | { type: "rule" } | { type: Catch<string>; id?: Int };`);

  test("gives the object as it came", () => {
    expectUntouched(derive("Block"), { type: "video", src: "" }, { type: "", text: 1 }, { type: "constructor", id: 1 });
  });

  test("takes neither a known tag with a wrong payload nor a tag of another kind", () => {
    expectIssuesAt(derive("Block"), { type: "text", id: 1 }, ["text"]);
    for (const wire of [{ type: 1 }, { type: null }, {}]) expectIssuesAt(derive("Block"), wire, ["type"]);
  });

  test("checks and converts its own fields", () => {
    expectIssuesAt(derive("Block"), { type: "video", id: "1" }, ["id"]);
    const converter = derive(`{ code: 1 } | { code: Catch<Int>; tags: Key<Set<string>, "TAGS"> }`);
    expectRoundTrip(converter, { code: 2, TAGS: ["a"] }, { code: 2, tags: new Set(["a"]) });
  });

  test("takes no spelling of a known tag", () => {
    const converter = derive(`{ code: As<"Ok", [200, 204]>; body: string } | { code: Catch<Int> }`);
    expectIssuesAt(converter, { code: 204 }, ["body"]);
  });

  test("may stand first, and beside one for the other kind of tag", () => {
    const converter = derive(`{ id: Catch<Int>; n: Int } | { id: Catch<string>; s: string } | { id: 0 } | { id: "" }`);
    const wires = [{ id: 0 }, { id: "" }, { id: 1, n: 1 }, { id: "1", s: "" }];
    expectUntouched(converter, ...wires);
    expect(wires.map(converter.isKnown)).toEqual([true, true, false, false]);
    expectIssuesAt(converter, { id: 1, s: "" }, ["n"]);
  });

  test("leaves the tags of cases that join its union to them", () => {
    expectIssuesAt(derive(`Block | { type: "video"; src: string }`), { type: "video" }, ["src"]);
  });

  test("leaves to a pattern the tags that match it", () => {
    const converter = derive("{ type: `on${string}`; target: string } | { type: Catch<string> }");
    expectUntouched(converter, { type: "onClick", target: "" }, { type: "click" });
    expectIssuesAt(converter, { type: "onClick" }, ["target"]);
  });

  test("is no catch-all case where only a part of the field's type is a Catch", () => {
    expect(derive(`{ state: "a" | Catch<string> }`).isKnown({ state: "z" })).toBe(true);
  });

  test("is one too many beside another for strings", () => {
    expect(errorsOf("Block | { type: Catch<string>; note: string }")).toEqual(["duplicate-catch"]);
  });
});

describe("a variant with its payload in an array", () => {
  const { derive } = given(`
    type Command = ["stop"] | [As<"Move", "mv">, Int, Int?] | [0, Date] | [Catch<Int>, ...unknown[]] | "idle";`);

  test("is chosen by its first item", () => {
    expectUntouched(derive("Command"), ["stop"], "idle");
    expectRoundTrip(derive("Command"), ["mv", 1], ["Move", 1]);
    expectRead(derive("Command"), [0, "2026-01-01"], [0, new Date("2026-01-01")]);
  });

  test("needs the length and the items of that case", () => {
    const converter = derive("Command");
    expectRefused(converter, ["stop", 1], ["mv", 1, 2, 3], "stop", { 0: "stop", length: 1 });
    expectIssuesAt(converter, ["mv", 1, "2"], [2]);
    expectIssuesAt(converter, ["Move", 1], [0]);
  });

  test("is caught only where its first item is unknown", () => {
    const converter = derive("Command");
    expectUntouched(converter, [7], [7, "any", null]);
    expectIssuesAt(converter, [0, "soon"], [1]);
    expect([[7], ["stop"], "idle"].map(converter.isKnown)).toEqual([false, true, true]);
  });
});

test("many cases that differ only in their tag are each checked, and so is the one that differs", () => {
  const tags = Array.from({ length: 20 }, (_, index) => `order.step_${index}`);
  const type = `${tags.map((tag) => `{ type: "${tag}"; id: Int }`).join(" | ")} | { type: "note"; id: string }`;
  for (const [whole, wrap] of [
    [type, (wire) => wire],
    [`(${type})[]`, (wire) => [wire]],
  ]) {
    const reads = (tag, id) => derive(whole).decode(wrap({ type: tag, id })).ok;
    const trials = [
      [tags[0], 1],
      [tags[19], 1],
      ["note", "a"],
      [tags[19], "a"],
      ["note", 1],
      ["order.step_20", 1],
      [7, 1],
    ];
    expect(trials.map(([tag, id]) => reads(tag, id))).toEqual([true, true, true, false, false, false, false]);
  }
});

test("isKnown gives a boolean where the test of a case ends in a boolean field", () => {
  const { isKnown } = derive("{ code: Where<number, { minimum: 1 }>; ok: boolean } | { code: Catch<string> }");
  expect([{ code: 2, ok: true }, { code: "x" }].map(isKnown)).toEqual([true, false]);
});
