// A record of many optional fields is read by a walk over its keys, once its inputs have had many layouts.
const { derive, expectIssuesAt, expectUntouched } = require("../../support/converters");

const NUMBERS = Array.from({ length: 21 }, (_, at) => at);
const TYPE = `{ ${NUMBERS.map((at) => `noteA${at}?: string`).join("; ")}; toString?: Int; name?: Where<string, { minLength: 2 }> }`;

/** The keys that reading asks the input for. */
function keysAskedFor(read, input) {
  const asked = new Set();
  const note = (trap) => (target, key) => asked.add(key) && Reflect[trap](target, key);
  read(new Proxy(input, { get: note("get"), has: note("has") }));
  return asked;
}

function warmed(options, layouts = 7, type = TYPE) {
  const converter = derive(type, options);
  const prefix = options?.keys ? "note_a" : "noteA";
  for (let count = 0; count < 3000; count++) converter.toJs(converter.parse({ [`${prefix}${count % layouts}`]: "" }));
  return converter;
}

test("absent fields are asked for until inputs have had more than four layouts", () => {
  const input = { noteA0: "" };
  expect(keysAskedFor(warmed({}, 4).fromJs, input)).toContain("noteA20");
  expect(keysAskedFor(warmed({}).fromJs, input)).not.toContain("noteA20");
  const dense = Object.fromEntries(NUMBERS.slice(0, 12).map((at) => [`noteA${at}`, ""]));
  expect(keysAskedFor(warmed({}).fromJs, dense)).toContain("noteA20");
});

test("the walk tests each field by its own type, and passes over undeclared keys", () => {
  const converter = warmed();
  expectUntouched(converter, {}, { noteA3: undefined, other: 1 }, { noteA20: "", name: "ab", toString: 1 });
  for (const [key, wrong] of Object.entries({ noteA0: 1, noteA20: null, name: "a", toString: "" }))
    expectIssuesAt(converter, { noteA1: "", [key]: wrong }, [key]);
  expectIssuesAt(converter, new Map(), []);
});

/** Objects with the field `key`, which `for…in` does not give. */
function hiding(key, value) {
  const hidden = (object) => Object.defineProperty(object, key, { get: () => value });
  return [
    hidden({ other: 1 }),
    Object.assign(Object.create(hidden({})), { other: 1 }),
    new Proxy({}, { get: (_, asked) => (asked === key ? value : undefined), has: (_, asked) => asked === key }),
  ];
}

test("a field that no walk would find is still tested", () => {
  const { fromJs } = warmed();
  expect(hiding("noteA5", 1).filter(fromJs)).toHaveLength(0);
  expect(hiding("noteA5", "").filter(fromJs)).toHaveLength(3);
});

describe("with renamed fields", () => {
  const converter = warmed({ keys: "snake_case", unknownKeys: "strip" });

  test("fields come in the order of the type, and one that holds undefined stays", () => {
    const value = converter.parse({ note_a9: "b", note_a2: undefined, note_a1: "a" });
    expect(Object.entries(value)).toEqual([
      ["noteA1", "a"],
      ["noteA2", undefined],
      ["noteA9", "b"],
    ]);
    expect(Object.keys(converter.toJs({ noteA9: "b", noteA1: "a" }))).toEqual(["note_a1", "note_a9"]);
  });

  test("a field that no walk would find is still copied", () => {
    expect(hiding("note_a5", "a").map((wire) => converter.parse(wire).noteA5)).toEqual(["a", "a", "a"]);
    expect(hiding("noteA5", "a").map((value) => converter.toJs(value).note_a5)).toEqual(["a", "a", "a"]);
  });

  test("few of the absent fields are asked for", () => {
    expect(keysAskedFor(converter.fromJs, { note_a0: "" }).size).toBeLessThan(10);
  });
});

test("a field is found and tested under its second key", () => {
  const { fromJs } = warmed({}, 7, `${TYPE} & { zip?: Key<Int, ["zip", "postcode"]> }`);
  expect([{ postcode: 1 }, { postcode: "1" }].map(fromJs)).toEqual([{ zip: 1 }, undefined]);
});
