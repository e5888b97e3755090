// Results that the interpreter leaves open, because the rule can be read in two ways. These examples hold them in place.
const { given } = require("../../support/converters");

const { derive } = given("class Money { cents = 0 }");

test("a nested Catch leaves a tag to a sibling's field of the same name, though that field has another wire key", () => {
  const { decode } = derive('{ a: { kind: Catch<string> } } | { a: Key<{ kind: "card" }, "b"> }');

  expect(decode({ a: { kind: "cash" } })).toEqual({ ok: true, value: { a: { kind: "cash" } } });
  expect(decode({ a: { kind: "card" } }).issues.map(({ message }) => message)).toEqual([
    'Expected a string that no other case has as its tag at a.kind, received "card"',
  ]);
});

test("a tie in writing goes to the first member, but beside a codec to the member that asks most of a value", () => {
  const codecs = { Money: { toJs: ({ cents }) => cents, fromJs: () => undefined } };
  const members = '{ a: Key<string, "A"> } | { b: Date }';
  const value = { a: "x", b: new Date(0) };

  expect(derive(members).toJs(value)).toStrictEqual({ A: "x", b: value.b });
  expect(derive(`${members} | Money`, { codecs }).toJs(value)).toStrictEqual({ a: "x", b: value.b.toISOString() });
});

test.each([
  "{ added: Open<1 | 2 | bigint>; written: 1 | 2 | bigint | Catch<number> }",
  "{ written: 1 | 2 | bigint | Catch<number>; added: Open<1 | 2 | bigint> }",
])("only the Catch that Open added leaves a number to a bigint in %s", (type) => {
  expect(derive(type).parse({ added: 5, written: 5 })).toEqual({ added: 5n, written: 5 });
});

describe.each(["object", "unknown"])("a nested key that only a field of %s keeps", (wide) => {
  const type = `{ a: Key<{ c?: Int; d?: { e?: Int } }, "b"> } | { a: ${wide} }`;

  test.each([{ z: 1 }, { d: { z: 1 } }])('sends %j to that member under "reject"', (a) => {
    expect(derive(type, { unknownKeys: "reject" }).toJs({ a })).toEqual({ a });
  });

  test('does not count where it holds undefined, or under "strip"', () => {
    expect(derive(type, { unknownKeys: "reject" }).toJs({ a: { c: 1, z: undefined } })).toEqual({ b: { c: 1 } });
    expect(derive(type, { unknownKeys: "strip" }).toJs({ a: { c: 1, z: 1 } })).toEqual({ b: { c: 1 } });
  });
});
