// The rules of `Where`, as data. All but `trim` mean what the same keywords do in JSON Schema 2020-12.

/** The kind of value that a rule applies to. A `bigint` counts as a "number". */
export type RuleKind = "number" | "string" | "array";

/** The keywords, in the order in which rules are tested. Cheap rules come first, and limit the work of later rules. */
export const KEYWORDS = {
  minimum: { of: "number", takes: "bound" },
  maximum: { of: "number", takes: "bound" },
  exclusiveMinimum: { of: "number", takes: "bound" },
  exclusiveMaximum: { of: "number", takes: "bound" },
  multipleOf: { of: "number", takes: "positive" },
  trim: { of: "string", takes: "boolean" },
  minLength: { of: "string", takes: "count" },
  maxLength: { of: "string", takes: "count" },
  format: { of: "string", takes: "format" },
  pattern: { of: "string", takes: "pattern" },
  minItems: { of: "array", takes: "count" },
  maxItems: { of: "array", takes: "count" },
  uniqueItems: { of: "array", takes: "boolean" },
} as const;

export type Keyword = keyof typeof KEYWORDS;

/** Maps each format to the name of its test in runtime/formats.ts. */
export const FORMAT_TESTS = {
  date: "isDate",
  time: "isTime",
  "date-time": "isDateTime",
  duration: "isDuration",
  email: "isEmail",
  hostname: "isHostname",
  ipv4: "isIpv4",
  ipv6: "isIpv6",
  uri: "isUri",
  uuid: "isUuid",
  int64: "isInt64",
} as const;

/** The "password" format has no test, because any string passes. It only keeps the value out of issues. */
export type Format = keyof typeof FORMAT_TESTS | "password";
export const FORMATS = [...Object.keys(FORMAT_TESTS), "password"] as Format[];

type BoundKeyword = "minimum" | "maximum" | "exclusiveMinimum" | "exclusiveMaximum";

/** A rule such as `minimum`. A `bigint` limit is stored as a string of digits, because rules are stored as JSON. */
export type Bound = Reach & { readonly keyword: BoundKeyword; readonly value: number | string };

interface Reach {
  /**
   * Whether the rule applies to the numeric value, however the wire spells it. A `bigint` must then satisfy the rule
   * even if the wire has a string such as `"5"`. With this flag, `format: "int64"` is a rule for numbers.
   */
  readonly isByValue?: true;
}

export type Rule =
  | Bound
  | (Reach &
      (
        | { readonly keyword: "multipleOf" | `${"min" | "max"}${"Length" | "Items"}`; readonly value: number }
        | { readonly keyword: "format"; readonly value: Format }
        | { readonly keyword: "pattern"; readonly value: string }
        | { readonly keyword: "trim"; readonly value: true }
        | { readonly keyword: "uniqueItems"; readonly value: true }
      ));

/** A rule that an input can break, which is any rule but `trim` and `format: "password"`. */
export type Demand =
  | Exclude<Rule, { keyword: "format" | "trim" }>
  | (Reach & { readonly keyword: "format"; readonly value: keyof typeof FORMAT_TESTS });

export function demandsAmong(rules: readonly Rule[] = []): Demand[] {
  return rules.filter((rule): rule is Demand => rule.keyword !== "trim" && !isPassword([rule]));
}

export function isTrimmed(rules: readonly Rule[] | undefined): boolean {
  return hasRule(rules, { keyword: "trim", value: true });
}

export function isPassword(rules: readonly Rule[] | undefined): boolean {
  return hasRule(rules, { keyword: "format", value: "password" });
}

export function isInt64(rules: readonly Rule[] | undefined): boolean {
  return hasRule(rules, { keyword: "format", value: "int64" });
}

export function kindOfRule({ keyword, isByValue }: Rule): RuleKind {
  return isByValue ? "number" : KEYWORDS[keyword].of;
}

export function isBound(rule: Rule): rule is Bound {
  return KEYWORDS[rule.keyword].takes === "bound";
}

/** Returns the limit of a bound. The result is a `bigint` only if a number could not hold it exactly. */
export function limitOf({ value }: Bound): number | bigint {
  return typeof value === "number" || Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value);
}

/** Makes a numeric rule apply to a `bigint` in every wire spelling, strings included. Other rules are unchanged. */
export function byValue(rule: Rule): Rule {
  return kindOfRule(rule) === "number" ? { ...rule, isByValue: true } : rule;
}

/**
 * Adapts the rules of a `Where` to a `bigint` inside it, so that they apply to its numeric value.
 *
 * The exception is a rule whose limit is a number, if the union also has a number. In
 * `Where<number | bigint, { minimum: 1 }>`, `0n` has always been written as `"0"`, so that string is still read.
 */
export function ofBigints(rules: readonly Rule[], isBesideNumber: boolean): Rule[] {
  // Drop the string version of `format: "int64"`. Its numeric version already covers a string of digits.
  const own = rules.filter((rule) => rule.isByValue || !isInt64([rule]));
  return own.map((rule) => (isBesideNumber && typeof rule.value === "number" ? rule : byValue(rule)));
}

/** Formats a rule for a message, such as `minimum: 1`. */
export function showRule(rule: Rule, separator = ": "): string {
  return `${rule.keyword}${separator}${isBound(rule) ? rule.value : JSON.stringify(rule.value)}`;
}

/** Returns the rules without duplicates, in the order in which they are tested. */
export function inTestOrder(rules: readonly Rule[]): Rule[] {
  const order = Object.keys(KEYWORDS);
  const distinct = new Map(rules.map((rule) => [`${rule.keyword} ${rule.value} ${rule.isByValue}`, rule]));
  return [...distinct.values()].sort((one, other) => order.indexOf(one.keyword) - order.indexOf(other.keyword));
}

/** Tells whether a `Date` with these rules is a day, which the wire has without a time. */
export function isDay(rules: readonly Rule[] | undefined): boolean {
  return hasRule(rules, { keyword: "format", value: "date" });
}

export function hasRule(rules: readonly Rule[] | undefined, { keyword, value }: Rule): boolean {
  return !!rules?.some((own) => own.keyword === keyword && own.value === value);
}

export function ofTexts(rules: readonly Rule[] = []): Rule[] {
  return rules.filter((rule) => kindOfRule(rule) === "string");
}
