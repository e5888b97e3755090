// Splits a written case of an `ExternalTag` into its tag, its common fields and its own fields.
import type { Field, LiteralShape, Member, RecordShape, UnionShape } from "./shape";
import { tagField, tagModel } from "./written";

/** If a case's only own field has this name, that field's value is the whole payload on the wire. */
export const VALUE = "value";

export interface CaseParts {
  readonly record: RecordShape;
  readonly tag: Field;
  /** In a named catch-all, the field that holds the caught tag. */
  readonly exposed?: Field;
  /** The fields that the wire has next to the tag's key. */
  readonly common: readonly Field[];
  /** The fields that the wire has under the tag's key. */
  readonly own: readonly Field[];
}

/**
 * Splits a case into its parts. Returns `undefined` if the member is not under `ExternalTag`, or is not a record that
 * requires the tag field.
 */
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

/**
 * Returns the wire keys that make a field of a named catch-all receive the caught tag. These are the tag's own keys. An
 * external tag has no key on the wire, so its name in the program counts too.
 */
export function exposingKeys({ shape, tag, external }: Member, union: UnionShape): string[] {
  if (shape.kind !== "namedCatch" || tag === undefined) return [];
  const { keys = [tag], formerKeys = [] } = tagModel(shape, tag, union) ?? {};
  return [...keys, ...formerKeys, ...(external ? [tag] : [])];
}

/**
 * Tells whether the literal can be an external tag. The tag is a key on the wire, so each spelling must be a string.
 */
export function isSpelledAsKey({ spellings }: LiteralShape): boolean {
  return spellings.every((spelling) => typeof spelling === "string");
}
