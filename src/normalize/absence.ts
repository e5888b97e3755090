// Whether a written field may be absent from the wire, and whether a `null` may stand for that.
import type { Field, Shape } from "../ir/shape";
import { isItsOwnPayload, writtenBox, writtenMembers } from "../ir/written";

/** Whether reading needs nothing from the field: no codec is asked for it, and no box is made. */
export function mayBeLeftOut({ shape, optional, default: fallback }: Field): boolean {
  const takesAbsence = ({ kind }: Shape): boolean => kind === "undefined" || kind === "unknown" || kind === "any";
  return optional || !!fallback || writtenMembers(shape).some(takesAbsence);
}

/** Whether the field may be absent, and does not take `null`. */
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
