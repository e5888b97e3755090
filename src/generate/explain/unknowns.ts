// Builds the checks that find the values that catch-alls took, in an input that has been read. The checks follow the
// same members that the reader chose.
import { takesAnyKey } from "../../ir/normal/conversions";
import { candidatesIn, codedKeysOf, type Choice, type Node } from "../../ir/normal/decision";
import { roundsLongIntegers } from "../../ir/normal/long-integers";
import { nullableOf } from "../../ir/normal/nullable";
import type { Ranking } from "../../ir/normal/ranking";
import type { RecordShape, Shape } from "../../ir/normal/shape";
import type { Candidate } from "../../ir/normal/sides";
import { catchesKeys, isBoxedRest, isCatchAllValue } from "../../ir/normal/unknown-cases";
import * as js from "../code/js";
import type { Plan } from "../plan/plan";
import { indexesInOrder, takesKey } from "../shapes/entries";
import { fits } from "../shapes/fits";
import { scalarsInTurn } from "../shapes/long-integers";
import { isOneOf } from "../shapes/scalars";
import { hasOnlyOtherKeys, isInGroup, trialResult } from "../unions/follow";
import { bestResult } from "../unions/ranking";
import { listCheck, nullableCheck, textMapCheck } from "./checks";
import { keysOf } from "./closeness";
import { nameOf } from "./expectations";
import { afterNulls, caughtKeyEntry, entriesRow, fieldEntry, WHOLE } from "./records";
import type { Row, Table } from "./table";

export function unknownCheckOf(shape: Shape, table: Table): js.Expression {
  const nothing = js.arrow([], js.UNDEFINED);
  if (!table.routine.plan.mayCatch(shape)) return nothing;
  switch (shape.kind) {
    case "catch":
    case "primitive":
      return caughtCheck(shape, shape, table);
    case "codec":
      return table.check("nestedCheck", table.routine.codec(shape.codec));
    case "record":
      return recordSearch(shape, table);
    case "map":
      return shape.pair ? listCheck(shape, table) : textMapCheck(shape, table);
    case "array":
    case "tuple":
    case "set":
      return listCheck(shape, table);
    case "union":
    case "unboxed":
      return nullableOf(shape) ? nullableCheck(shape, table) : unionSearch(shape, table);
    case "literal":
    case "template":
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "builtIn":
    case "instance":
      return nothing;
  }
}

/** Builds the check that reports a value that the catch-all `shape` took. The message uses the name of `named`. */
function caughtCheck(shape: Shape, named: Shape, table: Table): js.Expression {
  const check = table.check("caughtCheck", nameOf(named) ?? "value");
  return roundsLongIntegers(shape) ? table.check("roundedCheck", check) : check;
}

function recordSearch(record: RecordShape, table: Table): js.Expression {
  const { routine, key } = table;
  const { plan } = routine;
  const fields = record.fields.filter(({ shape }) => plan.mayCatch(shape)).flatMap((field) => fieldEntry(field, table));
  const caught = record.external?.caught;
  if (caught) fields.push(...caughtKeyEntry(record, caught.tag, caught.payload, table));
  if (!record.indexes.some((index) => catchesKeys(index, record) || plan.mayCatch(index.value)))
    return afterNulls(record, table.check("recordCheck", ...fields), table);
  const byIndex = indexesInOrder(record, routine).reduceRight((otherwise, index) => {
    const keyAs = routine.module.global(takesAnyKey(index) ? "String" : "Number");
    const row = table.rowOf(index.value);
    const chosen = catchesKeys(index, record) ? table.add(table.check("caughtCheck", "key", keyAs, row)) : row;
    return js.choose(takesKey(index, key, routine), js.literal(chosen), otherwise);
  }, js.UNDEFINED as js.Expression);
  return afterNulls(record, table.check("recordCheck", ...fields, WHOLE, entriesRow(record, byIndex, table)), table);
}

/**
 * Returns the rivals that would give the same value as `one`, and that declare all its keys. A value that such a rival
 * knows is not reported as unknown.
 */
