import { BIGINT_PATTERN } from "../runtime/bigints";
import * as formats from "../runtime/formats";
import { areUnique, codePointsIn, isMultipleOf } from "../runtime/rules";
import { FORMAT_TESTS, kindOfRule, limitOf, type Rule } from "./rules";

/**
 * Tells whether a wire value that is known at compile time satisfies a rule, as generated code would at run time. A
 * rule passes any value of another kind, so `minLength` passes a number. A string satisfies `trim` if trimming would
 * not change it.
 */
export function keepsRule(rule: Rule, given: unknown): boolean {
  const wire = rule.isByValue && typeof given === "string" && BIGINT_PATTERN.test(given) ? BigInt(given) : given;
  if (kindOfRule(rule) !== (Array.isArray(wire) ? "array" : typeof wire === "bigint" ? "number" : typeof wire))
    return true;
  const [number, text, items] = [wire as number | bigint, wire as string, wire as unknown[]];
  switch (rule.keyword) {
    case "minimum":
      return number >= limitOf(rule);
    case "maximum":
      return number <= limitOf(rule);
    case "exclusiveMinimum":
      return number > limitOf(rule);
    case "exclusiveMaximum":
      return number < limitOf(rule);
    case "multipleOf":
      return isMultipleOf(number, rule.value);
    case "trim":
      return text === text.trim();
    case "minLength":
      return codePointsIn(text) >= rule.value;
    case "maxLength":
      return codePointsIn(text) <= rule.value;
    case "format":
      return rule.value === "password" || formats[FORMAT_TESTS[rule.value]](text);
    case "pattern":
      return new RegExp(rule.value, "u").test(text);
    case "minItems":
      return items.length >= rule.value;
    case "maxItems":
      return items.length <= rule.value;
    case "uniqueItems":
      return areUnique(items);
  }
}
