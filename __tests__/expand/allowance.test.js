const { Budget, OverBudget, charge } = require("../../src/ir/budget");
const { IMPORT, compileError, evaluate } = require("../support/compile");

const records = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(" | ");
const UNTAGGED = records(4000, (index) => `{ a${index}: Date }`);

test("a type that takes too much work is one error, at its largest part", () => {
  const message = compileError(`${IMPORT}
    type Many = ${UNTAGGED};
    interface Page { kind: ${records(5000, (index) => `"k${index}"`)}; items: Many[] }
    export const small = deriveConverter<{ a: Date }>();
    export const large = deriveConverter<Page>();`);
  expect(message).toMatch(
    /^\[too-large\] This type takes too much work to derive\. .* union, which has 4,000 members\./,
  );
  expect(message).toContain("In: Page.items[]");
  expect(message).toMatch(/^input\.ts:2:\d+$[^]*^Derived at input\.ts:5:/m);
});

test("the work of a refused call is not counted against the next", () => {
  expect(compileError(`${IMPORT} deriveConverter<${UNTAGGED}>(); deriveConverter<symbol>();`)).toMatch(
    /^derive-converter found 2 errors[^]*\[too-large\][^]*\[unsupported-type\]/,
  );
  const { fromJs } = evaluate(`${IMPORT} export const { fromJs } = deriveConverter<"a">();`);
  expect(fromJs("a")).toBe("a");
});

test("all phases of a call pay from one budget", () => {
  const budget = new Budget();
  const work = () => charge(100_000_000);
  expect(() => Array.from({ length: 100 }, () => budget.pay(work))).toThrow(OverBudget);
  expect(() => new Budget().pay(work)).not.toThrow();
});
