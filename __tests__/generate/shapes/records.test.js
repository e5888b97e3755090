const {
  derive,
  expectIssuesAt,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
} = require("../../support/converters");

describe("a record", () => {
  test("is an object that is no array", () => {
    const converter = derive("{ length?: Int }");
    expectUntouched(converter, {}, Object.create(null), new (class Ruler {})());
    expectRefused(converter, [], "text", null, undefined, 1, () => {});
  });

  test.each(["a?: Int", "a: Int | undefined", "a: unknown", "a: any", "a: void"])("may lack %s", (field) => {
    expectUntouched(derive(`{ ${field} }`), {}, { a: undefined });
    expectRoundTrip(derive(`{ ${field}; b: Key<1, "B"> }`), { B: 1 }, { b: 1 });
  });

  test("tells null from absent", () => {
    expectIssuesAt(derive("{ a?: Int }"), { a: null }, ["a"]);
    expectIssuesAt(derive("{ a: Int | null }"), {}, ["a"]);
  });

  test.each([`Key<Date | null, "AT">`, "Date | null"])(
    "leaves null, undefined and absent as they came in %s",
    (type) => {
      const converter = derive(`{ at?: ${type} }`);
      const key = type.startsWith("Key") ? "AT" : "at";
      expectRoundTrip(converter, {}, {});
      expectRoundTrip(converter, { [key]: null }, { at: null });
      expectRoundTrip(converter, { [key]: undefined }, { at: undefined });
    },
  );

  test("finds no field in Object.prototype", () => {
    expectUntouched(derive("{ constructor?: string; toString?: Int }"), {}, { constructor: "Ferrari" });
    expectIssuesAt(derive("{ valueOf: {} }"), {}, ["valueOf"]);
    expectRoundTrip(derive(`{ toString?: Key<string, "constructor"> }`), {}, {});
  });

  test("has __proto__ as a key like any other", () => {
    const wire = JSON.parse('{ "__proto__": { "admin": true } }');
    expectRoundTrip(derive(`{ parent: Key<{ admin: boolean }, "__proto__"> }`), wire, { parent: { admin: true } });
    const kept = derive(`{ id?: Key<Int, "ID"> }`).parse(wire);
    expect([Object.keys(kept), kept.admin]).toEqual([["__proto__"], undefined]);
  });

  test("reads the getters of a class, and does not copy them", () => {
    class Order {
      ID = 1;
      get total() {
        return 5;
      }
    }
    expect(derive("{ total: Int }").fromJs(new Order())).toBeInstanceOf(Order);
    expectRead(derive(`{ id: Key<Int, "ID"> }`), new Order(), { id: 1 });
  });

  test("copies only the parts that change", () => {
    const converter = derive(`{ fixed: { list: Int[] }; changing: { on: As<true, 1> } }`);
    const wire = { fixed: { list: [1] }, changing: { on: 1 } };
    expect(converter.parse(wire).fixed).toBe(wire.fixed);
    expect(converter.toJs(converter.parse(wire)).fixed).toBe(wire.fixed);
  });

  test("is not looked at by a toJs that has nothing to convert", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(derive("{ a: { b: Int[] } }").toJs(proxy) === proxy).toBe(true);
  });
});

