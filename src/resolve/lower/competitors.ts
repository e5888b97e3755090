// Finds a record's competitors: the other shapes that can be in the same place on the wire. In `{ p: A } | { p: B }`,
// `A` competes with `B`. When in doubt, two shapes are taken to compete.
import { isInFamily } from "../../ir/families";
import type { Field, Literal, RecordShape, Shape } from "../../ir/shape";
import { eachWrittenPart, writtenBox, writtenMembers } from "../../ir/written";

/** Tells which keys a field may read, and whether it may have a default, before or after its upgrade. */
export interface Outlook {
  readonly keysOf: (field: Field) => readonly string[];
  readonly hasDefault: (field: Field) => boolean;
}

export interface Competition {
  readonly record: RecordShape;
  readonly other: Shape;
  /** Whether a tag or a required field tells the two apart. */
  readonly isSettled: boolean;
}

/** Finds the competitors of each of `records`, in every union among `shapes`. */
export function competitionsOf(
  records: readonly RecordShape[],
  shapes: readonly Shape[],
  outlook: Outlook,
): Competition[] {
  const holders = holdersOf(records, shapes);
  const met = new Map<Shape, Set<Shape>>();
  const pairs: [Shape, Shape][] = [];
  const meet = (own: Shape, other: Shape): void => {
    const others = holders.has(own) ? wireMembers(other) : [];
    for (const member of wireMembers(own).filter((each) => holders.has(each))) {
      const known = met.get(member) ?? new Set([member]);
      met.set(member, known);
      for (const each of others) if (known.size < known.add(each).size) pairs.push([member, each]);
    }
  };
  for (const shape of holders) if (shape.kind === "union") meet(shape, shape);

  const found: Competition[] = [];
  for (const [own, other] of pairs) {
    if (!mayShareKind(own, other)) continue;
    const isSettled = own.kind === "record" && areToldApart(own, other, outlook);
    if (own.kind === "record") found.push({ record: own, other, isSettled });
    if (!isSettled) for (const [part, otherPart] of partPairs(own, other, outlook)) meet(part, otherPart);
  }
  return found;
}

/** Whether every value of the record has the field, on the wire too. */
export function isRequired(field: Field, { hasDefault }: Outlook): boolean {
  const mayBeAbsent = ({ kind }: Shape): boolean => ["undefined", "unknown", "any", "codec"].includes(kind);
  return !field.optional && !hasDefault(field) && !wireMembers(field.shape).some(mayBeAbsent);
}

/** Whether the field holds literals or a `Catch`, as a tag does. */
export function mayBeTag({ shape }: Field): boolean {
  return writtenMembers(shape).some(({ kind }) => kind === "literal" || kind === "catch");
}

/** Returns `records` and every shape that contains one of them, at any depth. */
function holdersOf(records: readonly RecordShape[], shapes: readonly Shape[]): Set<Shape> {
  const parents = new Map(shapes.map((shape): [Shape, Shape[]] => [shape, []]));
  for (const shape of shapes) eachWrittenPart(shape, (part) => parents.get(part)?.push(shape));
  const holders = new Set<Shape>(records);
  for (const holder of holders) for (const parent of parents.get(holder) ?? []) holders.add(parent);
  return holders;
}

/** Returns the members of a union as they are on the wire, where an `Unboxed` case is just its payload. */
function wireMembers(shape: Shape): Shape[] {
  const reached = new Set(writtenMembers(shape));
  for (const member of reached) {
    if (member.kind === "namedCatch") reached.add(member.payload);
    const payload = member.kind === "unboxed" ? writtenBox(member)?.payload : undefined;
    if (payload) for (const inner of writtenMembers(payload.shape)) reached.add(inner);
  }
  return [...reached].filter(({ kind }) => kind !== "namedCatch" && kind !== "unboxed");
}

/** Whether nothing is known of what the shape writes. */
function isOpaque(shape: Shape): boolean {
  return isInFamily(shape, "codec", "top");
}

function mayShareKind(own: Shape, other: Shape): boolean {
  const isObject = ({ kind }: Shape): boolean => kind === "record" || kind === "map";
  const isArray = (shape: Shape): boolean => isInFamily(shape, "list");
  return isOpaque(other) || [isObject, isArray].some((is) => is(own) && is(other));
}

