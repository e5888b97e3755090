// Whether `wire` is what some member writes for a value that has no undeclared keys.
const { CODECS, Money } = require("../model/codecs");
const { isKeyedByText, isRecord, keysFor, own, partsOf } = require("./parts");
const { STASH, isSame } = require("./round-trip");
const { readScalar } = require("./scalars");
const { membersOf } = require("./shapes");

function isWriting(shape, value, wire) {
  return membersOf(shape).some((member) => isMemberWriting(member, value, wire));
}

function isMemberWriting(shape, value, wire) {
  switch (shape.kind) {
    case "unboxed":
      return (
        isRecord(value) &&
        value.kind === shape.label &&
        Object.keys(value).length === 2 &&
        Object.hasOwn(value, shape.name) &&
        isWriting(shape.payload, value[shape.name], wire)
      );
    case "record":
      return isRecord(value) && !(value instanceof Money) && isRecord(wire) && isRecordWriting(shape, value, wire);
    case "tuple":
      return Array.isArray(value) && isListWriting(shape, value, wire);
    case "set":
      return value instanceof Set && isListWriting(shape, [...value], wire);
    case "map":
      if (!(value instanceof Map)) return false;
      return isKeyedByText(shape) ? isTextMapWriting(shape, [...value], wire) : isListWriting(shape, [...value], wire);
    default: {
      const read = readScalar(shape, wire);
      const isOfCodec = shape.kind === "codec" && !CODECS[shape.name].read;
      return !!read && isSame(read.value, value) && (isOfCodec || isSame(read.back, wire));
    }
  }
}

const isPartWriting = ({ type, optional }, value, wire) =>
  (optional && value === undefined && wire === undefined) || isWriting(type, value, wire);

function isListWriting(shape, items, wire) {
  const parts = partsOf(shape, wire);
  return parts?.length === items.length && parts.every((part, at) => isPartWriting(part, items[at], wire[at]));
}

function isTextMapWriting(map, entries, wire) {
  const isEntry = ([key, item]) =>
    Object.keys(wire).some(
      (text) =>
        keysFor(map.key, text).some((read) => isWriting(map.key, key, read)) && isWriting(map.value, item, wire[text]),
    );
  return isRecord(wire) && Object.keys(wire).length === entries.length && entries.every(isEntry);
}

function isRecordWriting(shape, value, wire) {
  const { label } = shape;
  if (label && value[label.name] !== label.value) return false;
  const parts = partsOf(shape, wire);
  const nameOf = ({ field, key }) => (field ? field.name : key);
  const isWritten = (part) => {
    if (!part.type || (part.field && part.key !== part.field.keys[0])) return false;
    return isPartWriting(
      part,
      nameOf(part) === undefined ? value[STASH]?.[part.key] : own(value, nameOf(part)),
      own(wire, part.key),
    );
  };
  return (
    parts.every(isWritten) &&
    Object.keys(value).every((name) => name === label?.name || parts.some((part) => nameOf(part) === name))
  );
}

module.exports = { isWriting };
