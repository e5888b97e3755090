const assert = require("node:assert/strict");
const fc = require("fast-check");
const { toExactNumber, toNumber } = require("../../src/runtime/text-scalars");

const runs = { seed: 1, numRuns: 5000 };
const digits = fc.string({ unit: fc.constantFrom(..."0000123456789"), minLength: 1, maxLength: 18 });

test("a text of digits and signs is the number that the engine reads, or else stays", () => {
  const text = fc.string({ unit: fc.constantFrom(..."00123456789..-+e "), maxLength: 17, size: "max" });
  const decimal = fc
    .tuple(fc.constantFrom("", "-"), digits, digits)
    .map(([sign, whole, part]) => `${sign}${whole}.${part}`);
  const property = fc.property(fc.oneof(text, decimal), (wire) => {
    assert.equal(toNumber(wire), wire.trim() !== "" && Number.isFinite(Number(wire)) ? Number(wire) : wire);
  });
  fc.assert(property, runs);
});

test("an integer is read only where its digits say just that", () => {
  const property = fc.property(digits, digits, fc.integer({ min: 0, max: 20 }), (whole, part, exponent) => {
    const wire = `${whole}.${part}${exponent > 0 ? `e${exponent}` : ""}`;
    const number = Number(wire);
    const isRounded =
      Number.isInteger(number) &&
      BigInt(number) * 10n ** BigInt(part.length) !== BigInt(whole + part) * 10n ** BigInt(exponent);
    assert.equal(toExactNumber(wire), isRounded ? wire : number);
  });
  fc.assert(property, runs);
});
