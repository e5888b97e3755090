// The codecs that generated types use. Each has its source, what it reads, and the type that it replaces.
const literal = (value) => ({ kind: "literal", value, spellings: [value] });
const number = { kind: "primitive", type: "number", form: "plain" };
const field = (name, type) => ({ name, keys: [name], type });
const EPOCH = "1970-01-01T00:00:00.000Z";

class Money {
  constructor(cents) {
    this.cents = cents;
  }
  add() {}
}

const textOf = (value) => JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}n` : part));

/** A codec that writes a text with a prefix of its own. `values` are all that it knows, by their texts. */
function prefixed(declaration, replaces, values) {
  const read = (wire) =>
    typeof wire === "string" && Object.hasOwn(values, wire) ? { value: values[wire](), back: wire } : undefined;
  const toJs = (value) =>
    Object.keys(values).find((wire) => textOf(values[wire]()) === textOf(value)) ?? "not the codec's value";
  return {
    declaration,
    replaces,
    read,
    samples: Object.keys(values),
    codec: { toJs, fromJs: (wire) => read(wire)?.value },
  };
}

function readCents(wire) {
  const value = typeof wire === "string" ? Number(wire.slice(1)) : undefined;
  return wire === `¢${value}` ? { value, back: wire } : undefined;
}

const CODECS = {
  Money: prefixed(
    "class Money { constructor(readonly cents: string) {} add() {} }",
    { kind: "class" },
    { $5: () => new Money("5"), $12: () => new Money("12") },
  ),
  Point: prefixed(
    "interface Point { px: number; py: number }",
    { kind: "record", fields: [field("px", number), field("py", number)], indexes: [] },
    { "@1,2": () => ({ px: 1, py: 2 }) },
  ),
  Level: prefixed(
    'type Level = "low" | "high";',
    { kind: "union", members: ["low", "high"].map(literal) },
    { "^L": () => "low", "^H": () => "high" },
  ),
  Span: prefixed(
    "type Span = [number, number];",
    { kind: "tuple", required: [number, number], optional: [], trailing: [] },
    { "~3,4": () => [3, 4] },
  ),
  // Another member's number may be a `Cents` too.
  Cents: {
    ...prefixed("type Cents = number;", number, { "¢41": () => 41 }),
    read: readCents,
    codec: { toJs: (value) => `¢${value}`, fromJs: (wire) => readCents(wire)?.value },
  },
  // A converter as a codec. Its options are the defaults, whatever those of the type around it.
  Card: {
    declaration: 'interface Card { kind: "card"; at: Date }',
    source: "deriveConverter<Card>()",
    replaces: { kind: "record", fields: [field("kind", literal("card")), field("at", { kind: "date" })], indexes: [] },
    inner: {
      kind: "record",
      unknownKeys: "keep",
      fields: [field("kind", literal("card")), field("at", { kind: "date" })],
      indexes: [],
    },
    samples: [{ kind: "card", at: EPOCH }],
  },
};

module.exports = { CODECS, Money };
