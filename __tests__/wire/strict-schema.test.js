const { IMPORT, compile, compileError } = require("../support/compile");
const { given } = require("../support/converters");
const { checkOpenApi } = require("./open-api");
const { assertStrict } = require("./strict-subset");
const { AJVS } = require("./support");
const { assertTakenBySdks } = require("./vendor-sdks");

const { derive, errorsOf } = given(`
  class Money { add() {} }
  interface None {}
  interface Tree { name: string; parent?: Tree }
  /** A point. */
  interface Point { x: Int }
  /** North. */
  type Latitude = number;
  /** East. */
  type Longitude = number;`);

/** The schema is of the vendors' subset and valid for every target, and the two drafts have the same. */
function strictOf(type, options) {
  const converter = derive(type, { ...options, jsonSchema: "strict" });
  const [schema, older] = Object.keys(AJVS).map((target) => {
    const one = converter.jsonSchema({ target });
    assertStrict(one);
    AJVS[target].compile(one);
    return { ...one, $schema: undefined };
  });
  expect(older).toEqual(schema);
  assertTakenBySdks(converter);
  checkOpenApi(converter.jsonSchema({ target: "openapi-3.0" }));
  return schema;
}

const [INT, STRING, NULL] = ["integer", "string", "null"].map((type) => ({ type }));
const fieldOf = (type, options) => strictOf(`{ f: ${type} }`, options).properties.f;
const oneOf = (...values) => ({ ...STRING, enum: values });
const listOf = (items, more) => ({ type: "array", items, ...more });
const record = (properties) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

test("every key is required, and null is read where a field may be absent", () => {
  const type = `{ userId: Int; note?: string; size: Default<Int, 1>; gone: Int | undefined; label?: string | null;
    other?: never; tone: Default<"a" | null, "a"> }`;
  expect(strictOf(type, { keys: "snake_case" })).toEqual(
    record({
      user_id: INT,
      note: { anyOf: [STRING, NULL] },
      size: { anyOf: [INT, NULL], description: "default: 1" },
      gone: { anyOf: [INT, NULL] },
      label: { anyOf: [STRING, NULL] },
      tone: { anyOf: [oneOf("a"), NULL], description: 'default: "a"' },
    }),
  );
  const { parse } = derive(type, { keys: "snake_case", jsonSchema: "strict" });
  const answer = { user_id: 1, note: null, size: null, gone: null, label: null, tone: null };
  expect(parse(answer)).toEqual({ userId: 1, size: 1, label: null, tone: null });
});

test.each([
  ['"a" | Catch<string>', oneOf("a")],
  ['"a" | "b" | (string & {})', oneOf("a", "b")],
  ['"a" | (string & { brand: 1 }) | null', { anyOf: [oneOf("a"), NULL] }],
  ['Open<As<"Low", 1> | As<"High", 2>>', { type: "number", enum: [1, 2] }],
  ['As<"A", "a"> | Unboxed<{ kind: "Other"; value: string }>', oneOf("a")],
  ['{ t: "a" } | { t: Catch<string>; more: unknown }', record({ t: oneOf("a") })],
  ['{ t: "a" } | { t?: Catch<string>; n: Int }', { anyOf: [record({ t: oneOf("a") }), record({ n: INT })] }],
  ['Tag<"t", { t: "a" } | Catch<string, { t: "other" }>>', record({ t: oneOf("a") })],
  ['["a", "a"] | [Catch<string>, ...unknown[]]', listOf(oneOf("a"), { description: "minItems: 2\nmaxItems: 2" })],
  ["{ a: Int } | Record<Catch<string>, unknown>", record({ a: INT })],
  ['Record<"a" | Catch<string>, Int>', record({ a: INT })],
  [
    'Open<ExternalTag<"kind", { kind: "Quit" } | { kind: "Write"; value: Default<string, ""> }>>',
    { anyOf: [oneOf("Quit"), record({ Write: { anyOf: [STRING, NULL] } })] },
  ],
])("the catch-all of %s is left out", (type, schema) => {
  expect(fieldOf(type)).toEqual(schema);
});

test("the converter still reads what a catch-all takes, and keys that the schema does not list", () => {
  const wire = { state: "new", more: 1 };
  expect(derive('Open<{ state: "a" | "b" }>', { jsonSchema: "strict" }).parse(wire)).toEqual(wire);
});

test.each([
  ["Catch<string> | null", { anyOf: [STRING, NULL] }],
  ["Int | (string & {})", { anyOf: [INT, STRING] }],
  ['Unboxed<{ k: "N"; v: Int }> | Unboxed<{ k: "S"; v: string }>', { anyOf: [INT, STRING] }],
])("the string of %s stays, since no known string stands beside it", (type, schema) => {
  expect(fieldOf(type)).toEqual(schema);
});

test.each(["None", "{}", "Record<string, never>", "{ a?: never }"])("%s is an empty record", (type) => {
  expect([strictOf(type), fieldOf(type)]).toEqual([record({}), record({})]);
});

