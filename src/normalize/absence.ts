// Whether a written field may be absent from the wire, and whether `null` may be read as absent.
import type { Field, Shape } from "../ir/shape";
import { isItsOwnPayload, writtenBox, writtenMembers } from "../ir/written";

/** Tells whether the field may simply be absent, without a codec being called or an `Unboxed` case being built. */
export function mayBeLeftOut({ shape, optional, default: fallback }: Field): boolean {
  const takesAbsence = ({ kind }: Shape): boolean => kind === "undefined" || kind === "unknown" || kind === "any";
  return optional || !!fallback || writtenMembers(shape).some(takesAbsence);
}

/** Tells whether `null` can be read as absent, because the field may be absent and its type does not accept `null`. */
export function mayReadNull({ shape, optional, default: fallback }: Field): boolean {
  const members = writtenMembers(shape).flatMap((member) => {
    const inner =
      member.kind === "codec"
        ? member.replaces
        : member.kind === "unboxed" && !isItsOwnPayload(member)
          ? writtenBox(member)?.payload.shape
          : undefined;
    return inner ? writtenMembers(inner) : [member];
  });
  const takesNull = (member: Shape): boolean =>
    member.kind === "unknown" ||
    member.kind === "any" ||
    (member.kind === "literal" && member.spellings.includes(null));
  return (optional || !!fallback || members.some(({ kind }) => kind === "undefined")) && !members.some(takesNull);
}
