const { withoutNotes } = require("../../laws/results");
const { IMPORT, compile, compileError, evaluate } = require("../../support/compile");
const { expectUntouched, given } = require("../../support/converters");

const LONG = "12345678901234567891";
const [BIG, NEAR] = [BigInt(LONG), Number(LONG)];

const declared = given(`
  class Id { show() {} }
  type Score = number;
  type Tree = { n: number; id?: bigint; kids: Tree[] };`);
const derive = (type, options) => declared.derive(type, { json: true, ...options });
const messagesOf = (converter, text) => converter.decodeJson(text).issues?.map(({ message }) => message);

/** `#` stands for a long integer. */
const withLong = (text) => text.replaceAll("#", LONG);

describe("a long integer", () => {
  test.each([
    ["bigint", "#", BIG],
    ["unknown", "[-#]", [-BIG]],
    ["{}", "#", BIG],
    ["{ a: Int }", '{"a":1,"b":{"c":#}}', { a: 1, b: { c: BIG } }],
    ["number", "#", NEAR],
    ["number | null", "#", NEAR],
    ["{ a?: number; b: number[] }", '{"a":#,"b":[1,#]}', { a: NEAR, b: [1, NEAR] }],
    ["[number, ...bigint[]]", "[#,#]", [NEAR, BIG]],
    ["Record<number, number>", '{"1":#}', { 1: NEAR }],
    ["Set<number>", "[#]", new Set([NEAR])],
    ["Map<bigint, number>", "[[#,#]]", new Map([[BIG, NEAR]])],
    ["Record<string, number>", '{"#":#}', { [LONG]: NEAR }],
    ['{ a: Key<Default<number, 1>, "A"> }', '{"A":#}', { a: NEAR }],
    ["Where<number, { minimum: 1 }>", "#", NEAR],
    ["Tree", '{"n":1,"kids":[{"n":#,"id":#,"kids":[]}]}', { n: 1, kids: [{ n: NEAR, id: BIG, kids: [] }] }],
    ['Unboxed<{ kind: "N"; n: number }> | string', "#", { kind: "N", n: NEAR }],
    [
      'ExternalTag<"t", { t: "A"; n: number } | { t: "B"; n: bigint }>[]',
      '[{"A":{"n":#}},{"B":{"n":#}}]',
      [
        { t: "A", n: NEAR },
        { t: "B", n: BIG },
      ],
    ],
    [
      '({ t: "a"; n: number } | { t: Catch<string> })[]',
      '[{"t":"a","n":#},{"t":"b","n":#}]',
      [
        { t: "a", n: NEAR },
        { t: "b", n: BIG },
      ],
    ],
    // Of the members of a union, one that keeps it whole comes first.
    ["(number | bigint)[]", "[1,#]", [1, BIG]],
    ["Int | bigint", "#", BIG],
    ["Int | number", "#", NEAR],
    ["number | string | { a: 1 }", "#", NEAR],
    ['number | Where<bigint, { format: "int64" }> | { a: 1 }', "#", NEAR],
    ["1 | Catch<number> | bigint", "#", BIG],
    ["1 | Catch<number>", "#", NEAR],
    ["{ t: 1; a: string } | { t: number & {} }", '{"t":#}', { t: NEAR }],
    ["({ a: number } | { a: bigint })[]", '[{"a":1},{"a":#}]', [{ a: 1 }, { a: BIG }]],
    ["number[] | bigint[]", "[1,#]", [1n, BIG]],
    ["{ a: number; b: number } | { a: bigint; b: bigint }", '{"a":#,"b":1}', { a: BIG, b: 1n }],
    ["{ a: 1n | number } | { a: bigint }", '{"a":#}', { a: BIG }],
    [
      "{ a: bigint | number; b: Date } | { a: bigint }",
      '{"a":#,"b":"2026-01-01"}',
      { a: BIG, b: new Date("2026-01-01") },
    ],
    ["{ b: string } | { a: number; b: string }", '{"a":#,"b":""}', { a: NEAR, b: "" }],
    ["{ a: Int; at: Date } | { a: number }", '{"a":#,"at":"2026-01-01"}', { a: NEAR, at: "2026-01-01" }],
    [
      "{ a: number; at: Date } | Record<string, unknown>",
      '{"a":#,"at":"2026-01-01"}',
      { a: NEAR, at: new Date("2026-01-01") },
    ],
  ])("in %s is read from %s", (type, text, value) => {
    const converter = derive(type);
    expect(withoutNotes(converter.parseJson(withLong(text)))).toEqual(value);
    expect(withoutNotes(converter.decodeJson(withLong(text)))).toEqual({ ok: true, value });
  });

  test.each([
    ["Int[]", "[#]", `Expected a safe integer at [0], received ${LONG}`],
    ["Int", "9007199254740993.0", "Expected a safe integer, received 9007199254740992"],
    ["Int | null", "1e21", "Expected a safe integer or null, received 1e+21"],
    ["1 | Catch<Int>", "#", `Expected 1 or a safe integer, received ${LONG}`],
    ["string", "#", `Expected a string, received ${LONG}`],
    ["Date | boolean", "9".repeat(60), `received ${"9".repeat(49)}…`],
    ["bigint", "9007199254740993.0", "received 9007199254740992"],
    ["Where<number, { maximum: 5 }>", "#", `Expected a number of at most 5 (maximum), received ${LONG}`],
    ["Where<unknown, { maximum: 5 }>", "#", `Expected a number of at most 5 (maximum), received ${LONG}`],
    ["Where<number[], { uniqueItems: true }>", "[9007199254740992,9007199254740993]", "(uniqueItems)"],
    ['Where<Unboxed<{ kind: "N"; n: bigint }>, { maximum: 5 }> | boolean', "#", "at most 5 (maximum)"],
    ["Where<number, { maximum: 5 }> | string", "#", "at most 5 (maximum)"],
    ["Record<Int, Int>", '{"1":1e21}', "Expected a safe integer"],
    ["Where<unknown, { multipleOf: 2 }>", "#", "(multipleOf)"],
    ["Where<number | bigint, { minimum: 0 }>", "-#", `received -${LONG}`],
    ["{ a: number; b: string }", '{"a":#,"b":1}', "Expected a string at b, received 1"],
    ["{ apiKey: string }", '{"apiKey":#}', "Expected a string at apiKey, received a bigint"],
  ])("in %s is refused in %s", (type, text, message) => {
    expect(messagesOf(derive(type), withLong(text))).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    ['{ t: "a" } | { t: Catch<string> }', '{"t":"b","id":#,"ids":[-#]}'],
    ['Tag<"t", { t: "a" } | Catch<string, { t: "Other" }>>', '{"t":"b","id":#}'],
    ['Open<ExternalTag<"t", { t: "A"; n: Int } | { t: "C" }>>', '{"B":#}'],
    ['{ userId: Key<Int, "user_id"> }', '{"user_id":1,"userId":#}'],
    ["{ a: unknown } | { a: bigint }", '{"a":#}'],
    ['{ a: Int } | { a: Int; n: Where<bigint, { format: "int64" }> }', '{"a":1,"n":#}'],
    ["{ a: Int } | { a: Int; n: 1n }", '{"a":1,"n":#}'],
  ])("that %s does not declare is written back in %s", (type, text) => {
    const { parseJson, toJson } = derive(type);
    expect(toJson(parseJson(withLong(text)))).toBe(withLong(text));
  });

  test("is rounded by neither of two records if one of them takes the text as it is", () => {
    const kinds = ["number", "bigint", "Int"];
    const members = kinds.flatMap((a) => kinds.map((b) => ({ type: `{ a: ${a}; b: ${b} }`, kinds: [a, b] })));
    const inputs = [
      ["1", LONG],
      [LONG, "1"],
      [LONG, LONG],
    ];
    for (const one of members) {
      for (const other of members.filter((member) => member !== one && member.kinds.includes("bigint"))) {
        const { parseJson, toJson } = derive(`${one.type} | ${other.type}`, { bigints: "number" });
        const whole = inputs.filter((input) =>
          input.every((digits, at) => digits === "1" || other.kinds[at] === "bigint"),
        );
        const texts = whole.map(([a, b]) => `{"a":${a},"b":${b}}`);
        expect([one.type, other.type, texts.map((text) => toJson(parseJson(text)))]).toEqual([
          one.type,
          other.type,
          texts,
        ]);
      }
    }
  });

  test("reaches a codec as a bigint, before a number beside it may round it", () => {
    const codecs = {
      Id: { toJs: ({ id }) => id, fromJs: (id) => (id > 0n && typeof id === "bigint" ? { id } : undefined) },
    };
    const { parseJson, toJson } = derive("(number | Id)[]", { codecs });
    expect(parseJson(withLong("[1,#,-#]"))).toEqual([1, { id: BIG }, -NEAR]);
    expect(toJson([{ id: BIG }])).toBe(withLong("[#]"));
    expect(derive("{ a: number } | { a: Id }", { codecs }).parseJson(withLong('{"a":#}'))).toEqual({ a: { id: BIG } });
  });

  test("reaches a converter that serves as a codec as a bigint too", () => {
    const { outer } = evaluate(`${IMPORT} type Inner = { id: bigint; n: number };
      const inner = deriveConverter<Inner>({ json: true, bigints: "number" });
      export const outer = deriveConverter<[Inner, number]>({ json: true, codecs: { Inner: inner } });`);
    const text = withLong('[{"id":#,"n":1},2]');
    expect(outer.toJson(outer.parseJson(text))).toBe(text);
    expect(messagesOf(outer, withLong('[{"id":#,"n":#},#]'))).toEqual([`Expected a number at [0].n, received ${LONG}`]);
  });

  test("is rounded before a check or onUnknown hears of it", () => {
    const heard = [];
    const options = { checks: { Score: (n) => void heard.push(n) }, onUnknown: ({ value }) => heard.push(value) };
    const type =
      '[Score, 1 | Catch<number>, 1 | Catch<number> | bigint, Tag<"t", { t: 1 } | Catch<number, { t: "Other" }>>, 1 | (number & {})]';
    derive(type, options).parseJson(withLong('[#,#,#,{"t":#},#]'));
    expect(heard).toEqual([NEAR, NEAR, NEAR, NEAR]);
  });

  test("goes through coerce", () => {
    const { parseJson } = derive("{ a: number[]; b: bigint | boolean; c: Int }", { coerce: true });
    expect(parseJson(withLong('{"a":#,"b":#,"c":"1"}'))).toEqual({ a: [NEAR], b: BIG, c: 1 });
  });
});

