// A union of many untagged records goes by the keys that the input has.
const { given } = require("../../support/converters");

const members = (rest) => Array.from({ length: 12 }, (_, at) => `{ ownKey${at}: string; ${rest} }`).join(" | ");
const { derive } = given(`type Command = ${members("id: Int")}; type Chain = ${members("ends: 1[]")};`);

describe.each([
  ["as they are", {}, "ownKey"],
  ["with renamed fields", { keys: "snake_case" }, "own_key"],
])("%s", (_, options, own) => {
  const { fromJs } = derive("Command", options);

  test("no other member's key is asked for", () => {
    const asked = [];
    const wire = new Proxy({ id: 1, [`${own}11`]: "a" }, { get: (target, key) => asked.push(key) && target[key] });
    expect(fromJs(wire).ownKey11).toBe("a");
    expect(asked).not.toContain(`${own}0`);
  });

  test("a wrong value under one member's key leaves the input to another", () => {
    expect(fromJs({ [`${own}1`]: 1, [`${own}2`]: "a", id: 1 }).ownKey2).toBe("a");
    expect(fromJs({ [`${own}1`]: undefined, [`${own}2`]: "a", id: 1 }).ownKey2).toBe("a");
    expect([{ [`${own}1`]: 1, id: 1 }, { id: 1 }, "text", null, []].filter(fromJs)).toEqual([]);
  });

  test("a key that is a getter of a class, or is not enumerable, is found", () => {
    const hidden = (object) => Object.defineProperty(object, `${own}7`, { value: "a" });
    for (const wire of [hidden({ id: 1 }), Object.assign(Object.create(hidden({})), { id: 1 })])
      expect(fromJs(wire).ownKey7).toBe("a");
  });

  test("a record without a key of its own is tried too", () => {
    expect(derive("Command | { id: string }", options).fromJs({ id: "a", [`${own}1`]: "a" }).id).toBe("a");
  });
});

test("of two members that fit, the first is read, whichever key comes first or is hidden", () => {
  const { fromJs } = derive("Command", { keys: "snake_case", unknownKeys: "strip" });
  const hidden = { own_key2: { value: "a" } };
  const wires = [
    { own_key5: "b", own_key2: "a", id: 1 },
    Object.defineProperties({ own_key5: "b", id: 1 }, hidden),
    Object.assign(Object.create(Object.create(null, hidden)), { own_key5: "b", id: 1 }),
  ];
  expect(wires.map(fromJs)).toEqual(Array(3).fill({ ownKey2: "a", id: 1 }));
});

test("a member that fails is not tried again", () => {
  let looks = 0;
  const ends = () => Object.defineProperty([], 0, { get: () => ++looks && 2 });
  expect(derive("Chain").fromJs({ ownKey3: "a", ends: ends() })).toBeUndefined();
  expect(looks).toBe(1);
});
