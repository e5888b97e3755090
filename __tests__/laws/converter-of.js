// Compiles a module with the code in src/, and runs it.
const assert = require("node:assert/strict");
const { expand } = require("../../src/expand");
const { applyToText } = require("../../src/hosts/apply-to-text");
const { compileModule, runModule } = require("./modules");

/** The rules that a generated type can break. Any other error is a fault. */
const RULES = [
  "ambiguous-union",
  "bad-default",
  "bad-tag",
  "bad-unboxed",
  "catch-collision",
  "catch-field",
  "catch-in-unboxed",
  "duplicate-catch",
  "duplicate-wire-key",
  "duplicate-wire-value",
  "unused-codec",
];

/** The module's `converter`, or the `code` of its first compile error. An option may bring `moreRules`. */
function converterOf(text, moreRules = []) {
  const { script, codes, message } = compileModule({ expand, applyToText }, text);
  if (script === undefined) {
    assert(codes.length > 0 && codes.every((code) => [...RULES, ...moreRules].includes(code)), message);
    return { code: codes[0] };
  }
  assert.doesNotMatch(script, /\b(require|import|eval|Function)\(|^import /m, "something is left at run time");
  return runModule(script);
}

module.exports = { converterOf };
