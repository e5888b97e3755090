// Translates each written shape to a normal shape, ignoring siblings. Markers become structure, and errors `never`.
import { charge } from "../ir/budget";
import type { Settings } from "../ir/derivation";
import { isInFamily } from "../ir/families";
import { kindsOf } from "../ir/normal/extent";
import { labelChecksOf } from "../ir/normal/mapping";
import { unionOf } from "../ir/normal/members";
import { shapesIn } from "../ir/normal/parts";
import type {
  ArrayShape,
  Field,
  MapShape,
  RecordShape,
  SetShape,
  Shape,
  TupleShape,
  UnboxedShape,
  UnionShape,
} from "../ir/normal/shape";
import { byValue, inTestOrder, kindOfRule, ofBigints, type Rule } from "../ir/rules";
import type * as Written from "../ir/shape";
import type { Literal, NonEmpty } from "../ir/shape";
import {
  isItsOwnPayload,
  tagField,
  tagModel,
  writtenBox,
  writtenLiteral,
  writtenMembers,
  writtenShapesIn,
} from "../ir/written";
import { partsOfCase } from "../ir/written-cases";
import { mayReadNull } from "./absence";
import { withoutOwnNames } from "./catch-alls";
import type { Draft } from "./draft";
import { externalCases, type Translator } from "./external-cases";
import { Spellings } from "./spellings";

export interface Translation {
  readonly root: Shape;
  /** All unions of the type. Later passes add what each member must leave to its siblings. */
  readonly unions: Draft<UnionShape>[];
  readonly hasCatchAlls: boolean;
}

