// The results that were wrong in the latest release, and are meant to differ now. Empty this list after a release.
//
// These corrections have no entry, because no generated type or input meets them:
// - a `Promise`, a `Map` or the like is refused by a dictionary and by a record without required fields;
// - `uniqueItems` tells two instances without keys apart;
// - a built-in from another realm is converted in a union;
// - a mapped type over the keys of two types keeps their casing;
// - the `default` in a schema is spelled by the right member of an untagged union;
// - a class instance keeps its getters and its undeclared keys;
// - both keys of `{ a: Key<Int, "x"> } & { a: Key<Int, "y"> }` are read;
// - a key that holds `undefined` does not change the writer under "reject";
// - a numeric catch-all that `Open` added stays apart from a written one, beside a `bigint`;
// - `uniqueItems` is quick in a recursive type;
// - `onUnknown` hears of a converter that serves as a codec.
const { isDeepStrictEqual } = require("node:util");
const { catchesKeys } = require("../../__tests__/laws/interpreter/members");
const { alternativesOf, containerOf, isRecord, own, slotsOf } = require("../../__tests__/laws/interpreter/parts");
const { readScalar } = require("../../__tests__/laws/interpreter/scalars");
const { membersOf, shapesIn, typesIn } = require("../../__tests__/laws/interpreter/shapes");
const { takesAnything } = require("../../__tests__/laws/interpreter/sides");
const { withoutNotes } = require("../../__tests__/laws/results");
const { placesInProgram, placesOnWire } = require("./places");

const READING = ["verdict", "value", "issues", "onUnknown", "isKnown", "written-back"];
const WRITING = ["copied", "made", "mixed"];

const onWire = ({ kind, shape, input }, test) => READING.includes(kind) && [...placesOnWire(shape, input)].some(test);
const inProgram = ({ kind, shape, input }, test) =>
  WRITING.includes(kind) && [...placesInProgram(shape, input)].some(test);

/** The schema has no input, so `test` gets the members of each union in the type. */
function inSchema({ kind, shape }, test) {
  if (kind !== "schema") return false;
  return unionsIn(shape).some((type) =>
    test(
      alternativesOf(type).map((one) => one.shape),
      type,
    ),
  );
}

const unionsIn = (root) => [root, ...shapesIn(root).flatMap(typesIn)];

const recordsIn = (shapes) => shapes.filter(({ kind }) => kind === "record");
const keysOf = ({ fields }) => fields.flatMap(({ keys }) => keys);
const holds = (value, key) => isRecord(value) && own(value, key) !== undefined;
const isUnknown = (type) => membersOf(type)[0]?.kind === "unknown";
const takesUndefined = (type) =>
  alternativesOf(type).some(({ shape }) => ["unknown", "undefined"].includes(shape.kind));
const holdsCopy = (whole, part) =>
  isDeepStrictEqual(whole, part) ||
  (Object(whole) === whole &&
    (whole instanceof Set || whole instanceof Map ? [...whole] : Object.values(whole)).some((one) =>
      holdsCopy(one, part),
    ));
const isNowRead = ({ kind, after }) => kind === "verdict" && after.ok === true;
const isNowRefused = ({ kind, after }) => kind === "verdict" && after.ok === false;

/** `{ id; result: unknown } | { id; error: E }` does not read an input with `error` and no `result` as the first. */
function requiredFieldBesideSiblingKey(difference) {
  const mustBePresent = ({ optional, fallback, type }) =>
    !optional && !fallback && takesUndefined(type) && membersOf(type).some(({ kind }) => kind !== "undefined");
  const applies = (members, isAbsent, isPresent) =>
    recordsIn(members).some(
      (record) =>
        record.fields.some((field) => mustBePresent(field) && isAbsent(field)) &&
        recordsIn(members).some((other) =>
          keysOf(other).some((key) => !keysOf(record).includes(key) && isPresent(key)),
        ),
    );
  const isAt = ({ members, value }) =>
    applies(
      members,
      ({ keys }) => isRecord(value) && keys.some((key) => (own(value, key) ?? undefined) === undefined),
      (key) => holds(value, key),
    );
  return (
    (!isNowRead(difference) && onWire(difference, isAt)) ||
    inSchema(difference, (members) => applies(members, Boolean, () => true))
  );
}

