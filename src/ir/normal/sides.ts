import { charge } from "../budget";
import { isInFamily } from "../families";
import { keepsRule } from "../keeps-rule";
import type { Literal, LiteralShape, NonEmpty } from "../shape";
import { externalTagOf, isExternal, payloadOf, programFields, writesOnlyTag } from "./mapping";
import { literalsOf, membersOf, takesUndefined } from "./members";
import type { ArrayShape, Field, MapShape, RecordShape, Ruled, SetShape, Shape, TupleShape } from "./shape";

/** Which form of a value is meant: the form outside the program (the wire), or the form inside it. */
export type Side = "wire" | "program";

/**
 * A member of a union as one side sees it. Most members are a single candidate, with these exceptions.
 *
 * On the wire, `Unboxed<{ kind: "Id"; id: string | Int }>` is the two candidates `string` and `Int`, and an external
 * case may also be its bare tag. In the program, a codec is a candidate for each member of the type that it replaces.
 */
export interface Candidate {
  readonly shape: Shape;
  /** For a wire candidate, the records that wrap its value in the program, outermost first. */
  readonly boxes: readonly Box[];
  /** The union member that the candidate comes from, and that member's position. */
  readonly member: Shape;
  readonly index: number;
}

/** A record that has only one of its fields on the wire: an `Unboxed` case's payload, or an external case's tag. */
export interface Box {
  readonly record: RecordShape & Ruled;
  readonly content: Field;
  /** The position of the chosen member in the union of `content`. */
  readonly index: number;
}

function hasInnerCandidates(member: Shape): boolean {
  return member.kind === "codec" || member.kind === "unboxed" || isExternal(member);
}

export function candidatesOf(shape: Shape, side: Side): Candidate[] {
  const members = membersOf(shape);
  charge(2 * members.length);
  if (!members.some(hasInnerCandidates))
    return members.map((member, index) => ({ shape: member, boxes: [], member, index }));
  return members.flatMap((member, index) => {
    const open = (inner: Shape, boxes: Candidate["boxes"]): Candidate[] => {
      const self = { shape: inner, boxes, member, index };
      const openBox = (record: RecordShape, content: Field): Candidate[] =>
        membersOf(content.shape).flatMap((one, index) => open(one, [...boxes, { record, content, index }]));
      if (side === "program")
        return inner.kind === "codec" && inner.replaces
          ? membersOf(inner.replaces).flatMap((one) => open(one, boxes))
          : [self];
      if (inner.kind === "unboxed") return openBox(inner.box, payloadOf(inner));
      return isExternal(inner) && inner.external.bare ? [...openBox(inner, externalTagOf(inner)), self] : [self];
    };
    return open(member, []);
  });
}

/** Returns just the shapes of the candidates for that side. On the wire, an `Unboxed` case gives its payload. */
export function candidateShapesOf(shape: Shape, side: Side): Shape[] {
  const members = membersOf(shape);
  return members.some(hasInnerCandidates) ? candidatesOf(shape, side).map((one) => one.shape) : members;
}

/** Tells whether a user's check may refuse the candidate's value, or one of the records that wrap it. */
export function isChecked({ shape, boxes }: Candidate): boolean {
  return !!shape.checks || boxes.some(({ record }) => record.checks);
}

/** Tells whether a wire candidate is read but never written, like `{ "Quit": {} }` for the case `"Quit"`. */
export function isOnlyRead({ shape, boxes }: Candidate): boolean {
  return writesOnlyTag(shape) || boxes.at(-1)?.record.external?.bare === "read";
}

/** Returns the values that a literal has on one side. A wire spelling that breaks a rule is left out. */
export function spellingsOn(side: Side, literal: LiteralShape & Ruled): readonly Literal[] {
  if (side === "program") return [literal.value];
  const { spellings, rules } = literal;
  return rules ? spellings.filter((spelling) => rules.every((rule) => keepsRule(rule, spelling))) : spellings;
}

