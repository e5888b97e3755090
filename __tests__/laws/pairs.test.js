const { ALPHABET } = require("./model/alphabet");
const { checkPair } = require("./pair-laws");

const NAMES = Object.keys(ALPHABET);

test("in every union of two members of the alphabet, the member that the rule names reads and writes", () => {
  const outcomes = {};
  const count = (outcome) => (outcomes[outcome] = (outcomes[outcome] ?? 0) + 1);
  for (const [at, one] of NAMES.entries())
    for (const other of NAMES.slice(at + 1)) checkPair([ALPHABET[one], ALPHABET[other]], count);

  // An interpreter that allowed every member, or unions that did not compile, would leave the rule untried.
  expect(outcomes["not compiled"] / outcomes.compiled).toBeLessThan(0.1);
  expect((outcomes.unsettled ?? 0) / outcomes.accepted).toBeLessThan(0.01);
  for (const role of ["reader", "writer"])
    expect((outcomes[`${role} left open`] ?? 0) / outcomes[`${role} named`]).toBeLessThan(0.1);
});
