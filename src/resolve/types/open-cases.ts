// The cases that `Open` adds to a union of records, and what becomes of the tags of those records.
import type { Origin } from "../../ir/origin";
import { VALUE } from "../../ir/written-cases";
import { bareCatch, byName, casesOf, object } from "./create";
import { compoundId, idOf } from "./identity";
import { intersection } from "./intersection";
import { domainOf } from "./members";
import { withoutDefault } from "./models";
import { casesAt, hasMarker, hasNamedTag, hasWideTag, recordsAmong, tagAmong, withLiterals } from "./open-tags";
import type { Case, LiteralType, ObjectType, Property, Type } from "./type";
import { keyMarkOf, mapCases, mark, union } from "./union";

/** The tag and the tag under it, as far as `Open` was told them. */
export type TagNames = readonly string[];

/** A field that is a tag, and so is not opened as an enum would be. */
export interface Tag {
  readonly name: string;
  /** Whether a catch-all stands in its place in a sibling. */
  readonly isCaught: boolean;
  /** The names in the program that another case has as a spelling, and that so stay that case's. */
  readonly taken: readonly unknown[];
  /** Whether `Open` was told its name, so that some records may lack it. */
  readonly isNamed?: boolean;
  /** Whether a record with any string or number here becomes the catch-all. */
  readonly catchesWide?: boolean;
}

export interface Opening {
  readonly tags: readonly Tag[];
  readonly added: readonly Case[];
}

/** `members` are those of the union called `unionName`. */
export function openingOf(members: readonly Case[], names: TagNames, unionName: string | undefined): Opening {
  const records = recordsAmong(members, names.length > 0 ? 1 : 2);
  const isNamed = names.length > 0 && hasNamedTag(records, names[0]);
  const [name, subName] = isNamed ? names : [tagAmong(records)];
  if (name === undefined) return { tags: [], added: [] };

  const tagged = isNamed ? withLiterals(records, name) : records;
  const mayAdd = !members.some((each) => hasMarker(each, "unboxed")) && !isOneCodec(records);
  const hasCatch = hasCatchAt(records, name);
  const hasWide = isNamed && !hasCatch && records.some((record) => hasWideTag(record, name));
  const hasOwn = hasWide || hasCatch;
  const lacksCase = mayAdd && !hasOwn && !tagged.some((record) => hasMarker(record, "namedCatch"));
  const future = lacksCase ? futureCase(tagged, name, [], unionName) : [];
  const tag = { ...tagOf(records, name, hasOwn || future.length > 0), isNamed, catchesWide: hasWide };
  if (subName === undefined) return { tags: [tag], added: future };

  const subCases = mayAdd ? subCasesOf(tagged, tag, subName, unionName) : [];
  const subTag = tagOf(records, subName, subCases.length > 0 || hasCatchAt(records, subName));
  return { tags: [tag, { ...subTag, isNamed }], added: [...future, ...subCases] };
}

/** A type that a codec replaces is left whole. */
export function isOneCodec(cases: readonly Case[]): boolean {
  const isWhole = (whole: Type): boolean => cases.length === 1 || casesOf(whole).length > 1;
  return cases.every(({ codec }) => codec && codec.name === cases[0].codec!.name && isWhole(codec.whole));
}

function hasCatchAt(records: readonly ObjectType[], name: string): boolean {
  return casesAt(records, name).some(({ kind }) => kind === "catch");
}

function tagOf(records: readonly ObjectType[], name: string, isCaught: boolean): Tag {
  const literals = casesAt(records, name).filter((each) => each.kind === "literal");
  const spelled = new Set<unknown>(literals.flatMap(({ spellings }) => spellings ?? []));
  const taken = literals.flatMap(({ value, spellings }) =>
    spelled.has(value) && !spellings?.some((one) => one === value) ? [value] : [],
  );
  return { name, isCaught, taken };
}

/** A renamed member's name in the program is read as that member, or it would be caught and then pass for it. */
export function withOwnName(type: Case): Case {
  return type.kind === "literal" && !type.codec && !type.readsOwnName ? { ...type, readsOwnName: true } : type;
}

/** Whether the field is the tag of an external case with fields, which could not be a catch-all if that tag were opened. */
export function isKeyOfFields(record: ObjectType, name: string): boolean {
  const external = isKeyOf(record, name) ? record.tag!.external! : undefined;
  return (
    external?.kind === "object" &&
    [...external.members().properties.keys()].some((key) => key !== name && key !== VALUE)
  );
}

/** What `type`, which `record` has for the tag, is in the opened union. */
export function openedTag(type: Type, record: ObjectType, tag: Tag): Type {
  if (tag.catchesWide && hasWideTag(record, tag.name) && !casesOf(type).some(({ codec }) => codec))
    return asCatch(type);
  if (!tag.isCaught) return type;
  return mapCases(type, (each) =>
    each.kind === "literal" && tag.taken.includes(each.value) ? each : withOwnName(each),
  );
}

