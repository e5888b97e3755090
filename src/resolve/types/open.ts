// `Open<T>`, as api/open.ts defines it. Like the types that it opens, it works out a part when that is asked for.
import type { Origin } from "../../ir/origin";
import { bareCatch, blocked, byName, casesOf, object } from "./create";
import { compoundId } from "./identity";
import { lazy } from "./interruptions";
import { domainOf, isPhantom } from "./members";
import { withoutDefault } from "./models";
import { casesAt, hasMarker, hasMethods, isBareLiteral, recordsAmong, tagAmong } from "./open-tags";
import { settle } from "./settle";
import type { Case, ListType, Members, ObjectType, Property, Type } from "./type";
import { keyMarkOf, mapCases, mark, union } from "./union";

const opened = new WeakMap<Type, Type>();

/** What each opened object or list was before, and the field that was left closed as its tag. */
const sources = new WeakMap<object, { readonly source: Case; readonly tag: Tag | undefined }>();

interface Tag {
  readonly name: string;
  /** Whether a catch-all stands in its place in a sibling. */
  readonly isCaught: boolean;
  /** The names in the program that another case has as a spelling, and that so stay that case's. */
  readonly taken: readonly unknown[];
}

export function open(type: Type): Type {
  if (type.kind !== "union" && type.kind !== "object" && type.kind !== "list")
    return type.kind === "generic" && !type.codec ? blocked("Open", [type])! : type;
  let result = opened.get(type);
  if (!result) {
    result = openCases(settle(type));
    opened.set(type, result).set(result, result);
  }
  return result;
}

function openCases(type: Type): Type {
  if (type.kind !== "union") return openParts(type, undefined);
  const { members, origin, name } = type;
  if (members.length === 0) return type;
  const isBoxed = members.some((each) => hasMarker(each, "unboxed"));
  const records = recordsAmong(members);
  const tagName = tagAmong(records);
  const tags = tagName === undefined ? [] : casesAt(records, tagName)!.flat();
  const hasOwnCase = tags.some(({ kind }) => kind === "catch");
  const isNamed = records.some((record) => hasMarker(record, "namedCatch"));
  const future =
    tagName === undefined || isBoxed || hasOwnCase || isNamed || isOneCodec(records)
      ? []
      : [futureCase(records[0], tagName, tags, name)];
  const rests = isBoxed ? [] : [...restOf("string", members, origin), ...restOf("number", members, origin)];

  const hasRest =
    rests.length > 0 || members.some((each) => each.kind === "catch" || (each.kind === "primitive" && each.brand));
  const tag =
    tagName === undefined
      ? undefined
      : { name: tagName, isCaught: hasOwnCase || future.length > 0, taken: takenNames(tags) };
  const cases = members.map((each) => (hasRest && each.kind === "literal" ? withOwnName(each) : openParts(each, tag)));
  if (rests.length + future.length === 0 && cases.every((each, index) => each === members[index])) return type;
  const result = union([...cases, ...rests, ...future], origin);
  return result.kind === "union" ? { ...result, name } : result;
}

/** A type that a codec replaces is left whole. */
function isOneCodec(cases: readonly Case[]): boolean {
  return cases.every(({ codec }) => codec && codec.name === cases[0].codec!.name && casesOf(codec.whole).length > 1);
}

function restOf(domain: "string" | "number", members: readonly Case[], origin: Origin): Case[] {
  const ofDomain = members.filter((each) => domainOf(each) === domain);
  if (!ofDomain.every(isBareLiteral) || new Set(ofDomain.map(({ value }) => value)).size < 2 || isOneCodec(ofDomain))
    return [];
  // A rule of the whole enum holds for its future values too.
  const textOf = (one: unknown): string => JSON.stringify(one);
  const rules = ofDomain[0].rules?.filter((rule) =>
    ofDomain.every((each) => each.rules?.map(textOf).includes(textOf(rule))),
  );
  return [{ ...bareCatch(domain, origin), isAdded: true, ...(!!rules?.length && { rules }) }];
}

/** A renamed member's name in the program is read as that member, or it would be caught and then pass for it. */
function withOwnName(type: Case): Case {
  return type.kind === "literal" && !type.codec && !type.readsOwnName ? { ...type, readsOwnName: true } : type;
}