test("the other readers are as they are without the option, even after a codec has thrown", () => {
  const codecs = { Id: { toJs: String, fromJs: () => JSON.parse("{") } };
  const converter = derive("{ n: number[]; i: Int; id?: Id }", { codecs });
  expect(() => converter.decodeJson('{"n":[],"i":1,"id":1}')).toThrow(/JSON/);
  expectUntouched(converter, { n: [1.5], i: 2 ** 60 });
  expect(converter.decode({ n: [BIG], i: 1 }).issues[0].message).toBe("Expected a number at n[0], received a bigint");
});

test("the option does not change which member writes a value", () => {
  const type = "{ a: Where<number, { minimum: 1 }>; b?: Key<string, 'B'> } | { a: number }";
  expect(derive(type).toJs({ a: 0, b: "" })).toEqual({ a: 0, b: "" });
});

test("the option does not change what onUnknown is told", () => {
  const onUnknown = jest.fn();
  const type = '{ a: ("x" | Catch<string>)[]; n: number } | { a: ("y" | Catch<string>)[]; n: number }';
  const { parse } = derive(type, { onUnknown });
  for (const a of ["x", "y", "z"]) parse({ a: [a], n: 1 });
  expect(onUnknown.mock.calls.map(([{ value }]) => value)).toEqual(["z"]);
});

