// Generates inputs for a shape: wire forms of it, the same with one thing changed, and anything at all.
const fc = require("fast-check");
const { isKeyedByText, isRecord } = require("../interpreter/parts");
const { membersOf, shapesIn } = require("../interpreter/shapes");
const { CODECS } = require("./codecs");
const { mostly, name, number, scalar, seldom, word } = require("./vocabulary");

const DEPTH = 5;

const lazy = (make) => fc.constant(undefined).chain(make);
const pick = (items, make) => fc.nat(items.length - 1).chain((at) => make(items[at]));

const odd = fc.constantFrom(undefined, NaN, Infinity, 2 ** 53, 7n, "$5", "12", "2026-02-30", "#", "\n".repeat(400));
const anything = fc.oneof(
  { weight: 3, arbitrary: scalar },
  { weight: 1, arbitrary: odd },
  { weight: 1, arbitrary: fc.array(scalar, { maxLength: 2 }) },
  { weight: 1, arbitrary: fc.array(fc.tuple(name, scalar), { maxLength: 2 }).map(Object.fromEntries) },
);
const date = fc.oneof(
  fc.date({ noInvalidDate: true }).map((one) => one.toISOString()),
  fc.constantFrom("2024-02-29", "2026-02-03 12:00:00.123456z", "2026-02-03T00:30:00+02:00", "2026-02-03t12:00:00-0130"),
);
const PRIMITIVES = {
  string: mostly(word, fc.constantFrom("Other", "later", "1", "card", "low")),
  number: mostly(number, fc.constantFrom(NaN, -Infinity, 0.25)),
  Int: fc.constantFrom(0, 1, 2, 200, 503, -1),
};

/** Mostly of the shape: a recursive one is cut off at `DEPTH`, sooner where it is wide, and a `Catch` may hit a known tag. */
function wireOf(shape, depth) {
  const members = membersOf(shape);
  if (members.length === 0 || depth > DEPTH) return anything;
  return pick(members, (member) => wireOfMember(member, depth));
}

function wireOfMember(shape, depth) {
  const step = shape.fields?.length > 5 ? 3 : 1;
  const part = (type) => lazy(() => wireOf(type, depth + step));
  const several = (item) => fc.array(item, { maxLength: depth < 3 ? 2 : depth < DEPTH ? 1 : 0 });
  switch (shape.kind) {
    case "literal":
      return fc.constantFrom(...shape.spellings);
    case "primitive":
    case "catch":
      return PRIMITIVES[shape.type];
    case "template":
      return fc.constantFrom(...shape.samples);
    case "undefined":
      return fc.constant(undefined);
    case "date":
      return date;
    case "bigint":
      return fc.constantFrom("0", "-9007199254740993", "007", 12, 12n);
    case "codec":
      return fc.constantFrom(...CODECS[shape.name].samples, ...(shape.rules ? ["¢0", "¢100"] : []));
    case "encoded":
      return shape.global === "URL"
        ? fc.constantFrom("https://a.example/", "HTTP://A.example", "mailto:a")
        : fc.constantFrom("", "AQ==", "-_8", "+/+/");
    case "unboxed":
      return part(shape.payload);
    case "record": {
      const entry = (key, type) => fc.tuple(key, part(type));
      const fields = shape.fields.map(({ keys, type, optional }) => {
        const present = entry(fc.constantFrom(...keys), type);
        if (optional && shape.fields.length > 15) return seldom(present);
        return optional ? fc.option(present, { freq: 2 }) : present;
      });
      const indexed = shape.indexes.map(({ key, type }) => several(entry(part(key).map(textOf), type)));
      return fc
        .tuple(fc.tuple(...indexed), fc.tuple(...fields))
        .map(([entries, named]) => Object.fromEntries([...entries.flat(), ...named.filter(Boolean)]));
    }
    case "tuple": {
      const all = (types) => fc.tuple(...types.map(part));
      const middle = fc
        .tuple(all(shape.optional), shape.rest ? several(part(shape.rest)) : fc.constant([]), fc.nat(3))
        .map(([optional, rest, count]) =>
          count < optional.length ? optional.slice(0, count) : [...optional, ...rest],
        );
      return fc.tuple(all(shape.required), middle, all(shape.trailing)).map((lists) => lists.flat());
    }
    case "set":
      return several(part(shape.item));
    case "map":
      return isKeyedByText(shape)
        ? several(fc.tuple(part(shape.key).map(textOf), part(shape.value))).map(Object.fromEntries)
        : several(fc.tuple(part(shape.key), part(shape.value)));
    default:
      return anything;
  }
}

const textOf = (key) => (typeof key === "object" ? "" : String(key));

/** Applies `change` to one of the values in `wire`, which `steps` lead to. */
function changeAt(wire, [step, ...steps], change) {
  const keys = Object(wire) === wire ? Object.keys(wire) : [];
  if (step === undefined || keys.length === 0) return change(wire);
  const key = keys[step % keys.length];
  const changed = changeAt(wire[key], steps, change);
  return Array.isArray(wire) ? wire.with(Number(key), changed) : { ...wire, [key]: changed };
}

/** The changes use the shape's own words, in either form, since those are the ones that can be mistaken. */
function nearMissOf(root, valid) {
  const shapes = shapesIn(root);
  const names = shapes.flatMap(({ fields = [] }) => fields.flatMap((field) => [field.name ?? "kind", ...field.keys]));
  const values = shapes.flatMap((shape) => (shape.kind === "literal" ? [shape.value, ...shape.spellings] : []));
  const key = mostly(fc.constantFrom("kind", ...names), name);
  const value = fc.oneof(
    anything,
    fc.constantFrom("Other", ...values),
    pick(shapes.length > 0 ? shapes : [root], (shape) => wireOf(shape, 3)),
  );
  const add = (entry, item) => (old) =>
    isRecord(old) ? { ...old, [entry]: item } : Array.isArray(old) ? [...old, item] : item;
  const remove = (at) => (old) => {
    if (!isRecord(old)) return Array.isArray(old) ? old.slice(0, -1) : undefined;
    return Object.fromEntries(Object.entries(old).filter((_, index, all) => index !== at % all.length));
  };
  const change = fc.oneof(
    value.map((item) => () => item),
    fc.tuple(key, value).map((entry) => add(...entry)),
    fc.nat(5).map(remove),
    value.map((other) => (old) => (isRecord(old) && isRecord(other) ? { ...other, ...old } : [old])),
  );
  const steps = fc.array(fc.nat(5), { maxLength: 3 });
  return fc.tuple(valid, steps, change).map((edit) => changeAt(...edit));
}

function inputOf(root) {
  const valid = wireOf(root, 0);
  return fc.oneof(
    { weight: 4, arbitrary: valid },
    { weight: 5, arbitrary: nearMissOf(root, valid) },
    {
      weight: 1,
      arbitrary: fc.oneof(anything, fc.anything({ key: name, values: [scalar, odd], maxKeys: 3, maxDepth: 2 })),
    },
  );
}

module.exports = { inputOf };
