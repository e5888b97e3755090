const { IMPORT, evaluate } = require("../support/compile");
const { codesOf } = require("../support/converters");

const source = (types) => `${IMPORT}\nenum Level { Low }\nexport default deriveConverter<${types}>();`;

test.each([
  [`"a" | As<"B", "b">`, "B", "b"],
  ["Level | As<5, 6>", 5, 6],
  [`As<"Ok", 200> | null`, "Ok", 200],
  [`As<"Ok", 200>, number`, "Ok", 200],
  [`As<"Ok", [200, "ok"]> | "no", 200 | "no"`, "Ok", 200],
  [`As<"Off", false> | As<"Unset", null>, boolean | null`, "Unset", null],
  ["Date | bigint, string", 1n, "1"],
  [`Unboxed<{ kind: "Px"; size: Int }>, number`, { kind: "Px", size: 2 }, 2],
])("Wire covers what <%s> writes", (types, value, wire) => {
  expect(evaluate(source(types)).default.toJs(value)).toBe(wire);
});

test.each([
  `As<"Ok", 200>`,
  `As<1, "one">`,
  `"a" | As<"None", null>`,
  `"a" | "b", "a"`,
  `"a" | Catch<string>, "a"`,
  `"a" | undefined, string`,
  "Date, number",
  "{ a: 1 }, string",
  "{ a: 1 }, { a: 1 }",
  "string[], string[]",
])("Wire does not cover what <%s> writes", (types) => {
  expect(codesOf(source(types))).toEqual(["wire-type"]);
});
