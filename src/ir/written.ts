// Helpers that inspect written shapes.
import { charge } from "./budget";
import type { Field, LiteralShape, NamedCatchShape, Shape, UnboxedShape, UnionShape } from "./shape";

/** Returns the members of a union, or a list of just the shape if it is not a union. */
export function writtenMembers(shape: Shape): Shape[] {
  charge(4);
  return shape.kind === "union" ? shape.members.flatMap((member) => writtenMembers(member.shape)) : [shape];
}

/** Returns the literal if `shape` has exactly one literal value and nothing else. */
export function writtenLiteral(shape: Shape): LiteralShape | undefined {
  if (shape.kind !== "union") return shape.kind === "literal" ? shape : undefined;
  const [first, ...others] = writtenMembers(shape);
  const isSame = (other: Shape): boolean => other.kind === "literal" && other.value === (first as LiteralShape).value;
  return first?.kind === "literal" && others.every(isSame) ? first : undefined;
}

/**
 * Tells whether the shape or one of its members could not be resolved. That error is already reported, and no check can
 * know what the type would have been.
 */
export function hasFailed(shape: Shape): boolean {
  return writtenMembers(shape).some(({ kind }) => kind === "failed");
}

/** Visits each shape directly inside `shape`. `step` is the piece of path that leads to the part, such as `.id`. */
export function eachWrittenPart(shape: Shape, visit: (part: Shape, step: string) => void): void {
  switch (shape.kind) {
    case "literal":
    case "primitive":
    case "template":
    case "undefined":
    case "unknown":
    case "any":
    case "nonNullish":
    case "object":
    case "failed":
    case "builtIn":
    case "instance":
    case "catch":
    case "codec":
      return;
    case "namedCatch":
      return visit(shape.payload, "");
    case "unboxed":
      return visit(shape.box, "");
    case "union":
      return shape.members.forEach((member) => visit(member.shape, ""));
    case "record":
      shape.fields.forEach((field) => visit(field.shape, `.${field.name}`));
      shape.indexes.forEach(({ value }) => visit(value, "[]"));
      return shape.keyedBy && visit(shape.keyedBy, "");
    case "array":
    case "set":
      return visit(shape.item, "[]");
    case "tuple":
      shape.elements.forEach((element, index) => visit(element, `[${index}]`));
      return [...(shape.rest ? [shape.rest] : []), ...shape.trailing].forEach((element) => visit(element, "[]"));
    case "map":
      visit(shape.key, "");
      return visit(shape.value, "[]");
  }
}

/** Returns `root` and then every shape inside it, at any depth. */
export function writtenShapesIn(root: Shape): Shape[] {
  const shapes = new Set([root]);
  const add = (part: Shape): unknown => shapes.add(part);
  for (const shape of shapes) eachWrittenPart(shape, add);
  return [...shapes];
}

export function tagField(shape: Shape, tag: string): Field | undefined {
  const record = shape.kind === "namedCatch" ? shape.payload : shape;
  return record.kind === "record" ? record.fields.find((field) => field.name === tag) : undefined;
}

/**
 * Finds the field that decides the tag's wire key for a named catch-all. The tag field of a known case is preferred, so
 * the catch-all need not repeat its `Key`.
 */
export function tagModel(member: NamedCatchShape, tag: string, union: UnionShape): Field | undefined {
  const siblings = union.members.filter((sibling) => sibling.tag === tag && sibling.shape.kind === "record");
  return [...siblings.map(({ shape }) => shape), member].map((shape) => tagField(shape, tag)).find(Boolean);
}

/**
 * Splits an `Unboxed` case into its literal field and its payload. Returns `undefined` unless the case has exactly
 * those two required fields. If both fields are literals, the first is the label.
 */
export function writtenBox({ box }: UnboxedShape): { label: Field; payload: Field } | undefined {
  if (box.kind !== "record" || box.fields.length !== 2 || box.indexes.length > 0) return undefined;
  if (box.fields.some((field) => field.optional)) return undefined;
  for (const [index, field] of box.fields.entries()) {
    if (writtenLiteral(field.shape)) return { label: field, payload: box.fields[1 - index] };
  }
}

export function isItsOwnPayload(start: UnboxedShape): boolean {
  const reached = new Set([start]);
  for (const shape of reached) {
    const payload = writtenBox(shape)?.payload.shape;
    const inner = payload ? writtenMembers(payload).filter((member) => member.kind === "unboxed") : [];
    if (inner.some(({ box }) => box === start.box)) return true;
    for (const member of inner) reached.add(member);
  }
  return false;
}
