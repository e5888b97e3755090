// Builds each shape's check for the search for issues. A check must find a fault exactly where the reader refuses.
import { isAnything, takesUndefined } from "../../ir/normal/members";
import { nullableOf } from "../../ir/normal/nullable";
import type { CodecShape, MapShape, Shape } from "../../ir/normal/shape";
import {
  candidatesOf,
  containerOf,
  readsNullAsUndefined,
  repeatedItem,
  slotsOf,
  type ListShape,
  type Slot,
} from "../../ir/normal/sides";
import { valueSteps, type ValueStep } from "../../ir/normal/steps";
import { isTrimmed, type Demand, type Rule } from "../../ir/rules";
import type { BuiltInShape } from "../../ir/shape";
import { isSoleTag } from "../../runtime/value-checks";
import * as js from "../code/js";
import { Routine } from "../routines/routine";
import { isArray } from "../shapes/access";
import { keyFromText } from "../shapes/collections";
import { convert, readBuiltIn, readUnchecked } from "../shapes/convert";
import { fits } from "../shapes/fits";
import { hasLength } from "../shapes/items";
import { valueForRule, keepsRules, keepsRulesOf } from "../shapes/rules";
import { fitsScalar } from "../shapes/scalars";
import { resultKeeps, rulesAt } from "../shapes/steps";
import { asUnknownCase, coded, enumValuesOf } from "./codes";
import { enumNameOf, expectationOf, ruleExpectation } from "./expectations";
import { recordCheck } from "./records";
import { takesPassword } from "./secrets";
import { mismatchRow, type Row, type Table, type Use } from "./table";
import { unionCheck } from "./unions";
import { afterFailedChecks, withUserChecks } from "./user-checks";

export function depthExpectation({ plan }: Routine): string {
  return `at most ${plan.maxDepth} levels of nesting (maxDepth)`;
}

/**
 * Tells whether a refused value is always wrong as a whole, and for the same reason. That holds for a shape without
 * containers, codecs or rules, such as `"a" | number`.
 */
export function isFlat(shape: Shape): boolean {
  return candidatesOf(shape, "wire").every(
    (one) => !containerOf(one.shape, "wire") && one.shape.kind !== "codec" && !one.shape.rules,
  );
}

export function checkOf(shape: Shape, table: Table): js.Expression {
  const { routine } = table;
  const { plan } = routine;
  let check = inTurn(
    valueSteps(shape).map((step) => stepCheck(step, shape, table)),
    table,
  );
  check = withUserChecks(shape, check, table);
  if (takesPassword(shape)) check = table.check("secretCheck", check);
  if (plan.countsDepth(shape)) {
    // The faults inside get their codes first, so that only the depth fault itself gets the code `maxDepth`.
    const inside = table.add(coded(check, table, "type"));
    const limited = table.check("depthCheck", inside, plan.cycleOf(shape), plan.maxDepth, depthExpectation(routine));
    check = coded(limited, table, "maxDepth", plan.maxDepth);
  }
  return plan.isMemoized(shape) ? table.check("onceCheck", table.add(check)) : check;
}

/**
 * Combines checks so that only the first failing one reports. So the items of a list that is too long are not checked.
 */
function inTurn(checks: readonly js.Expression[], table: Table): js.Expression {
  return checks.length === 1 ? checks[0] : table.check("serialCheck", ...checks.map((check) => table.add(check)));
}

function stepCheck(step: ValueStep, shape: Shape, table: Table): js.Expression {
  const { routine } = table;
  const { input } = routine;
  const expecting = (expected: string, test: js.Expression): js.Expression =>
    table.check("valueCheck", table.lambda(test), expected);
  const keeping = (rule: Demand, test: js.Expression): js.Expression =>
    coded(expecting(ruleExpectation(rule), test), table, rule.keyword, rule.value);
  const resultOf = (builtIn: BuiltInShape, rule: Rule): js.Expression =>
    readBuiltIn(builtIn, valueForRule(shape, rule, input, routine), routine);
  switch (step.code) {
    case "rule":
      return keeping(
        step.rule,
        keepsRulesOf(shape, [step.rule], valueForRule(shape, step.rule, input, routine), routine),
      );
    case "holes": {
      const isHollow = js.and(isArray(input, routine), routine.help("isHollow", input));
      return expecting("an array with at most a million holes", js.not(isHollow));
    }
    case "known-case": {
      const isOfType = fitsScalar({ ...step.shape, except: undefined }, "wire", input, routine);
      const test = js.or(js.not(isOfType), fitsScalar(step.shape, "wire", input, routine));
      return expecting(`${expectationOf(shape)} that no other case has as its tag`, test);
    }
    case "type": {
      // The rules on a built-in's result are separate steps, so this step tests only that the value can be read.
      const [rule] = rulesAt(shape, "result");
      if (shape.kind !== "builtIn" || !rule) return typeCheck(shape, table);
      return expecting(expectationOf(shape), js.not(js.is(resultOf(shape, rule), undefined)));
    }
    case "result": {
      if (shape.kind === "builtIn")
        return keeping(step.rule, keepsRules([step.rule], resultOf(shape, step.rule), routine));
      const result = routine.readByCodec((shape as CodecShape).codec, valueForRule(shape, step.rule, input, routine));
      return keeping(step.rule, resultKeeps(step.rule, input, result, routine));
    }
  }
}

