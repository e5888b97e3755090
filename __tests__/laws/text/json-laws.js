// Holds a converter with `json` or `bigints` to the converter of the same type without them.
const assert = require("node:assert/strict");
const { isDeepStrictEqual } = require("node:util");
const { shapesIn } = require("../interpreter/shapes");
const { withoutNotes } = require("../results");
const { show } = require("../writing-laws");
const { hasRivals, outcomeOf } = require("./outcomes");

const LONG = "12345678901234567891";
const HOLE = "<long>";

/** Nothing where JSON cannot hold the input, or where it has a number past 2^53. */
function textOf(wire) {
  let isPlain = true;
  const text = JSON.stringify(wire, (_, part) => {
    if (typeof part === "bigint" || Math.abs(typeof part === "number" && part) >= 2 ** 53) isPlain = false;
    else return part;
  });
  return isPlain ? text : undefined;
}

/** The value with `HOLE` in place of one of its numbers or strings of digits, for each of them. */
function withHoles(wire) {
  if (typeof wire === "number" || /^"-?\d+"$/.test(JSON.stringify(wire))) return [HOLE];
  if (Object(wire) !== wire) return [];
  return Object.entries(wire).flatMap(([key, part]) =>
    withHoles(part).map((one) => (Array.isArray(wire) ? wire.with(+key, one) : { ...wire, [key]: one })),
  );
}

const valueOf = ({ ok, value }) => (ok ? { value: withoutNotes(value) } : undefined);

const JSON_LAWS = {
  /** The option changes no other function, and its own are those joined with JSON but for a long integer. */
  json({ derive, plain, shape, count }) {
    const converter = derive(["json: true"]);

    function checkLong(holed) {
      const spelled = (digits) => JSON.stringify(holed).replace(`"${HOLE}"`, digits);
      const filled = (part) => JSON.parse(JSON.stringify(holed), (_, one) => (one === HOLE ? part : one));
      const text = spelled(LONG);
      const found = converter.decodeJson(text);
      const whole = valueOf(plain.decode(filled(BigInt(LONG))));
      // With a fraction it is a number from the start, which an `Int` refuses.
      const rounded = valueOf(converter.decodeJson(spelled(`${LONG}.0`)));
      assert(!rounded || plain.decode(filled(Number(LONG))).ok, `${text} is read with a fraction`);
      const allowed = whole && !hasRivals(shape) ? [whole] : whole && rounded ? [whole, rounded] : [whole ?? rounded];
      // A codec that takes only a number gets a `bigint`.
      if (shapesIn(shape).some(({ kind }) => kind === "codec") && !whole) allowed.push(undefined);
      assert(
        allowed.some((one) => isDeepStrictEqual(one, valueOf(found))),
        `${text} gives ${show(found)}`,
      );
      if (!found.ok) return count("long refused");
      const isWhole = isDeepStrictEqual(valueOf(found), whole);
      count(isWhole ? "long kept" : "long rounded");
      const back = converter.toJson(found.value);
      assert(!isWhole || !back.includes(String(Number(LONG))), `${text} is written as ${back}`);
      if (isWhole) assert.deepEqual(converter.toJs(found.value), plain.toJs(plain.parse(filled(BigInt(LONG)))), text);
    }

    return (wire, expected) => {
      assert.deepEqual(outcomeOf(converter, wire), expected);
      const text = textOf(wire);
      if (text === undefined) return;
      const found = converter.decodeJson(text);
      assert.deepEqual(found, converter.decode(JSON.parse(text)));
      if (!found.ok) return;
      const back = textOf(converter.toJs(found.value));
      if (back !== undefined) assert.equal(converter.toJson(found.value), back);
      withHoles(JSON.parse(text)).slice(0, 3).forEach(checkLong);
    };
  },

  /** It reads the same inputs, and reads back the text that it writes. */
  bigints({ derive, shape, count }) {
    const shapes = shapesIn(shape);
    if (!shapes.some(({ kind }) => kind === "bigint")) return () => {};
    const converter = derive(['bigints: "number"', "json: true"]);
    const mayDiffer = hasRivals(shape) || shapes.some(({ kind, form }) => kind === "catch" || form === "open");
    return (wire, expected) => {
      const found = outcomeOf(converter, wire);
      assert.equal(found.ok, expected.ok);
      if (!found.ok) return;
      if (!mayDiffer) assert.deepEqual(found.value, expected.value);
      const text = textOf(wire);
      if (text === undefined || !isDeepStrictEqual(JSON.parse(text), wire) || found.back === undefined) return;
      const back = converter.toJson(converter.parseJson(text));
      if (!isDeepStrictEqual(found.back, expected.back)) count("written as a number");
      // Under `uniqueItems`, two spellings of one value are read as two items and written as a repeat.
      if (!shapes.some(({ rules }) => rules?.uniqueItems)) assert(converter.decodeJson(back).ok, `${back} is refused`);
    };
  },
};

module.exports = { JSON_LAWS };
