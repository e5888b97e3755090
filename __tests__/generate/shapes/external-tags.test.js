const { expectIssuesAt, expectRead, expectRoundTrip, given, issuesOf } = require("../../support/converters");

const { derive, errorsOf } = given(`
  type Cases = { kind: "Quit" } | { kind: "Move"; stepCount: Int } | { kind: As<"Write", ["write", "w", "Write"]>; value: string };
  type Message = ExternalTag<"kind", Cases>;
  type Other = Catch<string, { kind: "Other"; name: Key<string, "kind">; value?: unknown }>;
  type Reply = { id: Int } & ExternalTag<"kind", { kind: "result"; value: unknown } | { kind: "error"; code: Int }>;
  type Tree = ExternalTag<"kind", { kind: "Leaf" } | { kind: "Node"; left: Tree; right: Tree } | { kind: "Not"; value: Tree }>;
  interface Move { kind: "Move"; x: Int }
  class Money { constructor(readonly cents: number) {} add() {} }`);

const messagesOf = (converter, wire) => issuesOf(converter, wire).map(({ message }) => message);
const back = ({ toJs, parse }, wire) => toJs(parse(wire));
const visible = (value) => JSON.parse(JSON.stringify(value));

describe("a known case", () => {
  const message = derive("Message", { keys: "snake_case" });

  test("has its fields, its value or nothing under its tag", () => {
    expectRoundTrip(message, { Move: { step_count: 2 } }, { kind: "Move", stepCount: 2 });
    expectRoundTrip(message, { write: "hi" }, { kind: "Write", value: "hi" });
    expectRoundTrip(message, "Quit", { kind: "Quit" });
    for (const wire of [{ Quit: {} }, { Quit: null }]) expectRead(message, wire, { kind: "Quit" });
    expectRead(message, { w: "hi" }, { kind: "Write", value: "hi" });
  });

  test("is respelled by literals, and not by keys", () => {
    const lower = derive("Message", { literals: "lowercase", keys: "UPPERCASE" });
    expectRoundTrip(lower, { move: { STEPCOUNT: 2 } }, { kind: "Move", stepCount: 2 });
    expectRoundTrip(lower, "quit", { kind: "Quit" });
  });

  test("may have several tags, or one that every object inherits", () => {
    const odd = derive('ExternalTag<"kind", { kind: "a" | "__proto__"; n: Int } | { kind: "toString" }>');
    expectRoundTrip(odd, { a: { n: 1 } }, { kind: "a", n: 1 });
    expectRoundTrip(odd, JSON.parse('{ "__proto__": { "n": 1 } }'), { kind: "__proto__", n: 1 });
    expectRoundTrip(odd, "toString", { kind: "toString" });
    expectIssuesAt(odd, {}, []);
    expectIssuesAt(odd, Object.create({ a: { n: 1 } }), []);
  });

  test("is refused at the place that is wrong", () => {
    expectIssuesAt(message, { Move: { step_count: "2" } }, ["Move", "step_count"]);
    expectIssuesAt(message, { Move: null }, ["Move"]);
    expectIssuesAt(message, { Quit: 1 }, ["Quit"]);
    expectIssuesAt(message, { write: 1 }, ["write"]);
  });

  test.each([
    [{ Jump: 1 }, 'Unknown Message "Jump": expected "Quit" | "Move" | "write"'],
    [{}, 'Expected exactly one of the keys "Quit" | "Move" | "write", received no such key'],
    [
      { write: "a", Quit: {} },
      'Expected exactly one of the keys "Quit" | "Move" | "write", received the keys "write", "Quit"',
    ],
    [
      { write: "a", w: "b" },
      'Expected exactly one of the keys "Quit" | "Move" | "write", received the keys "write", "w"',
    ],
    ["Move", 'Expected an object with this tag as its key, since the case has fields, received "Move"'],
    [5, 'Expected "Quit" or an object whose key is the tag, received 5'],
  ])("%j has no one tag, and is told so", (wire, text) => expect(messagesOf(message, wire)).toEqual([text]));

  test("does not take a key that holds undefined for a second tag", () => {
    expect(message.parse({ Quit: undefined, write: "a", Move: undefined })).toMatchObject({
      kind: "Write",
      value: "a",
    });
  });

  test("writes null for a value that is absent, since JSON would drop the key", () => {
    const maybe = derive('ExternalTag<"kind", { kind: "At"; value?: Date } | { kind: "N"; value: Default<Int, 3> }>');
    expectRoundTrip(maybe, { At: null }, { kind: "At" });
    expectRead(maybe, { N: null }, { kind: "N", value: 3 });
  });

  test("may have an index signature", () => {
    const labels = derive('ExternalTag<"kind", { kind: "Labels"; [key: string]: string } | { kind: "None" }>');
    expect(visible(labels.parse({ Labels: { a: "b", kind: "c" } }))).toEqual({ kind: "Labels", a: "b" });
    expect(back(labels, { Labels: { a: "b", kind: "c" } })).toEqual({ Labels: { a: "b", kind: "c" } });
    expectIssuesAt(labels, { Labels: { a: 1 } }, ["Labels", "a"]);
  });
});