function isOneTag(shape: Shape): boolean {
  const tags = candidatesOf(shape, "wire").map((one) =>
    one.shape.kind === "literal" ? one.shape.spellings[0] : undefined,
  );
  return isSoleTag([...new Set(tags)]);
}

function wholeCheck(shape: Shape, table: Table): js.Expression {
  const { routine } = table;
  const expected = expectationOf(shape);
  const values = candidatesOf(shape, "wire").flatMap(({ shape: one }) =>
    one.kind === "literal" && !one.rules ? one.spellings : [undefined],
  );
  if (
    !shape.rules &&
    !values.includes(undefined) &&
    values.map((value) => JSON.stringify(value)).join(" | ") === expected
  )
    return table.check("literalsCheck", js.list(values.map(js.literal)), enumNameOf(shape));
  const { input } = routine;
  const isUnread = shape.checks && js.is(readUnchecked(shape, input, routine), undefined);
  const isAbsent = takesUndefined(shape) ? js.is(input, undefined) : js.FALSE;
  return table.check(
    "valueCheck",
    table.lambda(isUnread ? js.or(isAbsent, js.not(isUnread)) : fits(shape, "wire", input, routine)),
    expected,
    enumNameOf(shape),
    isOneTag(shape) || undefined,
  );
}

/** Like `wholeCheck`, but emits the check as a named function, which all the tables of a module can share. */
function sharedWholeCheck(shape: Shape, { routine: { unit, plan } }: Table): js.Identifier {
  return unit.functionFor(
    shape,
    sharedWholeCheck,
    () => `check${plan.nounOf(shape)}`,
    (id) => {
      const routine = new Routine(unit, ["wire", "at", "key"]);
      const about = [expectationOf(shape), enumNameOf(shape), isOneTag(shape) || undefined];
      const given = about.slice(0, about.findLastIndex(Boolean) + 1).map(js.literal);
      const report = js.run(routine.help("report", ...routine.params, ...given));
      return routine.declaration(id, js.when(js.not(fits(shape, "wire", routine.input, routine)), [report]));
    },
  );
}

function typeCheck(shape: Shape, table: Table): js.Expression {
  const { routine } = table;
  const asEnum = (check: js.Expression): js.Expression => asUnknownCase(check, enumValuesOf(shape), table);
  if (isFlat(shape)) {
    const isShared = routine.plan.shared.common.has(shape) && !shape.checks;
    // Unrolling needs to know what each check does, so the shared function is recorded as doing the same as `own`.
    const own = wholeCheck(shape, table);
    const whole = asEnum(isShared ? table.standsFor(table.callOf(own)!, sharedWholeCheck(shape, table)) : own);
    return shape.kind === "union" || shape.kind === "unboxed" ? afterFailedChecks(shape, whole, table) : whole;
  }
  switch (shape.kind) {
    case "codec": {
      // The codec may spell its keys as this converter would, or leave them as they are.
      const slots = (["wire", "program"] as const).flatMap((side) => slotsOf(shape.replaces ?? shape, side));
      const tags = new Set(slots.flatMap((slot) => (isOneTag(slot.shape) ? slot.keys : [])));
      const codec = routine.unit.reporting
        ? routine.help("quietCodec", routine.codec(shape.codec))
        : routine.codec(shape.codec);
      const asked = coded(table.check("codecCheck", codec, expectationOf(shape), ...tags), table, "codec");
      const own = isTrimmed(shape.rules) ? table.check("trimmedCheck", asked) : asked;
      return inTurn(shape.isRestricted ? [own, wholeCheck(shape, table)] : [own], table);
    }
    case "record":
      return recordCheck(shape, table);
    case "map":
      return shape.pair ? pairsCheck(shape, table) : textMapCheck(shape, table);
    case "array":
    case "tuple":
    case "set":
      return listCheck(shape, table);
    case "union":
    case "unboxed":
      return nullableOf(shape)
        ? nullableCheck(shape, table)
        : afterFailedChecks(shape, unionCheck(shape, table), table);
    case "literal":
    case "primitive":
    case "template":
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "builtIn":
    case "instance":
    case "catch":
      return asEnum(wholeCheck(shape, table));
  }
}

