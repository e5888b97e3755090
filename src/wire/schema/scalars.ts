import { isBound, kindOfRule, limitOf, ofTexts, type Bound, type Rule } from "../../ir/rules";
import type { Literal } from "../../ir/shape";
import type { JsonSchema } from "../../runtime/json-schema";
import { decimalOf } from "../../runtime/rules";
import type { BigintForm, PrimitiveForm, Scalar } from "../form";
import { patternOf, type Reach } from "./patterns";

/** Thrown if the program's type contains something that `JSON.stringify` loses or throws on. */
export class NoJsonForm extends Error {}

/** Does not match groups of four, because V8 records each repetition of a group and overflows its stack at 4 MB. */
const BASE64 = "^[A-Za-z0-9+/]*={0,2}$";
/** Does not limit the number of digits, because the limit is above RE2's highest count. */
const DIGITS = "^-?\\d+$";

export function scalarSchema(form: Scalar): JsonSchema | false {
  const text = (keywords: JsonSchema): JsonSchema => withRules({ type: "string", ...keywords }, ofTexts(form.rules));
  switch (form.kind) {
    case "literal":
      return enumSchemas([form.value])[0];
    case "string":
    case "number":
    case "int":
      return primitiveSchema(form, "wide");
    case "bigint":
      return bigintSchema(form);
    case "date":
      return text({ format: "date-time" });
    case "url":
      return text({ format: "uri" });
    case "bytes":
      return text({ contentEncoding: "base64", pattern: BASE64 });
    case "absent":
      return false;
    case "instance":
      throw new NoJsonForm(form.of);
  }
}

/**
 * Returns the schema of a `bigint`. JSON Schema cannot bound the value of a string or constrain the digits of a number,
 * so such rules are left out.
 */
function bigintSchema({ only, bare, rules = [] }: BigintForm): JsonSchema | false {
  if (bare !== "written") {
    if (only) return enumSchemas(only)[0] ?? false;
    const own = rules.filter((rule) => kindOfRule(rule) === "string" || rule.keyword === "format");
    return withRules({ type: "string", pattern: DIGITS }, own);
  }
  const numbers = only?.map(Number);
  if (numbers?.every(Number.isSafeInteger)) return enumSchemas(numbers)[0] ?? false;
  return withRules(
    { type: "integer" },
    rules.filter((rule) => kindOfRule(rule) === "number"),
  );
}

function primitiveSchema({ kind, templates = [], except = [], rules = [] }: PrimitiveForm, reach: Reach): JsonSchema {
  const patterns = templates.map((template): Rule => ({ keyword: "pattern", value: patternOf(template, reach) }));
  const schema = withRules({ type: kind === "int" ? "integer" : kind }, [...patterns, ...rules]);
  const values = except.flatMap((one) => (one.kind === "literal" ? [one.value] : []));
  const others = [
    ...(values.length > 0 ? [{ enum: values }] : []),
    // Ajv's strict mode refuses the type `number` inside the type `integer`.
    ...except.flatMap((one) =>
      one.kind === "literal" ? [] : primitiveSchema(kind === "int" ? { ...one, kind } : one, "narrow"),
    ),
  ];
  return others.length === 0 ? schema : { ...schema, not: others.length === 1 ? others[0] : { anyOf: others } };
}

/** Returns one schema for each JSON type among the values, because model vendors require a `type` on every schema. */
export function enumSchemas(values: readonly Literal[]): JsonSchema[] {
  const typeOf = (value: Literal): string => (value === null ? "null" : typeof value);
  return [...new Set(values.map(typeOf))].map((type) => {
    const own = [...new Set(values)].filter((value) => typeOf(value) === type);
    if (type === "null" || (type === "boolean" && own.length === 2)) return { type };
    return own.length === 1 ? { type, const: own[0] } : { type, enum: own };
  });
}

/**
 * Adds rules to a schema. If a bound occurs twice, the tighter value wins. Any other repeated keyword goes in `allOf`.
 */
export function withRules(schema: JsonSchema, rules: readonly Rule[] = []): JsonSchema {
  const result = { ...schema };
  for (const { keyword, value } of rules.flatMap((rule) => (isBound(rule) ? asNumber(rule) : rule))) {
    // JSON Schema has no such keyword.
    if (keyword === "trim") continue;
    const earlier = result[keyword];
    if (earlier === undefined || earlier === value) result[keyword] = value;
    else if (/min/i.test(keyword)) result[keyword] = Math.max(Number(earlier), Number(value));
    else if (/max/i.test(keyword)) result[keyword] = Math.min(Number(earlier), Number(value));
    else result.allOf = [...((result.allOf as JsonSchema[]) ?? []), { type: schema.type, [keyword]: value }];
  }
  return result;
}

/** Converts a `bigint` bound to a number. Rounding only loosens the bound, so the schema refuses no valid value. */
function asNumber(rule: Bound): Rule[] {
  const limit = limitOf(rule);
  if (typeof limit === "number") return [{ keyword: rule.keyword, value: limit }];
  const isLower = /min/i.test(rule.keyword);
  const nearest = Number(limit);
  if (!Number.isFinite(nearest)) return [];
  // A validator with exact arithmetic uses the printed digits of the number, so compare those digits with the limit.
  const [digits, power] = decimalOf(nearest).map(BigInt);
  const printed = digits * 10n ** power;
  const slack = (isLower ? printed > limit : printed < limit) ? Math.abs(nearest) * Number.EPSILON : 0;
  return [isLower ? { keyword: "minimum", value: nearest - slack } : { keyword: "maximum", value: nearest + slack }];
}
