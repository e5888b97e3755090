import { at, type Diagnostic } from "../../diagnostics/diagnostic";
import * as problems from "../../diagnostics/check-problems";
import { changesKeys } from "../../ir/normal/conversions";
import { commonFieldsOf, isExternal, labelValue } from "../../ir/normal/mapping";
import { isClosed, literalsOf, membersOf } from "../../ir/normal/members";
import type { Field, Shape } from "../../ir/normal/shape";
import { candidatesOf, slotsOf, type Candidate } from "../../ir/normal/sides";
import type { Literal, LiteralShape } from "../../ir/shape";
import { showStep } from "../../ir/ways";
import { forUnions } from "./requirement";

export const duplicateWireValue = forUnions((union) => {
  const owners = new Map<Literal, Candidate>();
  return candidatesOf(union, "wire").flatMap((candidate) => {
    if (candidate.shape.kind !== "literal") return [];
    return candidate.shape.spellings.flatMap((spelling) => {
      const owner = owners.get(spelling) ?? candidate;
      owners.set(spelling, owner);
      const [first, second] = [owner, candidate].map(nameOf);
      if (first === second) return [];
      return [at(candidate.member.origin, problems.duplicateWireValue(first, second, spelling), union)];
    });
  });
});

/** Reports two cases whose different tags have the same wire spelling, if nothing else tells the cases apart. */
export const duplicateWireTag = forUnions((union, { rivalsIn }) => {
  const hasRenamedTag = membersOf(union).some((member) =>
    slotsOf(member, "wire").some(({ shape }) =>
      literalsOf(shape).some(({ value, spellings }) => spellings.some((one) => one !== value)),
    ),
  );
  const rivals = hasRenamedTag
    ? rivalsIn(union, "wire").filter((pair) => pair.every(({ boxes }) => boxes.length === 0))
    : [];
  return rivals.flatMap(([one, other]) => {
    const earlier = tagSpellings(one.shape);
    return [...tagSpellings(other.shape)].flatMap(([place, { literal, spelling }]) => {
      const first = earlier.get(place)?.literal.value;
      if (first === undefined || first === literal.value) return [];
      return [
        at(
          literal.origin,
          problems.duplicateWireValue(problems.quote(first), problems.quote(literal.value), spelling),
          union,
        ),
      ];
    });
  });
});

/** Returns the literals of a case's required fields that hold only literals, indexed by wire key and spelling. */
function tagSpellings(member: Shape): Map<string, { literal: LiteralShape; spelling: Literal }> {
  const tags = slotsOf(member, "wire").filter(({ shape, optional }) => !optional && isClosed(shape));
  const entries = tags.flatMap(({ keys, shape }) =>
    literalsOf(shape).flatMap((literal) =>
      literal.spellings.map((spelling) => [JSON.stringify([keys[0], spelling]), { literal, spelling }] as const),
    ),
  );
  return new Map(entries);
}

function nameOf({ shape, boxes }: Candidate): string {
  const value = problems.quote((shape as LiteralShape).value);
  return boxes.reduceRight(
    (content, { record }) =>
      record.external
        ? `the case ${content}`
        : `${content} in the Unboxed case ${problems.quote(labelValue(record.label!))}`,
    value,
  );
}

/** Reports a map whose keys are spelled both `1` and `"1"`, which are the same key of an object. */
export function duplicateMapKey(map: Shape): Diagnostic[] {
  if (map.kind !== "map" || map.pair) return [];
  const literals = literalsOf(map.key);
  const byText = new Map(literals.flatMap((literal) => literal.spellings.map((spelling) => [spelling, literal])));
  return literals.flatMap(({ spellings, value, origin }) =>
    spellings.flatMap((spelling) => {
      const other = typeof spelling === "number" && byText.get(String(spelling));
      if (!other || other.value === value) return [];
      return [
        at(
          origin,
          problems.duplicateWireValue(problems.quote(other.value), problems.quote(value), String(spelling)),
          map,
        ),
      ];
    }),
  );
}

/** Reports two fields with the same wire key. In a named catch-all, `catchField` checks the tag's key instead. */
export function duplicateWireKey(record: Shape): Diagnostic[] {
  if (record.kind !== "record" || !changesKeys(record)) return [];
  const fields = isExternal(record) ? commonFieldsOf(record) : record.fields;
  const owners = new Map<string, Field>();
  const others = fields[0]?.inProgram ? fields.filter(({ keys }) => keys[0] !== fields[0].keys[0]) : fields;
  return others.flatMap((field) =>
    field.keys.flatMap((key) => {
      const owner = owners.get(key) ?? field;
      owners.set(key, owner);
      if (owner === field) return [];
      const problem = problems.duplicateWireKey(owner.name, field.name, key);
      return [{ ...at(field.origin, problem), way: showStep(`.${field.name}`) }];
    }),
  );
}
