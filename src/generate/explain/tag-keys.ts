// Finds the issues of a union whose members are told apart by a key. That is a union under `ExternalTag`, or one such
// as `{ load: L } | { store: S }`.
import { commonFieldsOf, externalPayloadOf, isExternal, tagKeysOf } from "../../ir/normal/mapping";
import { holdsNothing, isAlwaysPresent } from "../../ir/normal/presence";
import type { Field, Shape } from "../../ir/normal/shape";
import { candidatesOf, wireSlotOf, type Candidate } from "../../ir/normal/sides";
import * as js from "../code/js";
import { hasSome } from "../shapes/access";
import { isOneOf } from "../shapes/scalars";
import { listValues } from "./expectations";
import { mismatchRow, type Table, type Use } from "./table";

const MOST_LISTED = 85;

/** Builds the check for an object that has the key of none of these external cases, or the keys of several. */
export function wrongKeysCheck(cases: readonly Candidate[], name: string | undefined, table: Table): Use {
  const records = cases.map(({ shape }) => shape).filter(isExternal);
  const common = records.flatMap(commonFieldsOf).flatMap(({ keys }) => keys);
  return checkFor(records.map(externalPayloadOf), name ?? "case", common, table);
}

function checkFor(tags: readonly Field[], name: string, common: readonly string[], table: Table): js.Expression {
  const expected = listValues(
    tags.map(({ keys }) => keys[0]),
    MOST_LISTED,
  );
  return table.check("wrongKeysCheck", expected, name, js.list([...new Set(common)].map(js.literal)));
}

/**
 * Splits the members' fields into their own fields and the keys that all share. Returns `undefined` unless each member
 * has exactly one own field, which is required. In `{ id: Int; load: L } | { id: Int; store: S }`, `own` has `load` and
 * `store`, and `shared` has `id`.
 */
export function ownKeysOf(members: readonly Candidate[]): { own: Field[]; shared: string[] } | undefined {
  const records = members.flatMap(({ shape }) =>
    shape.kind === "record" && !shape.external && shape.indexes.length === 0 ? [shape] : [],
  );
  if (records.length < 2 || records.length < members.length) return undefined;
  // A field such as `store?: never` only forbids a sibling's key.
  const held = records.map(({ fields }) => fields.filter((field) => !holdsNothing(field)));
  const isShared = (key: string): boolean => held.every((fields) => fields.some(({ keys }) => keys.includes(key)));
  const shared = held[0].flatMap(({ keys }) => keys).filter(isShared);
  const own = held.map((fields) => fields.filter(({ keys }) => !keys.every((key) => shared.includes(key))));
  const isOneKey = (fields: readonly Field[]): boolean => fields.length === 1 && isAlwaysPresent(wireSlotOf(fields[0]));
  return own.every(isOneKey) ? { own: own.flat(), shared } : undefined;
}

/**
 * Builds a check for an object that has one unknown key in place of a member's own key. Its issue lists the valid keys.
 * Every other object goes to `check`.
 */
export function afterUnknownKey(members: readonly Candidate[], check: Use, table: Table): Use {
  const { own, shared } = ownKeysOf(members) ?? {};
  if (!own || !shared) return check;
  const { routine } = table;
  const keys = [...new Set(own.flatMap((field) => field.keys))];
  const others = routine.help("keysBeside", routine.input, js.list(shared.map(js.literal)));
  const isUnknown = js.and(js.not(hasSome(keys, "tag keys", routine)), js.is(js.get(others, "length"), 1));
  const rows = [checkFor(own, "key", shared, table), check].map((one) => js.literal(table.add(one)));
  return table.check("chosenCheck", table.lambda(js.choose(isUnknown, rows[0], rows[1])));
}

/** Builds an expression that gives the row for a string that an `ExternalTag` refuses, or else `otherwise`. */
export function byBareTag(union: Shape, otherwise: js.Expression, table: Table): js.Expression {
  const { routine } = table;
  const { input } = routine;
  const candidates = candidatesOf(union, "wire");
  const keys = candidates.flatMap(({ shape }) => (isExternal(shape) && !shape.external.bare ? tagKeysOf(shape) : []));
  const caught = candidates.find(({ shape, boxes }) => shape.kind === "catch" && boxes.length > 0);
  const later = caught
    ? js.choose(js.isType(input, "string"), js.literal(table.rowOf(caught.shape)), otherwise)
    : otherwise;
  if (keys.length === 0) return later;
  const needsObject = mismatchRow("an object with this tag as its key, since the case has fields", table);
  return js.choose(isOneOf(input, keys, "tag keys", routine), js.literal(needsObject), later);
}
