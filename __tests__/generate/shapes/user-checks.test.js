const { expectRead, expectRoundTrip, expectUntouched, given, issuesOf } = require("../../support/converters");

const { derive, errorsOf } = given(`
  interface Stay { from: Int; to: Int }
  interface Trip extends Stay { guest?: string }
  type Alias = Stay;
  type Even = Int;
  type Big = Even;
  type Plan = "free" | "team";
  type Word = string;
  type Maybe = Int | null | undefined;
  type Pair = [Int, Int];
  type Tree = { n: Int; kids: Tree[] };
  type Box = Unboxed<{ kind: "box"; count: Int }>;
  type Move = { kind: "Move"; x: Int };
  type Quit = { kind: "Quit" };
  type Solo = "solo";
  type Meta = unknown;
  type Mixed = Even | string;
  type Loose = string & {};
  type Same<T> = { [K in keyof T]: T[K] };
  type Frozen<T> = { readonly [K in keyof T]: Frozen<T[K]> };
  type Dates<T> = { [K in keyof T]: Date };
  interface Form { name: Where<string, { minLength: 2 }>; n: Even; list: Where<Int[], { minItems: 1 }>; at: Default<Int, 7> }`);

const Stay = ({ from, to }) => (from < to ? undefined : "Backwards");
const Even = (n) => (n % 2 === 0 ? undefined : "Odd");
const never = () => "No";
const backwards = { from: 2, to: 1 };

const said = (type, checks, wire, options) =>
  issuesOf(derive(type, { checks, ...options }), wire).map(({ path, message }) => `${path.join(".")}: ${message}`);

test("a check gets the program's value, and toJs does not run it", () => {
  const check = jest.fn();
  const converter = given("type Row = { dueAt: Date; n: Default<Int, 1> }").derive("Row", {
    keys: "snake_case",
    checks: { Row: check },
  });
  const value = converter.parse({ due_at: "1970-01-01" });
  converter.toJs(value);
  expect(check.mock.calls).toEqual([[{ dueAt: new Date(0), n: 1 }]]);
  expectUntouched(derive("Stay[]", { checks: { Stay } }), [{ from: 1, to: 2 }]);
});

test("it returns nothing, a message, or failures with paths and codes", () => {
  const withResult = (result) => derive("{ stay: Stay }", { checks: { Stay: () => result }, message: () => undefined });
  const wire = { stay: backwards };
  for (const result of [undefined, null, []]) expectRead(withResult(result), wire, wire);
  expect(issuesOf(withResult("No"), wire)).toEqual([
    { path: ["stay"], expected: "a valid Stay", received: "an object", message: "No", code: "check" },
  ]);
  expect(
    issuesOf(
      withResult([
        { message: "", path: ["to"], code: "order" },
        { message: "Gone", path: ["x", 0] },
      ]),
      wire,
    ),
  ).toMatchObject([
    { path: ["stay", "to"], message: "", code: "order", received: "a number" },
    { path: ["stay", "x", 0], message: "Gone", code: "check", received: "undefined" },
  ]);
  expect(issuesOf(withResult(Array(200).fill({ message: "No" })), wire)).toHaveLength(100);
  for (const result of [true, false, Promise.resolve(), {}])
    expect(() => withResult(result).fromJs(wire)).toThrow(
      /^A check must return nothing, a string or \{ message \} objects/,
    );
});

