// Checks the entries of a default against a record type, and works out their wire form, whose layout may differ.
import type { UnknownKeys } from "../derivation";
import type { Rule } from "../rules";
import type { Data } from "../shape";
import { takesKey } from "./conversions";
import { misfit, plainOf, together, under, type DefaultResult } from "./default-results";
import {
  externalPayloadOf,
  isExternal,
  movedCatchOf,
  payloadOf,
  programFields,
  programIndexes,
  spreadRecordOf,
  writesOnlyTag,
} from "./mapping";
import type { Field, Index, RecordShape, Shape, UnboxedShape } from "./shape";
import { mayBeAbsent } from "./sides";

export interface PartFitter {
  /** What happens to an undeclared key. If this is not set, an undeclared key is an error. */
  readonly unknownKeys?: UnknownKeys;
  given(shape: Shape, value: Data): DefaultResult;
  key(rules: readonly Rule[] | undefined, key: string | number): DefaultResult;
  /** Returns the result for the field's own default, if the field has a default and it may be filled in. */
  leftOut(field: Field): DefaultResult | undefined;
}

/**
 * Checks a default's entries against a record. Returns `undefined` if the entries have a key that the record leaves to
 * a sibling. Also returns `undefined` for a catch-all whose tag moves in the program, which no default can express.
 */
export function fitRecord(
  shape: RecordShape | UnboxedShape,
  entries: ReadonlyMap<string, Data>,
  fitter: PartFitter,
): DefaultResult | undefined {
  const record = shape.kind === "unboxed" ? shape.box : shape;
  if (movedCatchOf(record) || record.siblingKeys?.program.some((key) => entries.has(key))) return undefined;
  const fields = programFields(record);
  const indexFor = (name: string): Index | undefined =>
    programIndexes(record).find((one) => one.key.kind === "catch" || takesKey(one, name));

  function fitEntry(name: string, item: Data): DefaultResult {
    const field = fields.find((one) => one.name === name);
    if (field) return under(name, fitter.given(field.shape, item));
    const meant = fields.find(({ keys }) => keys.includes(name));
    if (meant && !fitter.unknownKeys) return misfit({ kind: "spelling", found: name, meant: meant.name, isKey: true });
    const index = indexFor(name);
    if (!index)
      return fitter.unknownKeys
        ? { fits: true, value: item, wire: plainOf(item) }
        : misfit({ kind: "undeclared", name });
    const key = fitter.key(index.keyRules, index.key.kind === "template" || index.key.type === "string" ? name : +name);
    return under(name, key.fits ? fitter.given(index.value, item) : key);
  }

  const parts = [...entries].map(([name, item]) => ({ name, result: fitEntry(name, item) }));
  for (const field of fields.filter(({ name }) => !entries.has(name))) {
    const { name } = field;
    const filled = fitter.leftOut(field);
    if (filled) parts.push({ name, result: under(name, filled) });
    else if (field.default || !mayBeAbsent(field)) parts.push({ name, result: misfit({ kind: "missing", name }) });
  }
  const isKept = (name: string): boolean =>
    fitter.unknownKeys !== "strip" || fields.some((field) => field.name === name) || !!indexFor(name);
  return together(
    parts.map(({ result }) => result),
    (values) => ({ entries: values.map((value, at) => [parts[at].name, value]) }),
    (wires) => {
      const byName = new Map(parts.flatMap(({ name }, at) => (isKept(name) ? [[name, wires[at]]] : [])));
      return shape.kind === "unboxed" ? byName.get(payloadOf(shape).name) : wireOf(record, byName);
    },
  );
}

/** Builds the record's wire value. `wires` maps each key in the program to the value that is written for it. */
function wireOf(record: RecordShape, wires: ReadonlyMap<string, unknown>): unknown {
  const { fields, label, commonNames = [] } = record;
  const payload = isExternal(record) ? externalPayloadOf(record) : undefined;
  if (writesOnlyTag(record) && wires.size === 1) return payload!.keys[0];
  const written = [...wires].flatMap(([name, wire]) => {
    const field = fields.find((one) => one.name === name && !one.isSpread);
    if (field) return [[field.keys[0], wire]];
    return name === label?.name || commonNames.includes(name) || payload?.isSpread ? [] : [[name, wire]];
  });
  if (payload?.isSpread) written.push([payload.keys[0], wireOf(spreadRecordOf(payload), wires)]);
  else if (payload && !wires.has(payload.name)) written.push([payload.keys[0], null]);
  return Object.fromEntries(written);
}