function peersOf(one: Candidate, union: Shape, plan: Plan): Candidate[] {
  const isKept = ({ shape, boxes }: Candidate): boolean => boxes.length === 0 && plan.isAsIsBarRounding(shape);
  if (!isKept(one)) return [];
  const rivals = plan.treeOf(union, "wire").rivals.flatMap((pair) => (pair.includes(one) ? pair : []));
  return rivals.filter(
    (rival) => rival !== one && isKept(rival) && keysOf(one).every((key) => keysOf(rival).includes(key)),
  );
}

function unionSearch(union: Shape, table: Table): js.Expression {
  const { routine } = table;
  const { input, plan } = routine;
  const tree = plan.treeOf(union, "wire");
  const { exact, groups, rest } = tree;
  const nothing = (): Row => table.add(js.arrow([], js.UNDEFINED));
  const rowOf = (one: Candidate): Row => {
    const isRest = union.kind === "union" && isBoxedRest(one);
    if (isRest || isCatchAllValue(one.shape)) return table.add(caughtCheck(one.shape, union, table));
    return plan.mayCatch(one.shape) ? table.rowOf(one.shape) : nothing();
  };
  const fitsInput = (one: Candidate): js.Expression => fits(one.shape, "wire", input, routine);
  const unlessPeerKnows = (one: Candidate): Row => {
    const own = rowOf(one);
    const peers = own === nothing() ? [] : peersOf(one, union, plan);
    if (peers.length === 0) return own;
    const rows = peers.map((peer) => {
      const row = js.choose(fitsInput(peer), js.literal(rowOf(peer)), js.literal(own));
      return table.add(table.check("chosenCheck", table.lambda(row)));
    });
    const scores = js.list([1, ...rows.map(() => 0)].map(js.literal));
    return table.add(table.check("closestCheck", js.list([own, ...rows].map(js.literal)), table.lambda(scores)));
  };
  const ifFits = (one: Candidate): js.Expression =>
    js.choose(fitsInput(one), js.literal(unlessPeerKnows(one)), js.UNDEFINED);
  const best = (ranking: Ranking): js.Expression => bestResult(ranking, "wire", ifFits, routine);
  const restOr = (last: js.Expression): js.Expression => js.firstDefined([...rest.map(ifFits), last]);

  const chosenBy = (choice: Choice): js.Expression => {
    if (choice.kind === "trial") return trialResult(choice, best, restOr, routine);
    if (choice.kind === "key") return chosenBy(choice.otherwise);
    const yields = hasOnlyOtherKeys(choice.keys, plan.nounOf(union), routine);
    return js.choose(yields, chosenBy(choice.then), chosenBy(choice.otherwise));
  };
  const nodeRow = (node: Node): Row => {
    if (node.kind !== "shortlist") {
      const rows = node.branches.map((branch) => nodeRow(branch.node));
      const cases = node.branches.flatMap(({ values }, index) =>
        values.flatMap((value) => [js.literal(value), rows[index]]),
      );
      const otherwise = nodeRow(node.otherwise);
      return table.add(
        node.kind === "tag"
          ? table.check("tagCheck", node.key, otherwise, ...cases)
          : table.check("tagKeyCheck", otherwise, ...cases, ...codedKeysOf(node).flatMap((key) => [key, otherwise])),
      );
    }
    const all = candidatesIn(node);
    if ([...all, ...rest].every((one) => rowOf(one) === nothing())) return nothing();
    if (all.length === 1 && rest.length === 0) return rowOf(all[0]);
    return table.add(table.check("chosenCheck", table.lambda(chosenBy(node.choice))));
  };
  const byKind = groups.map((group) =>
    js.choose(isInGroup(group, routine), js.literal(nodeRow(group.node)), js.UNDEFINED),
  );
  const { first, last } = scalarsInTurn(tree, ifFits, routine);
  const asksRest = last.length > 0 || rest.some(({ shape }) => plan.mayCatch(shape));
  const chosen = js.firstDefined([...first, ...byKind, ...(asksRest ? rest.map(ifFits) : []), ...last]);
  const isKnown = isOneOf(input, [...exact.keys()], `${plan.nounOf(union)} values`, routine);
  return table.check("chosenCheck", table.lambda(js.choose(isKnown, js.UNDEFINED, chosen)));
}
