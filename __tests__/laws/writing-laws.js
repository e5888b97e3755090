// The laws that start from a value in the program: it is written as its type says, and what is written is read.
const assert = require("node:assert/strict");
const { inspect } = require("node:util");
const { choicesFor, hasTwoWriters } = require("./interpreter/choice");
const { containerOf, isRecord, partsOf } = require("./interpreter/parts");
const { STASH, isSame } = require("./interpreter/round-trip");
const { membersOf } = require("./interpreter/shapes");
const { isWriting } = require("./interpreter/writing");

const show = (value) => inspect(value, { depth: 12, breakLength: 120, compact: true });

/** As JSON would hold it, but that an item may be `undefined`, and a set or a map stays one. */
function withoutAbsent(value) {
  if (Array.isArray(value)) return value.map(withoutAbsent);
  if (value instanceof Set || value instanceof Map) {
    const items = [...value].filter((item) => value instanceof Set || item[1] !== undefined);
    return { [value.constructor.name]: items.map(withoutAbsent) };
  }
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[key, withoutAbsent(item)]])),
  );
}

/** JSON drops such a key, and with it an entry of a dictionary. */
function hasUndefinedKey(wire) {
  return (
    Object(wire) === wire &&
    Object.values(wire).some((item) => (item === undefined ? !Array.isArray(wire) : hasUndefinedKey(item)))
  );
}

/** Whether an `undefined` item stands where `null` is a value of its own, so that JSON makes the two one. */
function mixesUpNull(shape, wire) {
  return choicesFor(shape, wire).some(
    ({ shape: member }) =>
      containerOf(member) &&
      partsOf(member, wire).some((part) =>
        wire[part.key] === undefined
          ? Array.isArray(wire) && !part.readsNull
          : part.type && mixesUpNull(part.type, wire[part.key]),
      ),
  );
}

/** A value of one member may be another's with undeclared keys. If it is written as that, only "strip" may lose them. */
function checkCarried({ fromJs }, value, wire, count) {
  const again = fromJs(JSON.parse(JSON.stringify(wire) ?? "null"));
  assert(again && isSame(withoutAbsent(again), withoutAbsent(value)), `written as ${show(wire)}`);
  count("carried");
}

function checkValue({ converter, shape, options }, value, count) {
  const wire = converter.toJs(value);
  if (!isWriting(shape, value, wire))
    return options.unknownKeys === "strip" ? count("carried") : checkCarried(converter, value, wire, count);
  if (wire === undefined) return;
  const stored = JSON.parse(JSON.stringify(wire));
  const again = converter.decode(stored);
  assert(again.ok, `${show(stored)} was written, and is refused: ${again.issues?.[0].message}`);
  const isExcepted =
    hasTwoWriters(shape, stored) || hasUndefinedKey(wire) || hasTwoWriters(shape, wire) || mixesUpNull(shape, wire);
  count(isExcepted ? "two writers" : "read back");
  if (!isExcepted)
    assert(isSame(withoutAbsent(again.value), withoutAbsent(value)), `${show(stored)} is read as ${show(again.value)}`);
  if (!isRecord(value) || !isRecord(wire)) return;
  checkEdits(converter, shape, value, wire, count);
  checkPadded(converter, shape, value, wire, count);
}

/** tsc lets a record hold `undefined` under its siblings' keys. That makes it no sibling. */
function checkPadded({ toJs }, shape, value, wire, count) {
  const members = membersOf(shape);
  if (members.length < 2 || !members.every(({ kind, indexes }) => kind === "record" && indexes.length === 0)) return;
  const names = members.flatMap(({ fields }) => fields.flatMap(({ name }) => name ?? []));
  const padded = { ...Object.fromEntries(names.map((name) => [name, undefined])), ...value };
  const written = toJs(padded);
  count("padded");
  assert(isSame(withoutAbsent(written), withoutAbsent(wire)), `${show(padded)} is written as ${show(written)}`);
}

/** Whether a record of the union has a field of `unknown`, which no edit can make another member's. */
const holdsAnything = (shape) =>
  membersOf(shape).some(({ fields = [] }) => fields.some(({ type }) => membersOf(type)[0]?.kind === "unknown"));

/** A value that another member read, and whose every field was then set, is written by the member that it has become. */
function checkEdits({ fromJs, toJs }, shape, value, wire, count) {
  for (const key of Object.keys(wire)) {
    for (const junk of [null, "on", "off"]) {
      const read = fromJs({ ...wire, [key]: junk });
      if (
        !isRecord(read) ||
        Object.getPrototypeOf(value) !== Object.prototype ||
        Object.getPrototypeOf(read) !== Object.prototype ||
        value[STASH]
      )
        continue;
      if (Object.keys(read[STASH] ?? {}).length > 0) continue;
      if (
        !Object.keys(read).every((name) => Object.hasOwn(value, name)) ||
        Object.keys(value).every((name) => isSame(withoutAbsent(read[name]), withoutAbsent(value[name])))
      )
        continue;
      const written = toJs({ ...read, ...value });
      // A value that still is the noted member, as it is a dictionary's too, stays that member.
      const isReadBack = () => isSame(withoutAbsent(fromJs(written)), withoutAbsent(value));
      if (read[STASH] && (isWriting(shape, value, written) || (holdsAnything(shape) && isReadBack()))) continue;
      count("edited");
      assert(
        Object.keys(wire).every((one) => isSame(written[one], wire[one])),
        `after an edit of ${show(read)}, written as ${show(written)} and not ${show(wire)}`,
      );
    }
  }
}

module.exports = { checkValue, show };
