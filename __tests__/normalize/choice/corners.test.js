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