/** `{ at: Date } | Record<string, unknown>` takes an object with `at` and one more key for the record. */
function dictionaryOfUnknownCountsNoKeys(difference) {
  const isDictionary = (shape) =>
    shape.kind === "map" ? isUnknown(shape.value) : shape.indexes?.some(({ type }) => isUnknown(type));
  const isAt = ({ members, value }) => {
    const objects = members.filter((shape) => containerOf(shape) === "record" || shape.kind === "unboxed");
    if (!isRecord(value) || Object.keys(value).length === 0 || objects.length < 2) return false;
    // A plain dictionary took the object as it is. One with fields, or a `Map`, may have changed it.
    const tookIt = (shape) => shape.fields?.length !== 0 || holdsCopy(difference.before, withoutNotes(value));
    return objects.some(
      (shape) => isDictionary(shape) && (tookIt(shape) || !["value", ...WRITING].includes(difference.kind)),
    );
  };
  return !["verdict", "issues"].includes(difference.kind) && (onWire(difference, isAt) || inProgram(difference, isAt));
}

/** `Where<Cents, { minimum: 1 }>` refuses what the codec reads as 0, and a second `Where` around the codec is a member too. */
function ruleHoldsForResultOfCodec(difference) {
  const ruledIn = (members) => members.filter(({ kind, rules }) => kind === "codec" && rules);
  const hasSeveral = (members) =>
    ruledIn(members).some((one) => members.some((other) => other !== one && other.name === one.name));
  const isBroken = (members, value) =>
    ruledIn(members).some((one) => !readScalar(one, value) && readScalar({ ...one, rules: undefined }, value));
  const isAt = ({ members, value }) =>
    isBroken(members, value) || (difference.kind === "issues" && hasSeveral(members));
  return onWire(difference, isAt) || inSchema(difference, hasSeveral);
}

/** `Money | { note?: string }` reads `{ cents: 5 }`. */
function optionalRecordBesideCodec(difference) {
  const isOptional = ({ fields, indexes }) =>
    indexes.length === 0 &&
    fields.every(({ optional, fallback, type }) => optional || fallback || takesUndefined(type));
  const replacedKeys = (members) =>
    recordsIn(members).some(isOptional)
      ? recordsIn(members.flatMap(({ replaces }) => replaces ?? [])).flatMap(keysOf)
      : [];
  const isAt = ({ members, value }) => replacedKeys(members).some((key) => holds(value, key));
  return !isNowRefused(difference) && onWire(difference, isAt);
}

/** `(Unboxed<{ kind: "on"; a: undefined }> | Money)[]` reads the `null` that JSON makes of its item. */
function boxedUndefinedItemBesideCodec(difference) {
  const applies = (type) =>
    alternativesOf(type).some(({ shape, boxes }) => boxes.length > 0 && shape.kind === "undefined") &&
    alternativesOf(type).some(({ shape }) => shape.kind === "codec");
  const isAt = ({ type, value, isItem }) => isItem && value === null && applies(type);
  return (!isNowRefused(difference) && onWire(difference, isAt)) || inSchema(difference, (_, type) => applies(type));
}

/** Two catch-alls stay apart where their siblings' tags differ only in a rule, as `minLength: 2` and `minLength: 3` do. */
function catchAllsThatDifferInARule(difference) {
  const isRuled = ({ kind, rules }) => kind === "primitive" && rules;
  const tagsOf = (members) => members.flatMap(slotsOf).flatMap(({ type }) => membersOf(type));
  const rulesBesideCatch = (members) =>
    tagsOf(members).some(({ kind }) => kind === "catch") ? tagsOf(members).filter(isRuled) : [];
  const all = unionsIn(difference.shape).flatMap((type) => rulesBesideCatch(membersOf(type)));
  if (new Set(all.map(({ rules }) => JSON.stringify(rules))).size < 2) return false;
  const isAt = ({ members, value }) =>
    rulesBesideCatch(members).length > 0 &&
    Object.values(value ?? {}).some((tag) => all.some((ruled) => readScalar(ruled, tag)));
  return difference.kind === "schema" || onWire(difference, isAt);
}

