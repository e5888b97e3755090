import { payloadOf } from "../ir/normal/mapping";
import type { Shape, UnionShape } from "../ir/normal/shape";
import type { Draft } from "./draft";

/**
 * Rewrites one member, after unions, boxes and codecs have been opened. `isReplaced` is true inside a type that a codec
 * replaces.
 */
export type Change = (member: Shape, isReplaced: boolean) => Shape;

export type OnCopy = (copy: Draft<UnionShape>, original: UnionShape) => void;

/**
 * Returns `shape` with `change` applied to each member, also inside boxes and codecs. A shape that changes is copied,
 * because other types may refer to it. `onCopy` is called for each copied union.
 */
export function rewriteMembers(shape: Shape, change: Change, onCopy: OnCopy, isReplaced = false): Shape {
  if (shape.kind === "union") {
    const members = shape.members.map((member) => rewriteMembers(member, change, onCopy, isReplaced));
    if (members.every((member, index) => member === shape.members[index])) return shape;
    const copy = { ...shape, members };
    onCopy(copy, shape);
    return copy;
  }
  if (shape.kind === "unboxed" && !isReplaced) {
    const payload = payloadOf(shape);
    const changed = rewriteMembers(payload.shape, change, onCopy);
    if (changed === payload.shape) return shape;
    return { ...shape, box: { ...shape.box, fields: [{ ...payload, shape: changed }] } };
  }
  if (shape.kind !== "codec" || !shape.replaces) return change(shape, isReplaced);
  const replaces = rewriteMembers(shape.replaces, change, onCopy, true);
  return replaces === shape.replaces ? shape : { ...shape, replaces, isRestricted: true };
}
