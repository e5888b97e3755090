const {
  expectIssuesAt,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
} = require("../../support/converters");

const TYPES = `
  type Day = "mon" | As<"tue", ["Tuesday", "Tue"]>;
  type Bit = As<true, 1> | As<false, 0>;
  enum Floor { Ground, First }`;
const { derive, errorsOf } = given(TYPES);

describe("a Record keyed by a union", () => {
  test.each(["Record<Day, Bit>", "{ [day in Day]: Bit }", "Readonly<Record<Day, Bit>>"])(
    "%s needs every key",
    (type) => {
      expectRoundTrip(derive(type), { mon: 1, Tuesday: 0 }, { mon: true, tue: false });
      expectIssuesAt(derive(type), { tue: 0 }, ["mon"], ["Tuesday"]);
    },
  );

  test.each(["Partial<Record<Day, Bit>>", "{ [day in Day]?: Bit }"])("%s needs none", (type) => {
    expectRoundTrip(derive(type), {}, {});
    expectRoundTrip(derive(type), { Tuesday: 1 }, { tue: true });
    expectIssuesAt(derive(type), { mon: true }, ["mon"]);
  });

  test("reads a key's second spelling, and reports an issue under the key that came", () => {
    expectRead(derive("Partial<Record<Day, Bit>>"), { Tue: 1 }, { tue: true });
    expectIssuesAt(derive("Partial<Record<Day, Bit>>"), { Tue: 2 }, ["Tue"]);
  });

  test("refuses two spellings of one key, since a value would be lost", () => {
    expectIssuesAt(derive("Partial<Record<Day, Bit>>"), { Tuesday: 1, Tue: 0 }, ["Tue"]);
  });

  test("takes numbers, enums and numeric spellings as keys", () => {
    expectUntouched(derive("Record<Floor | -1, Int>"), { 0: 1, 1: 1, "-1": 1 });
    expectRoundTrip(derive(`Record<As<"ok", 200>, Int>`), { 200: 1 }, { ok: 1 });
  });

  test("leaves the values of unknown keys unchecked where its key is closed", () => {
    expectRoundTrip(derive(`Record<"a", Bit>`), { a: 1, z: "any" }, { a: true, z: "any" });
  });

  test.each(["Catch<string>", "(string & {})"])("converts the values of unknown keys under %s", (open) => {
    const converter = derive(`Record<"a" | ${open}, Bit>`);
    expectRoundTrip(converter, { a: 1, z: 0 }, { a: true, z: false });
    expectIssuesAt(converter, { z: "any" }, ["a"], ["z"]);
  });

  test("converts only the entries of integers under Catch<Int>", () => {
    expectRoundTrip(derive("Record<1 | Catch<Int>, Bit>"), { 1: 1, 2: 0, x: 0 }, { 1: true, 2: false, x: 0 });
  });

  test("cannot have two keys with one spelling", () => {
    expect(errorsOf(`Record<"1" | As<"one", 1>, Int>`)).toEqual(["duplicate-wire-key"]);
  });
});

