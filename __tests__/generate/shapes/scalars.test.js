const {
  derive,
  expectRead,
  expectRefused,
  expectRoundTrip,
  expectUntouched,
  given,
  issuesOf,
} = require("../../support/converters");

const EVERY_KIND = ["", 0, false, 1n, null, undefined, {}, []];

test.each([
  ["string", [""]],
  ["number", [0]],
  ["boolean", [false]],
  ["null", [null]],
  ["undefined", [undefined]],
  ["void", [undefined]],
  ["never", []],
  ["object", [{}, []]],
  ["{}", ["", 0, false, 1n, {}, []]],
  ["Empty", ["", 0, false, 1n, {}, []]],
  ["unknown", EVERY_KIND],
  ["any", EVERY_KIND],
  [`string & { __brand: "Id" }`, [""]],
  ["Int & { readonly [brand]: true }", [0]],
])("%s takes what it does in tsc", (type, taken) => {
  const converter = given("interface Empty {} declare const brand: unique symbol;").derive(type);
  const fitting = EVERY_KIND.filter((wire) => converter.decode(wire).ok);
  expect(fitting).toEqual(taken);
  expectUntouched(converter, ...fitting);
  expectRefused(converter, ...EVERY_KIND.filter((wire) => !fitting.includes(wire)));
});

test("number takes every number, and Int what Number.isInteger does", () => {
  expectUntouched(derive("number"), NaN, Infinity, -0, 0.1);
  expectUntouched(derive("Int"), -0, 1e21, -(2 ** 31) - 1);
  expectRefused(derive("Int"), NaN, Infinity, 0.1, "1", 1n);
});

describe("Date", () => {
  test.each([0, -1, 8.64e15, -8.64e15, Date.parse("0001-01-01T00:00:00Z")])("reads what it writes for %d", (time) => {
    expectRoundTrip(derive("Date"), new Date(time).toISOString(), new Date(time));
  });

  test.each([
    ["2024-02-29", "2024-02-29T00:00:00.000Z"],
    ["0099-12-31", "0099-12-31T00:00:00.000Z"],
    ["2026-05-06T07:08Z", "2026-05-06T07:08:00.000Z"],
    ["2026-05-06t07:08:09.5z", "2026-05-06T07:08:09.500Z"],
    ["2026-05-06 07:08:09.999999999Z", "2026-05-06T07:08:09.999Z"],
    ["2026-01-01T00:15:00+05:45", "2025-12-31T18:30:00.000Z"],
    ["2026-12-31T23:00:00-0130", "2027-01-01T00:30:00.000Z"],
  ])("reads %s as %s", (wire, canonical) => {
    expectRead(derive("Date"), wire, new Date(canonical));
  });

  test("reads a valid Date, and neither reads nor writes an invalid one", () => {
    const converter = derive("Date");
    expectRead(converter, new Date(5), new Date(5));
    expect(converter.decode(new Date(NaN)).ok).toBe(false);
    expect(() => converter.toJs(new Date(NaN))).toThrow();
  });

  test("refuses what is not on the calendar or the clock", () => {
    const days = ["2025-02-29", "1900-02-29", "2026-04-31", "2026-13-01", "2026-00-10", "2026-01-00"];
    const times = ["25:00:00Z", "12:60:00Z", "12:00:61Z", "12:00:00+25:00"].map((time) => `2026-01-01T${time}`);
    expectRefused(derive("Date"), ...days, ...times, "+275760-09-13T00:00:00.001Z");
  });

  test("refuses other formats", () => {
    expectRefused(
      derive("Date"),
      "2026",
      "2026-1-2",
      "20260102",
      "Jan 2, 2026",
      " 2026-01-02",
      "2026-01-02\n",
      0,
      null,
    );
  });

  test.each(["Date", "Date | null", "Date | number"])("%s says that a time needs a zone", (type) => {
    expect(issuesOf(derive(type), "2026-01-02 03:04:05.678")[0].message).toContain("time zone");
  });
});

describe("bigint", () => {
  test("is written in decimal, and read from that, a safe integer or a bigint", () => {
    const converter = derive("bigint");
    expectRoundTrip(converter, "0", 0n);
    expectRoundTrip(converter, "-18446744073709551616", -(2n ** 64n));
    for (const wire of ["007", 7, 7n]) expectRead(converter, wire, 7n);
    expectRefused(converter, "-", "+1", "1e3", "1n", "1_0", "1\n", -(2 ** 53), NaN, true, null);
  });

  test("has at most 10000 digits, both ways", () => {
    const converter = derive("bigint");
    expect(converter.toJs(converter.parse("9".repeat(10000)))).toHaveLength(10000);
    expectRefused(converter, "9".repeat(10001));
    expect(() => converter.toJs(10n ** 10000n)).toThrow(TypeError);
  });

  test("as a literal takes that value alone", () => {
    expectRoundTrip(derive("1n | -2n"), "-2", -2n);
    expectRefused(derive("1n | -2n"), "2");
  });
});

test.each([
  ["`#${string}`", ["#", "#a\nb"], ["", "a#", 1]],
  ["`${string}@${string}.${string}`", ["a@b.c", "@."], ["a@b", "a.b@c"]],
  ["`${number}%`", ["1%", "-0.5%", "1e3%"], ["%", "x%", "NaN%", "1"]],
  ["`v${Int}.${Int}`", ["v1.20"], ["v1", "v1.x", "v1.2.5"]],
  ["`${bigint}n`", ["-12n"], ["1.5n", "n"]],
  ["`(${string})*`", ["(a)*"], ["aaa", "(a)"]],
  ["`${boolean}-${1 | 2}`", ["true-2"], ["true-3"]],
  ["Uppercase<string>", ["AB-1"], ["Ab"]],
])("%s takes the strings that match it", (type, matching, others) => {
  const converter = derive(type);
  expectUntouched(converter, ...matching);
  expectRefused(converter, ...others);
});

test.each([
  "string | (() => void)[]",
  "symbol",
  "RegExp",
  "Promise<string>",
  "Float32Array",
  "URLSearchParams",
  "Account",
])("%s is unsupported", (type) => {
  const { errorsOf } = given("class Account { #id = 1 }");
  expect(errorsOf(`{ field?: ${type} }`)).toEqual(["unsupported-type"]);
});

test("two patterns that are intersected must both match", () => {
  const converter = given("").derive('(`tmp_${string}` & `${string}.json`) | "tmp_a.txt"');
  expect(["tmp_a.json", "tmp_a.txt", "tmp_b.txt", "a.json"].map((wire) => converter.decode(wire).ok)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  ['{ kind: "a" } & { kind: "b" }', 'its field "kind" cannot be "a" and "b"'],
  ['({ kind: "a" } | { kind: "c" }) & { kind: "b" }', 'its field "kind" cannot be "a" and "b"'],
  ["string & Int & {}", "no value is both string and Int"],
])("%s says why it takes nothing", (type, reason) => {
  expect(given("").derive(type).decode(1).issues[0].message).toBe(`Expected nothing (${reason}), received 1`);
});
