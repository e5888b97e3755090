const {
  STASH,
  expectIssuesAt,
  expectRead,
  expectRoundTrip,
  expectUntouched,
  given,
  issuesOf,
} = require("../../support/converters");

const { derive } = given(`
  interface Plain { id: Int; inner?: { on: boolean } }
  interface Renamed { id: Key<Int, "ID">; note?: Key<string, "NOTE"> }
  type Block = { type: "text"; text: string } | { type: Catch<string> };`);

describe("keep", () => {
  test("carries undeclared keys both ways, with no symbol where they have a place", () => {
    expectUntouched(derive("Plain"), { id: 1, extra: 2, inner: { on: true, extra: 3 } });
    expectRoundTrip(derive("Renamed"), { ID: 1, extra: undefined, 5: null }, { id: 1, extra: undefined, 5: null });
  });

  test("sees an undeclared key that stands where an optional field is absent", () => {
    expectRoundTrip(derive("Renamed"), { ID: 1, extra: 2 }, { id: 1, extra: 2 });
  });

  test("sets aside a key that would pass for a renamed field", () => {
    expectRoundTrip(derive("Renamed"), { ID: 1, id: "x", note: 2 }, { id: 1, [STASH]: { id: "x", note: 2 } });
  });

  test("sets aside a key that would pass for a sibling's renamed field", () => {
    const converter = derive(`{ text: string } | { url: Key<string, "href"> }`);
    expectRoundTrip(converter, { text: "", url: 1 }, { text: "", [STASH]: { url: 1 } });
  });

  test("keeps what it set aside through a spread", () => {
    const converter = derive("Renamed");
    const changed = { ...converter.parse({ ID: 1, id: "x" }), id: 2 };
    expect(converter.toJs(changed)).toStrictEqual({ ID: 2, id: "x" });
  });

  test("never lets an undeclared key of the program overwrite a field on the wire", () => {
    expect(derive("Renamed").toJs({ id: 1, ID: "x", NOTE: 2 })).toStrictEqual({ ID: 1 });
  });
});

describe("strip", () => {
  const strip = (type) => derive(type, { unknownKeys: "strip" });

  test.each([
    ["Plain", { id: 1, x: 0, inner: { on: true, x: 0 } }, { id: 1, inner: { on: true } }],
    ["Plain[]", [{ id: 1, x: 0 }], [{ id: 1 }]],
    ["[Plain | null]", [{ id: 1, x: 0 }], [{ id: 1 }]],
    ["Record<string, Plain>", { any: { id: 1, x: 0 } }, { any: { id: 1 } }],
    [`Partial<Record<"a" | "b", Int>>`, { a: 1, c: 1 }, { a: 1 }],
    ["{ [key: `x-${string}`]: Int }", { "x-a": 1, y: 1 }, { "x-a": 1 }],
    ["Block", { type: "video", src: "" }, { type: "video" }],
    ["{ data: unknown; more: object }", { data: { x: 0 }, more: { x: 0 }, x: 0 }, { data: { x: 0 }, more: { x: 0 } }],
  ])("drops the undeclared keys of %s both ways", (type, full, bare) => {
    expectRead(strip(type), full, bare);
    expect(strip(type).toJs(full)).toStrictEqual(bare);
  });

  test("sets nothing aside, and drops what keep set aside", () => {
    expectRead(strip("Renamed"), { ID: 1, id: "x", note: 2 }, { id: 1 });
    expect(strip("Renamed").toJs(derive("Renamed").parse({ ID: 1, id: "x" }))).toStrictEqual({ ID: 1 });
  });
});

describe("reject", () => {
  const reject = (type) => derive(type, { unknownKeys: "reject" });

  test("gives the input itself where every key is declared", () => {
    expectUntouched(reject("Plain"), { id: 1 }, { id: 1, inner: undefined }, { id: 1, inner: { on: true } });
  });

  test("makes an issue of each undeclared key, after those of the fields", () => {
    const wire = { x: 1, y: undefined, id: "1", inner: { on: true, z: 1 } };
    expectIssuesAt(reject("Plain"), wire, ["id"], ["inner", "z"], ["x"], ["y"]);
  });

  test("goes by wire keys", () => {
    expectRoundTrip(reject("Renamed"), { ID: 1 }, { id: 1 });
    expectIssuesAt(reject("Renamed"), { ID: 1, note: "" }, ["note"]);
  });

  test("takes the keys that an index signature declares", () => {
    expectIssuesAt(reject("{ id: Int; [key: `x-${string}`]: Int }"), { id: 1, "x-a": 1, y: 1 }, ["y"]);
  });

  test("holds for a catch-all case too", () => {
    expectIssuesAt(reject("Block"), { type: "video", src: "" }, ["src"]);
  });

  test("does not mix the keys of two members", () => {
    const converter = reject("{ a: Int } | { b: Int }");
    expectUntouched(converter, { b: 1 });
    expect(issuesOf(converter, { a: 1, b: 1 })).toHaveLength(1);
  });
});

describe("an object type that an operator has emptied", () => {
  const { derive } = require("../../support/converters").given(`
    type Auth = Omit<{ passwordHash: string }, "passwordHash">;
    interface Heir extends Auth {}`);

  test.each(["Auth", "Heir", "Auth & Pick<Auth, never>"])("%s has no key to keep", (type) => {
    expect(derive(type, { unknownKeys: "strip" }).toJs({ passwordHash: "x" })).toStrictEqual({});
    expect(derive(type, { unknownKeys: "reject" }).decode({ passwordHash: "x" }).ok).toBe(false);
  });

  test("is anything but null where keys are kept, as {} always is", () => {
    expect([derive("Auth").fromJs("a"), derive("{}", { unknownKeys: "strip" }).fromJs("a")]).toEqual(["a", "a"]);
  });
});
