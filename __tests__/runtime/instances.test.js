// An iframe, a worker's clone or Jest's sandbox makes built-ins for which `instanceof` is false.
const { runInNewContext } = require("node:vm");
const { derive } = require("../support/converters");

const EPOCH = "1970-01-01T00:00:00.000Z";

describe.each(["keep", "strip"])("under %s, a built-in from another realm is written", (unknownKeys) => {
  test.each([
    ['Set<string> | "all"', 'new Set(["a"])', ["a"]],
    ["Map<string, Int> | Int[]", 'new Map([["k", 1]])', { k: 1 }],
    ["Date | null | boolean", "new Date(0)", EPOCH],
    ["Date | { note?: string }", "new Date(0)", EPOCH],
    ["Uint8Array | number", "new Uint8Array([1])", "AQ=="],
    ["ArrayBuffer | number", "new Uint8Array([1]).buffer", "AQ=="],
    ["{ a: unknown } | { a: Set<bigint> }", "({ a: new Set([1n]) })", { a: ["1"] }],
    ["Set<unknown> | Set<bigint>", "new Set([1n])", ["1"]],
  ])("in %s", (type, source, wire) => {
    expect(derive(type, { unknownKeys }).toJs(runInNewContext(source))).toEqual(wire);
  });
});

test.each([
  ["Date", "new Date(0)"],
  ["Uint8Array", "new Uint8Array([1])"],
  ["ArrayBuffer", "new ArrayBuffer(1)"],
])("a %s from another realm is read as one of this realm is", (type, source) => {
  const value = runInNewContext(source);
  expect(derive(type).parse(value)).toBe(value);
});

test("a plain object from another realm is no built-in", () => {
  const { toJs } = derive("Date | Set<Int> | { size: bigint }");
  expect(toJs(runInNewContext("({ size: 1n })"))).toEqual({ size: "1" });
});
