import { at, type Diagnostic } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/external-tag-problems";
import type { Member, Shape, UnionShape } from "../../ir/shape";
import { hasFailed, writtenMembers } from "../../ir/written";
import { isSpelledAsKey, partsOfCase, VALUE, type CaseParts } from "../../ir/written-cases";

export function badExternalTag(union: Shape): Diagnostic[] {
  if (union.kind !== "union") return [];
  // Skip a codec, which writes its whole case itself, and a named catch-all that is not a record, which `catchPayload`
  // reports.
  const isChecked = ({ shape, external }: Member): boolean =>
    !!external &&
    !hasFailed(shape) &&
    shape.kind !== "codec" &&
    (shape.kind !== "namedCatch" || shape.payload.kind === "record");
  return union.members.filter(isChecked).flatMap((member) => badCase(member, union));
}

function badCase(member: Member, union: UnionShape): Diagnostic[] {
  const { shape } = member;
  const parts = partsOfCase(member, union);
  if (parts && hasFailed(parts.tag.shape)) return [];
  const tags = parts ? writtenMembers(parts.tag.shape) : [];
  if (!parts || !tags.every(({ kind }) => kind === "literal" || kind === "catch"))
    return [at((parts?.tag ?? shape).origin, problems.notACase(member.tag!), union)];
  if (parts.tag.default) return [at(parts.tag.default.origin, problems.defaultOnExternalTag(), union)];

  const isNamed = shape.kind === "namedCatch";
  if (isNamed ? shape.types.some((type) => type !== "string") : !tags.every(isKey))
    return [at((isNamed ? shape : parts.tag).origin, problems.tagIsNoString(), union)];
  return isNamed || tags.some(({ kind }) => kind === "catch") ? badCatchAll(parts, union) : [];
}

function isKey(tag: Shape): boolean {
  if (tag.kind === "literal") return isSpelledAsKey(tag);
  return tag.kind === "catch" && tag.type === "string";
}

function badCatchAll({ record, tag, exposed, common, own }: CaseParts, union: UnionShape): Diagnostic[] {
  const namesake = [tag, ...common, ...(exposed ? [exposed] : [])].find(({ name }) => name === VALUE);
  if (namesake) return [at(namesake.origin, problems.valueIsTaken(), union)];
  if (record.indexes.length > 0) return [at(record.origin, problems.fieldInCatchAll("an index signature"), union)];
  return own
    .filter(({ name }) => name !== VALUE)
    .map(({ name, origin }) => at(origin, problems.fieldInCatchAll(`the field ${JSON.stringify(name)}`), union));
}