/** A wrong `zip` in `{ address: { zip: string } } | { address?: undefined }` is an issue at `zip`, not at `address`. */
function issueInsideForbiddenField(difference) {
  const forbids = ({ type }) => membersOf(type).every(({ kind }) => kind === "undefined");
  const isAt = ({ members, value }) =>
    members.flatMap(slotsOf).some((slot) => forbids(slot) && value?.[slot.key] !== undefined);
  return difference.kind === "issues" && onWire(difference, isAt);
}

/** A literal with a quotation mark in it counts like any other when the closest member is chosen. */
function issueAtLiteralWithQuote(difference) {
  const hasQuote = ({ kind, spellings }) => kind === "literal" && String(spellings[0]).includes('"');
  const isQuoted = (type) => membersOf(type).length === 1 && hasQuote(membersOf(type)[0]);
  const isAt = ({ members }) => members.length > 1 && members.flatMap(shapesIn).flatMap(typesIn).some(isQuoted);
  return difference.kind === "issues" && onWire(difference, isAt);
}

/** `onUnknown` is told what the chosen member caught, though an earlier one fits too. The release told it nothing at all. */
function onUnknownFollowsTheChoice(difference) {
  const { kind, before } = difference;
  const isAt = ({ members, value }) => Object(value) === value && members.filter(containerOf).length > 1;
  return kind === "onUnknown" && before.length === 0 && onWire(difference, isAt);
}

/** A `Catch` that refuses another case's tag says so. Nothing else about the issues differs. */
function catchNamesTheOtherCase({ kind, before, after }) {
  const withOldWords = (issues) => JSON.stringify(issues).replaceAll(" that no other case has as its tag", "");
  return kind === "issues" && withOldWords(after) === JSON.stringify(before);
}

const holdsRules = (type) => shapesIn(type).some(({ rules }) => rules);

/** An `Unboxed` case or a named catch-all leaves a value that breaks its rules to a sibling. */
function labelledCaseKeepsItsRules(difference) {
  const isRuledCase = (shape) => (shape.kind === "unboxed" || shape.label) && holdsRules(shape);
  const isAt = ({ type, value }) =>
    isRecord(value) && membersOf(type).length > 1 && membersOf(type).some((shape) => isRuledCase(shape));
  return inProgram(difference, isAt);
}

/** Beside a dictionary of `unknown`, `{ a: Key<Date, "b"> }` leaves a value that has a `b` to a member that keeps it. */
function displacedKeyIsKept(difference) {
  const keepsAll = ({ indexes }) => indexes.some(({ type }) => isUnknown(type));
  const displaces = ({ fields }, value) =>
    keysOf({ fields }).some((key) => holds(value, key) && fields.every(({ name }) => name !== key));
  const isAt = ({ members, value }) =>
    recordsIn(members).some(keepsAll) && recordsIn(members).some((record) => displaces(record, value));
  return inProgram(difference, isAt);
}

/** Under "reject", `{ a: { n?: Key<Int, "m"> } } | { a: object }` writes `{ a: { z: 1 } }` as its second member. */
function rejectedKeyGoesToWideField(difference) {
  const isWide = (type) => membersOf(type).some(takesAnything);
  const holdsWide = (member) => shapesIn(member).flatMap(typesIn).some(isWide);
  const holdsKey = (part) => Object(part) === part && Object.keys(part).length > 0;
  const isAt = ({ members, value }) =>
    members.length > 1 && members.some(holdsWide) && Object(value) === value && Object.values(value).some(holdsKey);
  return difference.options.unknownKeys === "reject" && inProgram(difference, isAt);
}

/** What one record has read as a built-in is not left unconverted by a sibling. */
function builtInIsWrittenBack({ kind, before, after }) {
  const holdsBuiltIn = (value) =>
    typeof value === "bigint" ||
    (Object(value) === value &&
      (!(Array.isArray(value) || value.constructor === Object) || Object.values(value).some(holdsBuiltIn)));
  return kind === "written-back" && holdsBuiltIn(before) && !holdsBuiltIn(after);
}