describe("the text", () => {
  const any = derive("unknown");

  test("is a string or UTF-8 bytes, with one byte-order mark or none", () => {
    const forms = (text) => [text, Buffer.from(text), new TextEncoder().encode(`  ${text}`).subarray(2)];
    expect([...forms('"é😀"'), ...forms('\ufeff"é😀"')].map(any.parseJson)).toEqual(Array(6).fill("é😀"));
    expect(forms("\ufeff\ufeff1").map((text) => any.decodeJson(text).ok)).toEqual([false, false, false]);
  });

  test.each([
    ["", "a value at line 1, column 1", "the end of the text"],
    ['{\n  "a": 1,\n  hush\n}', "a key in double quotes at line 3, column 3"],
    ['{\r\n"a"\r1}', "a colon at line 3, column 1"],
    ["\ufeff[1 2]", 'a comma or "]" at line 1, column 4'],
    ['{"a":[]', 'a comma or "}" at line 1, column 8', "the end of the text"],
    ["[1,]", "a value at line 1, column 4"],
    ['"hush', "a closing quote at line 1, column 6", "the end of the text"],
    ['"hush\n"', "a closing quote, or an escape for a control character at line 1, column 6"],
    ['"\\hush"', "a valid escape at line 1, column 2"],
    [`0${LONG}`, "nothing more at line 1, column 2"],
    [`[1,\n-${"9".repeat(10001)}]`, "an integer of at most 10000 digits at line 2, column 1", "a longer one"],
  ])("with mistake %# has one issue, which says where", (...row) => {
    const [text, place, received = "another character"] = row;
    const expected = `${place} of the JSON text`;
    const issues = [{ path: [], expected, received, message: `Expected ${expected}, received ${received}` }];
    expect(any.decodeJson(text)).toEqual({ ok: false, issues });
    expect(() => any.parseJson(text)).toThrow(expect.objectContaining({ name: "TypeError", issues }));
  });

  test("may have an integer of 10000 digits, and any run of digits elsewhere", () => {
    const run = "9".repeat(10001);
    expect(any.parseJson(`[-${run.slice(1)},"[${run}]",0.${run}]`)).toEqual([-BigInt(run.slice(1)), `[${run}]`, 1]);
  });

  test.each([
    [Uint8Array.of(0x22, 0xe9, 0x22), "Expected text in UTF-8, received bytes that are not UTF-8"],
    [Buffer.from("\ufeff1", "utf16le"), "Expected text in UTF-8, received bytes that are not UTF-8"],
    [undefined, "Expected JSON as a string or a Uint8Array, received undefined"],
    [{ parsed: true }, "Expected JSON as a string or a Uint8Array, received an object"],
  ])("cannot be %p", (input, message) => {
    expect(messagesOf(any, input)).toEqual([message]);
  });

  test("has the code syntax under the option message", () => {
    const { decodeJson } = derive("Int", { message: ({ code }) => (code === "syntax" ? "Kein JSON" : undefined) });
    expect(decodeJson("{").issues).toMatchObject([{ code: "syntax", message: "Kein JSON" }]);
    expect(decodeJson(LONG).issues).toMatchObject([{ code: "type", received: LONG }]);
  });
});

