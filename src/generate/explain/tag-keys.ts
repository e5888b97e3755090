// The issues of a union whose members are told apart by a key: under `ExternalTag`, or as in `{ load: L } | { store: S }`.
import { commonFieldsOf, externalPayloadOf, isExternal } from "../../ir/normal/mapping";
import { isAlwaysPresent } from "../../ir/normal/presence";
import type { Field, Shape } from "../../ir/normal/shape";
import { candidatesOf, wireSlotOf, type Candidate } from "../../ir/normal/sides";
import * as js from "../code/js";
import { hasSome } from "../shapes/access";
import { isOneOf } from "../shapes/scalars";
import { keysSharedBy } from "./closeness";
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

/**
 * Where each member has one key of its own, an object that has another in its place is told which keys there are.
 * `check` is for every other input.
 */
export function afterUnknownKey(members: readonly Candidate[], check: Use, table: Table): Use {
  const records = members.flatMap(({ shape }) =>
    shape.kind === "record" && !shape.external && shape.indexes.length === 0 ? [shape] : [],
  );
  if (records.length < 2 || records.length < members.length) return check;
  const shared = keysSharedBy(members);
  const own = records.map(({ fields }) => fields.filter(({ keys }) => !keys.every((key) => shared.has(key))));
  if (!own.every((fields) => fields.length === 1 && isAlwaysPresent(wireSlotOf(fields[0])))) return check;

  const { routine } = table;
  const keys = [...new Set(own.flat().flatMap((field) => field.keys))];
  const others = routine.help("keysBeside", routine.input, js.list([...shared, ...keys].map(js.literal)));
  const isUnknown = js.and(js.not(hasSome(keys, "tag keys", routine)), js.is(js.get(others, "length"), 1));
  const rows = [checkFor(own.flat(), "key", [...shared], table), check].map((one) => js.literal(table.add(one)));
  return table.check("chosenCheck", table.lambda(js.choose(isUnknown, rows[0], rows[1])));
}

/** The row for a string that an `ExternalTag` refuses. `otherwise` is the row for every other input. */
export function byBareTag(union: Shape, otherwise: js.Expression, table: Table): js.Expression {
  const { routine } = table;
  const { input } = routine;
  const candidates = candidatesOf(union, "wire");
  const keys = candidates.flatMap(({ shape }) =>
    isExternal(shape) && !shape.external.caught && !shape.external.bare ? externalPayloadOf(shape).keys : [],
  );
  const caught = candidates.find(({ shape, boxes }) => shape.kind === "catch" && boxes.length > 0);
  const later = caught
    ? js.choose(js.isType(input, "string"), js.literal(table.rowOf(caught.shape)), otherwise)
    : otherwise;
  if (keys.length === 0) return later;
  const needsObject = mismatchRow("an object with this tag as its key, since the case has fields", table);
  return js.choose(isOneOf(input, keys, "tag keys", routine), js.literal(needsObject), later);
}
