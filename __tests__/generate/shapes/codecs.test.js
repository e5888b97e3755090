const { IMPORT, evaluate } = require("../../support/compile");
const { expectIssuesAt, expectRoundTrip, expectUntouched, given, issuesOf } = require("../../support/converters");

const { derive, errorsOf } = given(`
  class Money {}
  type Hex = Int;
  type Cash = Money;
  interface Order { total: Cash; tip?: Money | null }
  namespace Shop { export type Sku = string & { __brand: "Sku" } }
  type Text = string;
  type Wrapper<T> = { inner: T };`);

const money = {
  toJs: ({ cents }) => `${cents}c`,
  fromJs: (wire) => (/^\d+c$/.test(wire) ? { cents: parseInt(wire) } : undefined),
};
const hex = {
  toJs: (value) => value.toString(16),
  fromJs: (wire) => (/^[\da-f]+$/.test(wire) ? parseInt(wire, 16) : undefined),
};
const withMoney = (type, codec = money) => derive(type, { codecs: { Money: codec } });

describe("a codec", () => {
  test("replaces its declaration wherever that is met", () => {
    expectRoundTrip(withMoney("Order"), { total: "5c", tip: "1c" }, { total: { cents: 5 }, tip: { cents: 1 } });
    expectRoundTrip(withMoney("Map<string, [Money]>"), { a: ["5c"] }, new Map([["a", [{ cents: 5 }]]]));
    expectRoundTrip(withMoney("Money"), "5c", { cents: 5 });
  });

  test("replaces an alias, and not what the alias stands for", () => {
    expectRoundTrip(derive("[Hex, Int]", { codecs: { Hex: hex } }), ["ff", 255], [255, 255]);
  });

  test.each([
    ["Shop.Sku", "Shop.Sku"],
    ["Wrapper", "Wrapper<symbol>"],
    ["bigint", "bigint"],
    ["URL", "URL"],
    ["Uint8Array", "Uint8Array"],
    ["Set", "Set<Int>"],
  ])("may be named %s", (name, type) => {
    expectRoundTrip(derive(`{ field: ${type} }`, { codecs: { [name]: hex } }), { field: "a" }, { field: 10 });
  });

  test("may give a falsy value", () => {
    expectRoundTrip(derive("Hex[]", { codecs: { Hex: hex } }), ["0"], [0]);
  });

  test("may write a field as absent", () => {
    const redacted = { toJs: () => undefined, fromJs: (wire) => wire };
    expect(withMoney("Order", redacted).toJs({ total: { cents: 5 }, tip: { cents: 1 } })).toEqual({});
  });

  test("is not asked about what another member takes", () => {
    const spy = { toJs: jest.fn(), fromJs: jest.fn() };
    expectUntouched(withMoney(`{ a?: Money | "free" | null }`, spy), {}, { a: null }, { a: "free" });
    expect([spy.toJs.mock.calls, spy.fromJs.mock.calls]).toEqual([[], []]);
  });

  test("is called as a method", () => {
    class Scaled {
      factor = 100;
      toJs(value) {
        return value / this.factor;
      }
      fromJs(wire) {
        return wire * this.factor;
      }
    }
    expectRoundTrip(withMoney("Money[]", new Scaled()), [2], [200]);
  });

  test("refuses with an issue that names it", () => {
    const [issue] = issuesOf(withMoney("Order"), { total: "five" });
    expect(issue.message).toBe('Expected a valid Money at total, received "five"');
    expectIssuesAt(withMoney("Order"), {}, ["total"]);
  });

  test("throws through every member", () => {
    const fault = new RangeError("no rate for today");
    const thrower = () => {
      throw fault;
    };
    const converter = withMoney("Order[]", { toJs: thrower, fromJs: thrower });
    for (const member of ["fromJs", "decode", "parse", "toJs"]) {
      expect(() => converter[member]([{ total: "5c" }])).toThrow(fault);
    }
  });

  test("is evaluated once, at the call", () => {
    const { log, converter } = evaluate(`${IMPORT}
      export const log = ["before"];
      const make = () => (log.push("codec"), { toJs: String, fromJs: Number });
      export const converter = deriveConverter<[Date, Date]>({ codecs: { Date: make() } });
      log.push("after");`);
    expectRoundTrip(converter, ["1", "2"], [1, 2]);
    expect(log).toEqual(["before", "codec", "after"]);
  });

  test.each([
    ["Order", ["Money", "Hex"], "unused-codec"],
    ["Order", ["Money", "Nothing"], "unused-codec"],
    [`Omit<Order, "total" | "tip">`, ["Money"], "unused-codec"],
    ["number | Hex", ["Hex"], "ambiguous-union"],
    ["Text", ["Text"], "wire-type"],
  ])("in %s, named %j, is a %s", (type, names, code) => {
    expect(errorsOf(type, { codecs: Object.fromEntries(names.map((name) => [name, hex])) })).toEqual([code]);
  });
});