test("a member that requires what has no value is left out", () => {
  expect(fieldOf("Int | { a: { b: never } } | [never] | { a: Where<1n, { minimum: 2 }> }")).toEqual(INT);
});

test("a field that is needed only beside a sibling's key is required like any other", () => {
  expect(fieldOf("{ id: Int; a: Int | undefined } | { id: Int; b: Int }")).toEqual({
    anyOf: [record({ id: INT, a: { anyOf: [INT, NULL] } }), record({ id: INT, b: INT })],
  });
});

test.each([
  ["Where<Int, { minimum: 1; maximum: 30 }>", { ...INT, description: "minimum: 1\nmaximum: 30" }],
  ['Where<string, { maxLength: 9; format: "email" }>', { ...STRING, format: "email", description: "maxLength: 9" }],
  ["URL", { ...STRING, description: 'format: "uri"' }],
  ["Date", { ...STRING, format: "date-time" }],
  ["bigint", { ...STRING, pattern: "^-?\\d+$", description: "pattern: ^-?\\d+$" }],
  ["`${string}@${string}`", { ...STRING, pattern: "^[^@]*@", description: "pattern: ^[^@]*@" }],
  ["true", { type: "boolean", const: true, description: "const: true" }],
  ["Where<Int[], { minItems: 1; uniqueItems: true }>", listOf(INT, { minItems: 1, description: "uniqueItems: true" })],
  ["[Latitude, Longitude]", listOf({ type: "number" }, { description: "minItems: 2\nmaxItems: 2" })],
  ["[Latitude, ...Latitude[]]", listOf({ type: "number", description: "North." }, { minItems: 1 })],
  ["[Int, Int?]", listOf(INT, { minItems: 1, description: "maxItems: 2" })],
  ["[]", listOf(STRING, { description: "maxItems: 0" })],
])("%s has only keywords that every vendor takes, and the others in its description", (type, schema) => {
  expect(fieldOf(type)).toEqual(schema);
});

test.each([
  ["^[A-Z]{2,3}(?:-\\d+|\\.[^\\]\\s])?$", true],
  ["^(?!a)", false],
  ["(?<=a)b", false],
  ["(a)\\1", false],
  ["\\bword", false],
  ["^\\p{L}+$", false],
  ["[\\p{L}]", false],
  ["^a{1,5000}$", false],
  ["a+?b", false],
  ["a[^]", false],
])("the pattern %s is in the description, and a keyword too only if it is simple", (pattern, isSimple) => {
  expect(fieldOf(`Where<string, { pattern: ${JSON.stringify(pattern)} }>`)).toEqual({
    ...STRING,
    ...(isSimple && { pattern }),
    description: `pattern: ${pattern}`,
  });
});

test("a field's comment, its rules and its default are one description, and the converter checks the rules", () => {
  const type = "{\n/** How many.\n@deprecated */\nn: Default<Where<Int, { maximum: 9 }>, 1> }";
  const { n } = strictOf(type).properties;
  expect(n).toEqual({ anyOf: [INT, NULL], description: "How many.\nmaximum: 9\ndeprecated: true\ndefault: 1" });
  expect(derive(type, { jsonSchema: "strict" }).decode({ n: 10 }).ok).toBe(false);
});

test("shared and recursive types are under $defs, and nothing stands beside a reference", () => {
  const { properties, $defs } = strictOf("{\n/** Start. */\nfrom: Point; to: Point; tree: Tree }");
  const [point, tree] = ["Point", "Tree"].map((name) => ({ $ref: `#/$defs/${name}` }));
  expect(properties).toEqual({ from: { anyOf: [point], description: "Start." }, to: point, tree });
  expect($defs.Tree).toEqual(record({ name: STRING, parent: { anyOf: [tree, NULL] } }));
});

test.each(["Tree | undefined", 'Open<{ type: "a" }, "type">', 'Unboxed<{ k: "P"; point: Point }>'])(
  "%s is one record, and may be the root",
  (type) => {
    expect(strictOf(type).type).toBe("object");
  },
);

test("a field may have the name of a keyword", () => {
  const { properties } = strictOf("{ description: Int; const: Int; $ref: Int; definitions: Int }");
  expect(properties).toEqual({ description: INT, const: INT, $ref: INT, definitions: INT });
});

test("the output's schema is the ordinary one", () => {
  const outputOf = (jsonSchema) =>
    derive("{ n: Where<Int, { maximum: 9 }> }", { jsonSchema, unknownKeys: "reject" })["~standard"].jsonSchema.output;
  expect(outputOf("strict")({ target: "draft-07" })).toEqual(outputOf(true)({ target: "draft-07" }));
});

