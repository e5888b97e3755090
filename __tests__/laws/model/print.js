// A model as the TypeScript module that a user would write.
const { wireKeysOf } = require("../interpreter/shapes");
const { CODECS } = require("./codecs");

const quote = JSON.stringify;

const MARKERS = ["As", "Catch", "Default", "ExternalTag", "Int", "Key", "Open", "Tag", "Unboxed", "Where"];
const IMPORT = `import { deriveConverter, ${MARKERS.map((name) => `type ${name}`).join(", ")} } from "derive-converter/macro";`;

/** Makes a module large, so that its tests of fields are calls of helpers. */
const MANY_FIELDS = `deriveConverter<{ [K in \`\${Digit}\${Digit}\`]?: string }>().values;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;`;

/**
 * `root` is the type to derive from, and `more` are further options as source text. The calls `before` and `after` it are
 * each `{ name, type, options }`.
 */
function printModule({ types, options }, layout = {}) {
  const { root = "T0", more = [], before = [], after = [], isShared = false, isLarge = false } = layout;
  const aliases = new Set([0]);
  const enumValues = [];
  const codecs = new Set();

  function print(type) {
    if (type.rules) return `Where<${print({ ...type, rules: undefined })}, ${quote(type.rules)}>`;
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
      case "external":
        return printExternal(type);
      case "unboxed":
        return `Unboxed<{ kind: ${quote(type.label)}; ${quote(type.name)}: ${print(type.payload)} }>`;
      case "union":
        return printUnion(type);
      case "record":
        return type.via ? printMapped(type) : printRecord(type.fields, type.index);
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
        codecs.add(type.name);
        return type.name;
      case "encoded":
        return type.global;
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
    const caught = { name: "caught", key: wireKeysOf(fields[0], options)[0], type: { kind: "primitive", type } };
    return `Catch<${type}, ${printRecord(exposed ? [...fields, caught] : fields)}>`;
  }

  function printExternal({ cases, common, rest }) {
    const tagged = (type, fields) => printRecord([{ name: "kind", type }, ...fields]);
    const catchAlls = {
      inPlace: "{ kind: Catch<string> }",
      named: 'Catch<string, { kind: "Other"; caught: Key<string, "kind">; value?: unknown }>',
    };
    const members = [...cases.map(({ tag, fields }) => tagged(tag, fields)), ...(rest ? [catchAlls[rest]] : [])];
    return `(${common.length > 0 ? `${printRecord(common)} & ` : ""}ExternalTag<"kind", ${members.join(" | ")}>)`;
  }

  function printUnion({ members, tag }) {
    const text = members.map(print).join(" | ");
    return tag === undefined ? `(${text})` : `Tag<${quote(tag)}, ${text}>`;
  }

  function printRecord(fields, index) {
    const lines = fields.map(({ name, key, optional, type, fallback, orFunction }) => {
      const inner = fallback
        ? `Default<${print(type)}, ${quote(fallback.value)}>`
        : print(type) + (orFunction ? " | (() => void)" : "");
      const value = key === undefined ? inner : `Key<${inner}, ${quote(key)}>`;
      return `${quote(name)}${optional ? "?" : ""}: ${value}`;
    });
    if (index) lines.push(`[key: ${print(index.key)}]: ${print(index.value)}`);
    return `{ ${lines.join("; ")} }`;
  }

  /** The same fields, by way of keys that have lost sight of them. */
  function printMapped({ via, fields }) {
    const [record, keys] = [printRecord(fields), fields.map(({ name }) => quote(name)).join(" | ")];
    return via === "map" ? `{ [K in ${keys}]: ${record}[K] }` : `(Record<${keys}, unknown> & ${record})`;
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

  const [earlier, later] = [before, after].map((calls) => calls.map((one) => ({ ...one, type: print(one.type) })));
  const lines = [];
  for (const index of aliases) lines.push(`type T${index} = ${print(types[index])};`);
  if (enumValues.length > 0) lines.push(`enum E { ${enumValues.map((value, at) => `M${at} = ${quote(value)}`)} }`);
  const sources = [...codecs].map((name) => `${name}: ${CODECS[name].source ?? `CODECS.${name}.codec`}`);
  function printCall({ name, type, options }) {
    const given = Object.entries(options).flatMap(([name, value]) => (value ? [`${name}: ${quote(value)}`] : []));
    if (codecs.size > 0) given.push(`codecs: { ${sources.join(", ")} }`);
    return `export const ${name} = deriveConverter<${type}, unknown>({ ${[...given, ...more].join(", ")} });`;
  }
  // The converter then runs on the code that an earlier call has left.
  if (isShared) earlier.push({ name: "earlier", type: `{ item: [${root}] }`, options });
  const calls = [...earlier, { name: "converter", type: root, options }, ...later].map(printCall);
  if (isLarge) calls.push(MANY_FIELDS);
  return [IMPORT, ...[...codecs].map((name) => CODECS[name].declaration), ...lines, ...calls].join("\n");
}

module.exports = { printModule };
