// The parts of a case under `ExternalTag`, as it was written.
import type { Field, LiteralShape, Member, RecordShape, UnionShape } from "./shape";
import { tagField, tagModel } from "./written";

/** The field of the program that is the whole payload, where a case has no other. */
export const VALUE = "value";

export interface CaseParts {
  readonly record: RecordShape;
  readonly tag: Field;
  /** In a named catch-all, the field that holds the caught tag. */
  readonly exposed?: Field;
  /** The fields that stand beside the tag's key. */
  readonly common: readonly Field[];
  /** The fields that stand under it. */
  readonly own: readonly Field[];
}

/** Nothing where the member is under no `ExternalTag`, or is no record with that tag. */
export function partsOfCase(member: Member, union: UnionShape): CaseParts | undefined {
  const { shape, external } = member;
  const record = shape.kind === "namedCatch" ? shape.payload : shape;
  const tag = external && tagField(shape, member.tag!);
  if (!tag || tag.optional || record.kind !== "record") return undefined;
  const others = record.fields.filter((field) => field !== tag);
  const common = others.filter(({ name }) => external.common.includes(name));
  const keys = exposingKeys(member, union);
  const exposed = others.find((field) => !common.includes(field) && keys.includes(field.keys[0]));
  return { record, tag, exposed, common, own: others.filter((field) => field !== exposed && !common.includes(field)) };
}

/** The keys by which a field of a named catch-all asks for the caught tag. An external tag has no key, so its name does too. */
export function exposingKeys({ shape, tag, external }: Member, union: UnionShape): string[] {
  if (shape.kind !== "namedCatch" || tag === undefined) return [];
  const { keys = [tag], formerKeys = [] } = tagModel(shape, tag, union) ?? {};
  return [...keys, ...formerKeys, ...(external ? [tag] : [])];
}

/** Whether the literal can be the tag of such a case, which is a key on the wire. */
export function isSpelledAsKey({ spellings }: LiteralShape): boolean {
  return spellings.every((spelling) => typeof spelling === "string");
}