function takenNames(tags: readonly Case[]): unknown[] {
  const literals = tags.filter((each) => each.kind === "literal");
  const spelled = new Set<unknown>(literals.flatMap(({ spellings }) => spellings ?? []));
  return literals.flatMap(({ value, spellings }) =>
    spelled.has(value) && !spellings?.some((one) => one === value) ? [value] : [],
  );
}

function idOf(tag: Tag | undefined): string {
  return tag ? JSON.stringify([tag.name, Number(tag.isCaught), ...tag.taken]) : "";
}

/** Its tag is spelled as that of `model`. */
function futureCase(model: ObjectType, name: string, tags: readonly Case[], unionName: string | undefined): ObjectType {
  const field = model.members().properties.get(name)!;
  const { origin } = field;
  const key = keyMarkOf(field.type());
  const domains = (["string", "number"] as const).filter((domain) => tags.some((each) => domainOf(each) === domain));
  const type = mark(
    union(
      domains.map((domain) => ({ ...bareCatch(domain, origin), isAdded: true })),
      origin,
    ),
    { key: key && withoutDefault(key) },
  );
  const id = compoundId("future", [model.id, name, type.id, unionName ?? ""]);
  return object(id, origin, () => ({
    properties: byName([{ ...field, optional: false, readonly: false, type: () => type }]),
  }));
}

function openParts(type: Case, tag: Tag | undefined): Case {
  if (type.codec || (type.kind !== "list" && type.kind !== "object")) return type;
  // Opening twice must come to the same type, or one that holds `Open` of itself would never end.
  const before = sources.get(type.kind === "list" ? type.elements : type.members);
  if (before && (before.tag === undefined || idOf(before.tag) === idOf(tag))) return type;
  const source = before ? ({ ...before.source, key: type.key, tag: type.tag, rules: type.rules } as Case) : type;
  const result = source.kind === "list" ? openList(source) : openObject(source as ObjectType, tag);
  if (result !== source)
    sources.set(result.kind === "list" ? result.elements : result.members, {
      source,
      tag: result.kind === "list" ? undefined : tag,
    });
  return result;
}

function openList(list: ListType): ListType {
  const elements = lazy(list.origin, () =>
    list.elements().map((element) => ({ ...element, type: open(element.type) })),
  );
  return { ...list, id: `open(${list.id})`, elements };
}

function openObject(type: ObjectType, tag: Tag | undefined): ObjectType {
  if (type.declared?.as === "builtin") return openCollection(type);
  if (type.id === "{}" || hasMarker(type, "unboxed") || hasMarker(type, "namedCatch") || isBrandedCore(type))
    return type;
  const openField = (name: string, field: Property): Property => {
    const named = (each: Case): Case =>
      each.kind === "literal" && tag!.taken.includes(each.value) ? each : withOwnName(each);
    const change = name !== tag?.name ? open : tag.isCaught ? (each: Type): Type => mapCases(each, named) : undefined;
    return change ? { ...field, type: lazy(field.origin, () => change(field.type())) } : field;
  };
  const members = lazy(type.origin, (): Members => {
    const own = type.members();
    if (hasMethods(own)) return own;
    return {
      ...own,
      properties: new Map([...own.properties].map(([name, field]) => [name, openField(name, field)])),
      indexes: own.indexes.map((index) => ({ ...index, type: lazy(type.origin, () => open(index.type())) })),
    };
  });
  const id = `open${idOf(tag)}(${type.id})`;
  return { ...type, id, members: () => members(), parts: undefined, instance: undefined };
}

/** A built-in or a codec's type with nothing but a brand beside it. */
function isBrandedCore({ parts = [] }: ObjectType): boolean {
  const core = parts.find((part) => part.codec ?? part.declared?.as === "builtin");
  return !!core && parts.every((part) => part === core || [...part.members().properties.values()].every(isPhantom));
}

/** The items of a set and the values of a map. */
function openCollection(type: ObjectType): ObjectType {
  const { declared, instance, origin } = type;
  if (!instance || !/^(?:Readonly)?(?:Set|Map)$/.test(declared!.name)) return type;
  const args = lazy(origin, () =>
    instance.args().map((each, index, all) => (index === all.length - 1 ? open(each) : each)),
  );
  return { ...type, id: `open(${type.id})`, members: () => type.members(), instance: { ...instance, args } };
}
