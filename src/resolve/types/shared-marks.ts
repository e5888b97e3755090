// To tsc, `{ v: Cents }` and `{ v: number }` are the same type. Where it combines values of both, as in `[a, b]`, it
// keeps only one of the two types. A marker or a codec may then stay only if every one of the values has it.
import { keepsRule } from "../../ir/keeps-rule";
import { casesOf, literal, primitive } from "./create";
import { compoundId, idOf, keyId } from "./identity";
import { lazy } from "./interruptions";
import { coversKey } from "./keys";
import { spend } from "./limits";
import { domainOf } from "./members";
import { hasMethods } from "./open-tags";
import type { Case, KeyMark, ListType, Marks, ObjectType, Type } from "./type";
import { keyMarkOf, mapCases, mark, withoutKey } from "./union";

/** The types of the other values that can be in the same place. */
interface Others {
  readonly cases: readonly Case[];
  /** Whether the place is inside a named type. A constant that fits then counts as a value of that type. */
  readonly isNamed: boolean;
}

/** Removes the markers and codecs that a value of one of `others` lacks. Returns `type` itself if it loses none. */
export function withSharedMarks(type: Type, others: readonly Type[]): Type {
  return shared(type, { cases: others.flatMap(casesOf), isNamed: false });
}

/** Tells whether a type has a marker or a codec at any depth. */
export function holdsMarks(root: Type): boolean {
  const seen = new Set<string>();
  const holds = (type: Type): boolean =>
    casesOf(type).some((each) => {
      if (isMarked(each)) return true;
      if (seen.has(each.id)) return false;
      seen.add(each.id);
      return partsOf(each).some(({ type }) => holds(type()));
    });
  return holds(root);
}

function isMarked(type: Case): boolean {
  return !!(type.codec ?? type.key ?? type.rules) || type.id === "int" || (type.kind === "literal" && !!type.spellings);
}

function shared(type: Type, others: Others): Type {
  if (!loses(type, others, new Set())) return type;
  return mapCases(type, (each) => {
    const rivals = rivalsOf(each, type, others);
    const own = withSharedOwnMarks(each, rivals);
    const isContainer = own.kind === "list" || (own.kind === "object" && !own.codec);
    return isContainer && losesInside(own, rivals, new Set()) ? withSharedParts(own, rivals) : own;
  });
}

function loses(type: Type, others: Others, seen: Set<string>): boolean {
  return casesOf(type).some((each) => {
    const rivals = rivalsOf(each, type, others);
    return withSharedOwnMarks(each, rivals) !== each || (!each.codec && losesInside(each, rivals, seen));
  });
}

function losesInside(type: Case, rivals: Others, seen: Set<string>): boolean {
  const pair = compoundId(type.id, rivals.cases.map(idOf));
  if (rivals.cases.length === 0 || seen.has(pair)) return false;
  seen.add(pair);
  return partsOf(type).some((part) => {
    const own = part.type();
    const mayHoldMarks = casesOf(own).some((each) => isMarked(each) || each.kind === "object" || each.kind === "list");
    return mayHoldMarks && (losesKey(own, part, rivals) || loses(withoutKey(own), othersAt(part, rivals), seen));
  });
}

/** Returns the other types that could be mistaken for `member`, except those that are themselves in `union`. */
function rivalsOf(member: Case, union: Type, { cases, isNamed }: Others): Others {
  spend(cases.length, member.origin);
  const present = new Set(casesOf(union).map(idOf));
  return {
    cases: cases.filter((other) => !present.has(idOf(other)) && passesFor(other, member)),
    isNamed: isNamed || (member.kind === "object" && member.name !== undefined),
  };
}

function passesFor(other: Case, member: Case): boolean {
  // If a value's type is unknown, all we know is that it has no marker of its own. So it is a rival only to primitives.
  if (other.kind === "any" || other.kind === "failed") return domainOf(member) !== undefined;
  if (member.kind === "list") return other.kind === "list";
  if (member.kind === "literal") return other.kind === "literal" && other.value === member.value;
  if (member.kind !== "object") return domainOf(member) !== undefined && domainOf(other) === domainOf(member);
  if (other.kind !== "object") return false;
  if (member.declared?.as === "builtin") return other.declared?.name === member.declared.name;
  const theirs = other.members().properties;
  return [...member.members().properties].every(([name, field]) => {
    const twin = theirs.get(name);
    if (!twin) return field.optional || other.isOfValue;
    return !areApart(field.type(), twin.type());
  });
}

/** Tells whether two types are literals or primitives with no value in common, such as `"a"` and `"b"`. */
function areApart(one: Type, other: Type): boolean {
  if (one.kind === "union" || other.kind === "union" || !domainOf(one) || !domainOf(other)) return false;
  return one.kind === "literal" && other.kind === "literal"
    ? one.value !== other.value
    : domainOf(one) !== domainOf(other);
}

function withSharedOwnMarks(type: Case, { cases, isNamed }: Others): Case {
  return cases.reduce((own, other) => {
    if (own.kind === "object" && other.kind === "object" && countsAs(other, own)) return own;
    const constant = other.kind === "literal" && other.isOfValue ? other.value : undefined;
    const isInt = other.id === "int" || (other.kind === "literal" && Number.isInteger(other.value));
    const isWidened = own.id === "int" && !isInt;
    const isRespelled = own.kind === "literal" && !!own.spellings && other.id !== own.id && !other.isOfValue;

    const fits = !!other.isOfValue && isNamed && !isWidened;
    const codec = fits || own.codec?.name === other.codec?.name ? own.codec : undefined;
    const holds = (mark: NonNullable<Marks["rules"]>[number]): boolean =>
      other.isOfValue
        ? !("rule" in mark) || keepsRule(mark.rule, constant)
        : !!other.rules?.some((each) => JSON.stringify(each) === JSON.stringify(mark));
    const rules = own.rules?.filter(holds);
    if (!isWidened && !isRespelled && codec === own.codec && rules?.length === own.rules?.length) return own;

    const { origin, brand } = own;
    const bare = isWidened ? primitive("number", origin) : isRespelled ? literal(own.value, origin) : own;
    return { ...bare, brand, codec, rules: rules?.length ? rules : undefined };
  }, type);
}