describe("an index signature", () => {
  test("checks every own entry, and takes no array", () => {
    const converter = derive("{ [key: string]: Int }");
    expectUntouched(converter, {}, { constructor: 1, "": 2 });
    expectIssuesAt(converter, { a: 1, b: "2", c: undefined }, ["b"], ["c"]);
    expectRefused(converter, [1], null);
  });

  test("converts an entry named __proto__ like any other", () => {
    expectRoundTrip(derive("Record<string, Bit>"), JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":true}'));
  });

  test("of numbers or of a pattern covers only such keys", () => {
    expectIssuesAt(derive("Record<number, Int>"), { 1: "x", 1.5: "x", one: "x", "01": "x" }, ["1"], ["1.5"]);
    expectRoundTrip(derive("Record<`is${string}`, Bit>"), { isOn: 1, count: 1 }, { isOn: true, count: 1 });
  });

  test("leaves named fields to their own types", () => {
    const converter = derive(`{ total: Key<Int, "$total">; [key: string]: number }`);
    expectRoundTrip(converter, { $total: 1, a: 0.5 }, { total: 1, a: 0.5 });
    expectIssuesAt(converter, { $total: 0.5 }, ["$total"]);
  });

  test("of never takes only an empty object", () => {
    expectUntouched(derive("Record<string, never>"), {});
    expectIssuesAt(derive("Record<string, never>"), { a: 1 }, ["a"]);
  });
});

describe("a Map", () => {
  test.each([
    ["Map<string, Bit>", { b: 1, constructor: 0 }, ["b", true], ["constructor", false]],
    ["ReadonlyMap<Day, Int>", { Tuesday: 1 }, ["tue", 1]],
    ["Map<number, Int>", { "-1.5": 1 }, [-1.5, 1]],
    ["Map<Floor, Int>", { 1: 1 }, [1, 1]],
    [`Map<"a" | Catch<string>, Int>`, { z: 1 }, ["z", 1]],
  ])("%s is an object", (type, wire, ...entries) => {
    expectRoundTrip(derive(type), wire, new Map(entries));
    expectRoundTrip(derive(type), {}, new Map());
    expectRefused(derive(type), entries);
  });

  test.each([
    ["Map<boolean, Bit>", [[false, 1]], [false, true]],
    ["Map<{ x: Bit }, Int>", [[{ x: 0 }, 1]], [{ x: false }, 1]],
    ["Map<string | null, Int>", [[null, 1]], [null, 1]],
    ["Map<Date, Int>", [["1970-01-01T00:00:00.000Z", 1]], [new Date(0), 1]],
  ])("%s is an array of pairs", (type, wire, entry) => {
    expectRoundTrip(derive(type), wire, new Map([entry]));
    expectRefused(derive(type), {});
    expectIssuesAt(derive(type), [[...wire[0], "third"]], [0]);
  });

  test("refuses a number that would not be written back as it came", () => {
    for (const key of ["01", "1.0", "", " 1", "1e3", "x", "1.5"]) {
      expectIssuesAt(derive("Map<Int, Int>"), { [key]: 1 }, [key]);
    }
  });

  test("refuses a repeated key, since a value would be lost", () => {
    expectIssuesAt(derive("Map<Day, Int>"), { Tuesday: 1, Tue: 2 }, ["Tue"]);
    const pairs = [true, true].map((key, index) => [key, index]);
    expectIssuesAt(derive("Map<boolean, Int>"), pairs, [1]);
  });
});

test("a key that two patterns take must have a value of both", () => {
  const converter = derive("{ [key: `a${string}`]: string | number; [key: `${string}z`]: number | boolean }");
  expectUntouched(converter, { az: 1, ab: "s", bz: true });
  for (const az of ["s", true]) expectIssuesAt(converter, { az }, ["az"]);
  expectRoundTrip(derive("{ [key: `a${string}`]: unknown; [key: `${string}z`]: bigint }"), { az: "1" }, { az: 1n });
});

describe.each([3, 200])("a dictionary of %d entries that convert", (size) => {
  const keys = ["__proto__", ...Array.from({ length: size - 2 }, (_, at) => `key${at}`), "toString"];
  const dictionaryOf = (item, last = item) =>
    Object.fromEntries(keys.map((key) => [key, key === "toString" ? last : item]));
  const { fromJs, toJs } = derive("Record<string, bigint | null>");

  test("is a plain object with the same keys in the same order, wherever the first change is", () => {
    for (const [wire, value] of [
      [dictionaryOf("1"), dictionaryOf(1n)],
      [dictionaryOf(null, "1"), dictionaryOf(null, 1n)],
    ]) {
      expect([fromJs(wire), toJs(value)].map(Object.entries)).toEqual([value, wire].map(Object.entries));
      expect(Object.getPrototypeOf(fromJs(wire))).toBe(Object.prototype);
    }
  });

  test("is the input itself where nothing changes, and is refused for its last entry", () => {
    const wire = dictionaryOf(null);
    expect(fromJs(wire)).toBe(wire);
    expect([dictionaryOf("1", "x"), dictionaryOf("1", [])].filter(fromJs)).toEqual([]);
    expect(fromJs({ ...wire, more: undefined })).toBeUndefined();
    expect(
      derive("Record<string, bigint | undefined>").fromJs({ ...dictionaryOf("1"), more: undefined }),
    ).toHaveProperty("more");
  });

  test("keeps its symbols, as a spread would", () => {
    const [shown, hidden] = [Symbol(), Symbol()];
    const wire = Object.defineProperty({ ...dictionaryOf("1"), [shown]: 1 }, hidden, { value: 1 });
    expect(Object.getOwnPropertySymbols(fromJs(wire))).toEqual([shown]);
  });
});

test("an entry stays under its key where a getter deletes another", () => {
  const value = {
    get a() {
      return delete this.b && 1n;
    },
    b: 2n,
    c: 3n,
  };
  expect(derive("Record<string, bigint | undefined>").toJs(value)).toEqual({ a: "1", c: "3" });
});
