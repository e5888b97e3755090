// Holds a converter with `coerce`, `message`, `checks`, `trim` or `json` to the converter of the same type without them.
const assert = require("node:assert/strict");
const { isDeepStrictEqual } = require("node:util");
const fc = require("fast-check");
const { converterOf } = require("../converter-of");
const { shapeOf } = require("../interpreter/shapes");
const { Unsettled } = require("../interpreter/siblings");
const { frozenCopy } = require("../model/frozen");
const { inputOf } = require("../model/inputs");
const { printModule } = require("../model/print");
const { show } = require("../writing-laws");
const { JSON_LAWS } = require("./json-laws");
const { hasRivals, outcomeOf } = require("./outcomes");
const { spelling } = require("./spelling");

const INPUTS = 30;

function someIn(value, test) {
  if (test(value)) return true;
  return Object(value) === value && Object.entries(value).some(([key, part]) => test(key) || someIn(part, test));
}

const isScalarText = (part) => typeof part === "string" && /^(?:\d+|on|off)$/i.test(part);

const LAWS = {
  /** It reads all that it did, reads the same from text, and gives nothing that is no value of the type. */
  coerce({ derive, plain, shape, seed, count }) {
    const converter = derive(["coerce: true"]);
    const random = fc.sample(fc.nat(), { seed, numRuns: 64 });
    let turn = 0;
    const pick = (items) => items[random[turn++ % random.length] % items.length];
    return (wire, expected) => {
      const found = outcomeOf(converter, wire);
      if (found.ok) assert(!someIn(found.value, (part) => typeof part === "function"), "a branch is left");
      if (found.ok && !expected.ok) assert(plain.decode(found.back).ok, `coerced to ${show(found.back)}`);
      if (!expected.ok) return;
      assert(found.ok, `refused: ${show(found.issues)}`);
      // A catch-all no longer takes the text of a known value.
      const hasOneReading = !hasRivals(shape) && !someIn(wire, isScalarText);
      if (hasOneReading) assert.deepEqual(found, expected);

      const { asText, trace } = spelling(pick);
      const text = frozenCopy(asText(shape, wire));
      // No form sends `undefined`, and coercion takes it for absent.
      if (trace.changes === 0 || someIn(wire, (part) => part === undefined)) return;
      const fromText = outcomeOf(converter, text);
      assert(fromText.ok, `${show(text)} is refused: ${show(fromText.issues)}`);
      assert(!someIn(fromText.value, (part) => typeof part === "function"), "a branch is left");
      if (hasOneReading && !trace.isOpen) assert.deepEqual(fromText.value, expected.value, show(text));
      count(isDeepStrictEqual(fromText.value, expected.value) ? "read from text" : "read otherwise");
    };
  },

  /** It changes no issue but for its code, and the code agrees with the rest of the issue. */
  message({ derive, count }) {
    const converter = derive(["message: () => undefined"]);
    return (wire, expected) => {
      const found = outcomeOf(converter, wire);
      if (expected.ok) return assert.deepEqual(found, expected);
      const plainly = ({ path, expected, received, message }) => ({ path, expected, received, message });
      assert.deepEqual(found.issues.map(plainly), expected.issues);
      for (const issue of found.issues) {
        const { code, limit, received, message } = issue;
        const said = show(issue);
        count(code);
        const named = /^an? [^(]*\((\w+)\)$/.exec(issue.expected)?.[1] ?? /\((maxDepth)\)$/.exec(issue.expected)?.[1];
        assert.equal(limit !== undefined, !/^(required|type|unknown-case|unknown-key|codec)$/.test(code), said);
        if (limit !== undefined) assert(named === code, said);
        assert.equal(code === "unknown-key", message.startsWith("Unexpected key"), said);
        if (received === "undefined") assert.match(code, /^(required|unknown-key|codec)$/, said);
        if (code === "unknown-case") assert.match(received, /^("|-?\d|NaN|-?Infinity)/, said);
      }
    };
  },

  /** Checks that pass change nothing. */
  passing({ derive, aliases }) {
    const converter = derive([`checks: { ${aliases.map((name) => `${name}: () => undefined`)} }`]);
    return (wire, expected) => {
      const found = outcomeOf(converter, wire);
      if (expected.ok) return assert.deepEqual([found.value, found.back], [expected.value, expected.back]);
      // A checked `null` is a member like any other, and is named among what was expected.
      const pathsOf = ({ issues }) => issues?.map(({ path }) => path);
      assert.deepEqual(pathsOf(found), pathsOf(expected));
    };
  },

  /** What a check refuses is not read by its type, the check says so, and what another member reads is written back. */
  failing({ derive, plain, shape, aliases, count }) {
    const isOdd =
      "(value) => (JSON.stringify([value], (_, part) => (typeof part === 'bigint' ? 1 : part)).length % 2 ? 'Odd' : undefined)";
    const converter = derive([`checks: { ${aliases.map((name) => `${name}: ${isOdd}`)} }`]);
    return (wire, expected) => {
      const found = outcomeOf(converter, wire);
      assert(expected.ok || !found.ok, "a check has let more through");
      if (!expected.ok) return;
      if (!found.ok) {
        // A union reports from one member, which need not be the one that would have fitted.
        count(found.issues.some(({ message }) => message === "Odd") ? "refused by a check" : "refused otherwise");
        return assert(hasRivals(shape) || found.issues.some(({ message }) => message === "Odd"), show(found.issues));
      }
      assert(plain.decode(found.back).ok, `written as ${show(found.back)}`);
    };
  },
};

/** Adds `trim` to each string that has rules. */
function withTrim(type) {
  if (Object(type) !== type) return type;
  if (Array.isArray(type)) return type.map(withTrim);
  if (type.kind === "primitive" && type.type === "string" && type.rules)
    return { ...type, rules: { ...type.rules, trim: true } };
  return Object.fromEntries(
    Object.entries(type).map(([key, part]) => [key, key === "fallback" ? part : withTrim(part)]),
  );
}

/** No generated input has white space around a text, so trimming changes nothing. */
LAWS.trim = ({ model, layout }) => {
  const types = withTrim(model.types);
  const converter =
    !isDeepStrictEqual(types, model.types) && converterOf(printModule({ ...model, types }, layout)).converter;
  return (wire, expected) => {
    if (!converter || someIn(wire, (part) => typeof part === "string" && part !== part.trim())) return;
    assert.deepEqual(outcomeOf(converter, wire), expected);
  };
};

/** Calls `count` with what became of the inputs. */
function checkOptions(model, seed, count) {
  const layout = { isShared: seed % 3 === 0, isLarge: seed % 5 === 0 };
  const source = printModule(model, layout);
  const plain = converterOf(source).converter;
  if (!plain) return;
  const shape = shapeOf(model);
  const aliases = Array.from(source.matchAll(/^type (T\d) =/gm), ([, name]) => name);
  const wires = fc.sample(inputOf(shape), { seed, numRuns: INPUTS }).map(frozenCopy);
  for (const [name, law] of Object.entries({ ...LAWS, ...JSON_LAWS })) {
    // A recursive type with a check of its own around it, as with a rule, is one more type, and may nest once more.
    if (model.options.maxDepth && (law === LAWS.passing || law === LAWS.failing)) continue;
    let wire;
    function derive(more) {
      // A shared check may go unused, as one for `never` does.
      const options = `const MORE = { ${more} };\n`;
      const { converter, code } = converterOf(options + printModule(model, { ...layout, more: ["...MORE"] }));
      assert(converter, `the options give ${code}`);
      return converter;
    }
    try {
      const check = law({ model, layout, derive, plain, shape, aliases, seed, count });
      for (wire of wires) check(wire, outcomeOf(plain, wire));
    } catch (cause) {
      if (cause instanceof Unsettled) count(`${name} unsettled`);
      else throw new Error(`${name}: ${cause.message}\n${source}\nInput: ${show(wire)}`, { cause });
    }
  }
}

module.exports = { checkOptions };
