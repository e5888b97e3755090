// A module with many optional fields tests them by helpers, which must take just what the written-out tests do.
const { IMPORT, compile, evaluate } = require("../../support/compile");

const manyFields = (count) => Array.from({ length: count }, (_, index) => `f${index}?: string`).join("; ");
const FIELDS = ["string", "number", "boolean", "{ id: Int }"].flatMap((type) => [
  `a: ${type}`,
  `a?: ${type}`,
  `a: ${type} | null`,
  `a?: ${type} | null`,
  `a: ${type} | undefined`,
]);
const moduleOf = (count) => `${IMPORT}
  export const many = deriveConverter<{ ${manyFields(count)} }>();
  export const all = [${FIELDS.map((field) => `deriveConverter<{ ${field} }>()`)}];`;

test("only a large module has the helpers", () => {
  const helpersIn = (count) => compile(moduleOf(count)).match(/function is(Optional|Null|Absent)\w+/g)?.length ?? 0;
  expect([10, 100].map(helpersIn)).toEqual([0, 10]);
});

test("they change no result and no issue", () => {
  const values = [undefined, null, "", 0, NaN, true, false, [], {}, { id: 1 }, 1n];
  const inputs = [...values, ...values.map((a) => ({ a }))];
  const resultsOf = (count) => evaluate(moduleOf(count)).all.map(({ decode }) => inputs.map(decode));
  expect(resultsOf(100)).toEqual(resultsOf(10));
});