/** Under "reject", `isKnown` counts a literal as reading does. */
function isKnownFollowsReading({ kind, options, before, after }) {
  const isNowKnown = kind === "isKnown" ? after === true : after?.isKnown === true && before?.isKnown === false;
  return options.unknownKeys === "reject" && isNowKnown && isDeepStrictEqual(before?.wire, after?.wire);
}

/** In `"ON" | Uint8Array | Catch<string>`, the literal is read as itself, though it is base64 too. */
function literalWinsOverBytes(difference) {
  const isAt = ({ members, value }) =>
    ["literal", "encoded", "catch"].every((kind) => members.some((one) => one.kind === kind && readScalar(one, value)));
  return onWire(difference, isAt);
}

const depthOf = (value) => (Object(value) === value ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0);

/** A value that mixes two members or is too deep may be of no member. The release threw, or lost what was too deep. */
function valueOfNoMember({ kind, options, input, before, after }) {
  const isNowTooDeep = kind === "made" && /nested too deeply/.test(after.threw);
  return before?.threw ? kind === "mixed" || isNowTooDeep : isNowTooDeep && depthOf(input) > options.maxDepth;
}

/** `{ load: L } | Record<Catch<string>, V>` leaves `load` to its first member, and its last member is no known case. */
function catchAllOfKeys(difference) {
  const applies = (members) => members.some((one) => catchesKeys(one, members));
  const isAt = ({ members }) => applies(members);
  const isRefusedOrSame = !isNowRead(difference) && onWire(difference, isAt);
  return isRefusedOrSame || inProgram(difference, isAt) || inSchema(difference, applies);
}

/** A branded string beside literals is no known case, and `onUnknown` is told of it. */
function brandedStringIsCatchAll(difference) {
  const { kind, before, after } = difference;
  const isAt = ({ members, value }) =>
    typeof value === "string" && members.some(({ type, form }) => type === "string" && form === "branded");
  if (kind === "made") return isDeepStrictEqual(before.wire, after.wire) && inProgram(difference, isAt);
  return ["isKnown", "onUnknown"].includes(kind) && onWire(difference, isAt);
}

/** In `{ load: L } | { store: S }`, the issue for `{ erase: 1 }` names `erase`. */
function unknownKeyIsNamed({ kind, after }) {
  return kind === "issues" && after.some(({ message }) => message.startsWith("Unknown key "));
}

/** A union of records says at its root that it is an object, and patterns keep to what RE2 compiles. */
function schemaSuitsMoreTools({ kind, before, after }) {
  const withoutPatterns = (key, part) =>
    key === "pattern" ? "" : key === "patternProperties" ? Object.values(part) : part;
  const outlineOf = (schema) => JSON.parse(JSON.stringify({ type: "object", ...schema }, withoutPatterns));
  return kind === "schema" && isDeepStrictEqual(outlineOf(before), outlineOf(after));
}

const CORRECTIONS = [
  schemaSuitsMoreTools,
  catchAllOfKeys,
  brandedStringIsCatchAll,
  unknownKeyIsNamed,
  requiredFieldBesideSiblingKey,
  dictionaryOfUnknownCountsNoKeys,
  ruleHoldsForResultOfCodec,
  optionalRecordBesideCodec,
  boxedUndefinedItemBesideCodec,
  catchAllsThatDifferInARule,
  issueInsideForbiddenField,
  issueAtLiteralWithQuote,
  onUnknownFollowsTheChoice,
  labelledCaseKeepsItsRules,
  displacedKeyIsKept,
  rejectedKeyGoesToWideField,
  builtInIsWrittenBack,
  isKnownFollowsReading,
  literalWinsOverBytes,
];

function isOnlyReworded({ kind, before, after }) {
  const factsOf = (issues) => issues.map(({ path, expected, received }) => [path, expected, received]);
  return kind === "issues" && isDeepStrictEqual(factsOf(before), factsOf(after));
}

/** The name of the first correction that explains a difference. Only these first two allow an exception or a new wording. */
function correctionFor(difference) {
  const first = [catchNamesTheOtherCase, valueOfNoMember].find((explains) => explains(difference));
  if (first || difference.after?.threw || isOnlyReworded(difference)) return first?.name;
  return CORRECTIONS.find((explains) => explains(difference))?.name;
}

module.exports = { correctionFor };
