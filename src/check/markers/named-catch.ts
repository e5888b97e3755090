import { at, type Diagnostic } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/check-problems";
import type { NamedCatchShape, Shape, UnionShape } from "../../ir/shape";
import { eachWrittenPart, hasFailed, tagField, tagModel, writtenLiteral, writtenMembers } from "../../ir/written";
import { exposingKeys } from "../../ir/written-cases";

export function catchNeedsTag(shape: Shape): Diagnostic[] {
  const untagged: Shape[] = [];
  if (shape.kind === "union")
    untagged.push(...shape.members.flatMap((one) => (one.tag === undefined ? one.shape : [])));
  else if (shape.kind !== "unboxed") eachWrittenPart(shape, (part) => untagged.push(part));
  return untagged.filter(({ kind }) => kind === "namedCatch").map(({ origin }) => at(origin, problems.catchNeedsTag()));
}

export function catchPayload(shape: Shape): Diagnostic[] {
  if (shape.kind !== "namedCatch" || shape.payload.kind === "record" || hasFailed(shape.payload)) return [];
  return [at(shape.origin, problems.catchPayload())];
}

export function badTag(union: Shape): Diagnostic[] {
  if (union.kind !== "union") return [];
  return union.members.flatMap(({ shape, tag, external }): Diagnostic[] => {
    if (tag === undefined || hasFailed(shape)) return [];
    if (shape.kind === "namedCatch") return badLabel(shape, tag, union, !!external);
    if (external) return [];
    const cases = shape.kind === "codec" && shape.replaces ? writtenMembers(shape.replaces) : [shape];
    const stray = cases.find((one) => !hasFailed(one) && !hasTag(one, tag));
    return stray ? [at((tagField(stray, tag) ?? stray).origin, problems.badTag(tag), union)] : [];
  });
}

function hasTag(shape: Shape, tag: string): boolean {
  const tagShape = tagShapeOf(shape, tag);
  return (
    !!tagShape &&
    (hasFailed(tagShape) || writtenMembers(tagShape).every(({ kind }) => kind === "literal" || kind === "catch"))
  );
}

function tagShapeOf(shape: Shape, tag: string): Shape | undefined {
  if (shape.kind === "tuple") return Number(tag) < shape.required ? shape.elements[Number(tag)] : undefined;
  const field = tagField(shape.kind === "unboxed" ? shape.box : shape, tag);
  return field?.optional ? undefined : field?.shape;
}

function badLabel(member: NamedCatchShape, tag: string, union: UnionShape, isExternal: boolean): Diagnostic[] {
  if (member.payload.kind !== "record") return [];
  const label = tagField(member, tag);
  // Under `ExternalTag`, `badExternalTag` reports a missing tag.
  if (label && !label.optional ? hasFailed(label.shape) : isExternal) return [];
  if (!label || label.optional || !writtenLiteral(label.shape))
    return [at((label ?? member).origin, problems.badLabel(tag), member)];
  const key = tagModel(member, tag, union)?.keys[0] ?? tag;
  const others = union.members.flatMap((other) =>
    !isExternal && !other.external && other.tag === tag && other.shape.kind === "record"
      ? (tagField(other.shape, tag) ?? [])
      : [],
  );
  const stray = others.find(({ keys }) => keys[0] !== key);
  return stray ? [at(stray.origin, problems.twoWireTags(tag, key, stray.keys[0]), union)] : [];
}

export function catchField(union: Shape): Diagnostic[] {
  if (union.kind !== "union") return [];
  return union.members.flatMap((member) => {
    const { shape, tag, external } = member;
    if (shape.kind !== "namedCatch" || shape.payload.kind !== "record" || tag === undefined) return [];
    const exposing = exposingKeys(member, union);
    const [field, ...more] = shape.payload.fields.filter(
      ({ name, keys }) =>
        name !== tag && !external?.common.includes(name) && keys.some((key) => exposing.includes(key)),
    );
    if (!field) return [];
    const repeats = more.map(({ name, origin }) => at(origin, problems.tagExposedTwice(field.name, name), shape));
    if (hasFailed(field.shape) || (!field.optional && isExactly(field.shape, shape))) return repeats;
    return [at(field.origin, problems.catchFieldType(field.name, shape.types), shape), ...repeats];
  });
}

function isExactly(shape: Shape, { types }: NamedCatchShape): boolean {
  const members = writtenMembers(shape);
  const isCaughtType = (member: Shape): boolean =>
    member.kind === "primitive" && member.form !== "branded" && types.includes(member.type);
  return members.length === types.length && members.every(isCaughtType);
}
