const {
  derive,
  errorsOf,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
} = require("../../support/converters");

const FRUIT = `type Fruit = "Apple" | As<"Kiwi", "miniCoconut"> | "Watermelon";`;

describe("a union of literals", () => {
  test("takes literals of every kind, the falsy ones too, and nothing that merely equals them loosely", () => {
    const converter = derive(`"" | "a" | 0 | -1.5 | false | null`);
    expectUntouched(converter, "", "a", 0, -1.5, false, null);
    expectRefused(
      converter,
      "0",
      "false",
      "null",
      "A",
      " a",
      1.5,
      NaN,
      true,
      undefined,
      [],
      ["a"],
      {},
      new String("a"),
    );
  });

  test.each([1, 2, 5, 9, 17, 40, 300])("of %d members takes each of them, and none of their neighbours", (size) => {
    const names = Array.from({ length: size }, (_, index) => `item-${index * 7}-x`);
    const plain = derive(names.map((name) => `"${name}"`).join(" | "));
    const renamed = derive(names.map((name, index) => `As<${index}, "${name}">`).join(" | "));
    expect(names.map(plain.fromJs)).toEqual(names);
    expect(names.map(renamed.fromJs)).toEqual([...names.keys()]);
    expect(renamed.values.map(renamed.toJs)).toEqual(names);
    for (const converter of [plain, renamed]) {
      expectRefused(converter, "", "item-1-x", "itum-0-x", "item-0-", "constructor", "__proto__", 0, null, [names[0]]);
    }
  });

  test("lists its members in declared order, through nested unions and without repeats", () => {
    const { derive } = given(`type Warm = "red" | "orange"; type All = "z" | Warm | 2 | 1 | "red" | null | boolean;`);
    expect(derive("All").values).toEqual(["z", "red", "orange", 2, 1, null, true, false]);
  });

  test("lists only literals, by their names in the program", () => {
    expect(derive(`As<"On", 1> | { a: 1 } | undefined | "off" | string[]`).values).toEqual(["On", "off"]);
    expect(derive("{ a: 1 }").values).toEqual([]);
  });

  test("is plain string beside string", () => {
    const converter = derive(`"a" | string`);
    expectUntouched(converter, "a", "b");
    expect(converter.values).toEqual([]);
    expect(converter.isKnown("b")).toBe(true);
  });

  test("has members that work apart from their converter, whatever else they are passed", () => {
    const { fromJs, toJs, parse, isKnown } = given(FRUIT).derive("Fruit");
    expect(["miniCoconut", "Fig"].map(fromJs)).toEqual(["Kiwi", undefined]);
    expect(["Apple", "miniCoconut"].map(parse).filter(isKnown).map(toJs)).toEqual(["Apple", "miniCoconut"]);
  });
});

describe("As", () => {
  test("respells a member, whose name in the program is then no wire value", () => {
    const fruit = given(FRUIT).derive("Fruit");
    expectRoundTrip(fruit, "miniCoconut", "Kiwi");
    expectUntouched(fruit, "Apple");
    expectRefused(fruit, "Kiwi");
  });

  test.each([
    [`As<"Ok", 200>`, 200, "Ok"],
    [`As<0, "none">`, "none", 0],
    [`As<"Unset", null>`, null, "Unset"],
    [`As<null, "">`, "", null],
    [`As<false, 0>`, 0, false],
    [`As<-1, false>`, false, -1],
  ])("%s crosses from one kind of literal to another", (type, wire, value) => {
    const converter = derive(`${type} | "other"`);
    expectRoundTrip(converter, wire, value);
    expectRefused(converter, value);
    expectRoundTrip(derive(`{ field?: (${type})[] }`), { field: [wire] }, { field: [value] });
  });

  test("spells a boolean", () => {
    const converter = derive(`As<true, "yes"> | As<false, "no">`);
    expectRoundTrip(converter, "no", false);
    expectRefused(converter, true, false);
  });

  test("reads every spelling of a list, and writes the first", () => {
    const converter = derive(`As<"On", [1, "1", true]> | As<"Off", readonly [0, null]>`);
    for (const wire of [1, "1", true]) expectRead(converter, wire, "On");
    expectRead(converter, null, "Off");
    expect(converter.values.map(converter.toJs)).toEqual([1, 0]);
  });

  test("lets members take each other's names", () => {
    const converter = derive(`As<"a", "b"> | As<"b", "c"> | As<"c", "a">`);
    expectRoundTrip(converter, "a", "c");
    expectRoundTrip(converter, "b", "a");
  });

  test("takes its arguments from aliases, type parameters and enums", () => {
    const { derive } = given(`
      enum Level { Low, High }
      type Prefixed<Name extends string> = As<Name, \`x-\${Name}\`>;
      type Spellings = ["hi", "high"];`);
    expectRoundTrip(derive(`Prefixed<"a"> | Prefixed<"b">`), "x-b", "b");
    expectRoundTrip(derive("Level.Low | As<Level.High, Spellings>"), "hi", 1);
  });

  test("merges with an identical member", () => {
    expect(given(FRUIT).derive(`Fruit | As<"Kiwi", "miniCoconut">`).values).toEqual(["Apple", "Kiwi", "Watermelon"]);
  });

  test.each([
    `"a" | As<"b", "a">`,
    `As<"a", 1> | As<"b", 1>`,
    `As<"a", ["x", "y"]> | As<"b", ["z", "y"]>`,
    `null | As<"None", null>`,
    `boolean | As<"Auto", true>`,
  ])("%s gives two members one spelling", (type) => {
    expect(errorsOf(type)).toEqual(["duplicate-wire-value"]);
  });
});

describe("enums and constants", () => {
  const { derive } = given(`
    enum Suit { Hearts = "H", Spades = "S", Trump = "S" }
    const enum Step { Back = -1, Stay, Ahead, Leap = Ahead * 10 }
    enum Mixed { No = 0, Yes = "yes" }
    const PORTS = [80, 443] as const;
    const ROLES = { admin: 1, "read-only": 2 } as const satisfies Record<string, number>;
    const PLANS = [{ id: "free" }, { id: "pro" }] as const;`);

  test.each([
    ["Suit", ["H", "S"], ["Hearts", "h"]],
    ["Step", [-1, 0, 1, 10], ["Back", 2, "0"]],
    ["Mixed", [0, "yes"], ["No", 1]],
    ["Suit.Hearts | Step.Leap", ["H", 10], ["S", 0]],
    ["keyof typeof Suit", ["Hearts", "Spades", "Trump"], ["H"]],
    ["`${Suit}`", ["H", "S"], ["Hearts"]],
    ["(typeof PORTS)[number]", [80, 443], [0, "80"]],
    ["keyof typeof ROLES", ["admin", "read-only"], [1]],
    ["(typeof ROLES)[keyof typeof ROLES]", [1, 2], ["admin"]],
    [`(typeof PLANS)[number]["id"]`, ["free", "pro"], ["id"]],
  ])("%s stands for its values", (type, values, others) => {
    const converter = derive(type);
    expect(converter.values).toEqual(values);
    expectUntouched(converter, ...values);
    expectRefused(converter, ...others);
  });
});