describe("toJson", () => {
  test("writes a bigint of the type as the option bigints says", () => {
    const value = { id: BIG, n: 1n, at: new Date(0), other: BIG };
    const type = "{ id: bigint; n: bigint; at: Date }";
    const rest = '"at":"1970-01-01T00:00:00.000Z","other":#}';
    expect(derive(type).toJson(value)).toBe(withLong(`{"id":"#","n":"1",${rest}`));
    expect(derive(type, { bigints: "number" }).toJson(value)).toBe(withLong(`{"id":#,"n":1,${rest}`));
  });

  test("is not misled by a toJSON that the program gave to bigint", () => {
    const { toJson } = derive("unknown");
    try {
      BigInt.prototype.toJSON = () => "wrong";
      expect(toJson([BIG])).toBe(withLong("[#]"));
    } finally {
      delete BigInt.prototype.toJSON;
    }
  });

  test("throws where there is no text that could be read back", () => {
    const { toJson } = derive("unknown");
    const cycle = { id: BIG };
    expect(() => toJson(undefined)).toThrow("A value of the type undefined cannot be written as JSON");
    expect(() => toJson([10n ** 10000n])).toThrow("at most 10000 digits");
    expect(() => toJson(Object.assign(cycle, { cycle }))).toThrow(/circular/);
  });
});

test.each(['{ limit: As<"Unlimited", 1e18> | number }', "1 | 9007199254740992 | Catch<number>"])(
  "%s has a literal that the text could not be matched with",
  (type) => {
    expect(declared.errorsOf(type, { json: true })).toEqual(["unsupported-type"]);
    expect(declared.derive(type).toJs).toEqual(expect.any(Function));
  },
);

test("only the functions that are used are generated", () => {
  const codeOf = (member) => compile(`${IMPORT} export const { ${member} } = deriveConverter<Date>({ json: true });`);
  expect(
    ["toJson", "parseJson", "parse"].map((member) => codeOf(member).match(/JSON\.parse|Exactly\(wire/)?.[0]),
  ).toEqual(["Exactly(wire", "JSON.parse", undefined]);
});

test.each([
  ["deriveConverter<Int>().parseJson", 'has no member "parseJson"'],
  ['deriveConverter<Int>({ json: "yes" })', "json"],
  ['deriveConverter<Int>({ bigints: "bare" })', '"number"'],
])("%s is a bad call", (call, words) => {
  expect(compileError(`${IMPORT} export default ${call};`)).toMatch(
    new RegExp(`^\\[bad-(call|option)].*${words}`, "ms"),
  );
});