describe("Key", () => {
  const { derive, errorsOf } = given(`
    type Id = Key<Int, "user-id">;
    interface User { id: Id; nick: Key<string, "n"> | null }
    interface Admin extends User { level: Int }`);

  test("stands behind an alias, or in its field's union", () => {
    expectRoundTrip(derive("User"), { "user-id": 1, n: null }, { id: 1, nick: null });
    expectIssuesAt(derive("User"), { id: 1, nick: null }, ["user-id"], ["n"]);
  });

  test.each([
    `Pick<User, "id">`,
    `Omit<Admin, "nick" | "level">`,
    "Partial<Admin>",
    "Readonly<Partial<User>>",
    `Required<{ id?: Id }>`,
    "{ [P in keyof User]?: User[P] }",
    `Pick<User, "id"> & { note?: string }`,
  ])("stays with its field in %s", (type) => {
    expectRoundTrip(derive(type), { "user-id": 1 }, { id: 1 });
  });

  test("is gone from the type of its field", () => {
    expectUntouched(derive(`{ owner: User["id"]; all: User["id"][] }`), { owner: 1, all: [2] });
  });

  test("lets fields take each other's names", () => {
    expectRoundTrip(derive(`{ a: Key<Int, "b">; b: Key<string, "a"> }`), { a: "x", b: 1 }, { a: 1, b: "x" });
  });

  test.each(["", "0", "a.b", "with space"])("may be %j", (key) => {
    expectRoundTrip(derive(`{ field: Key<Int, "${key}"> }`), { [key]: 1 }, { field: 1 });
  });

  test.each(["Id", "[Id]", "{ ids: Set<Id> }", "Record<string, Id>", `{ id: Id | Key<string, "other"> }`])(
    "is misplaced in %s",
    (type) => expect(errorsOf(type)).toEqual(["misplaced-marker"]),
  );

  test("cannot give two fields one key", () => {
    expect(errorsOf("{ first: Id; second?: Id }")).toEqual(["duplicate-wire-key"]);
    expect(errorsOf("User & { n: string }")).toEqual(["duplicate-wire-key"]);
  });
});

describe("an optional callback", () => {
  const { derive } = require("../../support/converters");
  const onDone = () => {};

  test.each([
    [{}, { runId: 1 }],
    [{ unknownKeys: "strip" }, { runId: 1 }],
    [{ unknownKeys: "reject" }, { runId: 1 }],
    [{ keys: "snake_case" }, { run_id: 1 }],
  ])("is left out by toJs under %j", (options, wire) => {
    expect(derive("{ runId: Int; onDone?: () => void }", options).toJs({ runId: 1, onDone })).toStrictEqual(wire);
  });

  test("does not hide its record's member in a union, or cause a copy where it is absent", () => {
    const { toJs, decode } = derive("{ a: bigint; onDone?: () => void } | { b: 1; onDone?: () => void }");
    const plain = { b: 1 };
    expect(toJs({ a: 1n, onDone })).toStrictEqual({ a: "1" });
    expect(toJs(plain)).toBe(plain);
    expect(decode({ b: 1, onDone: "run()" }).ok).toBe(false);
  });
});

