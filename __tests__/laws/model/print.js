// A model as the TypeScript module that a user would write.
const { IMPORT } = require("../../support/compile");
const { wireKeyOf } = require("../interpreter/shapes");

const quote = JSON.stringify;

const MONEY = `class Money { constructor(readonly cents: string) {} }
const money = {
  toJs: ({ cents }: Money) => "$" + cents,
  fromJs: (wire: unknown) => (typeof wire === "string" && wire.startsWith("$") ? new Money(wire.slice(1)) : undefined),
};`;

function printModule({ types, options }) {
  const aliases = new Set([0]);
  const enumValues = [];
  let hasCodec = false;

  function print(type) {
    switch (type.kind) {
      case "literal":
        return printLiteral(type);
      case "primitive":
        return { open: `(${type.type} & {})`, branded: `(${type.type} & { __brand: "Id" })` }[type.form] ?? type.type;
      case "template":
        return `\`${type.texts.map((text, at) => (at === 0 ? text : `\${${type.holes[at - 1]}}${text}`)).join("")}\``;
      case "catch":
        return `Catch<${type.type}>`;
      case "namedCatch":
        return printNamedCatch(type);
      case "unboxed":
        return `Unboxed<{ kind: ${quote(type.label)}; ${quote(type.name)}: ${print(type.payload)} }>`;
      case "union":
        return printUnion(type);
      case "record":
        return printRecord(type.fields, type.index);
      case "dictionary":
        return printDictionary(type);
      case "array":
        return `${print(type.item)}[]`;
      case "tuple":
        return printTuple(type);
      case "set":
        return `Set<${print(type.item)}>`;
      case "map":
        return `Map<${print(type.key)}, ${print(type.value)}>`;
      case "alias":
        aliases.add(type.index);
        return `T${type.index}`;
      case "codec":
        hasCodec = true;
        return "Money";
      default:
        return { date: "Date", nonNullish: "{}" }[type.kind] ?? type.kind;
    }
  }

  function printLiteral({ value, spellings, isEnumMember }) {
    if (spellings) return `As<${quote(value)}, ${quote(spellings.length === 1 ? spellings[0] : spellings)}>`;
    if (!isEnumMember) return quote(value);
    if (!enumValues.includes(value)) enumValues.push(value);
    return `E.M${enumValues.indexOf(value)}`;
  }

  function printNamedCatch({ type, exposed, fields }) {
    const caught = { name: "caught", key: wireKeyOf(fields[0], options), type: { kind: "primitive", type } };
    return `Catch<${type}, ${printRecord(exposed ? [...fields, caught] : fields)}>`;
  }

  function printUnion({ members, tag }) {
    const text = members.map(print).join(" | ");
    return tag === undefined ? `(${text})` : `Tag<${quote(tag)}, ${text}>`;
  }

  function printRecord(fields, index) {
    const lines = fields.map(({ name, key, optional, type }) => {
      const value = key === undefined ? print(type) : `Key<${print(type)}, ${quote(key)}>`;
      return `${quote(name)}${optional ? "?" : ""}: ${value}`;
    });
    if (index) lines.push(`[key: ${print(index.key)}]: ${print(index.value)}`);
    return `{ ${lines.join("; ")} }`;
  }

  function printDictionary({ key, value, optional, isMapped }) {
    if (isMapped) return `{ [key in ${print(key)}]${optional ? "?" : ""}: ${print(value)} }`;
    const record = `Record<${print(key)}, ${print(value)}>`;
    return optional ? `Partial<${record}>` : record;
  }

  function printTuple({ required, optional, rest, trailing }) {
    const middle = [...optional.map((one) => `${print(one)}?`), ...(rest ? [`...${print(rest)}[]`] : [])];
    return `[${[...required.map(print), ...middle, ...trailing.map(print)].join(", ")}]`;
  }

  const lines = [];
  for (const index of aliases) lines.push(`type T${index} = ${print(types[index])};`);
  if (enumValues.length > 0) lines.push(`enum E { ${enumValues.map((value, at) => `M${at} = ${quote(value)}`)} }`);
  const given = Object.entries(options).flatMap(([name, value]) => (value ? [`${name}: ${quote(value)}`] : []));
  if (hasCodec) given.push("codecs: { Money: money }");
  const call = `export const converter = deriveConverter<T0, unknown>({ ${given.join(", ")} });`;
  return [IMPORT, ...(hasCodec ? [MONEY] : []), ...lines, call].join("\n");
}

module.exports = { printModule };