describe("a check holds", () => {
  test.each([
    ...[
      "Stay",
      "Alias",
      "Trip",
      "Stay & { more?: 1 }",
      "Trip & { more?: 1 }",
      "Readonly<Stay>",
      "Required<Stay>",
      "Same<Trip>",
    ],
    ...["Open<Stay>", "Open<Trip & { more?: 1 }>", "Stay | null", "NonNullable<Stay | null>", "{ a: Stay }['a']"],
  ])("for %s", (type) => {
    expect(said(type, { Stay }, backwards)).toEqual([": Backwards"]);
  });

  test.each([
    ["Set<Even>", { Even }, [2, 3], "1: Odd"],
    ["Record<string, Even>", { Even }, { a: 1 }, "a: Odd"],
    ["Record<Even, 1>", { Even }, { 2: 1, 3: 1 }, "3: Odd"],
    ["Record<Word, 1>", { Word: never }, { a: 1 }, "a: No"],
    ["Map<Even, 1>", { Even }, { 3: 1 }, "3: Odd"],
    ["{ a?: Even }", { Even }, { a: 1 }, "a: Odd"],
    ["{ a: Date }", { Date: never }, { a: "2026-01-01" }, "a: No"],
    ["{ a: boolean }", { boolean: never }, { a: true }, "a: No"],
    ["Plan", { Plan: never }, "free", ": No"],
    ["Maybe", { Maybe: never }, null, ": No"],
    ["Pair", { Pair: never }, [1, 2], ": No"],
    ["Readonly<Pair>", { Pair: never }, [1, 2], ": No"],
    ["Frozen<Tree>", { Tree: never }, { n: 1, kids: [] }, ": No"],
    ["Box", { Box: ({ count }) => Even(count) }, 1, ": Odd"],
    ['Unboxed<{ kind: "outer"; inner: Box }> | "none"', { Box: ({ count }) => Even(count) }, 1, ": Odd"],
    ['Unboxed<{ kind: "n"; n: Even }>', { Even }, 1, ": Odd"],
    ['ExternalTag<"kind", Move | Quit>', { Move: ({ x }) => Even(x) }, { Move: { x: 1 } }, ": Odd"],
    ['ExternalTag<"kind", Move | Quit>', { Quit: never }, "Quit", ": No"],
    ['ExternalTag<"kind", Move | Quit>', { Quit: never }, { Quit: {} }, ": No"],
    [
      'ExternalTag<"kind", { kind: Plan; n: Int } | Quit>',
      { Plan: (plan) => `No ${plan}` },
      { team: { n: 1 } },
      ": No team",
    ],
    ['ExternalTag<"kind", { kind: Solo } | Move>', { Solo: never }, "solo", ": No"],
    ["Unboxed<{ kind: Solo; n: Int }>", { Solo: never }, 1, ": No"],
    ["{ a: Meta; b: Meta[] }", { Meta: never }, { a: 1, b: [] }, "a: No"],
    ["Meta[]", { Meta: never }, [1], "0: No"],
    ['{ t: "a" } | { t: Loose }', { Loose: never }, { t: "b" }, "t: No"],
    ['{ plan: Plan; a?: 1 } | { plan: "other" }', { Plan: never }, { plan: "free" }, "plan: No"],
  ])("in %s", (type, checks, wire, message) => {
    expect(said(type, checks, wire)).toEqual([message]);
  });

  test("for what a codec has read", () => {
    const codecs = { Stay: { toJs: String, fromJs: (wire) => ({ from: +wire[0], to: +wire[1] }) } };
    expect(said("Stay[]", { Stay }, ["12", "21"], { codecs })).toEqual(["1: Backwards"]);
  });

  test("not for one member of what a codec reads", () => {
    const codecs = { Mixed: { toJs: String, fromJs: (wire) => wire } };
    const check = jest.fn(Even);
    derive("[Mixed, Even]", { checks: { Even: check }, codecs }).parse(["a", 2]);
    expect(check.mock.calls).toEqual([[2]]);
  });

  test("for an open string whose values are reported", () => {
    expect(said('"a" | Loose', { Loose: never }, "b", { onUnknown: () => {} })).toEqual([": No"]);
  });

  test("beside the check of an alias", () => {
    expect(said("Big", { Even, Big: never }, 1)).toEqual([": Odd", ": No"]);
    expect(said("[Even, Big]", { Even, Big: never }, [2, 2])).toEqual(["1: No"]);
  });
});

