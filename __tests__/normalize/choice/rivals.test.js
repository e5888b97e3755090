// Members of a union that one program value can fit both of. Whichever reads an input must also write it.
const { STASH, expectRoundTrip, given } = require("../../support/converters");

const { derive, errorsOf } = given(`
  class Money { cents = 0 }
  type User = { name: string };
  type Owner = { name: string; role: As<"on", 1> };`);

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}
const codecs = {
  Money: { toJs: ({ cents }) => cents, fromJs: (wire) => (typeof wire === "number" ? new Money(wire) : undefined) },
};
const EPOCH = "1970-01-01T00:00:00.000Z";

describe("a value that was made in the program", () => {
  test("is not of a member whose codec's field it lacks", () => {
    expectRoundTrip(derive("{ net: Money } | { gross: Money }", { codecs }), { gross: 5 }, { gross: new Money(5) });
    expectRoundTrip(derive("{ net: Money } | { at?: Date }", { codecs }), {}, {});
  });

  test("goes to a codec only where no other member takes it, inside containers too", () => {
    expectRoundTrip(derive("Money[] | [Date]", { codecs }), [EPOCH], [new Date(0)]);
    expectRoundTrip(derive("Record<string, Money> | { a: string }", { codecs }), { a: "x" }, { a: "x" });
  });

  test("is not of a record without required fields where it is an instance of a class", () => {
    expectRoundTrip(derive("Record<string, number> | Money", { codecs }), 5, new Money(5));
    expectRoundTrip(derive("{ at?: Date }[] | Date[]"), [EPOCH], [new Date(0)]);
  });

  test.each(["keep", "strip"])("is of the member that declares its nested keys, under %s", (unknownKeys) => {
    const { toJs } = derive("{ by: User[] } | { by: (User & { size: bigint })[] }", { unknownKeys });
    expect(toJs({ by: [{ name: "a", size: 1n }] })).toStrictEqual({ by: [{ name: "a", size: "1" }] });
  });

  test("is known by the name of its Unboxed case, which no casing respells", () => {
    const type = '{ id?: bigint } | Unboxed<{ kind: "list"; items: Int[] }>';
    expectRoundTrip(derive(type, { literals: "UPPERCASE" }), [1], { kind: "list", items: [1] });
  });

  test("is not of a member that would reject one of its keys, even one with a literal field", () => {
    const converter = derive('{ kind: "a" } | { kind: string; at: Date }', { unknownKeys: "reject" });
    expectRoundTrip(converter, { kind: "a", at: EPOCH }, { kind: "a", at: new Date(0) });
  });
});

describe("a value that another member would write carries a note of its own, which never reaches the wire", () => {
  test.each([
    ["an array", "User[] | Owner[]", "keep", [{ name: "a", role: "on" }]],
    ["a set", "Set<User> | Set<Owner>", "keep", [{ name: "a", role: "on" }]],
    ["a map", "Map<string, User> | Map<string, Owner>", "keep", { a: { name: "a", role: "on" } }],
    ["a record", "{ by: User } | { by: Owner }", "keep", { by: { name: "a", role: "on" } }],
    ["an array that needs no change", '{ a: As<"on", 1> }[] | { b?: 1 }[]', "keep", [{ a: "on" }]],
    ["a dictionary's rival", 'Record<string, As<"on", 1>> | { a: string }', "strip", { a: "on" }],
  ])("%s", (_, type, unknownKeys, wire) => {
    const { parse, toJs } = derive(type, { unknownKeys });
    const value = parse(Object.freeze(wire));
    expect(STASH in value).toBe(true);
    expect(toJs(value)).toStrictEqual(wire);
    expect(STASH in toJs(value)).toBe(false);
  });

  test("the payload of an Unboxed case", () => {
    const { parse, toJs } = derive('string | Unboxed<{ kind: "Box"; inner: { a: As<"on", 1> } | { b?: 1 } | null }>');
    expect(toJs(parse({ a: "on", b: 1 }))).toStrictEqual({ a: "on", b: 1 });
    expect(toJs(parse({ a: 1 }))).toStrictEqual({ a: 1 });
  });

  test("a recursive payload of an Unboxed case", () => {
    const { derive } = given('type Inner = { a: As<"on", 1> } | { next: Inner } | { b?: 1 };');
    const { parse, toJs } = derive('"none" | Unboxed<{ kind: "Box"; inner: Inner }>');
    expect(toJs(parse({ next: { next: { a: "on", b: 1 } } }))).toStrictEqual({ next: { next: { a: "on", b: 1 } } });
  });

  test("but not once it has been made into the other member", () => {
    const { parse, toJs } = derive('{ a: As<"on", 1> } | { b?: Date }');
    expect(toJs({ ...parse({ a: "on", b: EPOCH }), b: "no date" })).toStrictEqual({ a: 1, b: "no date" });
  });

  test("nor once a key that it does not declare has been edited", () => {
    const { parse, toJs } = derive('{ id: Int } | { id: Int; power: As<"on", 1> | As<"off", 0> }');
    const read = parse({ id: 1, power: "on" });
    expect(toJs({ ...read, id: 2 })).toStrictEqual({ id: 2, power: "on" });
    expect(toJs({ ...read, power: "off" })).toStrictEqual({ id: 1, power: 0 });
  });
});

