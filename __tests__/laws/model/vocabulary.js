// Few words, so that the members of a generated type often meet in a key or a spelling.
const fc = require("fast-check");
const { CODECS } = require("./codecs");

const mostly = (usual, rare) => fc.oneof({ weight: 4, arbitrary: usual }, { weight: 1, arbitrary: rare });
const sometimes = (arbitrary) => mostly(fc.constant(undefined), arbitrary);
const seldom = (arbitrary) => fc.oneof({ weight: 6, arbitrary: fc.constant(undefined) }, arbitrary);

const AWKWARD = ["__proto__", "constructor", "toString", "length", "0", "", "a-b", "class", "wire", '"`${\u2028*/\\'];

const name = mostly(fc.constantFrom("a", "b", "c", "A", "userID", "user_id"), fc.constantFrom(...AWKWARD));
const word = mostly(fc.constantFrom("on", "off", "ON", "inProgress", "in_progress", "x", "y"), name);
const number = fc.constantFrom(0, 1, 2, 200, -1, 1.5);
const scalar = mostly(word, fc.oneof(number, fc.constantFrom(true, false, null)));

const key = mostly(name, fc.uniqueArray(name, { minLength: 2, maxLength: 3 }));
const plainCodec = fc.constantFrom(...Object.keys(CODECS)).map((name) => ({ kind: "codec", name }));
/** These rules hold for what the codec reads. Its sample keeps both. */
const ruledCents = [{ minimum: 1 }, { exclusiveMaximum: 100 }].map((rules) => ({
  kind: "codec",
  name: "Cents",
  rules,
}));
const codec = mostly(plainCodec, fc.constantFrom(...ruledCents, { kind: "union", members: ruledCents }));

/** Each pattern with strings in it and just outside it. None takes one of the words above. */
const TEMPLATES = [
  { texts: ["#", ""], holes: ["string"], samples: ["#", "#fff", "#1px", "f#"] },
  { texts: ["", "px"], holes: ["number"], samples: ["1px", "-1.5px", "1e3px", "px", "apx"] },
  { texts: ["", ".", "!"], holes: ["string", "number"], samples: [".1!", "a.1.5!", "a.b.1!", "a.1"] },
  { texts: ["(", "", ")"], holes: ["number", "string"], samples: ["(1)", "(12a)", "(a1)", "()"] },
];

const CASINGS = [
  "camelCase",
  "PascalCase",
  "snake_case",
  "SCREAMING_SNAKE_CASE",
  "kebab-case",
  "lowercase",
  "UPPERCASE",
];

module.exports = { CASINGS, TEMPLATES, codec, key, mostly, name, number, scalar, seldom, sometimes, word };
