const { IMPORT, evaluate } = require("../../support/compile");
const { codesOf } = require("../../support/converters");

const dictOf = (type) =>
  evaluate(`${IMPORT} enum Floor { First = 1, Ground = 0 } export default deriveDict<${type}>();`).default;
const DAYS = `"mon" | As<"tue", "Tuesday"> | "wed"`;

test("build calls its function once a key, in declared order, with the program's names", () => {
  const make = jest.fn((key) => key.toUpperCase());
  expect(dictOf(DAYS).build(make)).toStrictEqual({ mon: "MON", tue: "TUE", wed: "WED" });
  expect(make.mock.calls).toEqual([["mon"], ["tue"], ["wed"]]);
});

test("empty gives a new object each time, which set fills", () => {
  const days = dictOf(DAYS);
  const filled = days.empty();
  days.set(filled, "wed", 1);
  days.set(filled, "wed", 2);
  expect([filled, days.empty()]).toStrictEqual([{ wed: 2 }, {}]);
});

test("set refuses a key that the type does not name", () => {
  expect(() => dictOf(DAYS).set({}, "Tuesday", 1)).toThrow(new TypeError('"Tuesday" is not a key of this dictionary'));
});

test("keys, values and entries see only own keys that the type names, in its order", () => {
  const { keys, values, entries } = dictOf(DAYS);
  const dict = Object.assign(Object.create({ tue: "inherited" }), { wed: undefined, stray: 1, mon: 0 });
  expect(keys(dict)).toEqual(["mon", "wed"]);
  expect(values(dict)).toStrictEqual([0, undefined]);
  expect(entries(dict)).toStrictEqual(Object.entries({ mon: 0, wed: undefined }));
});

test("keys gives an array that is the caller's to change", () => {
  const days = dictOf(DAYS);
  const full = days.build(() => 0);
  days.keys(full).length = 0;
  expect(days.keys(full)).toHaveLength(3);
});

test("get sees no key that only a catch-all takes", () => {
  const { get } = dictOf(`"a" | Catch<string>`);
  expect(["a", "z", "toString"].map((key) => get({ a: 1, z: 2 }, key))).toEqual([1, undefined, undefined]);
});

test("fromEntries takes any iterable, and the last value of a key", () => {
  const { fromEntries } = dictOf(DAYS);
  expect(fromEntries(new Map([["wed", 1]]))).toStrictEqual({ wed: 1 });
  expect(fromEntries(["mon", "mon"].map((day, index) => [day, index]).values())).toStrictEqual({ mon: 1 });
});

test("map makes a new object of the keys that are there", () => {
  const changed = dictOf(DAYS).map(Object.freeze({ wed: 1, stray: 2 }), (value, key) => `${key}=${value}`);
  expect(changed).toStrictEqual({ wed: "wed=1" });
});

test("numeric keys are given as numbers", () => {
  const floors = dictOf("Floor | -1");
  const built = floors.build((key) => key);
  expect(floors.keys(built)).toEqual([1, 0, -1]);
  expect(floors.values(floors.map(built, (value, key) => value === key))).toEqual([true, true, true]);
  expect(floors.get(built, 0)).toBe(0);
});

test("the names of Object.prototype are keys like any other", () => {
  const odd = dictOf(`"__proto__" | "constructor"`);
  const dict = odd.empty();
  expect([odd.get(dict, "constructor"), odd.get(dict, "__proto__")]).toEqual([undefined, undefined]);
  odd.set(dict, "__proto__", { admin: true });
  expect([odd.keys(dict), dict.admin]).toEqual([["__proto__"], undefined]);
});

test.each(["string", "number", "Catch<string>", "`a${string}`", "never", "{ a: 1 }"])(
  "%s has no keys to list",
  (type) => {
    expect(codesOf(`${IMPORT} deriveDict<${type}>();`)).toEqual(["unsupported-type"]);
  },
);
