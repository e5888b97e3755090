const { IMPORT, compile, compileError } = require("../../support/compile");
const {
  expectIssuesAt,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
  issuesOf,
} = require("../../support/converters");

const { derive, errorsOf } = given(`
  type Name = Where<string, { minLength: 1; maxLength: 3 }>;
  type Sku = Where<string, { maxLength: 2 }> & { __brand: "Sku" };
  class Money { add() {} }`);

test.each([
  ["number", "minimum: 1.5", [1.5, Infinity], [1.4, NaN], "a number of at least 1.5 (minimum)"],
  ["number", "maximum: -1", [-1], [0, NaN], "a number of at most -1 (maximum)"],
  ["Int", "exclusiveMinimum: 0", [1], [0], "a number above 0 (exclusiveMinimum)"],
  ["number", "exclusiveMaximum: 1", [0.9], [1, NaN], "a number below 1 (exclusiveMaximum)"],
  [
    "number",
    "multipleOf: 0.01",
    [0, 0.07, -19.99, 1e21],
    [0.075, 1e-7, Infinity],
    "a number that is a multiple of 0.01 (multipleOf)",
  ],
  ["number", "multipleOf: 3", [0, -9, 3e30], [4, 1.5], "a number that is a multiple of 3 (multipleOf)"],
  ["string", "minLength: 2", ["ab", "🙂a", "🙂🙂"], ["a", "🙂"], "a string of at least 2 characters (minLength)"],
  ["string", "maxLength: 1", ["", "🙂"], ["ab", "🙂a"], "a string of at most 1 character (maxLength)"],
  ["string", String.raw`pattern: "\\p{Lu}/"`, ["aÄ/b"], ["ä/"], String.raw`a string that matches /\p{Lu}// (pattern)`],
  ["1[]", "minItems: 1", [[1]], [[]], "an array of at least 1 item (minItems)"],
  ["1[]", "maxItems: 1", [[], [1]], [[1, 1]], "an array of at most 1 item (maxItems)"],
  [
    "unknown[]",
    "uniqueItems: true",
    [[1, "1", true, null, [1], [[1]], { 0: 1 }, {}, [], { a: 1, b: 2 }, { a: 2, b: 1 }]],
    [
      [1, 2, 1],
      [0, -0],
      [
        { a: [1], b: 2 },
        { b: 2, a: [1] },
      ],
    ],
    "an array in which no item is repeated (uniqueItems)",
  ],
])("%s with %s", (type, rule, kept, broken, expected) => {
  const converter = derive(`{ a: Where<${type}, { ${rule} }>; at?: Date }`);
  expectUntouched(converter, ...kept.map((a) => ({ a })));
  for (const a of broken) expect(issuesOf(converter, { a })).toMatchObject([{ path: ["a"], expected }]);
});

test.each([
  ["date", ["2024-02-29", "2000-02-29", "0001-12-31"], ["2100-02-29", "2026-04-31", "2026-1-01", "2026-01-01\n"]],
  ["time", ["09:15:00.5z", "23:59:60Z", "00:59:60+01:00"], ["09:15:00", "09:15Z", "12:00:60Z", "24:00:00Z"]],
  ["date-time", ["2026-03-01t09:15:00-05:00"], ["2026-03-01 09:15:00Z", "2026-02-30T09:15:00Z", "2026-03-01"]],
  ["duration", ["P3W", "P1M15DT4H", "PT90S"], ["P", "P3DT", "PT1H5S", "P1.5D", "P#D", "P3W1D"]],
  [
    "email",
    ["first.last+tag@mail.example", '"a b"@example.org', "a{b}@[10.0.0.1]"],
    ["a@", "a..b@example.org", "a@-b.org", "a@b_c.org", `${"a".repeat(65)}@b.org`],
  ],
  ["hostname", ["localhost", "a-1.example"], ["", "a..b", "a-.b", "a_b", "ä.example", "a".repeat(64)]],
  ["ipv4", ["0.10.199.255"], ["1.2.3", "1.2.3.256", "1.2.3.04", "1.2.3.4."]],
  [
    "ipv6",
    ["::", "fe80::1", "1:2:3:4:5:6:7:8", "::ffff:10.0.0.1"],
    ["1::2::3", ":1", "1:2:3:4:5:6:7", "10.0.0.1", "::1%eth0"],
  ],
  [
    "uri",
    ["https://u:p@[::1]:80/a%20b?c#d", "urn:isbn:1"],
    ["/a", "https://a/%zz", "https://a b", "https://a:b", "a:#b#c"],
  ],
  [
    "uuid",
    ["0190A5F2-7c1b-7000-8000-00000000000f"],
    ["0190a5f27c1b7000800000000000000f", "x190a5f2-7c1b-7000-8000-00000000000f"],
  ],
])("the format %s", (format, kept, broken) => {
  const converter = derive(`Where<string, { format: "${format}" }>`);
  expectUntouched(converter, ...kept);
  expectRefused(converter, ...broken, 1);
});

