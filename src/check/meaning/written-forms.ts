import { areDisjoint, extentOf, extentsMeet } from "../../ir/normal/extent";
import { membersOf } from "../../ir/normal/members";
import type { Field, RecordShape, Shape, TupleShape } from "../../ir/normal/shape";
import { mayBeAbsent, programFields } from "../../ir/normal/sides";
import type { LiteralShape } from "../../ir/shape";
import { mayHold } from "./overlap";

/** Two shapes share no program value, write every shared one alike, or write some shared one differently. */
const APART = 0;
const ALIKE = 1;
const DIFFERENT = 2;
type Verdict = number;

/** Whether some program value, with no undeclared keys, is of both shapes and has two wire forms. */
export function areWrittenDifferently(first: Shape, second: Shape): boolean {
  const verdicts = new Map<Shape, Map<Shape, Verdict>>();

  function compare(one: Shape, other: Shape): Verdict {
    if (one === other) return ALIKE;
    const known = verdicts.get(one) ?? new Map<Shape, Verdict>();
    verdicts.set(one, known);
    if (!known.has(other)) {
      known.set(other, ALIKE);
      known.set(
        other,
        one.kind === "union" || other.kind === "union" ? compareUnions(one, other) : compareMembers(one, other),
      );
    }
    return known.get(other)!;
  }

  function compareUnions(one: Shape, other: Shape): Verdict {
    const [ones, others] = [one, other].map(membersOf);
    return ones.reduce(
      (worst, left) => others.reduce((most, right) => Math.max(most, compare(left, right)), worst),
      APART,
    );
  }

  function compareMembers(one: Shape, other: Shape): Verdict {
    if (one.kind === "literal") return compareLiteral(one, other);
    if (other.kind === "literal") return compareLiteral(other, one);
    if (one.kind === "codec" && other.kind === "codec") return one.codec === other.codec ? ALIKE : DIFFERENT;
    if (one.kind === "codec" || other.kind === "codec") return APART;
    const [record, otherRecord] = [one, other].map((shape) => (shape.kind === "unboxed" ? shape.box : shape));
    if (record.kind === "record" && otherRecord.kind === "record") {
      const verdict = compareRecords(record, otherRecord);
      const isSameSort = one.kind === other.kind && !record.caught && !otherRecord.caught;
      return verdict === APART || isSameSort ? verdict : DIFFERENT;
    }
    const [list, otherList] = [one, other].map(asTuple);
    if (list && otherList) return compareTuples(list, otherList);
    if (one.kind === "set" && other.kind === "set") return Math.max(ALIKE, compare(one.item, other.item));
    if (one.kind === "map" && other.kind === "map")
      return Math.max(ALIKE, all([compare(one.key, other.key), compare(one.value, other.value)]));
    const isObject = [one, other].every((shape) => extentOf(shape, "program").kinds.has("record"));
    return (!isObject || one.kind === other.kind) && extentsMeet(extentOf(one, "program"), extentOf(other, "program"))
      ? ALIKE
      : APART;
  }

  function compareRecords(one: RecordShape, other: RecordShape): Verdict {
    if (areDisjoint(one, other, "program")) return APART;
    const [fields, otherFields] = [one, other].map(
      (record) => new Map(programFields(record).map((field) => [field.name, field])),
    );
    const lacks = (needs: Map<string, Field>, has: Map<string, Field>): boolean =>
      [...needs.values()].some((field) => !mayBeAbsent(field) && !has.has(field.name));
    if (lacks(fields, otherFields) || lacks(otherFields, fields)) return APART;
    const shared = [...fields.values()].flatMap((field) => {
      const twin = otherFields.get(field.name);
      if (!twin) return [];
      const verdict = compare(field.shape, twin.shape);
      if (verdict === APART) return mayBeAbsent(field) && mayBeAbsent(twin) ? [] : [APART];
      return [field.keys[0] === twin.keys[0] ? verdict : DIFFERENT];
    });
    const entries = one.indexes.flatMap(({ value }) =>
      other.indexes.map((index) => Math.max(ALIKE, compare(value, index.value))),
    );
    return all([...shared, ...entries]);
  }

  function compareTuples(one: TupleShape, other: TupleShape): Verdict {
    const isTooShort = (short: TupleShape, long: TupleShape): boolean =>
      !short.rest && short.elements.length < long.required + long.trailing.length;
    if (isTooShort(one, other) || isTooShort(other, one)) return APART;
    const positions = Math.max(one.elements.length, other.elements.length) + 1;
    const verdicts = Array.from({ length: positions }, (_, index) => {
      const [element, twin] = [one, other].map((tuple) => elementAt(tuple, index));
      const verdict = element && twin ? compare(element, twin) : ALIKE;
      return index < Math.max(one.required, other.required) ? verdict : Math.max(ALIKE, verdict);
    });
    return all(verdicts);
  }

  return compare(first, second) === DIFFERENT;
}

function asTuple(shape: Shape): TupleShape | undefined {
  if (shape.kind !== "array") return shape.kind === "tuple" ? shape : undefined;
  return { kind: "tuple", elements: [], required: 0, rest: shape.item, trailing: [], origin: shape.origin };
}

/** Nothing where a trailing element may stand there. */
function elementAt({ elements, rest, trailing }: TupleShape, index: number): Shape | undefined {
  return elements[index] ?? (trailing.length === 0 ? rest : undefined);
}

function compareLiteral({ value, spellings }: LiteralShape, other: Shape): Verdict {
  if (other.kind === "literal")
    return other.value !== value ? APART : other.spellings[0] === spellings[0] ? ALIKE : DIFFERENT;
  if (!mayHold(other, value) || extentOf(other, "program").except.has(value)) return APART;
  return spellings.includes(value) ? ALIKE : DIFFERENT;
}

/** Of a value that needs each of these parts. */
function all(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(APART) ? APART : Math.max(ALIKE, ...verdicts);
}