/** Pairs up the parts of two shapes that can be in the same place. */
function partPairs(own: Shape, other: Shape, outlook: Outlook): [Shape, Shape][] {
  const [parts, otherParts] = [partsOf(own), isOpaque(other) ? [{ shape: other }] : partsOf(other)];
  const sharePlace = (one?: Field, two?: Field): boolean =>
    !one || !two || one.name === two.name || shareKey(one, two, outlook);
  return parts.flatMap((part) =>
    otherParts
      .filter(({ field }) => sharePlace(part.field, field))
      .map(({ shape }): [Shape, Shape] => [part.shape, shape]),
  );
}

function shareKey(one: Field, other: Field, { keysOf }: Outlook): boolean {
  return keysOf(one).some((key) => keysOf(other).includes(key));
}

function partsOf(shape: Shape): { shape: Shape; field?: Field }[] {
  if (shape.kind === "record") {
    const entries = shape.indexes.map(({ value }) => ({ shape: value }));
    return [...shape.fields.map((field) => ({ shape: field.shape, field })), ...entries];
  }
  const parts: Shape[] = [];
  eachWrittenPart(shape, (part) => parts.push(part));
  // A `Map` may be written as an array of pairs.
  if (shape.kind === "map")
    parts.push({ kind: "tuple", origin: shape.origin, elements: [...parts], required: 2, trailing: [] });
  return parts.map((part) => ({ shape: part }));
}

function areToldApart(record: RecordShape, other: Shape, outlook: Outlook): boolean {
  const tags = record.fields.filter((field) => isRequired(field, outlook) && tagValues(field) !== undefined);
  if (other.kind === "codec") return tags.some((tag) => tagValues(tag)?.length);
  if (other.kind !== "record") return false;
  const differs = (tag: Field): boolean => {
    const twin = other.fields.find(({ name }) => name === tag.name);
    return !!twin && isRequired(twin, outlook) && shareKey(tag, twin, outlook) && tagsDiffer(tag, twin);
  };
  return tags.some(differs) || (keepsItsValues(record, other, outlook) && keepsItsValues(other, record, outlook));
}

/** Whether two fields hold literals, or a `Catch`, and no value fits both. */
export function tagsDiffer(one: Field, other: Field): boolean {
  const [values, otherValues] = [one, other].map(tagValues);
  if (!values || !otherValues) return false;
  return values.length + otherValues.length > 0 && !values.some((value) => otherValues.includes(value));
}

/**
 * Returns a tag's literals, both as program values and as wire spellings. A `Catch` gives an empty list, because it
 * takes no known tag. A field that is not a tag gives `undefined`.
 */
function tagValues({ shape }: Field): Literal[] | undefined {
  const members = writtenMembers(shape);
  if (members.length > 0 && members.every(({ kind }) => kind === "catch")) return [];
  if (members.length === 0 || !members.every((member) => member.kind === "literal")) return undefined;
  return members.flatMap(({ value, spellings, formerSpelling }) => [value, ...spellings, formerSpelling ?? value]);
}

/**
 * Tells whether a value that `writer` wrote is never read as `reader`. That holds if `reader` requires a key that
 * `writer` lacks. It also holds if `writer` requires a key that `reader` lacks, and `reader` has no tag.
 */
function keepsItsValues(writer: RecordShape, reader: RecordShape, outlook: Outlook): boolean {
  return needsMore(reader, writer, outlook) || (needsMore(writer, reader, outlook) && !reader.fields.some(mayBeTag));
}

/** Whether `record` requires a field whose keys `other` does not declare. */
function needsMore(record: RecordShape, other: RecordShape, outlook: Outlook): boolean {
  const holdsSomething = ({ shape }: Field): boolean => writtenMembers(shape).some(({ kind }) => kind !== "undefined");
  const declared = new Set(other.fields.filter(holdsSomething).flatMap(outlook.keysOf));
  const isMissing = (field: Field): boolean =>
    isRequired(field, outlook) && !outlook.keysOf(field).some((key) => declared.has(key));
  return other.indexes.length === 0 && record.fields.some(isMissing);
}
