const assert = require("node:assert/strict");
const path = require("node:path");
const fc = require("fast-check");
const { distinct, expandUncached, lint } = require("../../src/expand");
const { printModule } = require("./model/print");
const { trial } = require("./model/types");

const TYPES = Number(process.env.LAWS_TYPES ?? 150);
const SEED = Number(process.env.LAWS_SEED ?? 1);

test(`the linter finds just the errors of a build, in ${TYPES} generated types`, () => {
  let refused = 0;
  const property = fc.property(trial, ([model]) => {
    const request = { path: path.join(__dirname, "generated.ts"), text: printModule(model) };
    const built = distinct(expandUncached(request).errors ?? []).map(({ origin, code }) => `${origin.start} [${code}]`);
    const linted = lint(request, __dirname).map(({ start, text }) => `${start} ${text.split(" ")[0]}`);
    assert.deepEqual(linted.sort(), built.sort(), request.text);
    if (built.length > 0) refused++;
  });
  fc.assert(property, { numRuns: TYPES, seed: SEED });
  expect(refused / TYPES).toBeGreaterThan(0.05);
});
