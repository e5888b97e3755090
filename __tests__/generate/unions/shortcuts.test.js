// The generator takes shortcuts with large and shared unions, which generated types seldom reach.
const fc = require("fast-check");
const { IMPORT, compile, evaluate } = require("../../support/compile");
const { derive, expectIssuesAt, expectRoundTrip, expectUntouched, given } = require("../../support/converters");

const EPOCH = "1970-01-01T00:00:00.000Z";
const several = (count, member) => Array.from({ length: count }, (_, at) => member(at)).join(" | ");

test("an Unboxed literal is read beside a table of renamed members", () => {
  const converter = derive(`${several(20, (at) => `As<"a${at}", ${at}>`)} | Unboxed<{ kind: "Box"; value: "x" }>`);
  expectRoundTrip(converter, "x", { kind: "Box", value: "x" });
  expectRoundTrip(converter, 19, "a19");
});

test("a literal field wins over a wide one where the rest of the order depends on the input", () => {
  const converter = derive('{ kind: string; at?: Date } | { kind: "a"; b?: bigint } | { kind: "a"; c?: bigint }');
  expectUntouched(converter, { kind: "a", at: EPOCH });
  expectRoundTrip(converter, { kind: "z", at: EPOCH }, { kind: "z", at: new Date(0) });
});

describe("a union that is spread into another", () => {
  const { derive } = given(`type Inner = ${several(6, (at) => `{ kind: "a${at}"; id: bigint }`)};`);
  const inner = { kind: "a0", id: "1" };

  test("takes its own tags there, and leaves the others", () => {
    const converter = derive('[Inner, Inner | { kind: "b"; at: Date }]');
    expectRoundTrip(converter, [inner, inner], Array(2).fill({ kind: "a0", id: 1n }));
    expect(converter.parse([inner, { kind: "b", at: EPOCH }])[1].at).toEqual(new Date(0));
    expectIssuesAt(converter, [{ kind: "b", at: EPOCH }, { kind: "c" }], [0, "kind"], [1, "kind"]);
  });

  test("shares a tag with a case from outside it", () => {
    const converter = derive('[Inner, Inner | { kind: "a0"; at: Date } | { kind: "b" }]');
    const value = { kind: "a0", id: 1n };
    expectRoundTrip(converter, [inner, { kind: "a0", at: EPOCH }], [value, { kind: "a0", at: new Date(0) }]);
    expectRoundTrip(converter, [inner, inner], [value, value]);
  });
});

test("a case whose Catch is optional is known", () => {
  expect(derive('{ kind: "a"; state?: Catch<string> } | { kind: "b" }').isKnown({ kind: "a" })).toBe(true);
});

test("the variable for a field hides no generated function", () => {
  expectRoundTrip(
    derive("{ id: bigint; write_bigint: bigint }"),
    { id: "1", write_bigint: "2" },
    { id: 1n, write_bigint: 2n },
  );
});

test("an enum that is looked up in a table takes its members, and nothing near one", () => {
  const word = fc.string({ unit: fc.constantFrom(..."abcdeé_😀"), minLength: 1, maxLength: 12 });
  const extra = fc.subarray(["", null, 0]);
  const enums = fc
    .sample(fc.tuple(fc.uniqueArray(word, { minLength: 6, maxLength: 13 }), extra), { seed: 1, numRuns: 60 })
    .map((parts) => parts.flat());
  const calls = enums.map(
    (values) => `deriveConverter<${values.map((one) => JSON.stringify(one)).join(" | ")}>().fromJs`,
  );
  const source = `${IMPORT}\nexport default [${calls}];`;
  expect(compile(source).match(/charCodeAt/g).length).toBeGreaterThan(20);

  const readers = evaluate(source).default;
  for (const [index, values] of enums.entries()) {
    const near = values.flatMap((one) => [`${one}a`, `${one}`.slice(1), `${one}`.slice(0, -1), [one], Object(one)]);
    const inputs = [...new Set([...values, ...near, ...enums.flat(), "", "a"])];
    expect(inputs.filter((input) => readers[index](input) !== undefined)).toEqual(values);
  }
});
