// What the manual says of `ExternalTag`, without any code for it from src/. The payloads and the common fields go to
// converters of plain records, which the other laws hold to the interpreter.
const { converterOf } = require("../converter-of");
const { isRecord } = require("../interpreter/parts");
const { shapeOf } = require("../interpreter/shapes");
const { printModule } = require("../model/print");

const without = (record, keys) => Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));
const only = (record, keys) => Object.fromEntries(Object.entries(record).filter(([key]) => keys.includes(key)));

/** The parts of a model, each with a model and a converter of its own. Nothing where one of them does not compile. */
function partsOf({ types, options }) {
  const modelOf = (type) => ({ types: types.with(0, type), options });
  function recordOf(fields) {
    const model = modelOf({ kind: "record", fields });
    return fields.length === 0 ? undefined : { model, converter: converterOf(printModule(model)).converter };
  }
  const cases = types[0].cases.map(({ tag, fields }) => {
    const isValue = fields[0]?.name === "value";
    const isNested = !!fields[0]?.isNested;
    const part = isNested ? undefined : recordOf(isValue ? [{ ...fields[0], key: "value" }] : fields);
    return { name: tag.value, keys: shapeOf(modelOf(tag)).members[0].spellings, isValue, isNested, part };
  });
  const common = recordOf(types[0].common);
  if ([common, ...cases.map(({ part }) => part)].some((part) => part && !part.converter)) return undefined;
  const commonFields = common ? shapeOf(common.model).members[0].fields : [];
  return { cases, common, commonFields, rest: types[0].rest, unknownKeys: options.unknownKeys ?? "keep" };
}

/**
 * Gives the `value` that is read from an input of JSON, what is written `back` for it, and the paths of the `caught`
 * tags. Gives nothing for an input that is refused.
 */
function read(parts, wire) {
  const { cases, commonFields, rest, unknownKeys } = parts;
  const isBare = typeof wire === "string";
  if (!isBare && !isRecord(wire)) return undefined;
  const common = readCommon(parts, isBare ? {} : wire);
  if (!common || (isBare && !commonFields.every((field) => common.mayBeLeftOut(field)))) return undefined;
  const others = isBare ? [wire] : Object.keys(without(wire, common.keys));
  const [key, ...moreTags] = others.filter((one) => cases.some(({ keys }) => keys.includes(one)));
  if (key === undefined) return rest && others.length === 1 ? readCaught(parts, others[0], wire, common) : undefined;

  const found = cases.find(({ keys }) => keys.includes(key));
  const isUnit = !found.part && !found.isNested;
  const beside = isBare ? {} : without(wire, [...common.keys, key]);
  if (moreTags.length > 0 || (isBare && !isUnit) || (unknownKeys === "reject" && Object.keys(beside).length > 0))
    return undefined;
  const payload = readPayload(parts, found, isBare ? null : wire[key]);
  if (!payload) return undefined;

  const kept = unknownKeys === "keep" ? beside : {};
  const names = ["kind", ...commonFields.map(({ name }) => name)];
  const own = found.isValue
    ? { ...without(kept, [...names, "value"]), ...payload.value }
    : without(payload.value, names);
  // A later key of a common field is written only beside the first.
  const strays = commonFields.flatMap(({ keys }) => (Object.hasOwn(common.back, keys[0]) ? [] : keys));
  const back = { ...without(kept, strays), ...common.back, [found.keys[0]]: payload.back };
  const isOnlyTag = isUnit && commonFields.length === 0 && Object.keys({ ...kept, ...payload.back }).length === 0;
  const caught = (payload.caught ?? []).map((path) => [key, ...path]);
  return { value: { ...own, ...common.value, kind: found.name }, back: isOnlyTag ? found.keys[0] : back, caught };
}

function readCommon({ common, commonFields }, wire) {
  if (!common) return { keys: [], value: {}, back: {} };
  const readsNull = (key) => wire[key] === null && common.model.options.nulls;
  // Of a field's keys, the first that is there is the field's. Under `nulls: "absent"` that depends on its type.
  if (commonFields.some(({ keys }) => keys.length > 1 && keys.some(readsNull))) throw new Undecided();
  const keys = commonFields.flatMap((field) => field.keys.find((key) => Object.hasOwn(wire, key)) ?? []);
  const { ok, value } = common.converter.decode(only(wire, keys));
  const mayBeLeftOut = ({ name, optional, fallback }) => optional || fallback || value[name] === undefined;
  const back = ok && JSON.parse(JSON.stringify(common.converter.toJs(value)));
  return ok ? { keys, value, back, mayBeLeftOut } : undefined;
}

function readPayload(parts, { part, isValue, isNested }, wire) {
  if (isNested) {
    const items = Array.isArray(wire) ? wire.map((item) => read(parts, item)) : [undefined];
    if (items.includes(undefined)) return undefined;
    const caught = items.flatMap((item, index) => item.caught.map((path) => [index, ...path]));
    return { value: { value: items.map(({ value }) => value) }, back: items.map(({ back }) => back), caught };
  }
  if (!part) {
    const extra = wire ?? {};
    if (!isRecord(extra) || (parts.unknownKeys === "reject" && Object.keys(extra).length > 0)) return undefined;
    return parts.unknownKeys === "keep" ? { value: extra, back: extra } : { value: {}, back: {} };
  }
  const { decode, toJs } = part.converter;
  const inputs = !isValue ? [wire] : wire === null ? [{ value: null }, {}] : [{ value: wire }];
  const { value } = inputs.map(decode).find(({ ok }) => ok) ?? {};
  return value && { value, back: isValue ? (toJs(value).value ?? null) : toJs(value) };
}

function readCaught({ cases, commonFields, rest }, key, wire, common) {
  const taken = [
    ...commonFields.flatMap(({ keys }) => keys),
    ...(rest === "named" ? [] : cases.map(({ name }) => name)),
  ];
  if (taken.includes(key)) return undefined;
  const tag = rest === "named" ? { kind: "Other", caught: key } : { kind: key };
  if (typeof wire !== "string")
    return {
      value: { ...tag, ...common.value, value: wire[key] },
      back: { ...common.back, [key]: wire[key] },
      caught: [[key]],
    };
  const back = Object.keys(common.back).length === 0 ? key : { ...common.back, [key]: null };
  return { value: { ...tag, ...common.value }, back, caught: [[]] };
}

/** Thrown for an input of which this reference cannot tell. */
class Undecided extends Error {}

module.exports = { Undecided, partsOf, read };