describe("a codec for a type parameter", () => {
  const load = () =>
    evaluate(`${IMPORT}
      type Fruit = As<"Kiwi", "kiwi">;
      export const fruit = deriveConverter<Fruit>();
      export const maybeFruit = deriveConverter<Fruit | undefined>();
      export const listOf = <Item,>(Item) => deriveConverter<{ items: Item[] }>({ codecs: { Item } });
      export const pairOf = <A, B>(A, B) => deriveConverter<{ a: A; b: B }>({ codecs: { A, B } });`);

  test("makes converters that share nothing", () => {
    const { fruit, listOf, pairOf } = load();
    const [fruits, numbers] = [listOf(fruit), listOf(hex)];
    expectRoundTrip(
      pairOf(fruits, numbers),
      { a: { items: ["kiwi"] }, b: { items: ["f"] } },
      { a: { items: ["Kiwi"] }, b: { items: [15] } },
    );
  });

  test("keeps the whole path and the wording of nested issues", () => {
    const { fruit, listOf } = load();
    const issues = issuesOf(listOf(listOf(fruit)), { items: [{ items: ["kiwi", "fig"] }, {}] });
    expect(issues.map(({ message }) => message)).toEqual([
      'Unknown Fruit "fig" at items[0].items[1]: expected "kiwi"',
      "Expected an array at items[1].items, received undefined",
    ]);
  });

  test("lets a field be absent where the converter for it takes undefined", () => {
    const { fruit, maybeFruit, pairOf } = load();
    expectRoundTrip(pairOf(fruit, maybeFruit), { a: "kiwi" }, { a: "Kiwi" });
    expectIssuesAt(pairOf(fruit, maybeFruit), { b: "fig" }, ["a"], ["b"]);
  });
});

describe("a rule that does not fit the kind of a codec's wire value holds for its result", () => {
  const { derive } = given("type Count = number; type Tags = string[]; type Names = Set<string>;");
  const Count = { toJs: String, fromJs: (wire) => (/^-?\d+$/.test(wire) ? Number(wire) : undefined) };
  const Tags = {
    toJs: (tags) => tags.join(),
    fromJs: (wire) => (typeof wire === "string" ? wire.split(",") : undefined),
  };

  test.each(["", " | null", ' | "all"'])("in a field of the type Where<Count, …>%s", (rest) => {
    const converter = derive(`{ n: Where<Count, { minimum: 1; maximum: 100 }>${rest} }`, { codecs: { Count } });
    expectRoundTrip(converter, { n: "50" }, { n: 50 });
    for (const n of ["0", "5000", 5000, "x"]) expectIssuesAt(converter, { n }, ["n"]);
  });

  test("and the issue names the rule", () => {
    const { decode } = derive("Where<Tags, { maxItems: 2 }>", { codecs: { Tags } });
    expect(decode("a,b").ok).toBe(true);
    expect(decode("a,b,c").issues[0].message).toBe('Expected an array of at most 2 items (maxItems), received "a,b,c"');
  });

  test("and a Set is held to the rules of an array", () => {
    const Names = { toJs: (names) => [...names].join(), fromJs: (wire) => new Set(wire.split(",")) };
    const converter = derive("Where<Names, { minItems: 2; maxItems: 2 }>", { codecs: { Names } });
    expectRoundTrip(converter, "a,b", new Set(["a", "b"]));
    for (const wire of ["a", "a,b,c"]) expectIssuesAt(converter, wire, []);
  });

  test("and items that keep their content private are no repeats", () => {
    const read = (make) => {
      const Tags = { toJs: String, fromJs: (wire) => wire.split(",").map(make) };
      return derive("Where<Tags, { uniqueItems: true }>", { codecs: { Tags } }).decode("a,b").ok;
    };
    const one = new Set();
    const makers = [(tag) => new Set([tag]), () => one, () => ({}), () => new Uint8Array(), () => new Date(0)];
    class Tag {
      text = "";
    }
    expect(read(() => new Tag())).toBe(false);
    expect(makers.map(read)).toEqual([true, false, false, false, false]);
  });

  test.each([
    ["Where<Count, { maximum: 100 }> | Where<Count, { minimum: 1000 }>", [true, false, true]],
    ["Where<Count, { minimum: 1000 }> | Where<Count, { maximum: 100 }>", [true, false, true]],
    ["Where<Count, { maximum: 100 }> | Count", [true, true, true]],
  ])("and each member of %s has its own rules", (type, verdicts) => {
    const { decode, toJs } = derive(`{ n: ${type} }`, { codecs: { Count } });
    expect([5, 500, 5000].map((n) => decode(toJs({ n })).ok)).toEqual(verdicts);
  });

  test("and a value needs no note of which of those members read it", () => {
    const converter = derive("Where<Tags, { maxItems: 1 }> | Where<Tags, { minItems: 3 }>", { codecs: { Tags } });
    expect(Reflect.ownKeys(converter.parse("a,b,c"))).toEqual(["0", "1", "2", "length"]);
  });

  test("but a wire value of the rule's kind is all that is tested", () => {
    const Count = { toJs: (cents) => cents / 100, fromJs: (wire) => wire * 100 };
    expectRoundTrip(derive("Where<Count, { maximum: 10 }>", { codecs: { Count } }), 5, 500);
  });
});

describe("an item that is written as undefined is read from null", () => {
  const { derive } = given("class Money { cents = 0; add(): void {} } type Maybe = { some: 1 } | undefined;");
  const Money = { toJs: String, fromJs: () => undefined };

  test.each(["(Box | Money)[]", "[Box | Money]"])("beside a codec, in %s", (type) => {
    const converter = derive(type.replace("Box", 'Unboxed<{ kind: "on"; a: undefined }>'), { codecs: { Money } });
    const value = [{ kind: "on", a: undefined }];
    expect(converter.parse(JSON.parse(JSON.stringify(converter.toJs(value))))).toStrictEqual(value);
  });

  test("unless a codec reads null, also inside a box", () => {
    const Maybe = { toJs: () => null, fromJs: (wire) => (wire === null ? { some: 1 } : undefined) };
    expectRoundTrip(
      derive('Unboxed<{ k: "M"; m: Maybe }>[]', { codecs: { Maybe } }),
      [null],
      [{ k: "M", m: { some: 1 } }],
    );
  });
});