describe("undeclared keys", () => {
  const wires = [
    { write: "hi", __type: "t", kind: "k", value: 1 },
    { Move: { stepCount: 2, speed: 9, kind: "fast", Quit: 1 }, speed: 1, stepCount: 7 },
    { Quit: { why: "late" } },
    { Quit: {}, __type: "t" },
  ];

  test.each(wires)("of %j are written back where they were", (wire) => {
    const message = derive("Message");
    expect(message.toJs({ ...message.parse(wire) })).toStrictEqual(wire);
  });

  test("never hide a field", () => {
    expect(visible(derive("Message").parse(wires[1]))).toEqual({ kind: "Move", stepCount: 2, speed: 9, Quit: 1 });
  });

  test("are never written as a second tag", () => {
    const message = derive("Message");
    expect(message.toJs({ kind: "Write", value: "a", Quit: 1 })).toStrictEqual({ write: "a" });
    expect(message.toJs({ ...message.parse(wires[1]), kind: "Write", value: "a" })).not.toHaveProperty("Quit");
    const reply = derive('ExternalTag<"kind", { kind: "speed"; n: Int } | { kind: "Move"; stepCount: Int }>');
    expect(reply.toJs(message.parse({ Move: { stepCount: 2 }, speed: 1 }))).toStrictEqual({ Move: { stepCount: 2 } });
  });

  test("follow unknownKeys, beside the tag and under it", () => {
    const strip = derive("Message", { unknownKeys: "strip" });
    expect(wires.map((wire) => back(strip, wire))).toStrictEqual([
      { write: "hi" },
      { Move: { stepCount: 2 } },
      "Quit",
      "Quit",
    ]);
    const reject = derive("Message", { unknownKeys: "reject" });
    expectIssuesAt(reject, wires[2], ["Quit", "why"]);
    expectIssuesAt(reject, wires[3], ["__type"]);
  });
});

describe("common fields", () => {
  test("stand beside the tag", () => {
    const reply = derive("Reply");
    expectRoundTrip(reply, { id: 1, result: null }, { id: 1, kind: "result", value: null });
    expectRoundTrip(reply, { id: 1, error: { code: 7 } }, { id: 1, kind: "error", code: 7 });
    expectIssuesAt(reply, { id: "1", error: {} }, ["id"], ["error", "code"]);
    expect(messagesOf(reply, { id: 1, eror: {} })).toEqual(['Unknown Reply "eror": expected "result" | "error"']);
  });

  test("are not confused with a key of the same name under the tag", () => {
    const wire = { id: 1, error: { code: 7, id: "theirs" }, code: "beside" };
    expect(visible(derive("Reply").parse(wire))).toEqual({ id: 1, kind: "error", code: 7 });
    expect(back(derive("Reply"), wire)).toStrictEqual(wire);
  });

  test("make an object of a case without fields", () => {
    const timed = derive("{ sentAt: Date } & Message", { keys: "snake_case" });
    expectRoundTrip(timed, { sent_at: "1970-01-01T00:00:00.000Z", Quit: {} }, { kind: "Quit", sentAt: new Date(0) });
    expectIssuesAt(timed, "Quit", []);
  });

  test("get their defaults beside a bare tag", () => {
    const paged = derive("Open<{ page: Default<Int, 1> } & Message>");
    expectRead(paged, "Quit", { kind: "Quit", page: 1 });
    expectRead(paged, "Wait", { kind: "Wait", page: 1 });
    expect(paged.toJs({ kind: "Quit", page: 1 })).toEqual({ page: 1, Quit: {} });
  });
});

