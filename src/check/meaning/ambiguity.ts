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

/** Two wide members take the same bare value, and make different things of it. */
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

/** What the candidate makes of a bare value. */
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

/** A built-in yields to a primitive and comes before a `Catch`. Of two built-ins, one may be mistaken for the other. */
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

/** Neither the keys of an input nor a look at their values could tell the two apart. */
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

/** What every item or entry is, for a container that has no fields or positions to be known by. */
function itemOf(shape: Shape): Shape | undefined {
  if (shape.kind === "array" || shape.kind === "set") return shape.item;
  if (shape.kind === "record") return shape.fields.length === 0 ? shape.indexes[0]?.value : undefined;
  if (shape.kind !== "map") return undefined;
  return containerOf(shape, "wire") === "record"
    ? shape.value
    : { kind: "array", item: shape.value, origin: shape.origin };
}

/** One program value is of two members, which write it differently. */
export const ambiguousInProgram = forUnions((union, { rivalsIn, originalOf }) => {
  const rivals = rivalsIn(union, "program")
    .filter((pair) => pair.every(({ member }) => member.kind !== "codec"))
    .map((pair) => pair.map(({ shape }) => shape));
  const clash =
    [...twinLiterals(union), ...rivals].find(([one, other]) => areWrittenDifferently(one, other, originalOf)) ??
    impersonationIn(union);
  return clash ? [at(clash[1].origin, problems.sameProgramValue(clash[0], clash[1]), union)] : [];
});

/** `object` and `{}` keep what they take as it came, which may be just what a sibling's values are in the program. */
function impersonationIn(union: Shape): Shape[] | undefined {
  const members = membersOf(union);
  const wide = members.find(({ kind }) => kind === "object" || kind === "nonNullish");
  const sibling =
    wide && members.find((member) => member.kind !== "literal" && derivedShapesIn(member).some(isRespelled));
  return sibling && [wide, sibling];
}

/** Whether the program's form of the shape itself is plain data, or may be, and yet is not what it writes. */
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
