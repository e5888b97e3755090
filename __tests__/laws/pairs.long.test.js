const { ALPHABET, TRIPLE_ALPHABET } = require("./model/alphabet");
const { checkUnionOf } = require("./pair-laws");

const NAMES = Object.keys(ALPHABET);

test("in every union of two members of the alphabet, the member that the rule names reads and writes", () => {
  const outcomes = {};
  const count = (outcome) => (outcomes[outcome] = (outcomes[outcome] ?? 0) + 1);
  for (const [at, one] of NAMES.entries())
    for (const other of NAMES.slice(at + 1)) checkUnionOf([ALPHABET[one], ALPHABET[other]], count);

  // An interpreter that allowed every member, or unions that did not compile, would leave the rule untried.
  expect(outcomes["not compiled"] / outcomes.compiled).toBeLessThan(0.1);
  expect((outcomes.unsettled ?? 0) / outcomes.accepted).toBeLessThan(0.01);
  for (const role of ["reader", "writer"])
    expect((outcomes[`${role} left open`] ?? 0) / outcomes[`${role} named`]).toBeLessThan(0.1);
});

test("a third member does not lead the other two astray", () => {
  const outcomes = {};
  const count = (outcome) => (outcomes[outcome] = (outcomes[outcome] ?? 0) + 1);
  const choose = (size, [first, ...rest]) =>
    size === 0 ? [[]] : first ? [...choose(size - 1, rest).map((some) => [first, ...some]), ...choose(size, rest)] : [];
  for (const members of choose(3, TRIPLE_ALPHABET)) checkUnionOf(members, count);

  expect((outcomes["not compiled"] ?? 0) / outcomes.compiled).toBeLessThan(0.2);
});
