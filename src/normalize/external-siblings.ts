// Adds to the cases of an `ExternalTag` what they must know about the other members of their union.
import { externalTagOf, isExternal, tagKeysOf, type ExternalCase } from "../ir/normal/mapping";
import { literalsOf, membersOf } from "../ir/normal/members";
import { declaredKeys } from "../ir/normal/presence";
import type { Field, Named, RecordShape, Shape, UnionShape } from "../ir/normal/shape";
import { candidateShapesOf, candidatesOf, literalsAt } from "../ir/normal/sides";
import { except, withOwnName } from "./catch-alls";
import type { Draft } from "./draft";
import { rewriteMembers, type Change } from "./rewrite";

/**
 * Gives each case the list of known tags, and each catch-all the tags to reject. Copied unions are added to `unions`.
 */
export function respectExternalTags(union: Draft<UnionShape>, unions: Draft<UnionShape>[]): void {
  const onWire = candidateShapesOf(union, "wire");
  const records = onWire.filter((shape) => shape.kind === "record");
  const cases = records.filter(isExternal);
  if (cases.length === 0) return;
  const known = cases.filter(({ external }) => !external.caught);
  const coded = onWire.flatMap(codedTagsOf);
  const knownKeys = [...new Set([...known.flatMap(tagKeysOf), ...coded])];
  const onCopy = (copy: Draft<UnionShape>): unknown => unions.push(copy);

  function yielding(field: Field, named: readonly Named[]): Field {
    const shape = rewriteMembers(field.shape, (member) => except(member, named, union.name), onCopy);
    return shape === field.shape ? field : { ...field, shape };
  }

  /**
   * Returns the tags that the catch-all must reject: each key that another member declares, and each tag that would be
   * mistaken for another member's tag in the program.
   */
  function takenFrom(catchAll: ExternalCase): Named[] {
    const { name } = catchAll.label ?? externalTagOf(catchAll);
    const tags = candidatesOf(union, "program").flatMap(({ shape }) => {
      if (shape === catchAll) return [];
      // A named catch-all stores the caught tag separately, where it cannot be mistaken for a case's name.
      return literalsAt(shape, name).map((one) => (catchAll.label && isExternal(shape) ? one : withOwnName(one)));
    });
    const keys = records.flatMap((record) => declaredKeys(record, "wire")).filter((key) => !knownKeys.includes(key));
    const { origin } = catchAll;
    const others = [...new Set(keys)].map((key): Named => ({ kind: "literal", origin, value: key, spellings: [key] }));
    return [...known.flatMap((one) => literalsOf(one.label!.shape)), ...tags, ...others];
  }

  function withKnownTags(record: ExternalCase): RecordShape {
    const { caught } = record.external;
    const guarded = caught && { ...caught, tag: yielding(caught.tag, takenFrom(record)) };
    // Keep the earlier keys: an `Unboxed` payload is a union of its own, and also part of the union around it.
    const all = [...new Set([...record.external.knownKeys, ...knownKeys])];
    return { ...record, external: { ...record.external, knownKeys: all, caught: guarded } };
  }

  /** Makes a sibling such as `{ kind: Catch<string> }` reject the cases' tags, or it would look like such a case. */
  function withoutTheirTags(record: RecordShape): RecordShape {
    const fields = record.fields.map((field) => {
      const tags = field.inProgram ? [] : cases.flatMap(({ label }) => (label?.name === field.name ? label : []));
      return yielding(field, tags.flatMap(({ shape }) => literalsOf(shape)).map(withOwnName));
    });
    return fields.every((field, at) => field === record.fields[at]) ? record : { ...record, fields };
  }

  const change: Change = (shape) => {
    if (shape.kind !== "record") return shape;
    return isExternal(shape) ? withKnownTags(shape) : withoutTheirTags(shape);
  };
  union.members = union.members.map((member) => rewriteMembers(member, change, onCopy));
}

/** Returns the tag keys of a case that a codec reads. The codec is assumed to spell them as this converter would. */
function codedTagsOf(shape: Shape): string[] {
  if (shape.kind !== "codec" || !shape.replaces || shape.externalTag === undefined) return [];
  const tags = membersOf(shape.replaces).flatMap((one) => literalsAt(one, shape.externalTag!));
  return tags.flatMap(({ spellings }) => spellings).filter((key) => typeof key === "string");
}
