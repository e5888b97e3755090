// Expands a module as the bundlers do. With esbuild to drop the types, that is several times quicker than Babel.
const assert = require("node:assert/strict");
const path = require("node:path");
const { transformSync } = require("esbuild");
const { expand } = require("../../src/expand");
const { applyToText } = require("../../src/hosts/apply-to-text");
const { CODECS } = require("./model/codecs");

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

/** The module's `converter`, or the `code` of its first compile error. */
function converterOf(text) {
  const expansion = expand({ path: path.join(__dirname, "generated.ts"), text });
  if (!expansion.ok) {
    const codes = expansion.message.match(/(?<=^\[)[a-z-]+(?=\])/gm) ?? [];
    assert(codes.length > 0 && codes.every((code) => RULES.includes(code)), expansion.message);
    return { code: codes[0] };
  }
  const { code } = transformSync(applyToText(text, expansion).toString(), { loader: "ts", format: "cjs" });
  assert.doesNotMatch(code, /\b(require|import|eval|Function)\(/, "something is left at run time");
  const module = {};
  new Function("module", "CODECS", `"use strict";${code}`)(module, CODECS);
  return module.exports;
}

module.exports = { converterOf };