describe("an optional field that holds data or a function", () => {
  const {
    STASH,
    derive,
    expectIssuesAt,
    expectRoundTrip,
    expectUntouched,
    given,
  } = require("../../support/converters");
  const paint = () => "red";
  const COLOR = "lineColor?: string | (() => string)";

  test("is read as its data, and costs no copy without a function", () => {
    const converter = derive(`{ ${COLOR} }`);
    expectUntouched(converter, {}, { lineColor: "red" });
    expectIssuesAt(converter, { lineColor: paint }, ["lineColor"]);
  });

  test.each([
    [{}, { id: 1, more: 2 }],
    [{ unknownKeys: "strip" }, { id: 1 }],
    [{ unknownKeys: "reject" }, { id: 1 }],
    [{ keys: "snake_case" }, { id: 1, more: 2 }],
  ])("is left out where it holds the function, under %j", (options, wire) => {
    const value = Object.freeze({ id: 1, lineColor: paint, ...(options.unknownKeys !== "reject" && { more: 2 }) });
    expect(derive(`{ id: Int; ${COLOR} }`, options).toJs(value)).toStrictEqual(wire);
  });

  test("does not hand the function to what converts the data", () => {
    const unix = { toJs: (date) => date.getTime(), fromJs: (wire) => new Date(wire) };
    const converter = derive("{ at?: Date | (() => Date); all?: bigint[] | (() => []) }", { codecs: { Date: unix } });
    expectRoundTrip(converter, { at: 5, all: ["1"] }, { at: new Date(5), all: [1n] });
    expect(converter.toJs({ at: paint, all: paint })).toStrictEqual({});
  });

  test.each([
    ["untagged", `{ a: bigint } | { b: Int; ${COLOR} }`, { b: 1, lineColor: paint }, { b: 1 }],
    [
      "nested",
      `{ o: { a: Date } } | { o: { ${COLOR} }; b: bigint }`,
      { o: { lineColor: paint }, b: 1n },
      { o: {}, b: "1" },
    ],
    [
      "nested callback",
      "{ o: Date } | { o: { f?: () => void }; b: bigint } | { b: bigint; o: 1; c: 1 }",
      { o: { f: paint }, b: 1n },
      { o: {}, b: "1" },
    ],
    ["would-be tag", '{ k?: "a" | (() => "a"); n: bigint } | { k: "b"; n: Date }', { k: paint, n: 1n }, { n: "1" }],
    [
      "with a rule",
      "{ a?: Where<Int, { minimum: 1 }> | (() => 1); b?: 1 | (() => 1) } | { a?: Date | (() => 1) }",
      { a: paint, b: paint },
      {},
    ],
    [
      "beside its twin",
      "{ a?: 1; n: bigint } | { a?: 1 | (() => 1); n: bigint | Date }",
      { a: paint, n: 1n },
      { n: "1" },
    ],
    ["in a list", "{ a?: 1 | (() => 1) }[] | { c?: 1 | (() => 1) }[]", [{ c: paint }], [{}]],
    ["external", `ExternalTag<"t", { t: "A"; n: Int; ${COLOR} }>`, { t: "A", n: 1, lineColor: paint }, { A: { n: 1 } }],
    ["external value", 'ExternalTag<"t", { t: "A"; value?: Int | (() => 1) }>', { t: "A", value: paint }, { A: null }],
    ["catch-all", `{ t: "a" } | { t: Catch<string>; ${COLOR} }`, { t: "z", lineColor: paint }, { t: "z" }],
  ])("does not hide its member in a union: %s", (_, type, value, wire) => {
    expect(derive(type).toJs(value)).toStrictEqual(wire);
  });

  test("breaks no rule with its function, so its member is not passed over", () => {
    const type = "{ a?: Where<Int, { minimum: 1 }> | (() => 1); c: 1; d: 1 } | { b?: Date; c: 1 }";
    expect(derive(type, { unknownKeys: "strip" }).toJs({ a: paint, c: 1, d: 1 })).toStrictEqual({ c: 1, d: 1 });
  });

  test("does not share its code with a field that holds only the data", () => {
    const { toJs } = derive("{ x: { a?: 1; n: bigint }; y: { a?: 1 | (() => 1); n: bigint } }");
    expect(toJs({ x: { n: 1n }, y: { a: paint, n: 2n } })).toStrictEqual({ x: { n: "1" }, y: { n: "2" } });
  });

  test("keeps the getters and the hidden keys of its record", () => {
    const { parse, toJs } = derive(`{ userId: Int; ${COLOR} }`, { keys: "snake_case" });
    const read = parse({ user_id: 1, userId: "x" });
    expect(read[STASH]).toBeDefined();
    expect(toJs({ ...read, lineColor: paint })).toStrictEqual({ user_id: 1, userId: "x" });
    const withGetter = Object.assign(Object.create({ id: 1 }), { lineColor: paint });
    expect(derive(`{ id: Int; ${COLOR} }`).toJs(withGetter)).toStrictEqual({ id: 1 });
  });

  test("is opened, and described, as its data alone", () => {
    const [mixed, data] = [" | (() => 1)", ""].map((more) =>
      derive(`Open<{ a?: "x" | "y"${more} }>`, { jsonSchema: true }),
    );
    expect(mixed.parse({ a: "z" })).toEqual({ a: "z" });
    expect(mixed.jsonSchema()).toEqual(data.jsonSchema());
  });

  test("keeps a function that has a codec", () => {
    const Paint = { toJs: (one) => ({ calls: one() }), fromJs: (wire) => (wire.calls ? paint : undefined) };
    const { toJs } = given("type Paint = () => string;").derive("{ a?: string | Paint }", { codecs: { Paint } });
    expect(toJs({ a: paint })).toEqual({ a: { calls: "red" } });
  });
});
