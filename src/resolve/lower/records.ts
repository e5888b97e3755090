import { trimmedKey } from "../../diagnostics/constraint-problems";
import { codecOnKey, notAKey, notData } from "../../diagnostics/type-problems";
import { isInFamily } from "../../ir/families";
import type { Origin } from "../../ir/origin";
import { isTrimmed } from "../../ir/rules";
import type { Field, FieldDefault, Index, RecordShape, Shape } from "../../ir/shape";
import { showStep } from "../../ir/ways";
import { isAssignable } from "../types/assignable";
import { never } from "../types/create";
import { isCallback, withoutFunctions } from "../types/functions";
import { domainOf } from "../types/members";
import { ifAnswerable, markFor, modelOf } from "../types/models";
import type {
  Case,
  DefaultMark,
  IndexSignature,
  KeyMark,
  LiteralType,
  Members,
  ObjectType,
  Property,
  Release,
} from "../types/type";
import { keyMarkOf, withoutKey } from "../types/union";
import { checksOf } from "./checks";
import { rulesOf, withWholeCodecs } from "./codecs";
import { lower, lowerCase } from "./lower";
import { onward, type Lowering, type Way } from "./lowering";
import type { Mutable } from "./objects";
import { declaredKeys, wireKeysOf } from "./spellings";
import { changes, type Upgrade } from "./upgrades";

export function lowerRecord(type: ObjectType, members: Members, way: Way, lowering: Lowering): Shape {
  const { origin, name } = type;
  const { failure } = members;
  if (failure) return lowering.fail(failure.problem, failure.origin, way, failure.related);

  const record: Mutable<RecordShape> = { kind: "record", origin, name, fields: [], indexes: [] };
  if (type.namedTags?.length) record.namedTags = type.namedTags;
  lowering.defer(origin, way, () => {
    const properties = [...members.properties.values()];
    record.fields = properties.flatMap((property) => {
      const { key, optional } = property;
      if (key.kind === "literal")
        return lowerField(property, key, onward(way, showStep(`.${key.value}`), origin, property.origin), lowering);
      if (!key.phantom && !optional)
        lowering.fail(notData("field with a symbol for its key", name), property.origin, way);
      return [];
    });
    const indexes = members.indexes.filter(({ key }) => domainOf(key) !== "symbol");
    refuseKeyCodecs([...properties.filter(({ entry }) => entry), ...indexes], origin, way, lowering);
    record.indexes = indexes.flatMap((index) => lowerIndex(index, onward(way, "[]", origin), lowering));

    const keys = keyedBy(properties, record.indexes, way, lowering);
    if (keys) record.keyedBy = { kind: "union", origin, members: keys.map((shape) => ({ shape })) };
  });
  return record;
}

/**
 * Lowers a field with the keys and default that version 0.1.0 gave it. What the current rules would change is
 * put in `lowering.upgrades`, to be applied later.
 */
function lowerField(property: Property, key: LiteralType, way: Way, lowering: Lowering): Field {
  const { origin, optional } = property;
  const name = String(key.value);
  const field: Mutable<Field> = {
    name,
    keys: [name],
    isEntry: false,
    enumMember: key.enumMember,
    shape: { kind: "failed", origin },
    optional,
    origin,
  };
  field.shape = lowering.guard(origin, way, () => {
    const type = property.type();
    const mark = keyMarkOf(type);
    const detailsIn = (release: Release): Upgrade & Pick<Field, "formerKeys"> => {
      const fallback = (mark?.default ? mark : inheritedMark(property, release))?.default;
      const { keys, formerKeys, isEntry } = wireKeysOf(property, key, mark, lowering.casings, release);
      return { keys, formerKeys, isEntry, default: fallback && fieldDefault(fallback) };
    };
    const previous = detailsIn("previous");
    Object.assign(field, previous, { isCallback: isCallback(property) });
    const current = (property.model && ifAnswerable(() => detailsIn("current"))) ?? previous;
    const upgrade: Upgrade = { ...current, keys: [...current.keys, ...declaredKeys(property)] };
    if (changes(upgrade, field)) lowering.upgrades.set(field, upgrade);
    if (field.isCallback) return lower(never(origin), way, lowering);
    // The outline of a codec's type is used to recognize program values, so it keeps the functions.
    const data = optional && lowering.readsCodecs ? withoutFunctions(type) : type;
    if (data !== type) field.mayBeFunction = true;
    return lower(withoutKey(data), way, lowering);
  });
  return field;
}

function fieldDefault({ subject, type, value, origin }: DefaultMark): FieldDefault {
  return { value, isExact: ifAnswerable(() => isAssignable(type, subject)) ?? true, origin };
}

/** Returns the mark that a required entry inherits from the field that it is modelled on. */
function inheritedMark(property: Property, release: Release): KeyMark | undefined {
  const model = property.entry && !property.optional ? modelOf(property, release) : undefined;
  const mark = model && keyMarkOf(model.type());
  return mark && markFor(property.type(), mark);
}

/** Refuses a codec on a key. A key must be a string on both sides, but a codec may read and write anything. */
function refuseKeyCodecs(entries: readonly { key: Case }[], origin: Origin, way: Way, lowering: Lowering): void {
  for (const { codec } of withWholeCodecs(entries.map(({ key }) => key))) {
    if (!codec) continue;
    lowering.usedCodecs.add(codec.name);
    lowering.fail(codecOnKey(codec.name), origin, way);
  }
}

/** Lowers a key without its codec. That codec either has been refused, or replaces a larger type than these keys. */
function lowerKey(key: Case, way: Way, lowering: Lowering): Shape {
  return lowering.guard(key.origin, way, () => lowerCase({ ...key, codec: undefined }, way, lowering));
}

function lowerIndex(index: IndexSignature, way: Way, lowering: Lowering): Index[] {
  const key = lowerKey(index.key, way, lowering);
  const value = lowering.guard(index.key.origin, way, () => lower(index.type(), way, lowering));
  const keyRules = rulesOf({ ...index.key, codec: undefined });
  if (isTrimmed(keyRules)) lowering.fail(trimmedKey(), key.origin, way);
  if (isInFamily(key, "wide")) return [{ key, value, keyRules, keyChecks: checksOf(index.key, lowering) }];
  if (key.kind !== "failed") lowering.fail(notAKey(), key.origin, way);
  return [];
}

function keyedBy(
  properties: readonly Property[],
  indexes: readonly Index[],
  way: Way,
  lowering: Lowering,
): Shape[] | undefined {
  const keys = properties.flatMap(({ key, entry }) => (entry && key.kind === "literal" ? [key] : []));
  const isCatchAll = ({ key }: Index): boolean =>
    key.kind === "catch" || (key.kind === "primitive" && key.form === "open");
  if (!keys.some(({ spellings }) => spellings) && !indexes.some(isCatchAll)) return undefined;
  return [...keys.map((key) => lowerKey(key, way, lowering)), ...indexes.map(({ key }) => key)];
}
