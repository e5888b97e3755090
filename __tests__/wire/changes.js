// Makes one small change to a model of the laws, as a commit might.
const primitive = (type, rules) => ({ kind: "primitive", type, form: "plain", rules });
const literal = (value) => ({ kind: "literal", value });
const union = (...members) => ({ kind: "union", members });

const LEAVES = [
  ...["string", "number", "Int"].map((type) => primitive(type)),
  ...["on", 1, null].map(literal),
  ...["date", "bigint", "unknown", "nonNullish"].map((kind) => ({ kind })),
  primitive("string", { minLength: 1 }),
  primitive("string", { maxLength: 30 }),
  primitive("number", { minimum: 0 }),
  primitive("Int", { maximum: 100 }),
  { kind: "array", item: primitive("string") },
];
const NAMES = ["a", "b", "c", "fresh"];
const OPTIONS = [
  { unknownKeys: "reject" },
  { unknownKeys: "keep" },
  { keys: "snake_case" },
  { literals: "UPPERCASE" },
  { nulls: "absent" },
  { nulls: undefined },
];

/** Each gives the changed type, or nothing where it does not apply. `pick` chooses from a list. */
const EDITS = [
  (type, pick) => pick(LEAVES),
  (type, pick) => union(type, pick(LEAVES)),
  (type, pick) => type.members?.length > 1 && { ...type, members: without(type.members, pick) },
  (type, pick) => type.kind === "union" && !type.tag && { ...type, members: [...type.members, pick(LEAVES)] },
  (type, pick) => type.kind === "literal" && { ...type, spellings: pick([["new"], ["new", type.value], undefined]) },
  (type, pick) =>
    type.kind === "array" && { ...type, rules: pick([undefined, { maxItems: 2 }, { uniqueItems: true }]) },
  (type) => type.kind === "array" && { ...type, kind: "set" },
  (type, pick) => type.kind === "tuple" && { ...type, required: [...type.required, pick(LEAVES)] },
  (type) => type.kind === "tuple" && type.trailing.length === 0 && { ...type, required: [], optional: type.required },
  (type) => type.kind === "dictionary" && { ...type, optional: !type.optional },
  onFields((fields, pick) => fields.length > 1 && without(fields, pick)),
  onFields((fields, pick) => {
    const name = pick(NAMES.filter((one) => fields.every((field) => field.name !== one)));
    return name && [...fields, { name, optional: pick([true, false]), type: pick(LEAVES) }];
  }),
  onField((field) => ({ ...field, optional: !field.optional, fallback: undefined })),
  onField((field, pick) => ({ ...field, key: pick(["moved", ["moved", field.name], [field.name, "b"]]) })),
];

function without(items, pick) {
  const gone = pick(items);
  return items.filter((item) => item !== gone);
}

function onFields(change) {
  return (type, pick) => {
    const fields = type.kind === "record" && !type.index && change(type.fields, pick);
    return fields && { ...type, fields };
  };
}

function onField(change) {
  return onFields((fields, pick) => {
    const chosen = pick(fields);
    return fields.map((field) => (field === chosen ? change(field, pick) : field));
  });
}

/** The parts that may be any type. A key, a tag under `Tag` and a default may not. */
function partsOf(type) {
  if (type.tag !== undefined || type.index?.key) return [];
  const fields = (type.fields ?? []).flatMap((field) => (field.fallback ? [] : [field.type]));
  const value = type.kind === "literal" ? [] : [type.item, type.value, type.payload, type.rest];
  return [fields, type.members, type.required, type.kind === "tuple" && type.optional, value].flat().filter(Boolean);
}

function replaced(node, target, other) {
  if (node === target) return other;
  if (typeof node !== "object" || node === null) return node;
  if (Array.isArray(node)) return node.map((part) => replaced(part, target, other));
  return Object.fromEntries(Object.entries(node).map(([key, part]) => [key, replaced(part, target, other)]));
}

/** `choices` are whole numbers, which decide what is changed and how. */
function changed(original, choices) {
  // A tree, since the generators share equal parts.
  const model = JSON.parse(JSON.stringify(original));
  let turn = 0;
  const pick = (items) => items[choices[turn++ % choices.length] % items.length];
  if (pick([0, 1, 2, 3, 4, 5, 6, 7]) === 0) return { ...model, options: { ...model.options, ...pick(OPTIONS) } };
  const types = [model.types[0]];
  for (const type of types) types.push(...partsOf(type));
  const target = pick(types);
  const other = pick(EDITS.map((edit) => edit(target, pick)).filter(Boolean));
  return { ...model, types: [replaced(model.types[0], target, other), ...model.types.slice(1)] };
}

/** Each takes from a node something that is only read, or gives nothing where the node has no such thing. */
const LOSSES = [
  (node) => node.fallback && { ...node, fallback: undefined },
  (node) => node.fallback && { ...node, fallback: undefined, optional: true },
  (node) => typeof node.fallback?.value === "number" && { ...node, fallback: { value: node.fallback.value + 1 } },
  (node) => Array.isArray(node.key) && node.key.length > 1 && { ...node, key: node.key.slice(0, -1) },
  (node) => node.spellings?.length > 1 && { ...node, spellings: node.spellings.slice(0, -1) },
  (node) => node.options?.nulls && { ...node, options: { ...node.options, nulls: undefined } },
  (node) => node.options && { ...node, options: { ...node.options, unknownKeys: "reject" } },
];

/** Every model that writes what this one writes, and has lost one thing that this one reads. */
function readingLess(original) {
  const model = JSON.parse(JSON.stringify(original));
  const nodes = [model];
  for (const node of nodes) nodes.push(...Object.values(node).filter((part) => part && typeof part === "object"));
  return nodes.flatMap((node) =>
    LOSSES.flatMap((lose) => lose(node) || []).map((other) => replaced(model, node, other)),
  );
}

module.exports = { changed, readingLess };
