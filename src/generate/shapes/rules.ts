import { builtInOf } from "../../ir/built-ins";
import { isInFamily } from "../../ir/families";
import { groupsOf } from "../../ir/groups";
import { mayKeepLongIntegers, roundsLongIntegers } from "../../ir/normal/long-integers";
import { membersOf } from "../../ir/normal/members";
import type { Shape } from "../../ir/normal/shape";
import { candidateShapesOf } from "../../ir/normal/sides";
import {
  demandsAmong,
  FORMAT_TESTS,
  isTrimmed,
  kindOfRule,
  limitOf,
  ofTexts,
  type Bound,
  type Demand,
  type Rule,
  type RuleKind,
} from "../../ir/rules";
import * as js from "../code/js";
import type { Routine } from "../routines/routine";
import { isArray } from "./access";

/**
 * Builds a test that `wire` keeps the rules. `wire` must be known to be of their kind, such as a string for
 * `minLength`. The test always passes in the lenient mode of runtime/user-checks.ts.
 */
export function keepsRules(rules: readonly Rule[] | undefined, wire: js.Expression, routine: Routine): js.Expression {
  const test = keepsRulesStrictly(rules, wire, routine);
  return test !== js.TRUE && routine.plan.hasChecks ? js.or(js.get(routine.unit.mode(), "isLenient"), test) : test;
}

/** Like `keepsRules`, but also applies in the lenient mode, which skips rules to get a value for the user's checks. */
export function keepsRulesStrictly(
  rules: readonly Rule[] | undefined,
  wire: js.Expression,
  routine: Routine,
): js.Expression {
  return js.and(...demandsAmong(rules).map((rule) => keeps(rule, wire, routine)));
}

/** Builds the value that `rule` is tested on: the wire value, after any trimming or rounding that `shape` does. */
export function valueForRule(shape: Shape, rule: Rule, wire: js.Expression, routine: Routine): js.Expression {
  if (isTrimmed(shape.rules)) return routine.help("trimmed", wire);
  if (roundsLongIntegers(shape)) return routine.help("rounded", wire, routine.unit.textMode());
  const item = rule.keyword === "uniqueItems" && (shape.kind === "array" || shape.kind === "set") && shape.item;
  const isOfTrimmed = item && membersOf(item).some(({ rules }) => isTrimmed(rules));
  const items = isOfTrimmed ? routine.help("trimmedItems", wire) : wire;
  const kinds = item ? candidateShapesOf(item, "wire") : [];
  const isOfRounded = kinds.some(roundsLongIntegers) && !kinds.some(mayKeepLongIntegers);
  return isOfRounded ? routine.help("roundedItems", items, routine.unit.textMode()) : items;
}

/** Like `keepsRules`, but for a value of any kind. A value of another kind passes, so a number keeps `minLength`. */
export function keepsRulesOfItsKind(
  rules: readonly Rule[] | undefined,
  wire: js.Expression,
  routine: Routine,
): js.Expression {
  const tests = groupsOf(rules ?? [], kindOfRule).map((group) => {
    return js.or(js.not(isOfKind(kindOfRule(group[0]), wire, routine)), keepsRules(group, wire, routine));
  });
  return js.and(...tests);
}

export function isOfKind(kind: RuleKind, value: js.Expression, routine: Routine): js.Expression {
  if (kind === "number") return js.or(js.isType(value, "number"), js.isType(value, "bigint"));
  return kind === "array" ? isArray(value, routine) : js.isType(value, kind);
}

/**
 * Like `keepsRulesOfItsKind`, for some rules of `shape`. If a `bigint` comes as a number, its digits must also keep the
 * string rules.
 */
export function keepsRulesOf(
  shape: Shape,
  rules: readonly Rule[] = [],
  wire: js.Expression,
  routine: Routine,
): js.Expression {
  // A `number` takes no `bigint`, so its rules need not be ready for one.
  if (isInFamily(shape, "exact", "wide") && rules.every((rule) => kindOfRule(rule) === "number") && rules.length > 0)
    return js.or(js.not(js.isType(wire, "number")), keepsRules(rules, wire, routine));
  if (shape.kind !== "builtIn" || !builtInOf(shape).readsNumbers) return keepsRulesOfItsKind(rules, wire, routine);
  const ofDigits = ofTexts(rules);
  const isNumeric = isOfKind("number", wire, routine);
  const digits =
    ofDigits.length === 0 ? wire : js.choose(isNumeric, js.call(routine.module.global("String"), wire), wire);
  return js.and(
    keepsRulesOfItsKind(
      rules.filter((rule) => !ofDigits.includes(rule)),
      wire,
      routine,
    ),
    keepsRulesOfItsKind(ofDigits, digits, routine),
  );
}

function limit(rule: Bound, routine: Routine): js.Expression {
  const value = limitOf(rule);
  return typeof value === "number" ? js.literal(value) : routine.module.bigint(rule.keyword, value);
}

function keeps(rule: Demand, wire: js.Expression, routine: Routine): js.Expression {
  const length = js.get(wire, "length");
  const isAtLeast = (count: js.Expression, least: number): js.Expression =>
    least === 0 ? js.TRUE : js.binary(count, ">=", js.literal(least));
  const isAtMost = (count: js.Expression, most: number): js.Expression => js.binary(count, "<=", js.literal(most));
  // A code point is one or two UTF-16 units, so `length` decides for most strings without counting code points.
  const codePoints = (): js.Expression => routine.help("codePointsIn", wire);
  switch (rule.keyword) {
    case "minimum":
      return js.compare(wire, ">=", limit(rule, routine));
    case "maximum":
      return js.compare(wire, "<=", limit(rule, routine));
    case "exclusiveMinimum":
      return js.compare(wire, ">", limit(rule, routine));
    case "exclusiveMaximum":
      return js.compare(wire, "<", limit(rule, routine));
    case "multipleOf":
      return routine.help("isMultipleOf", wire, js.literal(rule.value));
    case "minLength":
      return rule.value < 2
        ? isAtLeast(length, rule.value)
        : js.or(isAtLeast(length, 2 * rule.value - 1), isAtLeast(codePoints(), rule.value));
    case "maxLength":
      return js.or(
        isAtMost(length, rule.value),
        js.and(isAtMost(length, 2 * rule.value), isAtMost(codePoints(), rule.value)),
      );
    case "format":
      return routine.help(FORMAT_TESTS[rule.value], wire);
    case "pattern":
      return js.method(routine.module.pattern(rule.value), "test", wire);
    case "minItems":
      return isAtLeast(length, rule.value);
    case "maxItems":
      return isAtMost(length, rule.value);
    case "uniqueItems":
      return routine.help("areUnique", wire);
  }
}
