// Whether `wire` is what the chosen member of each union writes for a value, which may have undeclared keys.
const { CODECS } = require("../model/codecs");
const { isKeyedByText, isRecord, keysFor, own, partsOf } = require("./parts");
const { indexFor, slotsInProgram } = require("./program");
const { STASH, isSame } = require("./round-trip");
const { readScalar } = require("./scalars");
const { writersFor } = require("./writers");

function isChosenWriting(root, rootValue, rootWire, unknownKeys = "keep") {
  function isWriting({ type, optional }, value, wire) {
    if (optional && value === undefined) return wire === undefined;
    return writersFor(type, value, unknownKeys).some(({ member }) => isMemberWriting(member, value, wire));
  }

  function isMemberWriting(member, value, wire) {
    switch (member.kind) {
      case "unboxed":
        return isWriting({ type: member.payload }, own(value, member.name), wire);
      case "record":
        return isRecord(wire) && isRecordWriting(member, value, wire);
      case "tuple":
      case "set":
        return isListWriting(member, [...value], wire);
      case "map":
        return isKeyedByText(member) ? isTextMapWriting(member, value, wire) : isListWriting(member, [...value], wire);
      case "codec":
        return isSame(wire, CODECS[member.name].codec?.toJs(value) ?? { ...value, at: value.at.toISOString() });
      default: {
        const read = readScalar({ ...member, rules: undefined }, wire);
        // A `Buffer` is a `Uint8Array` too, and is read back as a plain one.
        const held = member.global === "Uint8Array" ? Uint8Array.from(value) : value;
        return !!read && isSame(read.value, held) && isSame(read.back, wire);
      }
    }
  }

  function isListWriting(member, items, wire) {
    const parts = partsOf({ ...member, rules: undefined }, wire);
    return parts?.length === items.length && parts.every((part, at) => isWriting(part, items[at], wire[at]));
  }

  function isTextMapWriting(map, value, wire) {
    const isEntry = ([key, item]) =>
      Object.keys(wire).some(
        (text) =>
          keysFor(map.key, text).some((read) => isWriting({ type: map.key }, key, read)) &&
          isWriting({ type: map.value }, item, wire[text]),
      );
    return isRecord(wire) && Object.keys(wire).length === value.size && [...value].every(isEntry);
  }

  function isRecordWriting(record, value, wire) {
    const names = slotsInProgram(record).map(({ key }) => key);
    const fieldKeys = record.fields.flatMap(({ keys }) => keys);
    const isFieldWriting = ({ name, keys: [key], ...part }) =>
      isWriting(part, name === undefined ? value[STASH]?.[key] : own(value, name), own(wire, key));
    function isOtherWriting(key) {
      const [part, written] = [names.includes(key) ? undefined : own(value, key), own(wire, key)];
      if (part === undefined) return written === undefined;
      if (indexFor(record, key)) return isWriting(indexFor(record, key), part, written);
      if (written === undefined) return unknownKeys !== "keep";
      return unknownKeys !== "strip" && isSame(part, written);
    }
    const others = Object.keys({ ...value, ...wire }).filter((key) => !fieldKeys.includes(key));
    return record.fields.every(isFieldWriting) && others.every(isOtherWriting);
  }

  return isWriting({ type: root }, rootValue, rootWire);
}

module.exports = { isChosenWriting };
