// Holds `Open<T>` to the converter of `T`. That it means what its definition does is a matter for resolve/open.test.js.
const assert = require("node:assert/strict");
const { converterOf } = require("./converter-of");
const { isSame } = require("./interpreter/round-trip");
const { FUTURE, futuresOf } = require("./model/futures");
const { printModule } = require("./model/print");
const { show } = require("./writing-laws");

/** `wires` are inputs that the closed converter reads. `isNamed` tells `Open` the two tags that generated unions mostly have. */
function checkOpen(model, closed, wires, count, isNamed) {
  const root = isNamed ? 'Open<T0, "kind", "action">' : "Open<T0>";
  const source = `${printModule(model, { root, isShared: wires.length % 3 === 0, more: ["onUnknown: (one) => found.push(one)"] })}\nexport const found = [];`;
  const { converter, found, code } = converterOf(source);
  // Members that only their enums told apart now overlap.
  assert([undefined, "ambiguous-union", "duplicate-wire-value"].includes(code), `Open gives ${code}`);
  if (!converter) return count(`Open: ${code}`);
  for (const wire of wires) {
    // A catch-all of the type's own must now leave alone what a renamed member is called in the program.
    // And under a named tag, a wide record no longer takes a malformed known case.
    const mayRefuse = hasCatchAll(source) || (isNamed && show(wire).includes("kind"));
    assert(converter.decode(wire).ok || mayRefuse, `Open refuses ${show(wire)}`);
    for (const [index, { path, changed }] of futuresOf(wire).slice(0, 4).entries()) {
      found.length = 0;
      const result = converter.decode(changed);
      assert(result.ok || found.length === 0, `a refusal of ${show(changed)} was reported`);
      assert.deepEqual(
        [...found],
        foundByTable(converter, found, changed),
        `the two searches differ on ${show(changed)}`,
      );
      for (const one of found) {
        const there = one.path.reduce((holder, key) => holder[key], changed);
        assert(
          Object.is(there, one.value) || String(one.value) === one.path.at(-1),
          `${show(one)} is not in ${show(changed)}`,
        );
      }
      if (!result.ok || closed.decode(changed).ok) continue;
      // Open also reads a member's program name, and so may take the input by a case that never looks at this place.
      if (found.length === 0 && converter.decode(futuresOf(wire, [], [[]])[index].changed).ok) continue;
      count("opened");
      assert(found.length > 0, `nothing was reported of ${show(changed)}`);
      if (model.options.unknownKeys === "strip") continue;
      const back = converter.toJs(result.value);
      assert(holdsFuture(back), `${show(changed)} is written as ${show(back)}, without ${path.join(".")}`);
      assert(isSame(converter.toJs(converter.parse(back)), back), `${show(back)} is not written back as it came`);
    }
  }
}

/** A converter that serves as a codec is searched by its table, even where it has straight-line code too. */
function foundByTable({ fromJs }, found, wire) {
  const reader = fromJs[Symbol.for("derive-converter.quiet")];
  const count = found.length;
  reader?.(wire, (search) => search(wire));
  return found.splice(count);
}

const hasCatchAll = (source) => source.includes("Catch<") || source.includes("& {})");
const holdsFuture = (wire) => wire === FUTURE || (Object(wire) === wire && Object.values(wire).some(holdsFuture));

module.exports = { checkOpen };
