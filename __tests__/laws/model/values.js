// Generates values as a program would make them: of one member of each union, and with no undeclared keys.
const fc = require("fast-check");
const { readScalar } = require("../interpreter/scalars");
const { membersOf } = require("../interpreter/shapes");
const { CODECS } = require("./codecs");
const { seldom } = require("./vocabulary");

const STASH = Symbol.for("derive-converter");
const DEPTH = 5;

/** Stands for a type that has no value, or none that is shallow enough. */
const NONE = Symbol("none");

/** No literal of a generated type is one of these, and no codec's value. */
const WIDE = { string: "zzz", number: 7.25, Int: 77 };
/** Nor are these, and they break each generated rule, so that no case has one for a tag. */
const CAUGHT = { string: "q", number: -7.25, Int: -77 };
const WIRES = { date: "2026-02-03", bigint: "12", unknown: "zzz", nonNullish: "zzz", URL: "https://a.example/" };

const lazy = (make) => fc.constant(undefined).chain(make);
const whole = (arbitrary, make) => arbitrary.map((parts) => (parts.includes(NONE) ? NONE : make(parts)));

function valueOf(shape, depth = 0) {
  const members = membersOf(shape);
  if (members.length === 0 || depth > DEPTH) return fc.constant(NONE);
  return fc.nat(members.length - 1).chain((at) => valueOfMember(members[at], depth));
}

function valueOfMember(shape, depth) {
  const part = (type) => lazy(() => valueOf(type, depth + (shape.fields?.length > 5 ? 3 : 1)));
  const atMostOne = (item) => fc.array(item, { maxLength: 1 }).map((items) => items.filter((one) => one !== NONE));
  const read = (...wires) => fc.constantFrom(...wires).map((wire) => readScalar(shape, wire).value);
  switch (shape.kind) {
    case "literal":
      return fc.constant(shape.value);
    case "primitive":
      return fc.constant(WIDE[shape.type]);
    case "catch":
      return fc.constant(CAUGHT[shape.type]);
    case "template":
      return read(shape.samples[0]);
    case "object":
      return fc.constant({ zz: 1 });
    case "codec":
      return read(...CODECS[shape.name].samples);
    case "encoded":
      return read(WIRES[shape.global] ?? "AQ==");
    case "unboxed":
      return whole(fc.tuple(part(shape.payload)), ([payload]) => ({ kind: shape.label, [shape.name]: payload }));
    case "record":
      return recordOf(shape, part, atMostOne);
    case "tuple": {
      const slots = [...shape.required, ...shape.optional, ...(shape.rest ? [shape.rest] : [])];
      const items = fc
        .integer({ min: shape.required.length, max: slots.length })
        .chain((count) =>
          fc.tuple(
            ...[...slots.slice(0, count), ...shape.trailing].map((type, at) =>
              at < count && shape.optional[at - shape.required.length]
                ? fc.option(part(type), { nil: undefined })
                : part(type),
            ),
          ),
        );
      return whole(items, (all) => all);
    }
    case "set":
      return atMostOne(part(shape.item)).map((items) => new Set(items));
    case "map":
      return atMostOne(whole(fc.tuple(part(shape.key), part(shape.value)), (pair) => pair)).map(
        (pairs) => new Map(pairs),
      );
    default:
      return read(WIRES[shape.kind]);
  }
}

function recordOf({ fields, indexes, label }, part, atMostOne) {
  const entry = (key, type) => whole(fc.tuple(part(type)), ([value]) => [key, value]);
  const named = fields.map(({ name, keys, type, optional, orFunction }) => {
    if (orFunction) return atMostOne(entry(name, type)).map(([one = [name, () => {}]]) => one);
    if (name === undefined) return whole(fc.tuple(part(type)), ([tag]) => [STASH, { [keys[0]]: tag }]);
    if (optional && fields.length > 15) return seldom(entry(name, type)).map((one) => (one === NONE ? undefined : one));
    return optional ? atMostOne(entry(name, type)).map(([one]) => one) : entry(name, type);
  });
  const indexed = indexes.map(({ key, type }) =>
    atMostOne(entry(key.samples?.[0] ?? WIDE[key.type], type)).map(([one]) => one),
  );
  return whole(fc.tuple(...named, ...indexed), (entries) =>
    Object.fromEntries([...(label ? [[label.name, label.value]] : []), ...entries.filter(Boolean)]),
  );
}

module.exports = { NONE, valueOf };
