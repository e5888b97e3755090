// The rules of `Where`, as data. All but `trim` mean what the same keywords do in JSON Schema 2020-12.

/** A `bigint` is of the kind "number" too. */
export type RuleKind = "number" | "string" | "array";

/** In the order in which they are tested: what is cheap comes first, and bounds the rest. */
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

/** Each format with the name of its test in runtime/formats.ts. */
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

/** Any string is a password. That format only keeps the value out of issues. */
export type Format = keyof typeof FORMAT_TESTS | "password";
export const FORMATS = [...Object.keys(FORMAT_TESTS), "password"] as Format[];

type BoundKeyword = "minimum" | "maximum" | "exclusiveMinimum" | "exclusiveMaximum";

/** A bound that was written as a `bigint` has its digits here, since rules are stored as JSON. */
export type Bound = Reach & { readonly keyword: BoundKeyword; readonly value: number | string };

interface Reach {
  /**
   * Whether it holds for the number that a value stands for. So a `bigint` keeps it even where the wire has a string,
   * and `format: "int64"` is then a rule of numbers.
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

/** A rule that an input can break. */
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

/** It is a `bigint` only where a number could not hold it. */
export function limitOf({ value }: Bound): number | bigint {
  return typeof value === "number" || Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value);
}

/** The rule as a `bigint` keeps it in every spelling. */
export function byValue(rule: Rule): Rule {
  return kindOfRule(rule) === "number" ? { ...rule, isByValue: true } : rule;
}

/**
 * The rules of one `Where` as a `bigint` in it keeps them. Beside a number, a `bigint` that breaks a rule with a number
 * for its value has always been written as a string, and such a string is still read.
 */
export function ofBigints(rules: readonly Rule[], isBesideNumber: boolean): Rule[] {
  // This format is a rule of numbers too, which holds for the digits as well.
  const own = rules.filter((rule) => rule.isByValue || !isInt64([rule]));
  return own.map((rule) => (isBesideNumber && typeof rule.value === "number" ? rule : byValue(rule)));
}

/** The rule as a message shows it, such as `minimum: 1`. */
export function showRule(rule: Rule, separator = ": "): string {
  return `${rule.keyword}${separator}${isBound(rule) ? rule.value : JSON.stringify(rule.value)}`;
}

/** Each once, in the order of testing. */
export function inTestOrder(rules: readonly Rule[]): Rule[] {
  const order = Object.keys(KEYWORDS);
  const distinct = new Map(rules.map((rule) => [`${rule.keyword} ${rule.value} ${rule.isByValue}`, rule]));
  return [...distinct.values()].sort((one, other) => order.indexOf(one.keyword) - order.indexOf(other.keyword));
}

/** Whether a `Date` with these rules is a day, which the wire has without a time. */
export function isDay(rules: readonly Rule[] | undefined): boolean {
  return hasRule(rules, { keyword: "format", value: "date" });
}

export function hasRule(rules: readonly Rule[] | undefined, { keyword, value }: Rule): boolean {
  return !!rules?.some((own) => own.keyword === keyword && own.value === value);
}

export function ofTexts(rules: readonly Rule[] = []): Rule[] {
  return rules.filter((rule) => kindOfRule(rule) === "string");
}