test("a rule holds for each member of its kind, on the wire", () => {
  expectUntouched(derive("Where<string | Int | null | 1[], { minLength: 2; minimum: 2 }>"), "ab", 2, null, []);
  expectRefused(derive("Where<string | Int | null, { minLength: 2; minimum: 2 }>"), "a", 1);
  expectRefused(derive('Where<Date, { format: "date-time" }>'), "2026-01-01");
  expectRefused(derive("Where<Set<Int>, { uniqueItems: true }>"), [1, 1]);
  expectRefused(derive("Where<unknown, { minLength: 1 }>"), "");
  expectRefused(derive('Where<Unboxed<{ kind: "N"; n: Int }>, { minimum: 1 }>'), 0);
  expectRefused(derive('Where<As<"a", ["long", "s"]> | "b" | Catch<Int>, { minLength: 2; minimum: 1 }>'), "s", "b", 0);
  const Money = { toJs: String, fromJs: (wire) => ({ wire }) };
  expectRefused(derive("Where<Money, { maxLength: 2 }>", { codecs: { Money } }), "100");
});

test.each([
  'Partial<{ a: Name }>["a"]',
  "Where<Name, { pattern: 'a' }>",
  "Name & string",
  "string & Name",
  "Open<Name>",
  "Name | 'abcde'",
  "Sku",
])("rules hold in %s", (type) => {
  expectUntouched(derive(type), "a");
  expectRefused(derive(type), "aaaa");
});

test("rules on an array survive a map, and leave the same array elsewhere alone", () => {
  expectIssuesAt(
    derive("[Readonly<Where<Int[], { maxItems: 1 }>>, Int[]]"),
    [
      [1, 2],
      [1, 2],
    ],
    [0],
  );
});

test("members with different rules stay apart, and a tag still chooses first", () => {
  const contact = derive('Where<string, { format: "email" }> | Where<string, { format: "ipv4" }> | ""');
  expectUntouched(contact, "a@b.org", "1.1.1.1", "");
  expect(contact.isKnown("a@b.org")).toBe(true);
  expect(issuesOf(contact, "a")[0].expected).toBe('"" or a string (format: "email") or a string (format: "ipv4")');
  expectIssuesAt(derive('{ t: "a"; n: Name } | { t: Catch<string> }'), { t: "a", n: "" }, ["n"]);
});

test("a key that breaks its rule is an issue", () => {
  expectIssuesAt(derive("Record<Name, bigint>"), { a: "1", long: "2" }, ["long"]);
  expectIssuesAt(derive("Record<Name, 1>"), { long: 1 }, ["long"]);
  expectIssuesAt(derive("Map<Where<Int, { minimum: 1 }>, 1>"), { 0: 1, 1: 1 }, ["0"]);
});

test("toJs holds nothing to a rule, and still finds the member", () => {
  expect(derive("{ name: Name; n: bigint } | { id: Int }").toJs({ name: "", n: 1n })).toEqual({ name: "", n: "1" });
});

test("a codec for a type replaces its rules too", () => {
  const codecs = { Name: { toJs: (name) => `name:${name}`, fromJs: (wire) => wire.slice(5) } };
  expectRoundTrip(derive("Name[]", { codecs }), ["name:a"], ["a"]);
  expectRead(derive("Name[]", { codecs }), ["name:long"], ["long"]);
});

test("only the formats in use are emitted, and a pattern stays text", () => {
  const code = compile(
    `${IMPORT} export const { fromJs } = deriveConverter<Where<string, { format: "uuid"; pattern: "a/.*/;" }>>();`,
  );
  expect(code).not.toMatch(/isEmail|isDate/);
  expect(code).toContain('new RegExp("a/.*/;", "u")');
});

test.each([
  "Where<number, { minLength: 1 }>",
  "Where<Date, { minimum: 1 }>",
  "Where<Map<string, 1>, { minItems: 1 }>",
  "Where<{ a: 1 }, { maxItems: 1 }>",
  "Where<string, { maxLenght: 1 }>",
  "Where<string, { minLength: -1 }>",
  "Where<string, { minLength: number }>",
  "Where<string, { minLength?: 1 }>",
  "Where<number, { multipleOf: 0 }>",
  'Where<string, { format: "url" }>',
  'Where<string, { pattern: "(" }>',
  "Where<string, 1>",
])("%s is a bad-rule", (type) => expect(errorsOf(type)).toEqual(["bad-rule"]));

test("the remedy for an unknown format names the format of a URL", () => {
  const message = compileError(`${IMPORT} deriveConverter<Where<string, { format: "url" }>>();`);
  expect(message).toContain('Fix: Write one of these names as a literal. A URL has the format "uri".');
});