describe("a codec", () => {
  const withSchema = (schema) => ({ codecs: { Money: { toJs: () => 5, fromJs: () => 5, jsonSchema: () => schema } } });

  test("has its objects closed, and its keywords moved", () => {
    const cents = { type: "object", properties: { cents: { ...INT, minimum: 0 } }, required: ["cents"] };
    const coin = { type: "object", properties: { coin: { ...STRING, const: "a" } }, required: ["coin"] };
    const schema = { type: "object", oneOf: [{ $ref: "#/$defs/Cents" }, coin], $defs: { Cents: cents } };
    const { properties, $defs } = strictOf("{ a: Money }", withSchema(schema));
    expect(properties.a).toEqual({ anyOf: [{ $ref: "#/$defs/Money.1.Cents" }, record({ coin: oneOf("a") })] });
    expect($defs).toEqual({ "Money.1.Cents": record({ cents: { ...INT, description: "minimum: 0" } }) });
  });

  test("has the rules and the default of its field in its description", () => {
    const codecs = { Date: { toJs: (date) => date.getTime(), fromJs: () => undefined, jsonSchema: () => INT } };
    expect(fieldOf('Default<Date, "1970-01-01T00:00:01Z">', { codecs }).description).toBe("default: 1000");
    expect(fieldOf("Where<Money, { minimum: 1 }>", withSchema(INT))).toEqual({ ...INT, description: "minimum: 1" });
  });

  test("may be a strict converter", () => {
    const Money = derive("{ id?: bigint; tree: Tree }", { jsonSchema: "strict" });
    expect(fieldOf("Money", { codecs: { Money } }).properties.id).toEqual(Money.jsonSchema().properties.id);
  });

  test.each([
    [{}, "a part without a type"],
    [{ type: "array" }, "a part without a type"],
    [{ type: "object" }, "a dictionary"],
    [{ type: "object", properties: {}, additionalProperties: INT }, "a dictionary"],
    [{ type: "array", prefixItems: [INT, STRING] }, "a tuple"],
    [{ type: ["object", "null"], properties: { a: INT } }, 'the optional key "a"'],
  ])("with the schema %j is named in an error", (schema, words) => {
    expect(() => derive("{ a: Money }", { ...withSchema(schema), jsonSchema: "strict" }).jsonSchema()).toThrow(
      `The JSON Schema of the codec for Money is not strict, because it has ${words}`,
    );
  });
});

test.each([
  ["{ a: Record<string, Int> }", "a dictionary", "T.a"],
  ["{ a: { b: Int; [key: number]: Int }[] }", "a dictionary", "T.a[]"],
  ["Record<string, Int>", "a dictionary", "T"],
  ['{ a: { id: Int } & ExternalTag<"kind", { kind: Catch<string> }> }', "a dictionary", "T.a"],
  ["{ a: [Counts, Sizes] }", "a dictionary", "T.a[0]"],
  ['{ a: Map<"x" | "y", Int> }', "a Map", "T.a"],
  ["{ a: Map<Date, Date> }", "a Map", "T.a"],
  ["{ a?: [string, Int] }", "a tuple of mixed types", "T.a"],
  ["{ a: [Int, ...string[]] }", "a tuple of mixed types", "T.a"],
  ["{ a: { b: unknown } | null }", "`unknown`", "T.a.b"],
  ["{ a: [any, any] }", "`any`", "T.a[0]"],
  ["{ a: object }", "`object`", "T.a"],
  ["{ a: File }", "a file", "T.a"],
  ...["{ a: 1 } | { b: 2 }", "{ a: 1 } | null", "{ a: 1 }[]", "string", "{ a: never }"].map((type) => [
    type,
    "must be a single object type",
    "T",
  ]),
])("%s has no strict schema", (type, words, way) => {
  const message = compileError(`${IMPORT}
    interface Counts { [key: string]: Int }
    interface Sizes { [key: string]: Int }
    deriveConverter<${type}>({ jsonSchema: "strict", coerce: true });`);
  expect(message.match(/\[no-strict-schema\].*\n.*/g)).toEqual([expect.stringContaining(words)]);
  expect(message).toContain(`  In: ${way}\n`);
});

test("what a codec replaces, and what only a catch-all holds, needs no strict schema", () => {
  const { derive } = given("type Tags = Record<string, string>;");
  const options = { jsonSchema: "strict", codecs: { Tags: { jsonSchema: () => STRING } } };
  const type = '{ tags: Tags; part: { t: "a" } | { t: Catch<string>; more: Map<string, unknown> } }';
  expect(derive(type, options).jsonSchema().properties).toEqual({ tags: STRING, part: record({ t: oneOf("a") }) });
});

test('nulls may be "absent" beside it, and not "reject"', () => {
  expect(derive("{ a?: Int }", { jsonSchema: "strict", nulls: "absent" }).parse({ a: null })).toEqual({});
  expect(errorsOf("{ a?: Int }", { jsonSchema: "strict", nulls: "reject" })).toEqual(["bad-call"]);
});

test("an ordinary schema has none of the code of a strict one", () => {
  const codeOf = (kind) => compile(`${IMPORT}\nexport default deriveConverter<{ a: Int }>({ jsonSchema: ${kind} });`);
  expect([true, '"strict"'].map((kind) => codeOf(kind).includes("strictSchema"))).toEqual([false, true]);
});
