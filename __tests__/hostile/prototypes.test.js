const { IMPORT, evaluate } = require("../support/compile");
const { capped } = require("./capped");

const INHERITED = ["__proto__", "constructor", "toString", "hasOwnProperty"];

describe.each(INHERITED)("the inherited name %s", (name) => {
  const quoted = JSON.stringify(name);
  const many = Array.from({ length: 40 }, (_, index) => index);
  const converters = evaluate(`${IMPORT}
    export const required = deriveConverter<{ ${quoted}: object }>();
    export const optional = deriveConverter<{ ${quoted}?: Date }>();
    export const asKey = deriveConverter<{ field?: Key<object, ${quoted}> }>();
    export const asName = deriveConverter<{ ${quoted}?: Key<object, "key"> }>();
    export const renamed = deriveConverter<{ id: Key<Int, "ID">; admin?: boolean }>();
    export const stripped = deriveConverter<{ id: Int }>({ unknownKeys: "strip" });
    export const strict = deriveConverter<{ id: Int }>({ unknownKeys: "reject" });
    export const entries = deriveConverter<Record<string, Set<Int>>>();
    export const map = deriveConverter<Map<string, object>>();
    export const few = deriveConverter<"a" | As<"b", "B">>();
    export const table = deriveConverter<${many.map((at) => `As<"a${at}", "A${at}">`).join(" | ")}>();
    export const cases = deriveConverter<${many.map((at) => `{ kind: "a${at}" }`).join(" | ")}>();
    export const tag = deriveConverter<{ ${quoted}: "a" } | { ${quoted}: Catch<string> }>();
    export const named = deriveConverter<Tag<${quoted}, { ${quoted}: "a" } | Catch<string, { ${quoted}: "Other" }>>>();
    export const boxed = deriveConverter<Unboxed<{ kind: "Box"; ${quoted}: Set<Int> }>>();
    export const dict = deriveDict<${quoted} | "a">();`);

  /** Reads `wire`, and checks that it is written back and that no prototype has changed. */
  function read(converter, wire) {
    const value = converter.parse(wire);
    const back = converter.toJs(value);
    expect(Object.entries(back).sort()).toEqual(Object.entries(wire).sort());
    for (const made of [value, back].filter((one) => !(Symbol.iterator in one)))
      expect(Object.getPrototypeOf(made)).toBe(Object.prototype);
    return value instanceof Map ? [...value] : Object.entries(value);
  }

  const payload = { admin: true };

  test("is no field of an object that only inherits it", () => {
    expect(converters.required.decode({}).issues).toMatchObject([{ path: [name], received: "undefined" }]);
    expect(converters.tag.decode({}).issues).toMatchObject([{ path: [name], received: "undefined" }]);
    for (const converter of [converters.optional, converters.asKey, converters.asName])
      expect(read(converter, {})).toEqual([]);
  });

  test("is a field like any other where it is declared", () => {
    expect(read(converters.optional, { [name]: "1970-01-01T00:00:00.000Z" })).toEqual([[name, new Date(0)]]);
    expect(read(converters.asKey, { [name]: payload })).toEqual([["field", payload]]);
    expect(read(converters.asName, { key: payload })).toEqual([[name, payload]]);
    expect(read(converters.asName, { [name]: payload })).toEqual([]);
    expect(read(converters.named, { [name]: "later" })).toEqual([[name, "Other"]]);
    expect(Object.entries(converters.boxed.parse([1]))).toEqual(Object.entries({ kind: "Box", [name]: new Set([1]) }));
  });

  test("is kept, stripped or rejected as an undeclared key", () => {
    expect(read(converters.renamed, { ID: 1, [name]: payload })).toEqual(Object.entries({ id: 1, [name]: payload }));
    expect(Object.keys(converters.stripped.parse({ id: 1, [name]: payload }))).toEqual(["id"]);
    expect(converters.strict.decode({ id: 1, [name]: payload }).issues).toMatchObject([{ path: [name] }]);
  });

  test("is a key of a dictionary", () => {
    expect(read(converters.entries, { [name]: [1] })).toEqual([[name, new Set([1])]]);
    expect(read(converters.map, { [name]: payload })).toEqual([[name, payload]]);
    const { build, empty, get, keys, set } = converters.dict;
    const dict = empty();
    expect([get(dict, name), keys(dict)]).toEqual([undefined, []]);
    set(dict, name, payload);
    expect(Object.entries(dict)).toEqual([[name, payload]]);
    expect(Object.keys(build(() => payload))).toEqual([name, "a"]);
  });

  test("is no member of an enum and no tag, whatever their number", () => {
    expect(converters.few.fromJs(name)).toBeUndefined();
    expect(converters.table.fromJs(name)).toBeUndefined();
    expect(converters.cases.decode({ kind: name }).issues).toMatchObject([{ path: ["kind"] }]);
  });
});

test("a value that only poses as a literal or a tag is refused, and is never called", () => {
  const many = Array.from({ length: 40 }, (_, index) => `"a${index}"`);
  const { table, cases, date } = evaluate(`${IMPORT}
    export const table = deriveConverter<${many.join(" | ")}>();
    export const cases = deriveConverter<${many.map((tag) => `{ kind: ${tag} }`).join(" | ")}>();
    export const date = deriveConverter<Date>();`);
  const trap = jest.fn(() => "a1");
  const traps = { length: 2, toString: trap, valueOf: trap, toJSON: trap, charCodeAt: trap };
  for (const wire of [["a1"], Object("a1"), traps, Symbol("a1"), Object.create(null), trap, null]) {
    const results = [table.decode(wire), cases.decode({ kind: wire }), date.decode(wire)];
    expect(results.map(({ ok }) => ok)).toEqual([false, false, false]);
  }
  expect(trap).not.toHaveBeenCalled();
});

test("an object without a prototype is a record", () => {
  const { either } = evaluate(`${IMPORT}
    export const either = deriveConverter<{ id?: Key<Int, "ID"> } | { at?: Date }>();`);
  const bare = (fields) => Object.assign(Object.create(null), fields);
  expect(either.parse(bare({ ID: 1, more: 2 }))).toEqual({ id: 1, more: 2 });
  expect(either.toJs(bare({ at: new Date(0) }))).toEqual({ at: "1970-01-01T00:00:00.000Z" });
});

test("what was added to Object.prototype is no key of an input", () => {
  const answers = capped(`
    const row = deriveConverter<{ id: Key<Int, "ID"> }>();
    const strict = deriveConverter<{ id: Int }>({ unknownKeys: "reject" });
    const entries = deriveConverter<Record<string, bigint>>();
    Object.prototype.added = true;
    const keys = [row.parse({ ID: 1, b: 2 }), row.toJs({ id: 1, b: 2 }), entries.parse({ a: "1" })].map(Object.keys);
    answer(...keys, verdict(strict, { id: 1 }));`);
  expect(answers).toEqual([["id", "b"], ["ID", "b"], ["a"], "accepted"]);
});

test("inherited names are written where Object.prototype is frozen", () => {
  const answers = capped(`
    const row = deriveConverter<{ id: Key<Int, "ID">; valueOf?: Key<Int, "constructor"> }>();
    const entries = deriveConverter<Map<string, Int>>();
    Object.freeze(Object.prototype);
    answer(row.toJs(row.parse({ ID: 1, constructor: 2, toString: 3 })), entries.toJs(new Map([["toString", 1]])));`);
  expect(answers).toEqual([{ ID: 1, constructor: 2, toString: 3 }, { toString: 1 }]);
});