test("a field that takes an absent value does not count among the input's keys", () => {
  const converter = derive('{ a?: Int } | { b: Unboxed<{ kind: "Any"; value: unknown }> }');
  expectRoundTrip(converter, { a: 1 }, { a: 1 });
  expectRoundTrip(converter, {}, {});
});

test("a named catch-all is known among rivals where its tag is another case's name in the program", () => {
  const variant = 'Tag<"t", { t: As<"on", 1> } | Catch<string, { t: "Other"; tag: Key<string, "t"> }>>';
  const converter = derive(`{ state: ${variant} } | { at?: Date }`);
  expectRoundTrip(converter, { state: { t: "on" } }, { state: { t: "Other", tag: "on" } });
});

test("an Unboxed case that has a rival takes undefined as its payload", () => {
  const converter = derive('Unboxed<{ kind: "Any"; value: unknown }> | { id: Int }');
  expectRoundTrip(converter, undefined, { kind: "Any", value: undefined });
});

test.each([
  'object | { id: Key<Int, "ID"> }',
  '{} | As<"on", 1>[]',
  'As<"on", 1>[] | ["on"]',
  '[0, ...As<"on", 1>[]] | [0, ..."on"[]]',
  'Unboxed<{ kind: "A"; a: object }> | Unboxed<{ kind: "B"; b: object }>',
  'Unboxed<{ kind: "A"; a: { x: Int } }> | Unboxed<{ kind: "B"; b: { x: number } }>',
  'Unboxed<{ kind: "A"; a: undefined }> | undefined',
])("%s is ambiguous", (type) => {
  expect(errorsOf(type)).toEqual(["ambiguous-union"]);
});

test.each([
  ["object | { at: Date }", { at: EPOCH }, { at: new Date(0) }],
  ["Date | `${number}`", "2026", "2026"],
  ['As<"1st", "first"> | `${number}`', "first", "1st"],
  ['As<"kiwi", "k"> | Capitalize<string>', "k", "kiwi"],
  ['[1, ...As<"on", 1>[]] | [2, ..."on"[]]', [1, 1], [1, "on"]],
  ['Unboxed<{ kind: "A"; a: { x: 1 } }> | Unboxed<{ kind: "B"; b: { x: 2 } }>', { x: 2 }, { kind: "B", b: { x: 2 } }],
])("%s is not", (type, wire, value) => {
  expectRoundTrip(derive(type), wire, value);
});

test.each([
  ["a codec changes their order", '{ c: Money[] } | { c: bigint } | { b: { b: "on" } }', { c: "12", b: { b: "on" } }],
  ["one has a gap in reading", "{ c: bigint } | { n: bigint; a: 1 } | { n: Int; z: 1 }", { c: "1", n: 2, a: 1 }],
])("a built-in that one record has read is written by it where %s", (_, type, wire) => {
  const { parse, toJs } = derive(type, type.includes("Money") ? { codecs } : {});
  expect(toJs(parse(wire))).toStrictEqual(wire);
});

test("a box does not write a payload that breaks its rules, where another box keeps them", () => {
  const box = (payload) => `Unboxed<{ kind: "k"; v: ${payload} }>`;
  const type = `${box("Record<string, Where<string, { minLength: 3 }>>")} | ${box('{ b?: As<"on", "x"> }')}`;
  expectRoundTrip(derive(type), { b: "x" }, { kind: "k", v: { b: "on" } });
});

test("a key that holds undefined breaks no rule of a member that rejects unknown keys", () => {
  const type =
    '{ kind: Where<string, { maxLength: 3 }> } | { kind: As<"off", ["on", "off"]> } | { kind: Catch<string>; id: Int }';
  const { toJs } = derive(type, { unknownKeys: "reject" });
  expect(toJs({ kind: "off", id: undefined }).kind).toBe(toJs({ kind: "off" }).kind);
});
