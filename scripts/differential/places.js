// The places of an input or a value, each with the members that the type has there.
const { alternativesOf, containerOf, isRecord, own, partsOf } = require("../../__tests__/laws/interpreter/parts");
const { membersOf } = require("../../__tests__/laws/interpreter/shapes");

/** It goes into every member of the right kind, whether the member fits or not. */
function* placesOnWire(type, value, isItem = false) {
  const members = alternativesOf(type).map(({ shape }) => shape);
  yield { type, members, value, isItem };
  for (const member of members.filter(containerOf))
    for (const part of partsOf(member, value) ?? leadingItems(member, value))
      if (part.type) yield* placesOnWire(part.type, own(value, part.key), Array.isArray(value));
}

/** The first items of a tuple may be tags, so they are looked at in an array of any length. */
function leadingItems(member, value) {
  if (member.kind !== "tuple" || !Array.isArray(value)) return [];
  return member.required.slice(0, value.length).map((type, key) => ({ type, key }));
}

function* placesInProgram(type, value, isItem = false) {
  const members = membersOf(type);
  yield { type, members, value, isItem };
  for (const member of members) for (const part of partsInProgram(member, value)) yield* placesInProgram(...part);
}

function partsInProgram(member, value) {
  switch (member.kind) {
    case "unboxed":
      return value?.kind === member.label ? [[member.payload, own(value, member.name)]] : [];
    case "record":
      return Object.entries(isRecord(value) ? value : {}).flatMap(([key, part]) => {
        const field = member.fields.find(({ name }) => name === key);
        return (field ? [field] : member.indexes).map(({ type }) => [type, part]);
      });
    case "tuple":
      return (partsOf({ ...member, rules: undefined }, value) ?? []).map(({ key, type }) => [type, value[key], true]);
    case "set":
      return value instanceof Set ? [...value].map((item) => [member.item, item, true]) : [];
    case "map":
      return [...(value instanceof Map ? value : [])].flatMap(([key, item]) => [
        [member.key, key, true],
        [member.value, item, true],
      ]);
    default:
      return [];
  }
}

module.exports = { placesInProgram, placesOnWire };