describe("a catch-all", () => {
  const TYPES = ['ExternalTag<"kind", Cases | { kind: Catch<string> }>', "Open<Message>", 'Open<Message, "kind">'];

  test.each(TYPES)("of %s takes a bare string, or one unknown key", (type) => {
    const found = [];
    const open = derive(type, { onUnknown: ({ path, value }) => found.push([path, value]) });
    expect([{ Jump: [1] }, "Wait", "Quit"].map((wire) => open.isKnown(open.parse(wire)))).toEqual([false, false, true]);
    expect(found).toEqual([
      [["Jump"], "Jump"],
      [[], "Wait"],
    ]);
    expectRoundTrip(open, { Jump: [1] }, { kind: "Jump", value: [1] });
    expectRoundTrip(open, { Jump: null }, { kind: "Jump", value: null });
    expectRoundTrip(open, "Wait", { kind: "Wait" });
    expectIssuesAt(open, { Move: {} }, ["Move", "stepCount"]);
    for (const wire of ["Move", {}, { Jump: 1, Run: 2 }, { Quit: {}, write: "a" }]) expectIssuesAt(open, wire, []);
  });

  test.each(["strip", "reject"])("keeps its payload under %s", (unknownKeys) => {
    expectRoundTrip(derive("Open<Message>", { unknownKeys }), { Jump: { a: 1 } }, { kind: "Jump", value: { a: 1 } });
  });

  test("takes no tag that would pass for a known case in the program, and writes none", () => {
    expect(errorsOf('ExternalTag<"kind", { kind: As<"A", "a"> } | { kind: Catch<string> }>')).toEqual([
      "catch-collision",
    ]);
    const open = derive("Open<Message>", { literals: "lowercase" });
    expectRead(open, "Quit", { kind: "Quit" });
    expectIssuesAt(open, { Move: 5 }, ["Move"]);
    expect(() => open.toJs({ kind: "write", value: 5 })).toThrow(
      "holds a tag that would not be read back as this case",
    );
  });

  test("may be named, and then takes any tag that the wire does not know", () => {
    const named = derive('ExternalTag<"kind", Cases | Other>');
    expectRoundTrip(named, { Jump: 1 }, { kind: "Other", name: "Jump", value: 1 });
    const lower = derive('ExternalTag<"kind", Cases | Other>', { literals: "lowercase" });
    expectRoundTrip(lower, { Move: 1 }, { kind: "Other", name: "Move", value: 1 });
    expectRoundTrip(named, "Other", { kind: "Other", name: "Other" });
    const hidden = derive('ExternalTag<"kind", Cases | Catch<string, { kind: "Other" }>>');
    expect(visible(hidden.parse({ Jump: 1 }))).toEqual({ kind: "Other", value: 1 });
    expect([{ Jump: 1 }, "Wait"].map((wire) => back(hidden, wire))).toEqual([{ Jump: 1 }, "Wait"]);
  });

  test("may declare its value, which is then converted", () => {
    const dated = derive('ExternalTag<"kind", Cases | { kind: Catch<string>; value: Date }>');
    expectRoundTrip(dated, { Born: "1970-01-01T00:00:00.000Z" }, { kind: "Born", value: new Date(0) });
    expectIssuesAt(dated, { Born: 1 }, ["Born"]);
    expectIssuesAt(dated, "Born", []);
  });

  test("has the common fields too", () => {
    const open = derive("Open<Reply>");
    expectRoundTrip(open, { id: 1, progress: 5 }, { id: 1, kind: "progress", value: 5 });
    expectIssuesAt(open, { progress: 5 }, ["id"]);
    expectIssuesAt(open, { id: 1 }, []);
  });

  test("has them opened, where Open adds it", () => {
    const open = derive('Open<{ state: "a" | "b" } & Message>');
    expectRoundTrip(open, { state: "new", Jump: 1 }, { state: "new", kind: "Jump", value: 1 });
  });

  test("takes no key that another member declares", () => {
    const mixed = derive("Open<Message> | { note: string }");
    expectRoundTrip(mixed, { note: "a" }, { note: "a" });
    expect(mixed.fromJs({ note: 1 })).toBeUndefined();
  });

  test("with its tag inside takes no tag of an external case", () => {
    expect(errorsOf("Message | { kind: Catch<string> }")).toEqual(["catch-collision"]);
    const mixed = derive('Message | Open<{ kind: "a" } | { kind: "b" }>');
    expectRoundTrip(mixed, { kind: "Jump" }, { kind: "Jump" });
    expect(mixed.fromJs({ kind: "Move" })).toBeUndefined();
  });

  test("is not made of a case with fields whose tag is an enum", () => {
    const open = derive('Open<ExternalTag<"kind", { kind: "a" | "b"; n: Int }>>');
    expectRoundTrip(open, { a: { n: 1 } }, { kind: "a", n: 1 });
    expectRoundTrip(derive('Open<ExternalTag<"kind", { kind: "a" | "b" }>>'), "c", { kind: "c" });
  });

  test("is added to a lone case where Open is told the tag", () => {
    expectRoundTrip(derive('Open<ExternalTag<"kind", Move>, "kind">'), { Jump: 1 }, { kind: "Jump", value: 1 });
  });
});

