import { charge } from "../../ir/budget";
import { isInFamily } from "../../ir/families";
import { takesAnyKey } from "../../ir/normal/conversions";
import { areDisjoint, extentOf, extentsMeet } from "../../ir/normal/extent";
import type { NormalForm } from "../../ir/normal/form";
import { movesTag, programFields, programRecordOf } from "../../ir/normal/mapping";
import { isAnything, membersOf } from "../../ir/normal/members";
import { isNullish } from "../../ir/normal/nullable";
import type { CodecShape, Field, RecordShape, Shape, TupleShape } from "../../ir/normal/shape";
import { mayBeAbsent } from "../../ir/normal/sides";
import type { LiteralShape } from "../../ir/shape";
import { mayHold, mayShareScalar } from "./overlap";

/**
 * The results of comparing two shapes. `APART`: they share no program value. `ALIKE`: they write every shared value the
 * same way. `DIFFERENT`: they write some shared value differently.
 */
const APART = 0;
const ALIKE = 1;
const DIFFERENT = 2;
type Verdict = number;

/** Tells whether some program value without undeclared keys fits both shapes, and is written differently by each. */
export function areWrittenDifferently(first: Shape, second: Shape, originalOf: NormalForm["originalOf"]): boolean {
  const verdicts = new Map<Shape, Map<Shape, Verdict>>();

  function compare(left: Shape, right: Shape): Verdict {
    charge(15);
    // Compare the originals. A type may hold many copies of a recursive shape, and each pair of copies would take the
    // search deeper.
    const [one, other] = [originalOf(left), originalOf(right)];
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
    if (one.kind === "codec") return compareCodec(one, other);
    if (other.kind === "codec") return compareCodec(other, one);
    if (one.kind === "literal") return compareLiteral(one, other);
    if (other.kind === "literal") return compareLiteral(other, one);
    const [record, otherRecord] = [one, other].map(programRecordOf);
    if (record && otherRecord) {
      const verdict = compareRecords(record, otherRecord);
      const isSameSort = one.kind === other.kind && (one.kind === "unboxed" || ![record, otherRecord].some(movesTag));
      return verdict === APART || isSameSort ? verdict : DIFFERENT;
    }
    const [list, otherList] = [one, other].map(asTuple);
    if (list && otherList) return compareTuples(list, otherList);
    if (one.kind === "set" && other.kind === "set") return Math.max(ALIKE, compare(one.item, other.item));
    if (one.kind === "map" && other.kind === "map")
      return Math.max(ALIKE, all([compare(one.key, other.key), compare(one.value, other.value)]));
    if (isInFamily(one, "native") && isInFamily(other, "native")) return one.type === other.type ? ALIKE : APART;
    if (one.kind === "template" && other.kind === "template") return mayShareScalar(one, other) ? ALIKE : APART;
    const isObject = [one, other].every((shape) => extentOf(shape, "program").kinds.has("record"));
    return (!isObject || one.kind === other.kind) && extentsMeet(extentOf(one, "program"), extentOf(other, "program"))
      ? ALIKE
      : APART;
  }

  /**
   * Compares a codec with another shape. An opaque codec writes only what no sibling accepts. So it conflicts only with
   * another opaque codec, and not even then if their `classes` tell them apart.
   */
  function compareCodec({ codec, replaces, classes }: CodecShape, other: Shape): Verdict {
    if (other.kind === "codec" && other.codec === codec) return ALIKE;
    if (other.kind === "codec" && classes && other.classes?.every((name) => !classes.includes(name))) return APART;
    const theirs = other.kind === "codec" ? other.replaces : other;
    if (!replaces || !theirs) return replaces || theirs ? APART : DIFFERENT;
    const shares = (own: Shape, twin: Shape): boolean => {
      // A literal wins over a wide member.
      if (twin.kind === "literal" && own.kind !== "literal" && other.kind !== "codec") return false;
      return (
        !isNullish(own) &&
        !isNullish(twin) &&
        (compare(own, twin) !== APART || isDictionaryOf(own, twin) || isDictionaryOf(twin, own))
      );
    };
    return membersOf(replaces).some((own) => membersOf(theirs).some((twin) => shares(own, twin))) ? DIFFERENT : APART;
  }

  function isDictionaryOf(dictionary: Shape, record: Shape): boolean {
    if (
      dictionary.kind !== "record" ||
      record.kind !== "record" ||
      record.isClass ||
      areDisjoint(dictionary, record, "program") ||
      !dictionary.fields.every(mayBeAbsent)
    )
      return false;
    const entry = dictionary.indexes.find(takesAnyKey)?.value;
    return (
      !!entry &&
      programFields(record).every(
        (field) => mayBeAbsent(field) || isAnything(entry) || compare(field.shape, entry) !== APART,
      )
    );
  }

  function compareRecords(one: RecordShape, other: RecordShape): Verdict {
    charge(10 * (one.fields.length + other.fields.length));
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

/** Returns the tuple's shape at `index`, or `undefined` if there is none or a trailing element may be at that index. */
function elementAt({ elements, rest, trailing }: TupleShape, index: number): Shape | undefined {
  return elements[index] ?? (trailing.length === 0 ? rest : undefined);
}

function compareLiteral({ value, spellings }: LiteralShape, other: Shape): Verdict {
  if (other.kind === "literal")
    return other.value !== value ? APART : other.spellings[0] === spellings[0] ? ALIKE : DIFFERENT;
  if (!mayHold(other, value) || extentOf(other, "program").except.has(value)) return APART;
  return spellings.includes(value) ? ALIKE : DIFFERENT;
}

/** Combines the verdicts for the parts of a value, where the value must have every part. */
function all(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(APART) ? APART : Math.max(ALIKE, ...verdicts);
}
