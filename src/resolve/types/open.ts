// Evaluates `Open<T>`, as api/open.ts defines it. Each part of a type is opened only when it is asked for.
import { charge } from "../../ir/budget";
import type { Origin } from "../../ir/origin";
import { ruleMarksOf } from "./checks";
import { bareCatch, blocked, casesOf } from "./create";
import { lazy } from "./interruptions";
import { domainOf, isPhantom } from "./members";
import { isKeyOfFields, isOneCodec, openedTag, openingOf, withOwnName, type Tag, type TagNames } from "./open-cases";
import { hasMarker, hasMethods, isBareLiteral } from "./open-tags";
import { settle } from "./settle";
import type { Case, ListType, Members, ObjectType, Property, Type } from "./type";
import { union } from "./union";

/** Caches the result of `open`, by type and then by tag names. */
const opened = new WeakMap<Type, Map<string, Type>>();

interface Source {
  readonly source: Case;
  readonly names: TagNames;
  readonly tags: readonly Tag[];
}

/** What each opened object or list was before, and how it was opened. */
const sources = new WeakMap<object, Source>();

export function open(type: Type, names: TagNames): Type {
  if (type.kind !== "union" && type.kind !== "object" && type.kind !== "list")
    return type.kind === "generic" && !type.codec ? blocked("Open", [type])! : type;
  const id = idOf(names);
  let result = opened.get(type)?.get(id);
  if (!result) {
    result = openCases(settle(type), names);
    for (const each of [type, result]) opened.set(each, (opened.get(each) ?? new Map<string, Type>()).set(id, result));
  }
  return result;
}

function openCases(type: Type, names: TagNames): Type {
  const members = casesOf(type);
  charge(500 * members.length);
  const { origin, name } = type;
  if (members.length === 0) return type;
  const { tags, added } = openingOf(members, names, name);
  const isBoxed = members.length > 1 && members.some((each) => hasMarker(each, "unboxed"));
  const rests = isBoxed ? [] : [...restOf("string", members, origin), ...restOf("number", members, origin)];
  const hasRest =
    rests.length > 0 || members.some((each) => each.kind === "catch" || (each.kind === "primitive" && each.brand));
  const cases = members.map((each) =>
    hasRest && each.kind === "literal" ? withOwnName(each) : openParts(each, names, tags),
  );
  if (rests.length + added.length === 0 && cases.every((each, index) => each === members[index])) return type;
  // The catch-all of an `ExternalTag` shares its siblings' common fields, and the enums in those must be opened too.
  const futures = added.map((each) => (each.tag?.common?.length ? openParts(each, names, tags) : each));
  const result = union([...cases, ...rests, ...futures], origin);
  return result.kind === "union" ? { ...result, name } : result;
}

function restOf(domain: "string" | "number", members: readonly Case[], origin: Origin): Case[] {
  const ofDomain = members.filter((each) => domainOf(each) === domain);
  if (!ofDomain.every(isBareLiteral) || new Set(ofDomain.map(({ value }) => value)).size < 2 || isOneCodec(ofDomain))
    return [];
  // A rule on every member of the enum applies to its future values too. A check does not, because it was written for
  // the known values.
  const textOf = (one: unknown): string => JSON.stringify(one);
  const rules = ruleMarksOf(ofDomain[0]).filter((rule) =>
    ofDomain.every((each) => each.rules?.map(textOf).includes(textOf(rule))),
  );
  return [{ ...bareCatch(domain, origin), isAdded: true, ...(rules.length > 0 && { rules }) }];
}

function idOf(names: TagNames, tags: readonly Tag[] = []): string {
  const ofTags = tags.map(({ name, isCaught, isNamed, taken, catchesWide }) => [
    name,
    +isCaught,
    +!!isNamed,
    +!!catchesWide,
    ...taken,
  ]);
  return names.length + tags.length > 0 ? JSON.stringify([...names, ...ofTags]) : "";
}

function openParts(type: Case, names: TagNames, tags: readonly Tag[]): Case {
  if (type.codec || (type.kind !== "list" && type.kind !== "object")) return type;
  // Opening a type twice must give the same type. Otherwise a type that contains `Open` of itself would never end.
  const earlier = sources.get(type.kind === "list" ? type.elements : type.members);
  // A wide tag that has become a `Catch` must stay one, so such a record is not opened again from its source.
  const isRedone = earlier && idOf(earlier.names) === idOf(names) && !earlier.tags.some((tag) => tag.catchesWide);
  const before = isRedone ? earlier : undefined;
  if (before && (before.tags.length === 0 || idOf([], before.tags) === idOf([], tags))) return type;
  const source = before ? ({ ...before.source, key: type.key, tag: type.tag, rules: type.rules } as Case) : type;
  const result = source.kind === "list" ? openList(source, names) : openObject(source as ObjectType, names, tags);
  if (result !== source)
    sources.set(result.kind === "list" ? result.elements : result.members, {
      source,
      names,
      tags: result.kind === "list" ? [] : tags,
    });
  return result;
}

function openList(list: ListType, names: TagNames): ListType {
  const elements = lazy(list.origin, () =>
    list.elements().map((element) => ({ ...element, type: open(element.type, names) })),
  );
  return { ...list, id: `open${idOf(names)}(${list.id})`, elements };
}

function openObject(type: ObjectType, names: TagNames, tags: readonly Tag[]): ObjectType {
  if (type.declared?.as === "builtin") return openCollection(type, names);
  if (type.id === "{}" || hasMarker(type, "unboxed") || hasMarker(type, "namedCatch") || isBrandedCore(type))
    return type;
  const openField = (name: string, field: Property): Property => {
    const tag = tags.find((one) => one.name === name);
    const change = (): Type => {
      const own = field.type();
      // A record or a list is no tag, whatever its field is called.
      if (tag && !casesOf(own).some(({ kind }) => kind === "object" || kind === "list"))
        return openedTag(own, type, tag);
      return isKeyOfFields(type, name) ? own : open(own, names);
    };
    return { ...field, type: lazy(field.origin, change) };
  };
  const members = lazy(type.origin, (): Members => {
    const own = type.members();
    charge(400 * own.properties.size);
    if (hasMethods(own)) return own;
    return {
      ...own,
      properties: new Map([...own.properties].map(([name, field]) => [name, openField(name, field)])),
      indexes: own.indexes.map((index) => ({ ...index, type: lazy(type.origin, () => open(index.type(), names)) })),
    };
  });
  const id = `open${idOf(names, tags)}(${type.id})`;
  const namedTags = tags.flatMap(({ name, isNamed }) => (isNamed ? name : []));
  return { ...type, id, namedTags, members: () => members(), parts: undefined, instance: undefined };
}

/** Tells whether a type is only a branded built-in, such as `Date & Brand`, or a branded type that has a codec. */
function isBrandedCore({ parts = [] }: ObjectType): boolean {
  const core = parts.find((part) => part.codec ?? part.declared?.as === "builtin");
  return !!core && parts.every((part) => part === core || [...part.members().properties.values()].every(isPhantom));
}

/** Opens the items of a `Set` or the values of a `Map`. Other built-ins are returned unchanged. */
function openCollection(type: ObjectType, names: TagNames): ObjectType {
  const { declared, instance, origin } = type;
  if (!instance || !/^(?:Readonly)?(?:Set|Map)$/.test(declared!.name)) return type;
  const args = lazy(origin, () =>
    instance.args().map((each, index, all) => (index === all.length - 1 ? open(each, names) : each)),
  );
  return {
    ...type,
    id: `open${idOf(names)}(${type.id})`,
    members: () => type.members(),
    instance: { ...instance, args },
  };
}
