// Holds the reader of JSON text to `JSON.parse`, and the writer to the reader.
const assert = require("node:assert/strict");
const fc = require("fast-check");
const { parseExactly } = require("../../src/runtime/json-parse");
const { stringifyExactly } = require("../../src/runtime/json-stringify");
const { firstMistakeIn } = require("../../src/runtime/json-syntax");
const { textOfBytes } = require("../../src/runtime/json-text");

const LONG = "12345678901234567890";

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const digits = fc.string({ unit: fc.constantFrom(..."0123456789"), minLength: 13, maxLength: 22 });
const natural = fc.oneof(
  joined(fc.constantFrom(..."123456789"), digits),
  fc.constantFrom("0", "7", "9007199254740991", "9007199254740992", "9007199254740993", "1000000000000000"),
);
const integer = joined(fc.constantFrom("", "-"), natural);
const number = fc.oneof(
  { weight: 3, arbitrary: integer },
  joined(integer, fc.constantFrom(".", "e", "E+", "e-", ".5e-"), fc.oneof(natural, digits)),
);
const piece = (...more) =>
  fc.oneof(integer, fc.constantFrom(...":,[]{} aé", '\\"', "\\\\", "\\n", `:${LONG},`, ...more));
const MARKS = ["\x7f", "\\u007f", "\\u007F", `\\"\x7f${LONG}\\"`, "\x7f0:"];
const space = fc.constantFrom("", "", "", " ", "\n", "\t\r\n ");

function textsWith(...pieces) {
  const string = fc.array(piece(...pieces), { maxLength: 3 }).map((parts) => `"${parts.join("")}"`);
  const key = fc.oneof(string, fc.constantFrom('"a"', '"a"', '"1"', '"__proto__"'));
  const spaced = (part) => joined(space, part, space);
  return fc.letrec((tie) => ({
    value: spaced(
      fc.oneof({ maxDepth: 4 }, number, string, fc.constantFrom("true", "false", "null"), tie("list"), tie("object")),
    ),
    list: fc.array(tie("value"), { maxLength: 4 }).map((items) => `[${items}]`),
    object: fc.array(joined(spaced(key), fc.constant(":"), tie("value")), { maxLength: 4 }).map((all) => `{${all}}`),
  })).value;
}

const text = fc.oneof(textsWith(), textsWith(...MARKS));
const edit = fc.tuple(
  fc.nat(),
  fc.nat(2),
  fc.constantFrom("", ...'"\\,:[]{}-+.e0 \n\0\x7f\u00a0', LONG, "nul", "\\u12"),
);
const mutated = fc
  .tuple(text, fc.array(edit, { minLength: 1, maxLength: 2 }))
  .map(([whole, edits]) =>
    edits.reduce((so, [at, cut, put]) => so.slice(0, at % so.length) + put + so.slice((at % so.length) + cut), whole),
  );

/** What a text that is known to be JSON stands for. It goes token by token, and shares nothing with the reader. */
function meaningOf(json) {
  const tokens = json.match(/"(?:[^"\\]|\\.)*"|[^\s",:[\]{}]+|[[\]{}]/g);
  function next() {
    const token = tokens.shift();
    if (token !== "[" && token !== "{")
      return /^-?\d+$/.test(token) && !Number.isSafeInteger(+token) ? BigInt(token) : JSON.parse(token);
    const parts = [];
    while (!/^[\]}]$/.test(tokens[0])) parts.push(token === "[" ? next() : [next(), next()]);
    tokens.shift();
    return token === "[" ? [...parts] : Object.fromEntries(parts);
  }
  return next();
}

/** In order, and free of the realm that made it. */
const dump = (value) =>
  Object(value) === value
    ? `${Array.isArray(value) ? "list" : "object"}(${Object.entries(value).map(([key, part]) => JSON.stringify(key) + dump(part))})`
    : `${typeof value} ${Object.is(value, -0) ? "-0" : typeof value === "string" ? JSON.stringify(value) : value}`;

function isJson(json) {
  try {
    JSON.parse(json);
    return true;
  } catch {
    return false;
  }
}

test.each([
  ["generated", text, { long: 0.2, refused: 0 }],
  ["mutated", mutated, { long: 0.03, refused: 0.3 }],
])("%s texts are accepted as by JSON.parse, and differ only in their long integers", (_, texts, least) => {
  const all = fc.sample(texts, { seed: 1, numRuns: 6000 });
  const counts = { long: 0, refused: 0 };
  for (const json of all) {
    assert.equal(firstMistakeIn(json) === undefined, isJson(json), json);
    if (isJson(json)) {
      const meant = dump(meaningOf(json));
      assert.equal(dump(parseExactly(json)), meant, json);
      if (meant.includes("bigint")) counts.long++;
    } else {
      assert.throws(() => parseExactly(json), /JSON/, json);
      counts.refused++;
    }
  }
  for (const kind of ["long", "refused"]) expect(counts[kind] / all.length).toBeGreaterThanOrEqual(least[kind]);
});

test("what is written is what JSON.stringify writes, with bare digits for each bigint", () => {
  const reference = (value) => {
    if (typeof value === "bigint") return String(value);
    if (Object(value) !== value) return JSON.stringify(value);
    if (Array.isArray(value)) return `[${value.map(reference)}]`;
    return `{${Object.entries(value).map(([key, part]) => `${JSON.stringify(key)}:${reference(part)}`)}}`;
  };
  const values = fc.sample(text, { seed: 2, numRuns: 3000 }).map(meaningOf);
  expect(values.filter((value) => stringifyExactly(value) !== reference(value))).toEqual([]);
});

test("a long integer is found wherever it starts", () => {
  for (let pad = 0; pad < 33; pad++) {
    const json = `${" ".repeat(pad)}[1,9007199254740992,-9007199254740992,9007199254740991,9007199254740993]`;
    expect(parseExactly(json)).toEqual([1, 2n ** 53n, -(2n ** 53n), 2 ** 53 - 1, 2n ** 53n + 1n]);
  }
});

test.each(["\x7f1", "\\u007f1", "\\u007F1"])("the string %j does not pass for a long integer", (forged) => {
  expect(parseExactly(`["${forged}",${LONG}]`)).toEqual(["\x7f1", BigInt(LONG)]);
  expect(parseExactly(`{"a":${LONG},"a":"${forged}"}`)).toEqual({ a: "\x7f1" });
});

test("no string or key passes for a bigint in writing", () => {
  const forged = ["\x7f1", "\x7f0:1", "\x7f1:1", '"\x7f2:1'];
  expect(stringifyExactly([...forged, { "\x7f3:1": 5n }])).toBe(
    `[${forged.map((one) => JSON.stringify(one))},{"\x7f3:1":5}]`,
  );
});

test("without a TextDecoder, bytes are read and refused just as with one", () => {
  const byte = fc.constantFrom(0, 0x25, 0x41, 0x80, 0xa0, 0xa9, 0xbb, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xef, 0xf0, 0xf4);
  const all = fc
    .sample(fc.array(byte, { maxLength: 4 }), { seed: 1, numRuns: 3000 })
    .map((one) => Uint8Array.from(one));
  const expected = all.map(textOfBytes);
  const { TextDecoder } = globalThis;
  try {
    globalThis.TextDecoder = undefined;
    expect(all.map(textOfBytes)).toEqual(expected);
  } finally {
    globalThis.TextDecoder = TextDecoder;
  }
  expect(expected.filter((one) => one > "\x7f").length).toBeGreaterThan(5);
});
