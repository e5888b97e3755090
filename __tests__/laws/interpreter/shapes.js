// A model with its options applied: every literal has its spellings, every field its wire keys, and a dictionary is a
// record. Nothing in this folder uses src/.
const { CODECS } = require("../model/codecs");
const { once } = require("./once");

const capitalize = (word) => word[0].toUpperCase() + word.slice(1);
const JOIN = {
  camelCase: ([first, ...others]) => first + others.map(capitalize).join(""),
  PascalCase: (words) => words.map(capitalize).join(""),
  snake_case: (words) => words.join("_"),
  SCREAMING_SNAKE_CASE: (words) => words.join("_").toUpperCase(),
  "kebab-case": (words) => words.join("-"),
  lowercase: (words) => words.join(""),
  UPPERCASE: (words) => words.join("").toUpperCase(),
};

const WORDS = /[A-Z]{2,}s$|[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g;
const FORMER_WORDS = /[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g;

function respell(text, casing, words = WORDS) {
  if (!casing || typeof text !== "string") return text;
  const wordsOf = (phrase) => phrase.match(words).map((word) => word.toLowerCase());
  return text.replace(/[a-z\d]+(?:[_\- ][a-z\d]+)*/gi, (phrase) => JOIN[casing](wordsOf(phrase)));
}

/** `via` is the operator that the field came through, if any. What release 0.1.0 wrote for it is a later key. */
function wireKeysOf({ name, key }, options, via) {
  const keys = [key ?? respell(name, options.keys)].flat();
  const keptItsKey = key !== undefined && via !== "map";
  return keptItsKey
    ? keys
    : [...new Set([...keys, respell(name, via ? options.literals : options.keys, FORMER_WORDS)])];
}

/** The shape of T0. Aliases make it a graph. */
function shapeOf({ types, options }) {
  const unknownKeys = options.unknownKeys ?? "keep";
  const aliases = types.map(() => ({ kind: "union" }));
  function fieldOf(field, via) {
    const type = apply(field.type);
    const fallback = field.fallback && { wire: type.spellings?.[0], ...field.fallback };
    return { ...field, keys: wireKeysOf(field, options, via), type, fallback };
  }
  const record = (fields, indexes = []) => ({ kind: "record", fields, indexes, unknownKeys, nulls: options.nulls });

  function apply(type) {
    switch (type.kind) {
      case "alias":
        return aliases[type.index];
      case "never":
        return { kind: "union", members: [] };
      case "literal":
        return {
          ...type,
          isAs: !!type.spellings,
          spellings: type.spellings ?? [spellingOf(type)],
        };
      case "union":
        return { kind: "union", members: type.members.map(apply) };
      case "codec":
        return { ...type, replaces: respelled(CODECS[type.name].replaces) };
      case "unboxed":
        return { ...type, payload: apply(type.payload) };
      case "record":
        return record(
          type.fields.map((field) => fieldOf(field, type.via)),
          type.index ? [{ ...type.index, type: apply(type.index.value) }] : [],
        );
      case "namedCatch":
        return namedCatch(type);
      case "dictionary":
        return dictionary(type);
      case "array":
        return { kind: "tuple", required: [], optional: [], rest: apply(type.item), trailing: [], rules: type.rules };
      case "tuple": {
        const [required, optional, trailing] = [type.required, type.optional, type.trailing].map((all) =>
          all.map(apply),
        );
        return { kind: "tuple", required, optional, rest: type.rest && apply(type.rest), trailing };
      }
      case "set":
        return { ...type, item: apply(type.item) };
      case "map":
        return { kind: "map", key: apply(type.key), value: apply(type.value) };
      default:
        return type;
    }
  }

  /** The type that a codec replaces, as the options would spell it. */
  function respelled(type) {
    if (type.kind === "record")
      return record(
        type.fields.map((field) => ({ ...field, keys: wireKeysOf(field, options), type: respelled(field.type) })),
      );
    return type.kind === "literal" ? { ...type, spellings: [spellingOf(type)] } : type;
  }

  const spellingOf = ({ value, isEnumMember }) => (isEnumMember ? value : respell(value, options.literals));

  /** On the wire it is a record whose first field is the caught tag. That field has no name unless it is exposed. */
  function namedCatch({ type, exposed, fields }) {
    const [tag, ...others] = fields.map((field) => fieldOf(field));
    // A field of the case's own that happens to have the tag's key exposes it too.
    const own = others.find(({ keys }) => tag.keys.includes(keys[0]));
    const caught = { name: exposed ? "caught" : own?.name, keys: tag.keys, type: { kind: "catch", type } };
    return {
      ...record([caught, ...others.filter((field) => field !== own)]),
      label: { name: tag.name, value: tag.type.value },
    };
  }

  function dictionary({ key, value, optional }) {
    const type = apply(value);
    const keys = apply(key).members;
    const known = keys.filter(({ kind }) => kind === "literal");
    const fields = known.map((one) => ({
      name: String(one.value),
      keys: one.spellings.map(String),
      isEntry: true,
      optional,
      type,
    }));
    const entry = optional ? { kind: "union", members: [type, { kind: "undefined" }] } : type;
    const indexes = keys.filter((one) => !known.includes(one)).map((one) => ({ key: one, type: entry }));
    return record(fields, indexes);
  }

  types.forEach((type, index) => (aliases[index].members = [apply(type)]));
  return aliases[0];
}

/** What a union comes to in TypeScript: `unknown` swallows all, and a plain `string` the literals that no `As` respells. */
const membersOf = once((shape) => {
  const flatten = (one) => (one.kind === "union" ? one.members.flatMap(flatten) : [one]);
  const members = flatten(shape);
  if (members.some(({ kind }) => kind === "unknown")) return [{ kind: "unknown" }];
  const plain = members.filter(({ form, rules }) => form === "plain" && !rules);
  const isSwallowed = ({ kind, value, isAs }) =>
    kind === "literal" && !isAs && plain.some(({ type }) => isPrimitive(type, value));
  return members.filter((member) => !isSwallowed(member));
});

const isPrimitive = (type, value) => (type === "Int" ? Number.isInteger(value) : typeof value === type);

/** The types of a shape's own parts. */
function typesIn(shape) {
  const slots = [...(shape.fields ?? []), ...(shape.indexes ?? [])].map(({ type }) => type);
  const elements = shape.kind === "tuple" ? [...shape.required, ...shape.optional, ...shape.trailing] : [];
  const entries = shape.kind === "map" ? [shape.key, shape.value] : [];
  return [...slots, ...elements, ...entries, shape.rest, shape.item, shape.payload].filter(Boolean);
}

/** Every shape that `root` holds, itself too. */
const shapesIn = once((root) => {
  const found = new Set(membersOf(root));
  for (const shape of found) for (const part of typesIn(shape).flatMap(membersOf)) found.add(part);
  return [...found];
});

module.exports = { isPrimitive, membersOf, shapeOf, shapesIn, typesIn, wireKeysOf };
