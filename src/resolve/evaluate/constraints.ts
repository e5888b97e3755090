// Evaluates the markers `Where` and `Default`.
import * as problems from "../../diagnostics/constraint-problems";
import { defaultNotAValue } from "../../diagnostics/default-problems";
import type { Problem } from "../../diagnostics/diagnostic";
import { isFileName } from "../../ir/built-ins";
import type { Origin } from "../../ir/origin";
import { FORMATS, KEYWORDS, kindOfRule, ofBigints, type Keyword, type Rule, type RuleKind } from "../../ir/rules";
import type { Data } from "../../ir/shape";
import { blocked, casesOf, failed } from "../types/create";
import { Refusal, unlessCyclic } from "../types/interruptions";
import { domainOf, isEmpty, ITERATOR } from "../types/members";
import { hasMarker } from "../types/open-tags";
import type { Case, KeyMark, LiteralType, Property, Type } from "../types/type";
import { bothMarks, conflictOf, keyMarkOf, mark } from "../types/union";
import { faultOfPattern } from "./patterns";

export function withFieldMark(type: Type, key: KeyMark): Type {
  const inner = keyMarkOf(type);
  return (inner && conflictOf(inner, key)) ?? mark(type, { key: bothMarks(key, inner) });
}

export function withDefault([type, written]: readonly Type[], origin: Origin): Type {
  const stopped = blocked("Default", [written]);
  if (stopped) return stopped;
  const value = dataOf(written, []);
  if (value === undefined) return failed(defaultNotAValue(), origin);
  return withFieldMark(type, { names: [], default: { subject: type, type: written, value, origin }, origin });
}

/**
 * Returns the only value of a type such as `{ a: 1 }`, or `undefined` if it does not have exactly one. `around` has the
 * ids of the enclosing types, to detect a type that contains itself.
 */
function dataOf(type: Type, around: readonly string[]): Data | undefined {
  if (around.includes(type.id)) return undefined;
  const inner = (part: Type): Data | undefined => dataOf(part, [...around, type.id]);
  if (type.kind === "literal") return typeof type.value === "bigint" ? { bigint: String(type.value) } : type.value;
  if (type.kind === "list") {
    const items = type.elements().map((element) => (element.arity === "required" ? inner(element.type) : undefined));
    return items.every((item) => item !== undefined) ? { items } : undefined;
  }
  if (type.kind !== "object" || type.declared?.as === "builtin") return undefined;
  const { properties, indexes, signatures, failure } = type.members();
  if (indexes.length + signatures.length > 0 || failure) return undefined;
  const entries = [...properties].map(
    ([name, field]) => [name, field.optional || field.key.kind === "symbol" ? undefined : inner(field.type())] as const,
  );
  return entries.every((entry): entry is [string, Data] => entry[1] !== undefined) ? { entries } : undefined;
}

export function where([type, written]: readonly Type[], origin: Origin): Type {
  const stopped = blocked("Where", [written]);
  if (stopped) return stopped;
  if (written.kind !== "object" || written.members().indexes.length > 0)
    return failed(problems.rulesNotARecord(), origin);
  const rules = [...written.members().properties].flatMap(([name, field]) => ruleOf(name, field, type));
  if (rules.length === 0) return type;
  const hasNumber = casesOf(type).some((member) => mayBe(member, "number"));
  return mark(type, (member) => {
    const added = (isBigint(member) ? ofBigints(rules, hasNumber) : rules)
      .filter((rule) => mayHave(member, rule))
      .map((rule) => ({ rule, overCodec: member.codec?.name }));
    return added.length > 0 ? { rules: [...(member.rules ?? []), ...added] } : {};
  });
}

function ruleOf(name: string, field: Property, subject: Type): Rule[] {
  const refusal = (problem: Problem): Refusal => new Refusal(failed(problem, field.origin));
  if (!Object.hasOwn(KEYWORDS, name)) throw refusal(problems.unknownRule(name));
  const keyword = name as Keyword;
  const type = field.type();
  if (type.kind === "failed") throw new Refusal(type);
  const value = type.kind === "literal" && !field.optional ? type.value : undefined;
  if (!takes(keyword, value)) throw refusal(problems.badRuleValue(keyword));
  const fault = keyword === "pattern" ? faultOfPattern(type as LiteralType) : undefined;
  if (fault) throw refusal(fault);
  if (keyword === "trim" && value && casesOf(subject).some(isNamedText)) throw refusal(problems.trimmedEnum());
  const rule = { keyword, value: typeof value === "bigint" ? String(value) : value } as Rule;
  // The format `int64` applies to numbers as well as to strings of digits.
  const rules: Rule[] = keyword === "format" && value === "int64" ? [rule, { ...rule, isByValue: true }] : [rule];
  if (!casesOf(subject).some((member) => rules.some((one) => mayHave(member, one))))
    throw refusal(problems.ruleFitsNothing(keyword));
  return value === false ? [] : rules;
}

function isBigint(member: Case): boolean {
  return !member.codec && domainOf(member) === "bigint";
}

/**
 * Tells whether a rule can apply to a member. A `bigint` takes string rules for its digits, and number rules for its
 * value.
 */
function mayHave(member: Case, rule: Rule): boolean {
  return mayBe(member, kindOfRule(rule)) || (kindOfRule(rule) === "number" && isBigint(member));
}

function takes(keyword: Keyword, value: unknown): boolean {
  switch (KEYWORDS[keyword].takes) {
    case "bound":
      return Number.isFinite(value) || typeof value === "bigint";
    case "positive":
      return Number.isFinite(value) && (value as number) > 0;
    case "count":
      return Number.isSafeInteger(value) && (value as number) >= 0;
    case "format":
      return FORMATS.some((format) => format === value);
    case "pattern":
      return typeof value === "string";
    case "boolean":
      return typeof value === "boolean";
  }
}

/**
 * Tells whether a member is a string literal or a catch-all, which must not be trimmed. They are told apart by their
 * exact text, so a caught `" a"` would look like the known `"a"` after trimming.
 */
function isNamedText(member: Case): boolean {
  return !member.codec && (member.kind === "literal" || member.kind === "catch") && mayBe(member, "string");
}

/** Whether the member's wire value may be of that kind. */
function mayBe(member: Case, kind: RuleKind): boolean {
  if (member.codec || ["generic", "failed", "any", "unknown"].includes(member.kind)) return true;
  if (member.kind === "literal")
    return (member.spellings ?? [member.value]).some(
      (one) => (typeof one === "bigint" ? "string" : typeof one) === kind,
    );
  if (member.kind === "list" || member.kind === "nonPrimitive") return kind === "array";
  if (member.kind !== "object") return (domainOf(member) === "bigint" ? "string" : domainOf(member)) === kind;
  if (member.declared?.as === "builtin") {
    const { name } = member.declared;
    if (isFileName(name)) return false;
    if (/^(?:Readonly)?Map$/.test(name))
      return (
        kind === "array" &&
        !casesOf(member.instance!.args()[0]).every((key) => /^(?:string|number)$/.test(domainOf(key) ?? ""))
      );
    return kind === (/^(?:(?:Readonly)?Set|ArrayLike)$/.test(name) ? "array" : "string");
  }
  const members = unlessCyclic(() => member.members());
  if (!members || isEmpty(members)) return true;
  if (members.base) return mayBe(members.base, kind);
  if (members.properties.has(ITERATOR)) return kind === "array";
  const core = member.parts?.find((part) => part.codec ?? part.declared?.as === "builtin");
  return core ? mayBe(core, kind) : hasMarker(member, "unboxed");
}
