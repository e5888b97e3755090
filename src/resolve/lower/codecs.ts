import type { Origin } from "../../ir/origin";
import { inTestOrder, type Rule } from "../../ir/rules";
import type { Shape } from "../../ir/shape";
import { checkMarksOf, ruleMarksOf } from "../types/checks";
import { casesOf } from "../types/create";
import { idOf } from "../types/identity";
import { domainOf, isEmpty } from "../types/members";
import { settledCases } from "../types/settle";
import type { Case, CodecMark, Type } from "../types/type";
import { mark } from "../types/union";
import type { Lowering } from "./lowering";
import { classesOf, outlineOf } from "./outline";

/**
 * Collapses the members that one codec replaces into a single member, or into one for each `Where` around the type. If
 * an operator has left only some of those members, they lose the codec and are converted as ordinary types. Otherwise
 * the codec could return a member that was removed.
 */
export function withWholeCodecs(members: readonly Case[]): readonly Case[] {
  if (!members.some(({ codec }) => codec)) return members;
  const groupOf = ({ name, whole }: CodecMark): string => name + idOf(whole);
  const counts = new Map<string, number>();
  for (const { codec } of members) if (codec) counts.set(groupOf(codec), (counts.get(groupOf(codec)) ?? 0) + 1);

  const isPartial = ({ codec }: Case): boolean =>
    !!codec && (counts.get(groupOf(codec)) ?? 0) < casesOf(codec.whole).length;
  if (members.some(isPartial)) {
    return withWholeCodecs(members.map((each) => (isPartial(each) ? { ...each, codec: each.codec?.inner } : each)));
  }
  const seen = new Set<string>();
  const isFirst = (id: string): boolean => !seen.has(id) && !!seen.add(id);
  return members
    .map(withoutPartialChecks)
    .filter((each) => !each.codec || isFirst(each.codec.name + JSON.stringify([rulesOf(each), checkMarksOf(each)])));
}

/**
 * Drops the checks that apply to only some members of a codec's type. A codec may return any member, so such checks are
 * left to the codec.
 */
function withoutPartialChecks(type: Case): Case {
  if (!type.codec || checkMarksOf(type).length === 0) return type;
  const inner = casesOf(type.codec.whole).map((each) => checkMarksOf(each).map(({ check }) => check));
  const isPartial = (check: string): boolean => new Set(inner.map((names) => names.includes(check))).size > 1;
  return { ...type, rules: [...ruleMarksOf(type), ...checkMarksOf(type).filter(({ check }) => !isPartial(check))] };
}

/** Returns the rules of a case. Rules inside the type that its codec replaces are left to the codec. */
export function rulesOf(type: Case): Rule[] | undefined {
  const { codec } = type;
  const own = ruleMarksOf(type).filter(({ overCodec }) => !codec || overCodec === codec.name);
  return own.length > 0 ? inTestOrder(own.map(({ rule }) => rule)) : undefined;
}

export function codecShape({ name, whole }: CodecMark, origin: Origin, lowering: Lowering): Shape {
  lowering.usedCodecs.add(name);
  const cases = casesOf(whole.kind === "generic" ? (whole.constraint?.() ?? whole) : whole);
  const domain = (["string", "number"] as const).find((each) => cases.every((member) => domainOf(member) === each));
  const takesAnyString = whole.kind !== "generic" && holdsAnyString(whole);
  const replaces = outlineOf(whole, lowering);
  return {
    kind: "codec",
    origin,
    name,
    codec: name,
    extends: domain,
    takesAnyString,
    replaces,
    classes: replaces ? undefined : classesOf(whole),
  };
}

function holdsAnyString(type: Type): boolean {
  const isAnyString = (each: Case): boolean => each.id === "string" && (!each.brand || isEmpty(each.brand.members()));
  return settledCases(type).some((each) => {
    if (each.kind !== "object") return isAnyString(each) || (each.kind === "catch" && each.type === "string");
    const properties = each.declared ? [] : [...each.members().properties.values()];
    const isUnboxed = properties.some(({ marker }) => marker?.kind === "unboxed");
    return isUnboxed && properties.some((field) => casesOf(field.type()).some(isAnyString));
  });
}

export function withoutCodecs(type: Type): Type {
  return casesOf(type).some(({ codec }) => codec) ? mark(type, { codec: undefined }) : type;
}
