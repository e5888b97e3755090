// The issues of a union whose members are told apart by a key: under `ExternalTag`, or as in `{ load: L } | { store: S }`.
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

/** For an object that has the key of none of these external cases, or of several. */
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

/** Where each member requires one key that is not common to all: those fields, and the common keys. */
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

/** An object that has another key in place of the members' own is told which keys there are. `check` is for every other object. */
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

/** The row for a string that an `ExternalTag` refuses. `otherwise` is the row for every other input. */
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
