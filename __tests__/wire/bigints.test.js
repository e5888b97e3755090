// What the option `bigints` and the rules of a `bigint` come to in a schema, in `Wire` and in a comparison.
const fc = require("fast-check");
const { asJson, asText } = require("../../src/cli/report");
const { findingsOf } = require("../../src/wire/compare/findings");
const { converterOf } = require("../laws/converter-of");
const { IMPORT, compile } = require("../support/compile");
const { codesOf, derive } = require("../support/converters");
const { brief, sourceOf } = require("./findings");
const { AJVS, lockedFormOf, todaysFormOf } = require("./support");

const BARE = '@bigints: "number"';
const JSON_TEXT = "@json: true";
const ruled = (rules, type = "bigint") => `Where<${type}, { ${rules} }>`;

describe("the schema", () => {
  const schemaOf = (type, bigints) => ({
    ...derive(type, { bigints, jsonSchema: true }).jsonSchema(),
    $schema: undefined,
  });

  test.each([
    ["bigint", { type: "integer" }],
    ["1n | 2n", { type: "number", enum: [1, 2] }],
    [
      ruled('minimum: 1n; multipleOf: 2; format: "int64"; maxLength: 5'),
      { type: "integer", minimum: 1, multipleOf: 2, format: "int64" },
    ],
    [ruled("exclusiveMaximum: 9223372036854775808n"), { type: "integer", maximum: 2 ** 63 }],
    [ruled("minimum: 9223372036854775807n"), { type: "integer", minimum: 2 ** 63 - 2048 }],
    [
      ruled("minimum: -9007199254740993n; maximum: 9007199254740993n"),
      { type: "integer", minimum: -(2 ** 53) - 2, maximum: 2 ** 53 + 2 },
    ],
    [ruled(`maximum: ${10n ** 400n}n`), { type: "integer" }],
  ])('of %s under bigints: "number" is of numbers', (type, schema) => {
    expect(schemaOf(type, "number")).toEqual(schema);
    expect(() => AJVS["draft-2020-12"].compile(schema)).not.toThrow();
  });

  test("of a string has the format, and no bound", () => {
    const schema = schemaOf(ruled('minimum: 1; format: "int64"'), "string");
    expect(schema).toEqual({ type: "string", pattern: expect.any(String), format: "int64" });
  });

  test("has a default only where a number holds it", () => {
    const { properties } = schemaOf("{ a: Default<bigint, 5n>; b: Default<bigint[], [9007199254740993n]> }", "number");
    expect([properties.a.default, properties.b.default]).toEqual([5, undefined]);
  });
});

describe('Wire under bigints: "number"', () => {
  const sourceWith = (types) => `${IMPORT} export default deriveConverter<${types}>({ bigints: "number" });`;

  test.each([
    "bigint, number | bigint",
    "{ a: bigint }, { a: number | bigint }",
    "{ a: bigint }, { a: {} }",
    "1n | 2n, number",
    `${ruled("minimum: 0; maximum: 9")}[], number[]`,
  ])("may be %s", (types) => {
    expect(compile(sourceWith(types))).toContain("writeBareBigint");
  });

  test.each([
    "bigint, string",
    "bigint, number",
    "bigint, bigint",
    "{ a: bigint }, { a: number | 5n }",
    "{ a: bigint }, { a: string }",
    "bigint[], number[]",
  ])("cannot be %s", (types) => {
    expect(codesOf(sourceWith(types))).toEqual(["wire-type"]);
  });
});

const findings = (before, now, direction) =>
  findingsOf(lockedFormOf(sourceOf(before)), todaysFormOf(sourceOf(now)), direction);

