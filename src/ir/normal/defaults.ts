// Checks a default against the type of its field, and works out what the program gets and what `toJs` writes for it.
import { writeBareBigint } from "../../runtime/bigints";
import { isNumericKey } from "../../runtime/records";
import { builtInOf, isBuiltInName, type BuiltInName } from "../built-ins";
import { isInFamily } from "../families";
import { keepsRule } from "../keeps-rule";
import { fitsTemplate } from "../patterns";
import type { Rule } from "../rules";
import type { BuiltInShape, Data, FieldDefault, Literal } from "../shape";
import { writersInOrder } from "./choose";
import { fitRecord, type PartFitter } from "./default-records";
import { misfit, mostInformative, plainOf, together, under, type DefaultResult } from "./default-results";
import type { NormalForm } from "./form";
import { membersOf, primitiveHolds } from "./members";
import type { ArrayShape, MapShape, Ruled, SetShape, Shape, TupleShape } from "./shape";
import { lengthsOf } from "./sides";

interface Context {
  readonly form: NormalForm;
  /** The defaults that are being filled in, from the outermost to the current one. */
  readonly defaults: readonly FieldDefault[];
  /** Whether the default may omit a field, and may give a set, a map or a built-in as plain data. */
  readonly mayFill: boolean;
  /** Set inside a type that a codec replaces. Holds the codec's key. */
  readonly codec?: string;
}

export function fitDefault(shape: Shape, given: FieldDefault, form: NormalForm): DefaultResult {
  return fit(shape, given.value, { form, defaults: [given], mayFill: true });
}

/**
 * Checks a value against a shape. In a union, a member that accepts the value without any filling in is preferred.
 * Among such members, the union's tree chooses, as it would at run time.
 */
function fit(shape: Shape, value: Data, context: Context): DefaultResult {
  const members = membersOf(shape);
  const order = members.length > 1 ? writersInOrder(context.form.decisionOf(shape).program, value) : [];
  const attempts = (mayFill: boolean): DefaultResult[] =>
    // The members that the tree rules out come last.
    [...new Set([...order, ...members])].map((member) =>
      keepingRules(member.rules, fitMember(member, value, { ...context, mayFill })),
    );
  const asItStands = context.mayFill && members.length > 1 ? attempts(false).find(({ fits }) => fits) : undefined;
  if (asItStands) return asItStands;
  const results = attempts(context.mayFill);
  if (results.length === 0) return misfit({ kind: "type", expected: [], found: value });
  return results.find(({ fits }) => fits) ?? mostInformative(results.filter((result) => !result.fits));
}

function keepingRules(rules: readonly Rule[] | undefined, result: DefaultResult): DefaultResult {
  const rule = result.fits ? rules?.find((one) => !keepsRule(one, result.wire)) : undefined;
  return rule ? misfit({ kind: "rule", rule }) : result;
}

function fitMember(shape: Shape, value: Data, context: Context): DefaultResult {
  const { mayFill, defaults, codec } = context;
  const { isExact } = defaults.at(-1)!;
  const wrong = misfit({ kind: "type", expected: [shape], found: value });
  const asItIs = (fits: boolean): DefaultResult => (fits ? { fits, value, wire: plainOf(value) } : wrong);
  const parts = typeof value === "object" && value !== null ? value : undefined;
  const items = parts && "items" in parts ? parts.items : undefined;
  const entries = parts && "entries" in parts ? new Map(parts.entries) : undefined;
  // Inside a codec's type, shapes such as `unknown` replace the parts that are not known. Such a part may really be a
  // `Date` or a `Set`.
  if (codec && !isExact && isInFamily(shape, "top")) return misfit({ kind: "codec", codec });
  switch (shape.kind) {
    case "literal":
      if (shape.value === value) return { fits: true, value, wire: shape.spellings[0] };
      return shape.spellings.includes(value as Literal)
        ? misfit({ kind: "spelling", found: value as Literal, meant: shape.value })
        : wrong;
    case "primitive":
      return asItIs(!parts && primitiveHolds(shape.type, value as Literal));
    case "template":
      return asItIs(fitsTemplate(shape, value));
    case "unknown":
    case "any":
      return asItIs(true);
    case "nonNullish":
      return asItIs(value !== null);
    case "object":
      return asItIs(!!items || !!entries);
    case "builtIn":
      if (shape.type === "bigint") return fitBigint(value, shape) ?? wrong;
      return (mayFill && fitText(shape, value)) || wrong;
    case "instance":
      return (mayFill && isBuiltInName(shape.type) && fitText({ type: shape.type }, value)) || wrong;
    case "codec": {
      if (!shape.replaces) return isExact ? { fits: true, value } : misfit({ kind: "codec", codec: shape.codec });
      const result = fit(shape.replaces, value, { ...context, codec: shape.codec });
      return result.fits ? { fits: true, value: result.value } : result;
    }
    case "array":
    case "tuple":
      return (items && fitItems(shape, items, context)) ?? wrong;
    case "set":
      return (mayFill && items && fitItems(shape, [...new Set(items)], context)) || wrong;
    case "map":
      return mayFill && entries ? fitMap(shape, entries, context) : wrong;
    case "unboxed":
    case "record":
      return (entries && fitRecord(shape, entries, partsIn(context))) ?? wrong;
    case "union":
      return fit(shape, value, context);
    case "catch":
    case "undefined":
      return wrong;
  }
}

