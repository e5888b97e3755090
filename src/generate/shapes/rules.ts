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

/** Whether `wire`, which is known to be of the rules' kind, keeps them. */
export function keepsRules(rules: readonly Rule[] | undefined, wire: js.Expression, routine: Routine): js.Expression {
  const test = keepsRulesStrictly(rules, wire, routine);
  return test !== js.TRUE && routine.plan.hasChecks ? js.or(js.get(routine.unit.mode(), "isLenient"), test) : test;
}

/** The same, even where the search for issues passes over rules to get a value for the user's checks. */
export function keepsRulesStrictly(
  rules: readonly Rule[] | undefined,
  wire: js.Expression,
  routine: Routine,
): js.Expression {
  return js.and(...demandsAmong(rules).map((rule) => keeps(rule, wire, routine)));
}

/** What the rules of `shape` see of its wire value. */
export function asRuled(shape: Shape, rule: Rule, wire: js.Expression, routine: Routine): js.Expression {
  if (isTrimmed(shape.rules)) return routine.help("trimmed", wire);
  if (roundsLongIntegers(shape)) return routine.help("rounded", wire, routine.unit.textMode());
  const item = rule.keyword === "uniqueItems" && (shape.kind === "array" || shape.kind === "set") && shape.item;
  const isOfTrimmed = item && membersOf(item).some(({ rules }) => isTrimmed(rules));
  const items = isOfTrimmed ? routine.help("trimmedItems", wire) : wire;
  const kinds = item ? candidateShapesOf(item, "wire") : [];
  const isOfRounded = kinds.some(roundsLongIntegers) && !kinds.some(mayKeepLongIntegers);
  return isOfRounded ? routine.help("roundedItems", items, routine.unit.textMode()) : items;
}

/** The same for a value of any kind. One of another kind keeps a rule. */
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

/** The same for some rules of `shape`. A `bigint` that comes as a number keeps those of its digits too. */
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
  // A code point is one or two units, so most strings need no count.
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