/** A field of a record or an element of a tuple, on one side. */
export interface Slot {
  readonly keys: NonEmpty<string | number>;
  readonly shape: Shape;
  readonly optional: boolean;
  /** Whether a `null` here is read as `undefined`. */
  readonly readsNull?: boolean;
  /** Whether the program may have a function here, in place of a value of the shape. */
  readonly takesFunction?: boolean;
}

/**
 * Tells whether a `null` item is read as `undefined`. JSON writes an `undefined` item as `null`, so this is true for an
 * item that accepts `undefined` but not `null`.
 */
export function readsNullAsUndefined(item: Shape, optional = false): boolean {
  const shapes = candidateShapesOf(item, "wire");
  const takesNull = (shape: Shape): boolean =>
    shape.kind === "unknown" || shape.kind === "any" || (shape.kind === "literal" && shape.spellings.includes(null));
  const mayBeUndefined = (shape: Shape): boolean =>
    shape.kind === "undefined" || (shape.kind === "codec" && (!shape.replaces || takesUndefined(shape.replaces)));
  return (optional || shapes.some(mayBeUndefined)) && !shapes.some(takesNull);
}

/** Returns the field as the wire sees it, where a field with a default is optional. */
export function wireSlotOf(field: Field): Field {
  return field.default ? { ...field, optional: true } : field;
}

export function slotsOf(shape: Shape, side: Side): Slot[] {
  if (shape.kind === "unboxed") return slotsOf(shape.box, side);
  charge(5 + 3 * (shape.kind === "tuple" ? shape.elements.length : shape.kind === "record" ? shape.fields.length : 0));
  if (shape.kind === "tuple") {
    return shape.elements.map((element, index) => ({
      keys: [index],
      shape: element,
      optional: index >= shape.required,
      readsNull: side === "wire" && readsNullAsUndefined(element, index >= shape.required),
    }));
  }
  if (shape.kind !== "record") return [];
  if (side === "wire") return shape.fields.map(wireSlotOf);
  return programFields(shape)
    .filter(({ isCallback }) => !isCallback)
    .map(({ name, shape, optional, mayBeFunction }) => ({
      keys: [name],
      shape,
      optional,
      takesFunction: mayBeFunction,
    }));
}

/** Returns the literals that the program may have in the field or element `key`. */
export function literalsAt(shape: Shape, key: string | number): LiteralShape[] {
  return slotsOf(shape, "program").flatMap((slot) => (slot.keys[0] === key ? literalsOf(slot.shape) : []));
}

export function mayBeAbsent(slot: Pick<Slot, "shape" | "optional">): boolean {
  return slot.optional || takesUndefined(slot.shape);
}

/** The kinds of container, in the order of testing, since a set is also an object. The wire has only the last two. */
export const CONTAINERS = ["set", "map", "array", "record"] as const;

export type Container = (typeof CONTAINERS)[number];

/** Returns the kind of container that the shape's values are on that side, if any. The shape must not be a union. */
export function containerOf(shape: Shape, side: Side): Container | undefined {
  if (!isInFamily(shape, "record", "list")) return undefined;
  switch (shape.kind) {
    case "record":
    case "unboxed":
      return "record";
    case "array":
    case "tuple":
      return "array";
    case "set":
      return side === "program" ? "set" : "array";
    case "map":
      return side === "program" ? "map" : shape.pair ? "array" : "record";
  }
}

/** Returns the members of a shape, with each `Unboxed` case opened to its payload and each codec to its `replaces`. */
export function openedMembers(shape: Shape): Shape[] {
  const members = membersOf(shape);
  if (!members.some(hasInnerCandidates)) return members;
  return candidatesOf(shape, "wire").flatMap(({ shape: one }) =>
    one.kind === "codec" && one.replaces ? membersOf(one.replaces) : [one],
  );
}

export type ListShape = ArrayShape | TupleShape | SetShape | MapShape;

export function lengthsOf(list: ListShape): { least: number; most: number } {
  if (list.kind !== "tuple") return { least: 0, most: Infinity };
  return { least: list.required + list.trailing.length, most: list.rest ? Infinity : list.elements.length };
}

export function repeatedItem(list: ListShape): Shape | undefined {
  if (list.kind === "tuple") return list.rest;
  return list.kind === "map" ? list.pair : list.item;
}
