const { CODECS } = require("../model/codecs");
const { keepsRules } = require("./rules");
const { isPrimitive } = require("./shapes");

/** As in TypeScript: a hole ends at the first place where the next text stands, or after one character. */
function matches({ texts, holes }, text) {
  if (typeof text !== "string" || !text.startsWith(texts[0])) return false;
  let rest = text.slice(texts[0].length);
  if (!rest.endsWith(texts.at(-1))) return false;
  rest = rest.slice(0, rest.length - texts.at(-1).length);
  for (const [index, hole] of holes.entries()) {
    const next = texts[index + 1];
    const end = index === holes.length - 1 ? rest.length : next === "" ? 1 : rest.indexOf(next);
    if (end < 0 || end > rest.length) return false;
    if (hole === "number" && (end === 0 || !Number.isFinite(Number(rest.slice(0, end))))) return false;
    rest = rest.slice(end + next.length);
  }
  return true;
}

function dateOf(wire) {
  if (wire instanceof Date) return Number.isNaN(wire.getTime()) ? undefined : wire;
  const match = typeof wire === "string" && /^(.+-\d\d-\d\d)(?:[T ]([\d:.]+)(Z|[+-]\d\d:?\d\d))?$/i.exec(wire);
  if (!match) return undefined;
  const [, day, time = "00:00:00", zone = "Z"] = match;
  if (new Date(`${day}T00:00:00Z`).toJSON()?.startsWith(day) !== true) return undefined;
  return dateOf(new Date(`${day}T${time}${zone.toUpperCase().replace(/:?(\d\d)$/, ":$1")}`));
}

function bigintOf(wire) {
  const isDecimal = typeof wire === "string" && /^-?\d+$/.test(wire);
  return isDecimal || Number.isSafeInteger(wire) || typeof wire === "bigint" ? BigInt(wire) : undefined;
}

function readCard(wire) {
  const at = wire?.kind === "card" && !Array.isArray(wire) && dateOf(wire.at);
  return at ? { value: { ...wire, at }, back: { ...wire, at: at.toISOString() } } : undefined;
}

function readUrl(wire) {
  return typeof wire === "string" && !wire.includes("\n") && URL.canParse(wire)
    ? { value: new URL(wire), back: new URL(wire).href }
    : undefined;
}

function readBytes(global, wire) {
  if (typeof wire !== "string" || !/^(?:[\w+/-]{4})*(?:[\w+/-]{2}(?:==)?|[\w+/-]{3}=?)?$/.test(wire)) return undefined;
  const buffer = Buffer.from(wire, "base64");
  const bytes = new Uint8Array([...buffer]);
  return {
    value: { Buffer: buffer, Uint8Array: bytes, ArrayBuffer: bytes.buffer }[global],
    back: buffer.toString("base64"),
  };
}

/** What a shape without parts makes of `wire`, and what it writes back. Nothing where it refuses it. */
function readScalar(shape, wire) {
  const asItIs = (fits) => (fits ? { value: wire, back: wire } : undefined);
  switch (shape.kind) {
    case "literal":
      return shape.spellings.includes(wire) ? { value: shape.value, back: shape.spellings[0] } : undefined;
    case "primitive":
    case "catch":
      return asItIs(isPrimitive(shape.type, wire) && keepsRules(shape, wire));
    case "template":
      return asItIs(matches(shape, wire));
    case "undefined":
      return asItIs(wire === undefined);
    case "unknown":
      return asItIs(true);
    case "nonNullish":
      return asItIs(wire !== undefined && wire !== null);
    case "object":
      return asItIs(Object(wire) === wire);
    case "date":
      return dateOf(wire) && { value: dateOf(wire), back: dateOf(wire).toISOString() };
    case "bigint":
      return bigintOf(wire) === undefined ? undefined : { value: bigintOf(wire), back: String(bigintOf(wire)) };
    case "codec": {
      // The one codec with rules reads a number from a string, so its rules hold for the result.
      const read = (CODECS[shape.name].read ?? readCard)(wire);
      return read && keepsRules(shape, read.value) ? read : undefined;
    }
    case "encoded":
      return shape.global === "URL" ? readUrl(wire) : readBytes(shape.global, wire);
    default:
      throw new Error(`A ${shape.kind} has parts.`);
  }
}

module.exports = { readScalar };
