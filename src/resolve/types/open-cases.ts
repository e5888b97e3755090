// Works out which catch-all cases `Open` adds to a union of records, and how the tags of those records change.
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

/** The field names `Tag` and `SubTag` of `Open<T, Tag, SubTag>`, as many as were given. */
export type TagNames = readonly string[];

/** A field that is a tag. `Open` does not add a catch-all to its literals, as it does for an ordinary enum. */
export interface Tag {
  readonly name: string;
  /** Whether some case of the opened union has a catch-all in this field. */
  readonly isCaught: boolean;
  /** The program values that another case uses as a wire spelling. On the wire, they still mean that other case. */
  readonly taken: readonly unknown[];
  /** Whether the field was named in `Open<T, Tag>`. Some records may then lack it. */
  readonly isNamed?: boolean;
  /** Whether a record whose tag is any string or number, such as `{ type: string }`, becomes the catch-all. */
  readonly catchesWide?: boolean;
}

export interface Opening {
  readonly tags: readonly Tag[];
  readonly added: readonly Case[];
}

/** Finds the tags of a union, and the catch-all cases to add to it. `unionName` is the union's name, if it has one. */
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

/** Tells whether one codec replaces all of the cases together. `Open` leaves such a type unchanged. */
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

/**
 * Makes a literal also read its program name from the wire. Otherwise a catch-all would take `"Kiwi"` in
 * `As<"Kiwi", "miniCoconut">`, and the caught value would look like the known one.
 */
export function withOwnName(type: Case): Case {
  return type.kind === "literal" && !type.codec && !type.readsOwnName ? { ...type, readsOwnName: true } : type;
}

/**
 * Tells whether the field `name` is the tag of an `ExternalTag` case that has fields other than its tag and `value`.
 * Such a tag must not be opened, because a case with fields cannot be a catch-all.
 */
export function isKeyOfFields(record: ObjectType, name: string): boolean {
  const external = isKeyOf(record, name) ? record.tag!.external! : undefined;
  return (
    external?.kind === "object" &&
    [...external.members().properties.keys()].some((key) => key !== name && key !== VALUE)
  );
}

/** Returns the type of a record's tag field in the opened union. `type` is the field's type before opening. */
export function openedTag(type: Type, record: ObjectType, tag: Tag): Type {
  if (tag.catchesWide && hasWideTag(record, tag.name) && !casesOf(type).some(({ codec }) => codec))
    return asCatch(type);
  if (!tag.isCaught) return type;
  return mapCases(type, (each) =>
    each.kind === "literal" && tag.taken.includes(each.value) ? each : withOwnName(each),
  );
}

/**
 * Turns a tag such as `string` into a `Catch`, keeping its `Key` and its rules. A default is not a caught value, so it
 * stays as a literal beside the `Catch`.
 */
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

/** Creates the catch-all cases for the sub-tag `subName`: one for each value of `tag` whose records have a sub-tag. */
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

/**
 * Creates the catch-all case for the tag `name` of `records`, with the same wire key as theirs. For a sub-tag, `outer`
 * holds the field of the main tag.
 */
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
  // The tag of an `ExternalTag` is an object key on the wire, so a caught tag is never a number.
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

/**
 * Gives an added case the same wire form as its siblings. Under `ExternalTag`, the case gets their tag mark and the
 * common fields that all of them have.
 */
function placedLike(model: ObjectType, added: ObjectType, siblings: readonly ObjectType[], origin: Origin): Case[] {
  const { tag } = model;
  if (!tag?.external) return [added];
  const names = [...added.members().properties.keys()];
  const isCommon = (name: string): boolean => !!tag.common?.some((part) => part.members().properties.has(name));
  // A tag inside the payload cannot be found without knowing the key that the payload is under.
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