test.each([
  ["bigint", `bigint${JSON_TEXT}`, [], []],
  ["bigint", `bigint${BARE}`, [], ["break"]],
  [`bigint${JSON_TEXT}`, `bigint${BARE}`, [], []],
  [ruled("minimum: 0; maximum: 99"), ruled("minimum: 0; maximum: 99") + BARE, [], []],
  [`bigint${BARE}`, "string", ["break"], ["break"]],
  [`bigint${BARE}`, "number", ["break"], ["break"]],
  [`bigint${BARE}`, "{}", [], ["break"]],
  [`bigint${BARE}`, `number | bigint${BARE}`, ["warning"], ["break"]],
  [`1n | 2n${BARE}`, "1 | 2", [], []],
  [`Set<bigint>${BARE}`, `${ruled("maxItems: 5", "Set<bigint>")}${BARE}`, ["break"], []],
  ["bigint", ruled('format: "int64"'), ["break"], []],
  [ruled('format: "int64"'), ruled("minimum: -9223372036854775808n; maximum: 9223372036854775807n"), [], []],
  [ruled('format: "int64"'), ruled("maximum: 9223372036854775806n"), ["break"], ["break"]],
  [ruled('format: "int64"', "string"), ruled('format: "int64"'), [], []],
  ["Int", ruled('format: "int64"', "number"), ["break"], []],
  [ruled("multipleOf: 4"), ruled("multipleOf: 0.4"), [], ["break"]],
  [ruled("minimum: 0", "Int | bigint"), `${ruled("minimum: 0", "Int")} | ${ruled("minimum: 0")}`, ["break"], []],
  [ruled('pattern: "0000$"'), ruled("maximum: 1e30"), ["warning"], ["break"]],
])("from %s to %s", (before, now, backward, forward) => {
  expect(["backward", "forward"].map((way) => findings(before, now, way).map(brief))).toEqual([backward, forward]);
});

test("the report shows a long integer whole, and says what reads it", () => {
  const found = [{ converter: "post", findings: findings("{ id: bigint }", `{ id: bigint }${BARE}`, "forward") }];
  expect(asText(found, [])).toMatch(
    /writes a bigint without quotes.*\n.*Example:.* {"id":10000000000000000}\n.*json: true/,
  );
  expect(asJson(found)).toContain('"id": 10000000000000000');
});

test("the example of a break is one that parseJson refuses too, and rounding is named", () => {
  expect(findings("Int", `bigint${JSON_TEXT}`, "backward")[0].example.value).toBe(1e21);
  expect(findings(`bigint${BARE}`, "number", "backward")[0].remedy).toContain("would round");
});

test("a comparison of generated rules finds a break just where some integer is written and not read", () => {
  const EDGES = [0n, 5n, -7n, 2n ** 53n, -(2n ** 53n), 2n ** 63n, -(2n ** 63n), 10n ** 30n];
  const bound = fc.constantFrom(...EDGES.slice(0, -1)).map((edge) => `${edge}n`);
  const keywords = {
    minimum: bound,
    exclusiveMaximum: bound,
    multipleOf: fc.constantFrom(2, 3, 0.4, 6),
    format: fc.constant('"int64"'),
  };
  const member = fc.record(keywords, { requiredKeys: [] }).map((rules) =>
    ruled(
      Object.entries(rules)
        .map(([keyword, value]) => `${keyword}: ${value}`)
        .join("; "),
    ),
  );
  const version = fc
    .tuple(fc.array(member, { minLength: 1, maxLength: 2 }), fc.constantFrom("", BARE, JSON_TEXT))
    .map(([members, options]) => members.join(" | ") + options);
  const integers = EDGES.flatMap((edge) => Array.from({ length: 41 }, (_, at) => edge + BigInt(at - 20)));
  integers.push(...integers.map((one) => -one));

  const verdicts = fc.sample(fc.tuple(version, version), { seed: 1, numRuns: 150 }).map(([before, now]) => {
    const [writer, reader] = [before, now].map((one) => converterOf(sourceOf(one)).converter);
    const isRead = (wire) => (typeof wire !== "bigint" || now.includes("@")) && reader.decode(wire).ok;
    const breaks = integers.some((one) => writer.decode(one).ok && !isRead(writer.toJs(one)));
    const found = findings(before, now, "backward");
    expect([before, now, found.map(brief)]).toEqual([before, now, breaks ? ["break"] : []]);
    if (breaks)
      expect([writer.decode(found[0].example.value).ok, isRead(found[0].example.value)]).toEqual([true, false]);
    return breaks;
  });
  for (const verdict of [true, false]) expect(verdicts.filter((one) => one === verdict).length).toBeGreaterThan(25);
});