/**
 * Tells whether `type` keeps its marks beside `other`. It does if `other` extends it by declaration. It also does if
 * `type` is not plain data, because its codec is then the only way to write it.
 */
function countsAs(other: ObjectType, type: ObjectType): boolean {
  const extendsIt = (heir: ObjectType): boolean =>
    heir.id === type.id || [...(heir.members().parents ?? []), ...(heir.parts ?? [])].some(extendsIt);
  const isData = type.declared?.as !== "builtin" && !type.members().hasHiddenState && !hasMethods(type.members());
  return !isData || (other.id !== type.id && extendsIt(other));
}

/** A field, an entry or an item. */
interface Part {
  readonly type: () => Type;
  /** Returns the types that another object or list has in the same place. */
  readonly of: (other: Case) => readonly Type[];
}

function partsOf(type: Case): Part[] {
  if (type.kind === "list") return type.elements().map((_, index) => elementPart(type, index));
  if (type.kind !== "object") return [];
  if (type.declared?.as === "builtin") return (type.instance?.args() ?? []).map((_, at) => argumentPart(type, at));
  const { properties, indexes, signatures } = type.members();
  if (signatures.length > 0) return [];
  return [
    ...Array.from(properties.keys(), (name) => fieldPart(type, name)),
    ...indexes.map((_, at) => entryPart(type, at)),
  ];
}

function elementPart(list: ListType, index: number): Part {
  const isFixed = ({ elements }: ListType): boolean => elements().every(({ arity }) => arity !== "rest");
  return {
    type: () => list.elements()[index].type,
    of: (other) => {
      const elements = other.kind === "list" ? other.elements() : [];
      const isByPosition = other.kind === "list" && isFixed(list) && isFixed(other);
      return (isByPosition ? elements.slice(index, index + 1) : elements).map(({ type }) => type);
    },
  };
}

function argumentPart({ instance }: ObjectType, index: number): Part {
  return {
    type: () => instance!.args()[index],
    of: (other) => (other.kind === "object" && other.instance?.args().slice(index, index + 1)) || [],
  };
}

function fieldPart(record: ObjectType, name: string): Part {
  const { key, type } = record.members().properties.get(name)!;
  return {
    type,
    of: (other) => {
      if (other.kind !== "object") return [];
      const { properties, indexes } = other.members();
      const twin = properties.get(name);
      return (twin ? [twin] : indexes.filter((index) => coversKey(index.key, key))).map((each) => each.type());
    },
  };
}

function entryPart(record: ObjectType, index: number): Part {
  const { properties, indexes } = record.members();
  return {
    type: indexes[index].type,
    of: (other) => {
      if (other.kind !== "object") return [];
      const theirs = other.members();
      const entries = [...theirs.properties].flatMap(([name, field]) => (properties.has(name) ? [] : field));
      return [...entries, ...theirs.indexes].map((each) => each.type());
    },
  };
}

function othersAt(part: Part, { cases, isNamed }: Others): Others {
  return { cases: cases.flatMap(part.of).map(withoutKey).flatMap(casesOf), isNamed };
}

/** Whether a rival declares the field with another `Key` or `Default`, or with none. */
function losesKey(own: Type, part: Part, { cases }: Others): boolean {
  const idOfKey = (key: KeyMark | undefined): string | undefined => key && keyId(key);
  const declared = cases.filter(({ isOfValue }) => !isOfValue).flatMap(part.of);
  return !!keyMarkOf(own) && declared.some((twin) => idOfKey(keyMarkOf(twin)) !== idOfKey(keyMarkOf(own)));
}

function withSharedParts(type: ListType | ObjectType, rivals: Others): Case {
  const { origin } = type;
  const id = compoundId("shared", [type.id, String(rivals.isNamed), ...rivals.cases.map(idOf)]);
  const typeOf = (part: Part): (() => Type) =>
    lazy(origin, () => {
      const own = part.type();
      const key = losesKey(own, part, rivals) ? undefined : keyMarkOf(own);
      const bare = shared(withoutKey(own), othersAt(part, rivals));
      return key ? mark(bare, { key }) : bare;
    });

  if (type.kind === "list") {
    const elements = lazy(origin, () =>
      type.elements().map((element, index) => ({ ...element, type: typeOf(elementPart(type, index))() })),
    );
    return { ...type, id, elements };
  }
  if (type.declared?.as === "builtin") {
    const args = lazy(origin, () => partsOf(type).map((part) => typeOf(part)()));
    return { ...type, id, instance: { ...type.instance!, args } };
  }
  const members = lazy(origin, () => {
    const own = type.members();
    const fields = [...own.properties].map(
      ([name, field]) => [name, { ...field, sides: undefined, type: typeOf(fieldPart(type, name)) }] as const,
    );
    const indexes = own.indexes.map((index, at) => ({ ...index, type: typeOf(entryPart(type, at)) }));
    return { ...own, properties: new Map(fields), indexes };
  });
  return { ...type, id, members, instance: undefined };
}