export function translate(written: Written.Shape, { unknownKeys, nulls, bigints, hasJson }: Settings): Translation {
  const all = writtenShapesIn(written);
  const spellings = new Spellings(all);
  const classes = [...new Set(all.flatMap((shape) => (shape.kind === "codec" && shape.classes) || []))];
  const translated = new Map<Written.Shape, Shape>();
  const unions: Draft<UnionShape>[] = [];
  // Parts are filled in from a queue, because an SDK's types nest too deeply for recursion.
  const queue: (() => void)[] = [];

  function later<T extends Shape>(shape: T, parts: () => Partial<T>): T {
    queue.push(() => Object.assign(shape, parts()));
    return shape;
  }

  function shapeOf(shape: Written.Shape): Shape {
    let normal = translated.get(shape);
    if (!normal) translated.set(shape, (normal = make(shape)));
    return normal;
  }

  function make(shape: Written.Shape): Shape {
    charge(100);
    const { origin, name } = shape;
    const never = (): Shape => unionOf([], shape);
    switch (shape.kind) {
      case "literal":
        return shape.formerSpelling || shape.readsOwnName
          ? { kind: "literal", origin, name, value: shape.value, spellings: spellings.ofLiteral(shape) }
          : shape;
      case "codec": {
        const { classes: own, replaces } = shape;
        const otherClasses = own && classes.filter((each) => !own.includes(each));
        return { ...shape, replaces: replaces && shapeOf(replaces), otherClasses };
      }
      case "nonNullish":
        if (shape.isEmptied && unknownKeys !== "keep") return { kind: "record", origin, name, fields: [], indexes: [] };
        return { kind: "nonNullish", origin, name };
      case "primitive":
      case "catch":
        return hasJson && shape.type !== "string" ? { ...shape, isInJson: true } : shape;
      case "builtIn":
        return bigints === "number" && shape.type === "bigint" ? { ...shape, isBare: true } : shape;
      case "instance":
      case "template":
        return shape;
      case "undefined":
      case "unknown":
      case "any":
      case "object":
        return { kind: shape.kind, origin, name };
      case "failed":
      case "namedCatch":
        return never();
      case "unboxed": {
        const box = isItsOwnPayload(shape) ? undefined : writtenBox(shape);
        if (!box) return never();
        const record: RecordShape = {
          kind: "record",
          origin: shape.box.origin,
          name: shape.box.name,
          fields: [],
          indexes: [],
        };
        // The fields are filled in later, since the payload may hold the case again.
        const fields = (): Partial<RecordShape> => ({ label: fieldOf(box.label), fields: [fieldOf(box.payload)] });
        return { kind: "unboxed", origin, name, box: later<RecordShape>(record, fields) as UnboxedShape["box"] };
      }
      case "union": {
        const members = (): Shape[] => shape.members.flatMap((member) => memberOf(member, shape));
        const union = later<UnionShape>({ kind: "union", members: [], origin, name, reason: shape.reason }, () => ({
          members: withoutOwnNames(members().filter(({ kind }) => kind !== "union")),
        }));
        unions.push(union);
        return union;
      }
      case "record":
        return later<RecordShape>(
          { kind: "record", origin, name, fields: [], indexes: [], isClass: shape.isClass, namedTags: shape.namedTags },
          () => recordParts(shape),
        );
      case "array":
      case "set":
        return later<ArrayShape | SetShape>({ ...shape, item: never() }, () => ({ item: shapeOf(shape.item) }));
      case "tuple":
        return later<TupleShape>({ ...shape, elements: [], rest: undefined, trailing: [] }, () => ({
          elements: shape.elements.map(shapeOf),
          rest: shape.rest && shapeOf(shape.rest),
          trailing: shape.trailing.map(shapeOf),
        }));
      case "map":
        return later<MapShape>({ ...shape, key: never(), value: never() }, () => mapPartsOf(shape));
    }
  }

  function fieldOf(field: Written.Field): Field {
    const { name, isEntry, enumMember, isCallback, mayBeFunction, optional, origin } = field;
    return {
      name,
      keys: spellings.ofField(field),
      isEntry,
      enumMember,
      isCallback,
      mayBeFunction,
      optional,
      origin,
      default: field.default,
      readsNull: nulls === "absent" && mayReadNull(field),
      shape: shapeOf(field.shape),
    };
  }

  function recordParts(record: Written.RecordShape): Pick<RecordShape, "fields" | "indexes" | "keyedBy"> {
    const { fields, keyedBy } = record;
    return { fields: fields.map(fieldOf), indexes: indexesOf(record), keyedBy: keyedBy && shapeOf(keyedBy) };
  }

  function indexesOf({ indexes }: Written.RecordShape): RecordShape["indexes"] {
    return indexes.map(({ key, keyRules, keyChecks: checks, value }) => ({
      key: checks ? { ...key, checks } : key,
      keyRules,
      value: shapeOf(value),
    }));
  }

  function mapPartsOf(map: Written.MapShape): Partial<MapShape> {
    const [key, value] = [shapeOf(map.key), shapeOf(map.value)];
    if (writtenMembers(map.key).every(isTextKey)) return { key, value };
    return {
      key,
      value,
      pair: { kind: "tuple", elements: [key, value], required: 2, trailing: [], origin: map.origin },
    };
  }

  /**
   * Translates a shape and adds rules to it. The result is a copy, because the type may be used elsewhere without them.
   */
  function withRules(shape: Written.Shape, rules: readonly Rule[]): Shape {
    if (shape.kind === "unboxed") return make(rules.length > 0 ? withRulesOnPayload(shape, rules) : shape);
    const normal = make(shape);
    const kinds =
      shape.kind === "map" ? (writtenMembers(shape.key).every(isTextKey) ? [] : ["array"]) : kindsOf(normal, "wire");
    const own =
      shape.kind === "literal" ? rules : rules.filter((rule) => kinds.some((kind) => kind === kindOfRule(rule)));
    if (own.length === 0) return normal;
    const isBare = normal.kind === "builtIn" && normal.isBare;
    return Object.assign(normal === shape ? { ...normal } : normal, { rules: isBare ? own.map(byValue) : own });
  }

  const translator: Translator = {
    field: fieldOf,
    indexes: indexesOf,
    tags: (shape) =>
      shape.kind === "union" ? shape.members.flatMap((member) => memberOf(member, shape)) : [shapeOf(shape)],
  };

  function memberOf(member: Written.Member, union: Written.UnionShape): Shape | Shape[] {
    const { shape, checks } = member;
    if (!checks) return uncheckedMemberOf(member, union);
    // Passing a list of rules, even an empty list, gives the member its own copy to put the checks on.
    return [uncheckedMemberOf({ ...member, rules: member.rules ?? [] }, union)].flat().map((own) => {
      // An absent value is not checked.
      if (own.kind === "undefined") return own;
      if (own.kind !== "unboxed") return Object.assign(own === shape ? { ...own } : own, { checks });
      Object.assign(own.box, { checks });
      return own;
    });
  }

  function uncheckedMemberOf(member: Written.Member, union: Written.UnionShape): Shape | Shape[] {
    const { shape, tag, rules } = member;
    if (member.external && shape.kind !== "codec") {
      const parts = partsOfCase(member, union);
      const hasLabel = parts && (shape.kind !== "namedCatch" || writtenLiteral(parts.tag.shape));
      return hasLabel ? externalCases(shape, parts, translator) : [];
    }
    if (member.external) return { ...(rules ? withRules(shape, rules) : shapeOf(shape)), externalTag: tag } as Shape;
    if (rules && shape.kind !== "namedCatch") return withRules(shape, rules);
    if (shape.kind !== "namedCatch" || shape.payload.kind !== "record" || tag === undefined) return shapeOf(shape);
    const label = tagField(shape, tag);
    if (!label || !writtenLiteral(label.shape)) return shapeOf(shape);
    const { origin, name } = shape.payload;
    const payload: RecordShape = { kind: "record", origin, name, ...recordParts(shape.payload) };
    const catches = shape.types.map((type) => make({ kind: "catch", type, origin: shape.origin }));
    return namedCatchAll(shape, catches, payload, tag, spellings.ofField(tagModel(shape, tag, union)!));
  }

  const root = shapeOf(written);
  for (const fill of queue) fill();
  if (all.some((shape) => shape.kind === "union" && shape.members.some(({ checks }) => checks)))
    shapesIn(root).forEach(noteCheckedLabel);
  const mayCatch = (shape: Written.Shape): boolean =>
    shape.kind === "catch" || shape.kind === "namedCatch" || shape.kind === "codec";
  return { root, unions, hasCatchAlls: all.some(mayCatch) };
}

