const fc = require("fast-check");

const KEYS = ["a", "b", "c"];
const SCALARS = ["x", "y", "x-1", "", 0, 1, 2.5, true, false, null];

const HELPERS = `
  type EachPick<T, K> = T extends object ? { [P in keyof T as P & K]: T[P] } : T;
  type DeepPartial<T> = T extends unknown[] ? T : { [K in keyof T]?: DeepPartial<T[K]> };
  type Item<T> = T extends readonly (infer U)[] ? Exclude<U, undefined> : T;
  type Field<T, K extends string> = T extends Record<K, infer V> ? V : null;
  type Values<T> = Exclude<T[keyof T], undefined>;
  type Lists<T> = { [K in keyof T]: Exclude<T[K], undefined>[] };
  type Shouted<T> = { [K in keyof T as Uppercase<K & string>]: T[K] };
  type Tree<T> = { a: T; b?: Tree<T>[] };
`;

/** Joins arbitraries of text as a template does. */
function text(strings, ...parts) {
  return fc.tuple(...parts).map((values) => String.raw(strings, ...values));
}

const key = fc.constantFrom(...KEYS.map((each) => JSON.stringify(each)));
const keys = fc.oneof(key, text`${key} | ${key}`);
const scalar = fc.constantFrom(
  ...SCALARS.map((each) => JSON.stringify(each)),
  "string",
  "number",
  "boolean",
  "`x-${number}`",
);

function writtenRecord(type) {
  const field = fc.tuple(fc.constantFrom(": ", "?: "), type).map((parts) => parts.join(""));
  return fc
    .tuple(fc.subarray(KEYS, { minLength: 1 }), fc.array(field, { minLength: KEYS.length, maxLength: KEYS.length }))
    .map(([names, fields]) => `{ ${names.map((name, index) => name + fields[index]).join("; ")} }`);
}

const scalars = fc.oneof(scalar, text`(${scalar} | ${scalar})`);
/** Only these are intersected: a scalar that met an object would be a brand, which no written value has. */
const flat = writtenRecord(scalars);

function records(type) {
  const written = writtenRecord(type);
  return fc.oneof(written, written, text`Record<${keys}, ${type}>`, text`Tree<${type}>`, text`(${flat} & ${flat})`);
}

/** Types of JSON data, as text, made with every operator. */
function arbitraryType(depth) {
  if (depth === 0) return scalars;
  const type = fc.oneof(arbitraryType(0), arbitraryType(depth - 1));
  const record = records(type);
  const choice = text`(${record} | ${record} | ${type})`;
  return fc.oneof(
    record,
    choice,
    text`${type}[]`,
    text`[${type}, ${type}?]`,
    text`[${type}, ...${type}[]]`,
    text`Record<string, ${type}>`,
    text`${fc.constantFrom("Partial", "Required", "Readonly", "DeepPartial", "NonNullable")}<${choice}>`,
    text`${fc.constantFrom("Values", "Lists", "Shouted")}<${record}>`,
    text`${fc.constantFrom("Exclude", "Extract")}<${choice}, ${fc.oneof(type, record)}>`,
    text`${fc.constantFrom("Omit", "EachPick")}<${record} | ${record}, ${keys}>`,
    text`((${flat} | ${flat}) & ${flat})`,
    text`(keyof (${record} | ${record}) & string)`,
    text`Field<${choice}, ${key}>`,
    text`Item<${type}[] | [${type}, ${type}?]>`,
    text`(${record} extends ${record} ? ${type} : ${type})`,
  );
}

/** Values of one of tsc's outlines, most of them right, and the rest wrong in one small place. */
function arbitraryValue(outline, depth = 4) {
  const wrong = fc.constantFrom(...SCALARS, [], {});
  if (depth === 0 || outline.members?.length === 0) return wrong;
  if (outline.members) return fc.constantFrom(...outline.members).chain((member) => arbitraryValue(member, depth));
  return fc.oneof({ weight: 1, arbitrary: wrong }, { weight: 7, arbitrary: rightValue(outline, depth) });
}

function rightValue(outline, depth) {
  const parts = outline.parts().map(([name, part]) => {
    const kept = name.endsWith("?") || name === "..." ? fc.boolean() : fc.nat(11).map(Boolean);
    const entry = arbitraryValue(part, depth - 1).map((value) => [
      [name.replace("?", "").replace("[string]", "c"), value],
    ]);
    return kept.chain((isKept) => (isKept ? entry : fc.constant([])));
  });
  const entries = fc.tuple(...parts).map((each) => each.flat());
  if (outline.label === "record") return entries.map(Object.fromEntries);
  if (outline.label === "list") return entries.map((each) => each.map(([, value]) => value));
  const fitting = SCALARS.filter((each) => outline.label === JSON.stringify(each) || outline.label === typeof each);
  return fc.constantFrom(...(fitting.length > 0 ? fitting : SCALARS));
}

module.exports = { HELPERS, arbitraryType, arbitraryValue };
