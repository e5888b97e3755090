import * as formats from "../runtime/formats";
import { areUnique, codePointsIn, isMultipleOf } from "../runtime/rules";
import { FORMAT_TESTS, kindOfRule, type Rule } from "./rules";

/**
 * What generated code would find of a wire value that is known at compile time. A value of another kind keeps the rule,
 * and a string keeps `trim` where that would not change it.
 */
export function keepsRule(rule: Rule, wire: unknown): boolean {
  if (kindOfRule(rule) !== (Array.isArray(wire) ? "array" : typeof wire)) return true;
  const [number, text, items] = [wire as number, wire as string, wire as unknown[]];
  switch (rule.keyword) {
    case "minimum":
      return number >= rule.value;
    case "maximum":
      return number <= rule.value;
    case "exclusiveMinimum":
      return number > rule.value;
    case "exclusiveMaximum":
      return number < rule.value;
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
