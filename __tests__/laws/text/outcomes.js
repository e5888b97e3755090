// What the laws of the options have in common.
const assert = require("node:assert/strict");
const { shapesIn, typesIn } = require("../interpreter/shapes");
const { withoutNotes } = require("../results");
const { hasRivalMembers } = require("./spelling");

/** What was read, without the note of the member that read it. */
function outcomeOf(converter, wire) {
  const { ok, value, issues } = converter.decode(wire);
  assert.deepEqual(converter.fromJs(wire), value, "fromJs and decode differ");
  return ok ? { ok, value: withoutNotes(value), back: converter.toJs(value) } : { ok, issues };
}

/** Whether any union inside the type has rival members. */
function hasRivals(root) {
  return [root, ...shapesIn(root).flatMap(typesIn)].some(hasRivalMembers);
}

module.exports = { hasRivals, outcomeOf };
