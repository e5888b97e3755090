import { keepsRule } from "../keeps-rule";
import { matchesPattern } from "../patterns";
import type { Rule } from "../rules";
import type { Data, Literal } from "../shape";
import { writersInOrder } from "./choose";
import { takesKey } from "./conversions";
import type { NormalForm } from "./form";
import { labelValue, payloadOf } from "./mapping";
import { membersOf, primitiveHolds } from "./members";
import type { ArrayShape, RecordShape, Shape, TupleShape } from "./shape";
import { lengthsOf, mayBeAbsent } from "./sides";

/** What `toJs` writes for a default. `wire` is absent where a codec decides it. */
export type WrittenDefault =
  { readonly fits: true; readonly wire?: unknown } | { readonly fits: false; readonly broken?: Rule };

const MISFIT: WrittenDefault = { fits: false };

/** The value is written by the member that the union's tree chooses, as it would be at run time. */
export function writeDefault(shape: Shape, value: Data, form: NormalForm): WrittenDefault {
  const members = membersOf(shape);
  const order = members.length > 1 ? writersInOrder(form.decisionOf(shape).program, value) : [];
  // The members that the tree rules out come last, and can only say which rule the value breaks.
  const results = [...new Set([...order, ...members])].map((member) =>
    keepingRules(member.rules, writeAs(member, value, form)),
  );
  return results.find(({ fits }) => fits) ?? results.find((result) => !result.fits && result.broken) ?? MISFIT;
}

function keepingRules(rules: readonly Rule[] | undefined, written: WrittenDefault): WrittenDefault {
  const broken = written.fits ? rules?.find((rule) => !keepsRule(rule, written.wire)) : undefined;
  return broken ? { fits: false, broken } : written;
}

function writeAs(shape: Shape, value: Data, form: NormalForm): WrittenDefault {
  const asItIs = (fits: boolean): WrittenDefault => (fits ? { fits, wire: plainOf(value) } : MISFIT);
  const parts = typeof value === "object" && value !== null ? value : undefined;
  switch (shape.kind) {
    case "literal":
      return shape.value === value ? { fits: true, wire: shape.spellings[0] } : MISFIT;
    case "primitive":
      return asItIs(!parts && primitiveHolds(shape.type, value as Literal));
    case "template":
      return asItIs(
        typeof value === "string" && [shape, ...(shape.also ?? [])].every((pattern) => matchesPattern(pattern, value)),
      );
    case "unknown":
    case "any":
      return asItIs(true);
    case "nonNullish":
      return asItIs(value !== null);
    case "object":
      return asItIs(!!parts && !("bigint" in parts));
    case "builtIn":
      return shape.type === "bigint" && parts && "bigint" in parts && (!shape.only || shape.only.includes(parts.bigint))
        ? { fits: true, wire: parts.bigint }
        : MISFIT;
    case "codec":
      return !shape.replaces || writeDefault(shape.replaces, value, form).fits ? { fits: true } : MISFIT;
    case "unboxed": {
      const [label, payload] = [shape.box.label, payloadOf(shape)];
      const fields = new Map(parts && "entries" in parts ? parts.entries : []);
      return fields.get(label.name) === labelValue(label) && fields.has(payload.name)
        ? writeDefault(payload.shape, fields.get(payload.name) as Data, form)
        : MISFIT;
    }
    case "array":
    case "tuple":
      return parts && "items" in parts ? writeItems(shape, parts.items, form) : MISFIT;
    case "record":
      return parts && "entries" in parts && !shape.label ? writeEntries(shape, new Map(parts.entries), form) : MISFIT;
    case "catch":
    case "undefined":
    case "instance":
    case "set":
    case "map":
    case "union":
      return MISFIT;
  }
}

function writeItems(list: ArrayShape | TupleShape, items: readonly Data[], form: NormalForm): WrittenDefault {
  const { least, most } = lengthsOf(list);
  if (items.length < least || items.length > most) return MISFIT;
  const shapeAt = (index: number): Shape =>
    list.kind === "array"
      ? list.item
      : (list.elements[index] ?? list.trailing[index - items.length + list.trailing.length] ?? list.rest);
  return together(
    items.map((item, index) => writeDefault(shapeAt(index), item, form)),
    (wires) => wires,
  );
}

function writeEntries(
  { fields, indexes }: RecordShape,
  entries: ReadonlyMap<string, Data>,
  form: NormalForm,
): WrittenDefault {
  if (fields.some((field) => !mayBeAbsent(field) && !entries.has(field.name))) return MISFIT;
  const written = [...entries].flatMap(([name, item]): [string, WrittenDefault][] => {
    const field = fields.find((one) => one.name === name);
    if (field) return [[field.keys[0], writeDefault(field.shape, item, form)]];
    const index = indexes.find((one) => one.key.kind === "catch" || takesKey(one, name));
    if (!index) return form.survey.unknownKeys === "strip" ? [] : [[name, { fits: true, wire: plainOf(item) }]];
    const isText = index.key.kind === "template" || index.key.type === "string";
    const key = keepingRules(index.keyRules, { fits: true, wire: isText ? name : Number(name) });
    return [[name, key.fits ? writeDefault(index.value, item, form) : key]];
  });
  return together(
    written.map(([, result]) => result),
    (wires) => Object.fromEntries(wires.map((wire, index) => [written[index][0], wire])),
  );
}

function together(results: readonly WrittenDefault[], make: (wires: unknown[]) => unknown): WrittenDefault {
  const misfit = results.find(({ fits }) => !fits);
  if (misfit) return misfit;
  const wires = results.map((result) => result.fits && result.wire);
  return wires.includes(undefined) ? { fits: true } : { fits: true, wire: make(wires) };
}

/** As `JSON.stringify` would see the value. Nothing where it holds a `bigint`. */
export function plainOf(value: Data): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("bigint" in value) return undefined;
  const parts = "items" in value ? value.items.map(plainOf) : value.entries.map(([, item]) => plainOf(item));
  if (parts.includes(undefined)) return undefined;
  return "items" in value ? parts : Object.fromEntries(value.entries.map(([name], index) => [name, parts[index]]));
}
