// Whether `value` is a reading of an accepted `wire` that the design allows, and `back` what it is written as.
const { choicesFor } = require("./choice");
const { containerOf, isKeyedByText, isRecord, keysFor, own, partsOf, wireAt, withoutNulls } = require("./parts");
const { readScalar } = require("./scalars");
const { membersOf } = require("./shapes");
const { Unsettled } = require("./siblings");

const STASH = Symbol.for("derive-converter");

function isSame(one, other) {
  if (Object.is(one, other) || one === other) return true;
  if (one instanceof Date || other instanceof Date) return one instanceof Date && Object.is(+one, other?.getTime?.());
  if (one instanceof URL || other instanceof URL) return one instanceof URL && one.href === other?.href;
  if (one instanceof ArrayBuffer)
    return other instanceof ArrayBuffer && isSame(new Uint8Array(one), new Uint8Array(other));
  if (Buffer.isBuffer(one) !== Buffer.isBuffer(other) || ArrayBuffer.isView(one) !== ArrayBuffer.isView(other))
    return false;
  if (typeof one !== "object" || typeof other !== "object" || !one || !other) return false;
  if (Array.isArray(one) !== Array.isArray(other) || !hasKeys(one, Object.keys(other))) return false;
  return Object.keys(one).every((key) => isSame(one[key], other[key]));
}

function hasKeys(record, keys) {
  return Object.keys(record).length === keys.length && keys.every((key) => Object.hasOwn(record, key));
}

function isRoundTrip(shape, wire, value, back) {
  const hasSiblings = membersOf(shape).length > 1;
  return choicesFor(shape, wire).some(({ shape: member, boxes }) => {
    let payload = value;
    for (const { label, name } of boxes) {
      if (!isRecord(payload) || payload.kind !== label || !hasKeys(payload, ["kind", name])) return false;
      payload = payload[name];
    }
    return isMemberTrip(
      member,
      withDefaults(member, withoutNulls(member, wire)),
      payload,
      back,
      hasSiblings || boxes.length > 0,
    );
  });
}

/** A field that is absent is read and written as if its default had come. */
function withDefaults({ fields = [] }, wire) {
  const absent = fields.flatMap(({ keys, fallback }) => {
    const key = fallback && (keys.find((one) => Object.hasOwn(wire, one)) ?? keys[0]);
    return fallback && own(wire, key) === undefined ? [[key, fallback.wire]] : [];
  });
  return absent.length === 0 ? wire : { ...wire, ...Object.fromEntries(absent) };
}

function isMemberTrip(shape, wire, value, back, hasSiblings) {
  if (!containerOf(shape)) {
    const expected = readScalar(shape, wire);
    return isSame(expected.value, value) && isSame(expected.back, back);
  }
  const parts = partsOf(shape, wire);
  if (shape.kind === "record") return isRecordTrip(shape, parts, wire, value, back, hasSiblings);
  if (shape.kind === "set")
    return (
      value instanceof Set &&
      isSetTrip(
        shape,
        parts.map((part) => wireAt(part, wire)),
        [...value],
        back,
      )
    );
  if (shape.kind === "tuple") return isListTrip(parts, wire, value, back);
  if (!(value instanceof Map)) return false;
  return isKeyedByText(shape)
    ? isTextMapTrip(shape, wire, [...value], back)
    : isListTrip(parts, wire, [...value], back);
}

function isPartTrip({ type, optional }, wire, value, back) {
  if (optional && wire === undefined) return value === undefined && back === undefined;
  return isRoundTrip(type, wire, value, back);
}

function isListTrip(parts, wire, value, back) {
  if (![value, back].every((list) => Array.isArray(list) && list.length === wire.length)) return false;
  return parts.every((part, at) => isPartTrip(part, wireAt(part, wire), value[at], back[at]));
}

/** Each item is the next of the set, or repeats an earlier one. */
function isSetTrip({ item }, wire, items, back) {
  if (!Array.isArray(back) || back.length !== items.length) return false;
  let count = 0;
  for (const one of wire) {
    const isAt = (_, at) => isRoundTrip(item, one, items[at], back[at]);
    if (count < items.length && isAt(one, count)) count++;
    else if (!items.slice(0, count).some(isAt)) return false;
  }
  return count === items.length;
}

function isTextMapTrip(map, wire, entries, back) {
  if (!isRecord(back) || [wire, back].some((record) => Object.keys(record).length !== entries.length)) return false;
  return Object.keys(wire).every((text, at) => {
    const [key, value] = entries[at];
    const isKeyTrip = (written) =>
      keysFor(map.key, text).some((read) =>
        keysFor(map.key, written).some((out) => isRoundTrip(map.key, read, key, out)),
      );
    const written = Object.keys(back).find(isKeyTrip);
    return written !== undefined && isRoundTrip(map.value, wire[text], value, back[written]);
  });
}

function isRecordTrip({ fields, label, unknownKeys }, parts, wire, value, back, hasSiblings) {
  if (!isRecord(value) || !isRecord(back) || (label && own(value, label.name) !== label.value)) return false;
  const taken = [label?.name, ...fields.map(({ name }) => name)];
  const names = label ? [label.name] : [];
  const keys = [];
  let hasStash = false;
  for (const part of parts.filter(({ type }) => type || unknownKeys === "keep")) {
    const { field, key, type } = part;
    const owner = !field && fields.find((one) => one.keys.includes(key));
    if (owner && own(back, owner.keys[0]) === undefined)
      throw new Unsettled("a later key beside a field that is undefined");
    const [name, written] = field ? [field.name, field.keys[0]] : [key, key];
    // An `Unboxed` case reads an absent field and an undefined one alike, so it may write either.
    const isBoxedAbsence = field && own(value, name) !== undefined && Object.hasOwn(back, written);
    if (Object.hasOwn(wire, key) || isBoxedAbsence) keys.push(written);
    const isStashed = field ? name === undefined : taken.includes(key) || (hasSiblings && !Object.hasOwn(value, key));
    if (isStashed) {
      // How the stash holds an entry is not laid down; that it comes back is.
      hasStash = true;
      if ((field || !type) && !isSame(wire[key], own(back, written))) return false;
      continue;
    }
    if (Object.hasOwn(wire, key) || own(value, name) !== undefined) names.push(name);
    const [read, out] = [own(value, name), own(back, written)];
    if (type ? !isPartTrip(part, own(wire, key), read, out) : !(isSame(wire[key], read) && isSame(read, out)))
      return false;
  }
  const isStashRight = hasStash
    ? Object.prototype.propertyIsEnumerable.call(value, STASH)
    : hasSiblings || !value[STASH];
  return isStashRight && hasKeys(value, names) && hasKeys(back, keys);
}

module.exports = { STASH, isRoundTrip, isSame };
