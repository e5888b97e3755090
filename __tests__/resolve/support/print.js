const { inspect } = require("node:util");

/** A shape in the notation of the types, markers included. Where a shape holds itself, `^` and its name stand for it. */
function print(shape, around = []) {
  if (around.includes(shape)) return `^${shape.name ?? ""}`;
  const part = (each) => print(each, [...around, shape]);
  switch (shape.kind) {
    case "literal": {
      const isPlain = shape.spellings.length === 1 && shape.spellings[0] === shape.value;
      return isPlain ? literal(shape.value) : `As<${[shape.value, ...shape.spellings].map(literal).join(", ")}>`;
    }
    case "primitive":
      return shape.form === "plain" ? shape.type : `${shape.form} ${shape.type}`;
    case "template":
      return `\`${shape.texts.map((text, index) => (index > 0 ? `\${${shape.holes[index - 1]}}` : "") + text).join("")}\``;
    case "builtIn":
      return shape.only ? `bigint(${shape.only})` : shape.type.toLowerCase();
    case "catch":
      return `Catch<${shape.type}>`;
    case "namedCatch":
      return `Catch<${shape.types.join(" | ")}, ${part(shape.payload)}>`;
    case "unboxed":
      return `Unboxed<${part(shape.box)}>`;
    case "union":
      return shape.members.map(({ shape, tag }) => (tag ? `#${tag} ` : "") + part(shape)).join(" | ") || "never";
    case "record":
      return printRecord(shape, part);
    case "array":
      return `Array<${part(shape.item)}>`;
    case "tuple": {
      const elements = shape.elements.map((each, index) => part(each) + (index < shape.required ? "" : "?"));
      return `[${[...elements, ...(shape.rest ? [`...${part(shape.rest)}`] : []), ...shape.trailing.map(part)].join(", ")}]`;
    }
    case "set":
      return `Set<${part(shape.item)}>`;
    case "map":
      return `Map<${part(shape.key)}, ${part(shape.value)}>`;
    case "codec":
      return `codec(${shape.codec})`;
    default:
      return shape.kind;
  }
}

function literal(value) {
  return typeof value === "string" ? JSON.stringify(value) : inspect(value);
}

/** A field whose wire keys are not its name shows them after an `@`. */
function printRecord({ fields, indexes }, part) {
  const entries = [
    ...fields.map(({ name, keys, optional, shape }) => {
      return `${name}${keys.join() === name ? "" : `@${keys}`}${optional ? "?" : ""}: ${part(shape)}`;
    }),
    ...indexes.map(({ key, value }) => `[${part(key)}]: ${part(value)}`),
  ];
  return `{ ${entries.join("; ")} }`;
}

module.exports = { print };