/**
 * Gives a record a `checks` list if its label has checks. No reader sees a label, so its checks run with the record's.
 * A spread payload is skipped, because it only borrows the label of its case.
 */
function noteCheckedLabel(shape: Shape): void {
  if (shape.kind === "record" && !shape.commonNames && labelChecksOf(shape).length > 0)
    Object.assign(shape, { checks: shape.checks ?? [] });
}

function withRulesOnPayload(shape: Written.UnboxedShape, rules: readonly Rule[]): Written.Shape {
  const payload = isItsOwnPayload(shape) ? undefined : writtenBox(shape)?.payload;
  if (!payload || shape.box.kind !== "record") return shape;
  const members = payload.shape.kind === "union" ? payload.shape.members : [{ shape: payload.shape }];
  const hasNumber = members.some((member) => mayBeNumber(member.shape));
  const addedTo = (one: Written.Shape): readonly Rule[] =>
    one.kind === "builtIn" && one.type === "bigint" ? ofBigints(rules, hasNumber) : rules;
  const ruled: Written.Shape = {
    kind: "union",
    origin: payload.origin,
    members: members.map((member) => ({
      ...member,
      rules: inTestOrder([...(member.rules ?? []), ...addedTo(member.shape)]),
    })),
  };
  return {
    ...shape,
    box: {
      ...shape.box,
      fields: shape.box.fields.map((field) => (field === payload ? { ...field, shape: ruled } : field)),
    },
  };
}

function mayBeNumber(shape: Written.Shape): boolean {
  if (shape.kind === "literal") return shape.spellings.some((spelling) => typeof spelling === "number");
  if (shape.kind === "primitive" || shape.kind === "catch") return shape.type !== "string";
  return isInFamily(shape, "top", "codec");
}

/** Tells whether a map with such keys is an object on the wire, and not an array of pairs. */
function isTextKey(member: Written.Shape): boolean {
  const isText = (value: Literal): boolean => typeof value === "string" || typeof value === "number";
  if (member.kind === "literal") return isText(member.value) && member.spellings.every(isText);
  return isInFamily(member, "wide");
}

/** Builds the record for a named catch-all. Its first field on the wire is the caught tag. */
function namedCatchAll(
  { origin, name }: Written.NamedCatchShape,
  catches: readonly Shape[],
  payload: RecordShape,
  tag: string,
  keys: NonEmpty<string>,
): RecordShape {
  const label = payload.fields.find((field) => field.name === tag)!;
  const exposed = payload.fields.find((field) => field !== label && keys.includes(field.keys[0]));
  const caught: Field = {
    name: (exposed ?? label).name,
    keys,
    inProgram: exposed ?? "stash",
    isEntry: false,
    shape: catches.length === 1 ? catches[0] : unionOf(catches, { origin }),
    optional: false,
    origin,
  };
  const fields = [caught, ...payload.fields.filter((field) => field !== label && field !== exposed)];
  return { ...payload, name: name ?? payload.name, origin, fields, label };
}
