// The rules of `Where`, as data. All but `trim` mean what the same keywords do in JSON Schema 2020-12.

export type RuleKind = "number" | "string" | "array";

/** In the order in which they are tested: what is cheap comes first, and bounds the rest. */
export const KEYWORDS = {
  minimum: { of: "number", takes: "number" },
  maximum: { of: "number", takes: "number" },
  exclusiveMinimum: { of: "number", takes: "number" },
  exclusiveMaximum: { of: "number", takes: "number" },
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
} as const;

/** Any string is a password. That format only keeps the value out of issues. */
export type Format = keyof typeof FORMAT_TESTS | "password";
export const FORMATS = [...Object.keys(FORMAT_TESTS), "password"] as Format[];

export type Rule =
  | { readonly keyword: Exclude<Keyword, "format" | "pattern" | "trim" | "uniqueItems">; readonly value: number }
  | { readonly keyword: "format"; readonly value: Format }
  | { readonly keyword: "pattern"; readonly value: string }
  | { readonly keyword: "trim"; readonly value: true }
  | { readonly keyword: "uniqueItems"; readonly value: true };

/** A rule that an input can break. */
export type Demand =
  | Exclude<Rule, { keyword: "format" | "trim" }>
  | { readonly keyword: "format"; readonly value: keyof typeof FORMAT_TESTS };

export function demandsAmong(rules: readonly Rule[] = []): Demand[] {
  return rules.filter((rule): rule is Demand => rule.keyword !== "trim" && !isPassword([rule]));
}

export function isTrimmed(rules: readonly Rule[] | undefined): boolean {
  return hasRule(rules, { keyword: "trim", value: true });
}

export function isPassword(rules: readonly Rule[] | undefined): boolean {
  return hasRule(rules, { keyword: "format", value: "password" });
}

export function kindOfRule({ keyword }: Rule): RuleKind {
  return KEYWORDS[keyword].of;
}

/** Each once, in the order of testing. */
export function inTestOrder(rules: readonly Rule[]): Rule[] {
  const order = Object.keys(KEYWORDS);
  const distinct = new Map(rules.map(({ keyword, value }) => [`${keyword} ${value}`, { keyword, value } as Rule]));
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