test("a Date of the format date is written as it was read, and another time is not lost", () => {
  const day = derive('Where<Date, { format: "date" }>', { jsonSchema: true });
  expectRoundTrip(day, "2020-01-31", new Date("2020-01-31T00:00:00Z"));
  expect(day.toJs(new Date("2020-01-31T09:00:00Z"))).toBe("2020-01-31T09:00:00.000Z");
  expect(day.jsonSchema({ target: "openapi-3.0" })).toEqual({ type: "string", format: "date" });
});

test("a bigint that comes as a number keeps the rules of its digits", () => {
  const converter = derive('{ n: Where<bigint, { pattern: "^[0-9]+$" }> | null }');
  expectRead(converter, { n: 7 }, { n: 7n });
  for (const n of [-1, -1n, "-1"]) expectIssuesAt(converter, { n }, ["n"]);
});

test("a rule of a whole enum holds for what Open adds to it, and a rule of one member does not", () => {
  const code = derive("Open<Where<200 | 404, { maximum: 599 }>>");
  expect([418, 600].map(code.fromJs)).toEqual([418, undefined]);
  expect(derive('Open<Where<"a", { maxLength: 1 }> | "bb">').fromJs("ccc")).toBe("ccc");
});

test.each([
  ["Where<number, { minimum: 1 }> | 0 | (number & {})", [0, 2], [-1]],
  ["Where<number, { minimum: 1 }> | Where<Int, { maximum: -5 }> | Catch<number>", [2, -6], [0, -5.5]],
  ['Where<`id_${string}`, { maxLength: 4 }> | "none" | Catch<string>', ["id_1", "none"], ["id_12", "x"]],
])("what breaks a rule in %s is caught, and is not known", (type, known, caught) => {
  const { parse, isKnown } = derive(type);
  expect([...known, ...caught].map(parse).filter(isKnown)).toEqual(known);
});

test.each([
  ["URL", "https://example.org/", new URL("https://example.org/")],
  ["Date", "1970-01-01T00:00:00.000Z", new Date(0)],
  ["bigint", "7", 7n],
])("what keeps the rules of a %s and is none goes to the next member", (type, wire, value) => {
  const ruled = `Where<${type}, { maxLength: 30 }>`;
  for (const union of [`${ruled} | Catch<string>`, `Open<${ruled} | "a" | "b">`, `${ruled} | Catch<string> | Int[]`]) {
    const converter = derive(union);
    expectRoundTrip(converter, wire, value);
    expectRoundTrip(converter, "x!", "x!");
  }
});

describe("a tag that has rules", () => {
  test.each([
    ["Where<Int, { minimum: 200; maximum: 299 }>", "Int", 204, 404],
    ["Where<Int, { minimum: 200; maximum: 299 }>", "number", 204, 204.5],
    ['Where<string, { pattern: "^x-" }>', "string", "x-a", "y"],
    ["Where<`x${string}`, { maxLength: 3 }>", "string", "x1", "x12345"],
  ])("%s is left alone by Catch<%s>, which takes the rest", (tag, caught, known, unknown) => {
    const converter = derive(`{ t: ${tag}; n: bigint } | { t: Catch<${caught}> }`);
    expectRoundTrip(converter, { t: known, n: "1" }, { t: known, n: 1n });
    for (const wire of [{ t: known, n: "x" }, { t: known }]) expectIssuesAt(converter, wire, ["n"]);
    expectRoundTrip(converter, { t: unknown, n: "1" }, { t: unknown, n: "1" });
    expect([known, unknown].map((t) => converter.isKnown(converter.parse({ t, n: "1" })))).toEqual([true, false]);
  });

  test("takes nothing from an open enum", () => {
    const converter = derive('{ t: Where<string, { minLength: 1 }>; n: Int } | { t: "a" | Catch<string>; b: Int }');
    expectRoundTrip(converter, { t: "new", b: 1 }, { t: "new", b: 1 });
  });
});

test("a number that breaks a rule is not read as a bigint beside it", () => {
  const converter = derive("Where<number | bigint, { minimum: 0 }>");
  expect([5, "5", -5].map(converter.fromJs)).toEqual([5, 5n, undefined]);
  expectIssuesAt(converter, -5, []);
});

test("uniqueItems tells instances apart by what they stand for", () => {
  const urls = ["http://a/", "http://b/", "http://a/"].map((text) => new URL(text));
  const buffers = [1, 2, 1].map((byte) => new Uint8Array([byte]).buffer);
  for (const [type, items] of Object.entries({ URL: urls, ArrayBuffer: buffers })) {
    const { decode } = derive(`Where<${type}[], { uniqueItems: true }>`);
    expect([items.slice(0, 2), items].map((wire) => decode(wire).ok)).toEqual([true, false]);
  }
});

test("an issue names the rule of a catch-all's tag", () => {
  const { decode } = derive('{ t: "a" } | { t: Where<Catch<string>, { minLength: 2 }> }');
  expect(decode({ t: "b" }).issues[0].expected).toBe('"a" or a string (minLength: 2)');
});
