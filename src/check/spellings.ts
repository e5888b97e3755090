import type { Diagnostic } from "../diagnostics/diagnostic";
import * as problems from "../diagnostics/rule-problems";
import { casesOf } from "../ir/cases";
import { rivalsIn } from "../ir/choice";
import { isClosed, literalsOf, membersOf } from "../ir/members";
import { mapParts, partsOf, showStep } from "../ir/parts";
import type { Field, Literal, LiteralShape, RecordShape, Shape } from "../ir/shape";
import { alternativesOf, isKeyedByText, slotsOf, type Alternative } from "../ir/sides";
import { at, forUnions } from "./rule";

export const duplicateWireValue = forUnions((union) => {
  const owners = new Map<Literal, Alternative>();
  return alternativesOf(union, "wire").flatMap((alternative) => {
    if (alternative.shape.kind !== "literal") return [];
    return alternative.shape.spellings.flatMap((spelling) => {
      const owner = owners.get(spelling) ?? alternative;
      owners.set(spelling, owner);
      const [first, second] = [owner, alternative].map(nameOf);
      if (first === second) return [];
      return [at(alternative.member.origin, problems.duplicateWireValue(first, second, spelling), union)];
    });
  });
});

/** Two cases that nothing else tells apart spell different tags alike. */
export const duplicateWireTag = forUnions((union) => {
  const hasRenamedTag = membersOf(union).some((member) =>
    slotsOf(member, "wire").some(({ shape }) =>
      literalsOf(shape).some(({ value, spellings }) => spellings.some((one) => one !== value)),
    ),
  );
  const rivals = hasRenamedTag
    ? rivalsIn(casesOf(union), "wire").filter((pair) => pair.every(({ boxes }) => boxes.length === 0))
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

/** The literals of a case's required, closed fields, by their key and spelling. */
function tagSpellings(member: Shape): Map<string, { literal: LiteralShape; spelling: Literal }> {
  const tags = slotsOf(member, "wire").filter(({ shape, optional }) => !optional && isClosed(shape));
  const entries = tags.flatMap(({ keys, shape }) =>
    literalsOf(shape).flatMap((literal) =>
      literal.spellings.map((spelling) => [JSON.stringify([keys[0], spelling]), { literal, spelling }] as const),
    ),
  );
  return new Map(entries);
}

function nameOf({ shape, boxes }: Alternative): string {
  const value = problems.quote((shape as LiteralShape).value);
  return boxes.reduceRight((payload, box) => `${payload} in the Unboxed case ${problems.quote(box.label)}`, value);
}

/** As keys of an object, `1` and `"1"` are one. */
export function duplicateMapKey(map: Shape): Diagnostic[] {
  if (map.kind !== "map" || !isKeyedByText(map)) return [];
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

/** Looks at the records inside `holder`, since in a named catch-all the tag's key is a matter for `catchField`. */
export function duplicateWireKey(holder: Shape): Diagnostic[] {
  if (holder.kind === "namedCatch" || !partsOf(holder).some(mayRepeatKeys)) return [];
  const diagnostics: Diagnostic[] = [];
  mapParts(holder.kind === "union" ? casesOf(holder) : holder, (part, step) => {
    if (part.kind === "record") diagnostics.push(...repeatedKeys(part, step));
    return part;
  });
  return diagnostics;
}

function mayRepeatKeys(shape: Shape): boolean {
  if (shape.kind !== "record") return shape.kind === "namedCatch";
  return shape.fields.some(({ name, keys }) => keys.length > 1 || keys[0] !== name);
}

function repeatedKeys({ fields, caught }: RecordShape, step: string): Diagnostic[] {
  const owners = new Map<string, Field>();
  const others = caught ? fields.filter(({ keys }) => keys[0] !== fields[0].keys[0]) : fields;
  return others.flatMap((field) =>
    field.keys.flatMap((key) => {
      const owner = owners.get(key) ?? field;
      owners.set(key, owner);
      if (owner === field) return [];
      const problem = problems.duplicateWireKey(owner.name, field.name, key);
      return [{ ...at(field.origin, problem), way: showStep(step) + showStep(`.${field.name}`) }];
    }),
  );
}