function partsIn(context: Context): PartFitter {
  const { form, defaults, mayFill } = context;
  return {
    unknownKeys: defaults.at(-1)!.isExact ? form.survey.unknownKeys : undefined,
    given: (shape, value) => fit(shape, value, context),
    key: (rules, key) => keepingRules(rules, { fits: true, value: key, wire: key }),
    leftOut({ shape, default: own }) {
      if (!own || !mayFill) return undefined;
      if (defaults.includes(own)) return misfit({ kind: "endless" });
      return fit(shape, own.value, { ...context, defaults: [...defaults, own] });
    },
  };
}

function fitBigint(value: Data, { only, isBare, rules }: BuiltInShape & Ruled): DefaultResult | undefined {
  if (typeof value === "string" && /^-?\d+$/.test(value))
    return misfit({ kind: "spelling", found: value, meant: { bigint: value } });
  const digits = typeof value === "object" && value !== null && "bigint" in value ? value.bigint : undefined;
  if (!digits || (only && !only.includes(digits))) return undefined;
  // String rules apply to the digits, even if the wire has a number.
  const asText = keepingRules(rules, { fits: true, value, wire: digits });
  return asText.fits && isBare ? { ...asText, wire: writeBareBigint(BigInt(digits)) } : asText;
}

function fitText(shape: { type: BuiltInName; rules?: readonly Rule[] }, text: Data): DefaultResult | undefined {
  if (typeof text !== "string") return undefined;
  const wire = builtInOf(shape).rewrite?.(text);
  return wire === undefined ? undefined : { fits: true, value: { builtIn: shape.type, text }, wire };
}

function fitItems(
  list: ArrayShape | TupleShape | SetShape,
  items: readonly Data[],
  context: Context,
): DefaultResult | undefined {
  const { least, most } = lengthsOf(list);
  if (items.length < least || items.length > most) return undefined;
  const shapeAt = (index: number): Shape =>
    list.kind === "tuple"
      ? (list.elements[index] ?? list.trailing[index - items.length + list.trailing.length] ?? list.rest)
      : list.item;
  return together(
    items.map((item, index) => under(index, fit(shapeAt(index), item, context))),
    (values) => (list.kind === "set" ? { set: values } : { items: values }),
    (wires) => wires,
  );
}

/** Checks a default for a `Map`. The default is a record with string keys, so a key like `"1"` may mean a number. */
function fitMap(map: MapShape, entries: ReadonlyMap<string, Data>, context: Context): DefaultResult {
  const fitKey = (name: string): DefaultResult => {
    const asText = fit(map.key, name, context);
    return asText.fits || !isNumericKey(name) ? asText : fit(map.key, Number(name), context);
  };
  const inPairs = <T>(all: T[]): [T, T][] => all.flatMap((key, at) => (at % 2 === 0 ? [[key, all[at + 1]]] : []));
  return together(
    [...entries].flatMap(([name, item]) => [under(name, fitKey(name)), under(name, fit(map.value, item, context))]),
    (values) => ({ map: inPairs(values) }),
    (wires) => (map.pair ? inPairs(wires) : Object.fromEntries(inPairs(wires))),
  );
}
