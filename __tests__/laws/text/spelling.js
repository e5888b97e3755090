// Writes a wire value as a form would send it, as far as the manual says that it is read back. It uses nothing of src/.
const { choicesFor } = require("../interpreter/choice");
const { alternativesOf, containerOf, isRecord, partsOf } = require("../interpreter/parts");

const TRUE = ["true", "1", "ON", "Yes"];
const FALSE = ["false", "0", "off", "NO"];

const isName = (key) => /^[a-z_][\w-]*$/i.test(key);
const shapesAt = (type) => alternativesOf(type).map(({ shape }) => shape);

/** Whether the type has several members that one object or array could be meant for. */
function hasRivalMembers(type) {
  return shapesAt(type).filter((one) => containerOf(one) || /^(codec|object|nonNullish)$/.test(one.kind)).length > 1;
}

/** `pick` chooses one of some items. `trace.isOpen` is set where the text could also be read by another member. */
function spelling(pick) {
  const trace = { isOpen: false, changes: 0 };

  /** Whether the type takes only values of that type, and `null` or `undefined`. */
  function takesOnly(type, wanted) {
    const isWanted = ({ kind, type, spellings }) =>
      kind === "literal"
        ? spellings.every((one) => one === null || typeof one === wanted)
        : kind === "undefined" || (wanted === "number" && /^(primitive|catch)$/.test(kind) && type !== "string");
    return shapesAt(type).every(isWanted);
  }

  /** The parts of a value by the member that reads it. Nothing where the value should stay as it is. */
  function partsIn(type, wire) {
    if (typeof wire !== "object" || wire === null) return undefined;
    const [chosen, ...others] = choicesFor(type, wire);
    if (!chosen || others.length > 0 || !containerOf(chosen.shape)) return undefined;
    if (hasRivalMembers(type)) trace.isOpen = true;
    return partsOf(chosen.shape, wire)?.filter((part) => Object.hasOwn(wire, part.key));
  }

  function asText(type, wire) {
    if (!type) return wire;
    const isSafe = Number.isFinite(wire) && Math.abs(wire) < 2 ** 53 && !Object.is(wire, -0);
    if (isSafe && takesOnly(type, "number")) return changed(pick([`${wire}`, ` ${wire} `, `${wire}e0`]));
    if (typeof wire === "boolean" && takesOnly(type, "boolean")) return changed(pick(wire ? TRUE : FALSE));
    const parts = partsIn(type, wire);
    if (!parts) return wire;
    if (Array.isArray(wire)) return parts.map(({ key, type }) => asText(type, wire[key]));
    const types = new Map(parts.map((part) => [part.key, part]));
    return Object.fromEntries(
      Object.entries(wire).flatMap(([key, value]) => {
        const { type, field } = types.get(key) ?? {};
        return field && isName(key) && pick([true, false]) ? flat(key, type, value) : [[key, asText(type, value)]];
      }),
    );
  }

  /** The entries that stand for a value under `key`. */
  function flat(key, type, wire) {
    const parts = partsIn(type, wire);
    const isSpelled = (part) =>
      part.type && wire[part.key] !== undefined && (!isRecord(wire) || (part.field && isName(part.key)));
    if (!parts?.length || !parts.every(isSpelled)) return [[key, asText(type, wire)]];
    const entries = parts.flatMap((part) => {
      const step = Array.isArray(wire) ? `[${part.key * 7 + 3}]` : pick([`.${part.key}`, `[${part.key}]`]);
      return flat(key + step, part.type, wire[part.key]);
    });
    return changed(Array.isArray(wire) ? entries.reverse() : entries);
  }

  function changed(result) {
    trace.changes++;
    return result;
  }

  return { asText, trace };
}

module.exports = { hasRivalMembers, spelling };
