// What trimming, passwords, files and the defaults of codecs come to in a schema and in a comparison.
const { IMPORT, evaluate } = require("../support/compile");
const { given } = require("../support/converters");
const { brief, findings } = require("./findings");

const text = (rules) => `Where<string, { ${rules} }>`;

test.each([
  ["string", text('format: "password"'), [], []],
  ["string", text("trim: true"), [], []],
  [text("maxLength: 3"), text("maxLength: 3; trim: true"), [], []],
  [text("minLength: 1"), text("minLength: 1; trim: true"), ["break"], []],
  [text('format: "uuid"'), text('format: "uuid"; trim: true'), [], []],
  [text("minLength: 2; trim: true"), text("minLength: 1; trim: true"), [], ["break"]],
  [text('pattern: " "'), text('pattern: " "; trim: true'), ["warning"], []],
  ["{ a: File }@coerce: true", "{ a: File }@coerce: true", [], []],
  ["{ a: File }@coerce: true", "{ a: Blob }@coerce: true", [], ["break? a"]],
  ["{ a: Int }", "{ a: Int }@coerce: true, message: () => undefined", [], []],
])("from %s to %s", (before, now, backward, forward) => {
  expect(findings(before, now).map(brief)).toEqual(backward);
  expect(findings(before, now, "forward").map(brief)).toEqual(forward);
});

test("a form with a file can be its own Wire", () => {
  const source = `${IMPORT} type Form = { a: File; b?: Blob[] }; export default deriveConverter<Form, Form>({ coerce: true });`;
  const value = { a: new File([], "a") };
  expect(evaluate(source).default.toJs(value)).toBe(value);
});

describe("a default that a codec writes", () => {
  const { derive } = given("interface Money { cents: Int }");
  const Money = {
    toJs: ({ cents }) => (cents ? `$${cents}` : undefined),
    fromJs: Number,
    jsonSchema: () => ({ type: "string" }),
  };
  const schemaOf = (type, target) =>
    derive(type, { codecs: { Money }, jsonSchema: true, keys: "UPPERCASE" }).jsonSchema({ target });

  test.each([
    ["Default<Money, { cents: 5 }>", "$5"],
    ["Default<Money | null, { cents: 5 }>", "$5"],
    ["Default<Money[], [{ cents: 5 }]>", ["$5"]],
    ["Default<{ price: Money; n: Default<Int, 1> }, { price: { cents: 5 } }>", { PRICE: "$5", N: 1 }],
    ["Default<Money, { cents: 0 }>", undefined],
  ])("is in the schema of %s", (type, written) => {
    for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"]) {
      const { properties, required } = schemaOf(`{ a: ${type} }`, target);
      expect([properties.A.default, required]).toEqual([written, undefined]);
    }
  });

  test("is left out where the codec only reads", () => {
    const codecs = { Money: { ...Money, toJs: () => JSON.parse("{") } };
    const { properties } = derive("{ a: Default<Money, { cents: 5 }> }", { codecs, jsonSchema: true }).jsonSchema();
    expect(properties).toEqual({ a: { type: "string" } });
  });

  test("goes to its own field, whatever the other fields say", () => {
    const type =
      '{ a: Default<Money, { cents: 1 }>; b: Default<string, "default">; d: Default<string, "default!">; c: Default<Money, { cents: 3 }> }';
    expect(Object.values(schemaOf(type).properties).map((one) => one.default)).toEqual([
      "$1",
      "default",
      "default!",
      "$3",
    ]);
  });
});