/** Builds the check for a type such as `User | null`. The issue for a value that is no object also mentions `null`. */
export function nullableCheck(shape: Shape, table: Table): js.Expression {
  const { core, nullish } = nullableOf(shape)!;
  const isObjectsOnly = candidatesOf(core, "wire").every((one) => containerOf(one.shape, "wire"));
  const scalarRow = isObjectsOnly ? mismatchRow(expectationOf(shape), table) : undefined;
  const refused = [null, undefined].filter((value) => !nullish.includes(value));
  return table.check("nullishCheck", table.inPlace(core), scalarRow, ...refused.map(js.literal));
}

/** Returns the row that checks an item or a field. The slot may allow absence or `null` where its type does not. */
export function slotRow({ shape, optional, readsNull }: Omit<Slot, "keys">, table: Table): Row {
  const { routine } = table;
  const row = table.rowOf(shape);
  if (!optional && !readsNull) return row;
  const isAbsent = readsNull ? js.isNullish(routine.input) : js.is(routine.input, undefined);
  const takesAbsence = optional ? js.TRUE : fits(shape, "wire", js.UNDEFINED, routine);
  return table.add(
    table.check("chosenCheck", table.lambda(js.choose(js.and(isAbsent, takesAbsence), js.UNDEFINED, js.literal(row)))),
  );
}

export function listCheck(list: ListShape, table: Table): js.Expression {
  const { routine } = table;
  const itemRow = (shape: Shape): Row =>
    slotRow({ shape, optional: false, readsNull: readsNullAsUndefined(shape) }, table);
  const rows = (all: readonly Row[]): js.Expression => js.list(all.map(js.literal));
  const repeated = repeatedItem(list);
  const check =
    list.kind === "tuple"
      ? table.check(
          "tupleCheck",
          table.lambda(hasLength(list, routine)),
          expectationOf(list),
          rows(slotsOf(list, "wire").map((slot) => slotRow(slot, table))),
          repeated && itemRow(repeated),
          list.trailing.length > 0 ? rows(list.trailing.map(itemRow)) : undefined,
        )
      : table.check(
          "arrayCheck",
          readsNullAsUndefined(repeated!) ? itemRow(repeated!) : itemCheck(repeated!, table),
          list.kind === "map" ? expectationOf(list) : undefined,
        );
  if (repeated && isAnything(repeated) && list.kind === "array")
    return table.check("valueCheck", table.lambda(hasLength(list, routine)), "an array");
  return check;
}

/**
 * Builds the check for a list's items. Most of a large input is list items, and most of them are valid. So an as-is
 * record gets its quick test first, and the slower check runs only if that test fails.
 */
function itemCheck(item: Shape, table: Table): Use {
  const { routine } = table;
  const { plan } = routine;
  const check = table.inPlace(item);
  const isQuick =
    table.checkOf === checkOf && item.kind === "record" && plan.isAsIs(item, "wire") && !plan.cycleOf(item);
  return isQuick ? table.check("testedCheck", table.lambda(fits(item, "wire", routine.input, routine)), check) : check;
}

function pairsCheck(map: MapShape, table: Table): js.Expression {
  const { routine } = table;
  const [isKey, read] = [fits, convert].map((task) => table.lambda(task(map.key, "wire", routine.input, routine)));
  return inTurn([listCheck(map, table), table.check("pairKeysCheck", isKey, read)], table);
}

export function textMapCheck(map: MapShape, table: Table): js.Expression {
  const { routine } = table;
  const keyOf = table.lambda(keyFromText(map, routine.input, routine));
  const read = table.lambda(convert(map.key, "wire", routine.input, routine));
  const check = table.check("textMapCheck", keyOf, table.rowOf(map.key), read, table.rowOf(map.value));
  return inTurn(routine.plan.coerces ? [routine.module.helper("checkNoFile"), check] : [check], table);
}