describe("beside other features", () => {
  test("a recursive type counts a case and its payload as one level", () => {
    const nested = (depth) => (depth === 0 ? "Leaf" : { Node: { left: nested(depth - 1), right: "Leaf" } });
    const tree = derive("Tree", { maxDepth: 4 });
    expect(back(tree, { Not: nested(2) })).toEqual({ Not: nested(2) });
    expect(tree.decode(nested(4)).ok).toBe(true);
    expect(issuesOf(tree, nested(5))[0].message).toContain("maxDepth");
  });

  test("a codec converts a value, or a whole case with its key", () => {
    const Money = {
      toJs: ({ cents }) => `$${cents}`,
      fromJs: (wire) => (wire?.[0] === "$" ? { cents: +wire.slice(1) } : undefined),
    };
    const pay = derive('ExternalTag<"kind", { kind: "Pay"; value: Money } | { kind: "No" }>', { codecs: { Money } });
    expectRoundTrip(pay, { Pay: "$5" }, { kind: "Pay", value: { cents: 5 } });
    expectIssuesAt(pay, { Pay: 5 }, ["Pay"]);

    const Move = {
      toJs: ({ x }) => ({ Move: [x] }),
      fromJs: (wire) => (wire?.Move ? { kind: "Move", x: wire.Move[0] } : undefined),
    };
    const step = derive('ExternalTag<"kind", Move | { kind: "No" } | { kind: Catch<string> }>', { codecs: { Move } });
    expectRoundTrip(step, { Move: [1] }, { kind: "Move", x: 1 });
    expectRoundTrip(step, { Jump: [1] }, { kind: "Jump", value: [1] });
    expect(messagesOf(step, { Move: null })).toEqual(["Expected a valid Move, received an object"]);
    // The key of that case is a tag like any other, so it cannot stand beside a second one.
    expect(step.parse({ Move: [1], No: {} }).kind).not.toBe("No");
  });

  test("the cases may stand beside other members", () => {
    const mixed = derive("Message | { note: string } | Int[] | null");
    expectRoundTrip(mixed, { note: "a" }, { note: "a" });
    expectRoundTrip(mixed, null, null);
    expectRoundTrip(mixed, "Quit", { kind: "Quit" });
    expectIssuesAt(mixed, { note: 1 }, ["note"]);
    expect(messagesOf(mixed, { Jump: 1 })[0]).toMatch(/^Unknown case "Jump"/);
  });

  test("a distributive operator keeps a case under its key", () => {
    const { derive } = given(`type Cases = ExternalTag<"kind", { kind: "Move"; x: Int } | { kind: "Quit" }>;
      type WithText<T> = T extends { x: Int } ? Omit<T, "x"> & { x: string } : T;`);
    expectRoundTrip(derive("WithText<Cases>"), { Move: { x: "a" } }, { kind: "Move", x: "a" });
    expectRoundTrip(
      derive('WithText<Extract<Cases, { kind: "Move" }>>'),
      { Move: { x: "a" } },
      { kind: "Move", x: "a" },
    );
  });

  test("a default may be a case", () => {
    const type = '{ a: Default<Message, { kind: "Quit" }>; b: Default<Reply, { id: 1; kind: "error"; code: 2 }> }';
    const converter = derive(type, { jsonSchema: true });
    expectRead(converter, {}, { a: { kind: "Quit" }, b: { id: 1, kind: "error", code: 2 } });
    const { a, b } = converter.jsonSchema({ target: "draft-2020-12" }).properties;
    expect([a.default, b.default]).toEqual(["Quit", { id: 1, error: { code: 2 } }]);
  });
});

test.each([
  ["a tag that is no string", '{ kind: 1 } | { kind: "a" }', "bad-tag"],
  ["a tag that is spelled as a number", '{ kind: As<"a", 1> }', "bad-tag"],
  ["a case without the tag", '{ kind: "a" } | { x: Int }', "bad-tag"],
  ["an optional tag", '{ kind?: "a" }', "bad-tag"],
  ["a catch-all with another field", '{ kind: "a" } | { kind: Catch<string>; x: Int }', "bad-tag"],
  ["a catch-all of numbers", '{ kind: "a" } | { kind: Catch<Int> }', "bad-tag"],
  ["two cases under one key", '{ kind: "a"; x: Int } | { kind: As<"b", "a">; x: Int }', "duplicate-wire-value"],
  ["two catch-alls", '{ kind: "a" } | { kind: Catch<string> } | Other', "duplicate-catch"],
])("%s is an error", (_, cases, code) => expect(errorsOf(`ExternalTag<"kind", ${cases}>`)).toContain(code));

test("a common field under the key of a tag is an error", () => {
  expect(errorsOf("{ Quit: Int } & Message")).toEqual(["duplicate-wire-key"]);
});