test("it holds nowhere else", () => {
  expectRead(derive("[Even, Int]", { checks: { Even } }), [2, 1], [2, 1]);
  expectRead(derive("{ a: Maybe; b: Default<Even, 1> }", { checks: { Maybe: never, Even } }), {}, { b: 1 });
  expectRead(derive('Unboxed<{ kind: "a"; it: Meta }>', { checks: { Meta: never } }), undefined, {
    kind: "a",
    it: undefined,
  });
  expectRead(derive("Open<Plan>", { checks: { Plan: never } }), "gold", "gold");
  for (const type of ["Partial<Stay>", 'Pick<Stay, "to">', "Dates<Stay>", "{ from: Int; to: Int }"])
    expect(errorsOf(type, { checks: { Stay } })).toEqual(["unused-check"]);
  expect(errorsOf("Dates<Pair>", { checks: { Pair: never } })).toEqual(["unused-check"]);
  expect(errorsOf("Stay", { checks: { Stey: Stay } })).toEqual(["unused-check"]);
  expect(errorsOf("Stay", { checks: { Int: Even }, codecs: { Stay: {} } })).toEqual(["unused-check"]);
});

describe("where a part of the value is wrong", () => {
  const Form = ({ name, n, list, at }) => ({ message: JSON.stringify([name, n, list, at]) });
  const checks = { Form, Even };

  test("it runs if the parts only break rules and checks", () => {
    expect(said("Form", checks, { name: "a", n: 1, list: [] })).toEqual([
      expect.stringMatching(/^name: .*minLength/),
      "n: Odd",
      expect.stringMatching(/^list: .*minItems/),
      ': ["a",1,[],7]',
    ]);
  });

  test("a good part is read by the member that it fits", () => {
    const { derive } = given(`type Even = Int; type Mail = Where<string, { format: "email" }>;
      type Row = { a: Mail | Date; b: Even | bigint; c: { v: Mail } | { v: Date }; n: Where<Int, { minimum: 1 }> }`);
    const Row = jest.fn();
    derive("Row", { checks: { Row, Even } }).decode({ a: "1970-01-01", b: 1, c: { v: "1970-01-01" }, n: 0 });
    expect(Row.mock.calls).toEqual([[{ a: new Date(0), b: 1n, c: { v: new Date(0) }, n: 0 }]]);
  });

  test("a catch-all leaves to a case only the tags that keep its rules", () => {
    const { derive } = given(
      `type Row = { it: { code: Where<Int, { minimum: 500 }>; why: string } | { code: Catch<Int>; at?: Where<Int, { minimum: 1 }> } }`,
    );
    const { issues } = derive("Row", { checks: { Row: never } }).decode({ it: { code: 404, at: 0 } });
    expect(issues.map(({ path }) => path)).toEqual([["it", "at"], []]);
  });

  test("a part that was read leniently for one member is read strictly for the next", () => {
    const { derive } = given(
      "type Node = { n: Where<Int, { minimum: 1 }>; at?: string; next?: Node | { n: Int; at: Date } }",
    );
    const Node = jest.fn();
    derive("Node", { checks: { Node } }).decode({ n: 0, next: { n: 0, at: "1970-01-01" } });
    expect(Node).toHaveBeenLastCalledWith({ n: 0, next: { n: 0, at: new Date(0) } });
  });

  test("it runs at each level of a recursive type", () => {
    const tree = { n: 1, kids: [{ n: 1, kids: [{ n: 1, kids: [] }] }] };
    expect(said("Tree", { Tree: ({ n }) => Even(n) }, tree)).toEqual(["kids.0.kids.0: Odd", "kids.0: Odd", ": Odd"]);
  });

  test("it does not run if one is missing or of the wrong kind", () => {
    for (const wrong of [{ name: 5 }, { n: undefined }, { list: ["x"] }, { at: null }])
      expect(said("Form", checks, { name: "ab", n: 2, list: [1], ...wrong })).toHaveLength(1);
  });

  test("it does not run on a value that breaks a rule of its own", () => {
    expect(said("Where<Even, { minimum: 5 }>", { Even }, 1)).toEqual([expect.stringContaining("minimum")]);
  });

  test("the next reading is strict again", () => {
    const converter = derive("Form", { checks: { Form: () => undefined } });
    const wire = { name: "a", n: 2, list: [1] };
    expect([converter.decode(wire).ok, converter.decode(wire).ok]).toEqual([false, false]);
  });

  test("a recursive type is checked a few times for each part, and not for each level above it", () => {
    const check = jest.fn(({ n }) => Even(n));
    const tree = Array.from({ length: 200 }).reduce((kid) => ({ n: 2, kids: [{ n: 2, kids: [] }, kid] }), {
      n: 1,
      kids: [],
    });
    const reads = jest.fn((n) => n);
    const { issues } = derive("Tree", {
      checks: { Tree: check },
      codecs: { Int: { toJs: Number, fromJs: reads } },
    }).decode(tree);
    expect(issues.map(({ path }) => path.length)).toEqual([400]);
    expect(Math.max(check.mock.calls.length, reads.mock.calls.length) / 400).toBeLessThan(5);
  });
});