/** It keeps its key and its rules. Its default is no caught value, and so stays a literal beside the `Catch`. */
function asCatch(wide: Type): Type {
  const { origin } = wide;
  const key = keyMarkOf(wide);
  const catches = casesOf(wide).flatMap((each) => {
    if (each.kind === "literal" && !each.brand) return [];
    const isInt = each.kind === "primitive" && each.type === "int";
    const caught = bareCatch(isInt ? "int" : domainOf(each) === "string" ? "string" : "number", origin);
    return { ...caught, isAdded: true, rules: each.rules };
  });
  return mark(union([...catches, ...(key?.default ? [key.default.type] : [])], origin), { key });
}

/** A case for each value of `tag` under which there are values of `subName`. */
function subCasesOf(records: readonly ObjectType[], tag: Tag, subName: string, unionName: string | undefined): Case[] {
  const byValue = new Map<unknown, ObjectType[]>();
  for (const record of records) {
    for (const { value } of casesAt([record], tag.name) as LiteralType[])
      byValue.set(value, [...(byValue.get(value) ?? []), record]);
  }
  return [...byValue].flatMap(([value, all]) => {
    const known = withLiterals(all, subName);
    if (known.length === 0 || hasCatchAt(all, subName) || (known.length > 1 && isOneCodec(known))) return [];
    const field = known[0].members().properties.get(tag.name)!;
    const spelled = casesAt(known, tag.name).filter((each) => each.kind === "literal" && each.value === value);
    // Where a known case may lack the outer tag, so may the added one.
    const defaulted = spelled.find((each) => each.key?.default?.value === value);
    const own = defaulted ?? spelled[0];
    const key = defaulted ? own.key : own.key && withoutDefault(own.key);
    const type = openedTag({ ...own, key }, known[0], tag);
    return futureCase(known, subName, [requiredField(field, type)], unionName);
  });
}

function requiredField(model: Property, type: Type): Property {
  return { ...model, optional: false, readonly: false, type: () => type };
}

/** The catch-all for the field `name` of `records`, which is spelled as theirs is. `outer` is the tag above it. */
function futureCase(
  records: readonly ObjectType[],
  name: string,
  outer: readonly Property[],
  unionName: string | undefined,
): Case[] {
  const [model] = records;
  const field = model.members().properties.get(name)!;
  const { origin } = field;
  const key = keyMarkOf(field.type());
  const tags = casesAt(records, name);
  // The tag of an `ExternalTag` is a key, so what it catches is never a number.
  const domains = (["string", "number"] as const).filter(
    (domain) => tags.some((each) => domainOf(each) === domain) && !(domain === "number" && isKeyOf(model, name)),
  );
  const catches = domains.map((domain) => ({ ...bareCatch(domain, origin), isAdded: true }));
  const type = mark(union(catches, origin), { key: key && withoutDefault(key) });
  const fields = [...outer, requiredField(field, type)];
  const id = compoundId("future", [model.id, name, type.id, unionName ?? "", ...outer.map((one) => idOf(one.type()))]);
  const added = object(id, origin, () => ({ properties: byName(fields) }));
  return catches.length === 0 ? [] : placedLike(model, added, records, origin);
}

function isKeyOf({ tag }: ObjectType, name: string): boolean {
  return !!tag?.external && tag.name === name;
}

/** Under `ExternalTag`, the added case is written as its siblings are, and has the common fields that they all have. */
function placedLike(model: ObjectType, added: ObjectType, siblings: readonly ObjectType[], origin: Origin): Case[] {
  const { tag } = model;
  if (!tag?.external) return [added];
  const names = [...added.members().properties.keys()];
  const isCommon = (name: string): boolean => !!tag.common?.some((part) => part.members().properties.has(name));
  // A field inside a payload cannot be found without the key that it is under.
  if (!names.includes(tag.name)) return names.every(isCommon) ? [added] : [];
  const shared = (tag.common ?? []).filter(({ id }) =>
    siblings.every((each) => each.tag?.common?.some((part) => part.id === id)),
  );
  const own = [...added.members().properties].filter(([name]) => name === tag.name || !isCommon(name));
  const external = object(`own ${added.id}`, origin, () => ({ properties: new Map(own) }));
  const fields = shared.flatMap((part) => [...part.members().properties]).filter(([name]) => !names.includes(name));
  const beside = object(`beside ${added.id}`, origin, () => ({ properties: new Map(fields) }));
  const whole = fields.length > 0 ? (intersection([added, beside], origin) as ObjectType) : added;
  return [{ ...whole, tag: { ...tag, external } }];
}
