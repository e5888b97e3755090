import { at } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/check-problems";
import { charge } from "../../ir/budget";
import { builtInOf } from "../../ir/built-ins";
import { isInFamily } from "../../ir/families";
import { extentOf, extentsMeet } from "../../ir/normal/extent";
import { labelValue, movesTag } from "../../ir/normal/mapping";
import { literalsOf, membersOf } from "../../ir/normal/members";
import { derivedShapesIn } from "../../ir/normal/parts";
import type { Field, RecordShape, Shape } from "../../ir/normal/shape";
import { candidatesOf, containerOf, type Candidate } from "../../ir/normal/sides";
import type { Literal, LiteralShape } from "../../ir/shape";
import { mayShareScalar } from "./overlap";
import { findPair, forUnions } from "./requirement";
import { areWrittenDifferently } from "./written-forms";

/**
 * Reports two non-literal members that accept the same wire value and convert it differently, as in `Int[] | Set<Int>`.
 */
export const ambiguousOnWire = forUnions((union) => {
  const wide = candidatesOf(union, "wire").filter(({ shape }) => shape.kind !== "literal");
  const derived = wide.filter(({ shape }) => shape.kind !== "codec");
  const clash = findPair(
    derived.some(isConverted) ? derived : [],
    (one, other) =>
      treatmentOf(one) !== treatmentOf(other) &&
      !haveAnOrder(one, other, derived) &&
      mayShareValue(one.shape, other.shape),
  );
  return clash ? [at(clash[1].member.origin, problems.sameWireValue(clash[0].member, clash[1].member), union)] : [];
});

function isConverted(candidate: Candidate): boolean {
  return treatmentOf(candidate) !== "";
}

/**
 * Returns a key for how the candidate converts a wire value: its boxes, and the built-in, set or map that it builds.
 */
function treatmentOf({ shape, boxes }: Candidate): string {
  charge(3 + 50 * boxes.length);
  const own =
    shape.kind === "builtIn" ? [shape.type] : shape.kind === "set" || shape.kind === "map" ? [shape.kind] : [];
  return [...boxesOf(boxes), ...own].join();
}

function boxesOf(boxes: Candidate["boxes"]): string[] {
  return boxes.map(({ record: { label }, content }) =>
    JSON.stringify([label?.name, label && labelValue(label), content.name]),
  );
}

/**
 * Tells whether a fixed order settles which of two scalars reads a value. A built-in comes after a primitive and before
 * a `Catch`. Two built-ins have no such order if one can be mistaken for the other.
 */
function haveAnOrder(one: Candidate, other: Candidate, all: readonly Candidate[]): boolean {
  const isScalar = ({ shape }: Candidate): boolean => shape.kind === "builtIn" || isInFamily(shape, "wide");
  if (![one, other].every(isScalar) || boxesOf(one.boxes).join() !== boxesOf(other.boxes).join()) return false;
  const isMistaken = (writer: Shape, reader: Shape): boolean =>
    writer.kind === "builtIn" && reader.kind === "builtIn" && !!builtInOf(writer).mistakenFor?.includes(reader.type);
  return (
    !(isMistaken(one.shape, other.shape) || isMistaken(other.shape, one.shape)) ||
    all.some(({ shape }) => shape.kind === "primitive" && shape.type === "string")
  );
}

function mayShareValue(one: Shape, other: Shape): boolean {
  if (one.kind === other.kind && (one.kind === "undefined" || one.kind === "object")) return true;
  if (one.kind === "record" && other.kind === "record" && haveSameFields(one, other)) return true;
  const container = containerOf(one, "wire");
  if (!container || container !== containerOf(other, "wire")) return mayShareScalar(one, other);
  const [item, otherItem] = [one, other].map(itemOf);
  return one === other || (!!item && !!otherItem && extentsMeet(extentOf(item, "wire"), extentOf(otherItem, "wire")));
}

/** Tells whether two records have the same wire keys with overlapping values, so that an input may fit both. */
function haveSameFields(one: RecordShape, other: RecordShape): boolean {
  const isTwin = (field: Field, twin: Field): boolean => {
    if (field.keys[0] !== twin.keys[0]) return false;
    const [extent, twinExtent] = [field, twin].map(({ shape }) => extentOf(shape, "wire"));
    const hasParts = extent.kinds.has("record") || extent.kinds.has("array");
    return field.shape === twin.shape || (!hasParts && extentsMeet(extent, twinExtent));
  };
  const hasTwin = (field: Field): boolean => other.fields.some((twin) => isTwin(field, twin));
  return one.fields.length > 0 && one.fields.length === other.fields.length && one.fields.every(hasTwin);
}

/** Returns the shape of every item or entry, for a container that has no fields or positions to identify it. */
function itemOf(shape: Shape): Shape | undefined {
  if (shape.kind === "array" || shape.kind === "set") return shape.item;
  if (shape.kind === "record") return shape.fields.length === 0 ? shape.indexes[0]?.value : undefined;
  if (shape.kind !== "map") return undefined;
  return containerOf(shape, "wire") === "record"
    ? shape.value
    : { kind: "array", item: shape.value, origin: shape.origin };
}

/** Reports two members that accept the same program value and write it differently. */
export const ambiguousInProgram = forUnions((union, { rivalsIn, originalOf }) => {
  const rivals = rivalsIn(union, "program")
    .filter((pair) => pair.every(({ member }) => member.kind !== "codec"))
    .map((pair) => pair.map(({ shape }) => shape));
  const clash =
    [...twinLiterals(union), ...rivals].find(([one, other]) => areWrittenDifferently(one, other, originalOf)) ??
    wideMemberClashIn(union);
  return clash ? [at(clash[1].origin, problems.sameProgramValue(clash[0], clash[1]), union)] : [];
});

/**
 * Finds an `object` or `{}` member, and a sibling that is spelled differently on the wire. The wide member keeps its
 * input unchanged, so that input may look exactly like one of the sibling's values in the program.
 */
function wideMemberClashIn(union: Shape): Shape[] | undefined {
  const members = membersOf(union);
  const wide = members.find(({ kind }) => kind === "object" || kind === "nonNullish");
  const sibling =
    wide && members.find((member) => member.kind !== "literal" && derivedShapesIn(member).some(isRespelled));
  return sibling && [wide, sibling];
}

/** Tells whether the shape's own program form may be plain data, and yet differs from what the shape writes. */
function isRespelled(shape: Shape): boolean {
  if (shape.kind === "literal") return shape.spellings[0] !== shape.value;
  if (shape.kind === "record") return movesTag(shape) || shape.fields.some(({ name, keys }) => keys[0] !== name);
  return shape.kind === "unboxed" || shape.kind === "codec";
}

function twinLiterals(union: Shape): Shape[][] {
  const firsts = new Map<Literal, LiteralShape>();
  return literalsOf(union).flatMap((literal) => {
    const first = firsts.get(literal.value);
    if (!first) firsts.set(literal.value, literal);
    return first ? [[first, literal]] : [];
  });
}