describe("in a union", () => {
  test("a member whose check fails does not fit", () => {
    expectRead(derive("Even | bigint", { checks: { Even } }), 3, 3n);
    expectRead(derive("Plan | Where<string, { minLength: 1 }>", { checks: { Plan: never } }), "free", "free");
    const words = derive("Word | Where<Date, { minLength: 1 }>", { checks: { Word: never } });
    expectRead(words, "1970-01-01", new Date(0));
  });

  test("a value is written by the member that read it", () => {
    const { derive } = given('type A = { n: Int; at?: Key<Int, "x"> }; type B = { n: Int; to?: Key<Int, "y"> }');
    const converter = derive("A | B", { checks: { A: ({ n }) => Even(n) } });
    for (const wire of [
      { n: 1, x: 2 },
      { n: 1, x: 2, y: 3 },
      { n: 2, x: 2, y: 3 },
    ])
      expect(converter.toJs(converter.parse(wire))).toEqual(wire);
    expect([1, 2].map((n) => "at" in converter.parse({ n, x: 2 }))).toEqual([false, true]);
  });

  test.each([
    ["{ n: Int; m?: Int }", '{ n: Int; to?: Key<Int, "y"> }', { n: 1, m: 1, y: 2 }],
    ["{ n: Int; m?: Int; k?: Int }", "{ n: Int; at?: Date }", { n: 1, m: 1, k: 1, at: "1970-01-01T00:00:00.000Z" }],
    ["{ n: Int; m: Int }", '{ n: Int; to?: Key<Int, "y"> }', { n: 1, m: 1, y: 2 }],
    ["{ n: Int; at?: Date }", "{ n: Int; m?: Int }", { n: 1, at: "1970-01-01T00:00:00.000Z" }],
  ])("what %s refuses by a check, %s reads and writes back", (A, B, wire) => {
    const converter = given(`type A = ${A}; type B = ${B}`).derive("A | B", { checks: { A: never } });
    expect(converter.toJs(converter.parse(wire))).toEqual(wire);
  });

  test("a literal is read beside a wide member whose check refuses it", () => {
    expectRead(derive('"a" | Word', { checks: { Word: never } }), "a", "a");
  });

  test("two members of one structure both count", () => {
    const converter = derive("Even | Word | Big", { checks: { Even, Big: never, Word: never } });
    expectRoundTrip(converter, 2, 2);
    expectRead(derive("Stay | { from: Int; to: Int }", { checks: { Stay } }), backwards, backwards);
  });

  test("a catch-all does not take a known case that fails its check", () => {
    expect(said("Open<Plan>", { Plan: never }, "free")).toEqual([": No"]);
    expect(said("Plan | (string & {})", { Plan: never }, "free")).toEqual([": No"]);
    expect(said("Open<Move | Quit>", { Move: never }, { kind: "Move", x: 1 })).toEqual([": No"]);
  });

  test("a literal that another member takes has no issue of its own", () => {
    expect(said("[Plan | Where<string, { minLength: 1 }>, Int]", { Plan: never }, ["free", "x"])).toHaveLength(1);
  });
});
