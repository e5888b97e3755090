import type { UnknownKeys } from "../ir/derivation";
import type { Doc, Docs } from "../ir/docs";
import { fitDefault } from "../ir/normal/defaults";
import type { NormalForm } from "../ir/normal/form";
import { isExternal, labelValue, payloadOf, programFields, programIndexes } from "../ir/normal/mapping";
import { isPrimitive, membersOf, takesUndefined } from "../ir/normal/members";
import { isNullish } from "../ir/normal/nullable";
import { shapesIn } from "../ir/normal/parts";
import type { Shape } from "../ir/normal/shape";
import type * as Normal from "../ir/normal/shape";
import { candidatesOf } from "../ir/normal/sides";
import { showData } from "../ir/show-data";
import { bareFormsOf, externalParts, type FormMaker } from "./external-cases";
import type { Field, Form, ListForm, RecordForm } from "./form";
import { leafOf, someOf, type View } from "./leaves";
import { ABSENT, alternativesOf, NEVER, NULL } from "./parts";

export interface FormRequest extends View {
  readonly unknownKeys: UnknownKeys;
  readonly docs?: Docs;
  /** Selects the members of a union that go into the form. By default, all members do. */
  readonly membersIn?: (union: Normal.UnionShape) => readonly Shape[];
  /** Called with each shape and the form that was made for it. */
  readonly onForm?: (form: Form, shape: Shape) => void;
}

/**
 * Returns the form of a type. Call this before `share/` merges identical shapes, or a form could get the name of
 * another type.
 */
export function formFrom(type: NormalForm, request: FormRequest): Form {
  const { root } = type;
  const { side, isJson, unknownKeys, docs, membersIn, onForm } = request;
  const isWire = side === "wire";
  const forms = new Map<Shape, Form>();
  const named = new Map<string, Form>();
  const numbers = new Map<Form, number>();
  // Parts are filled in from a queue, because recursing into an SDK's deeply nested types would overflow the stack.
  const queue: (() => void)[] = [];

  const maker: FormMaker = {
    formOf,
    fieldOf,
    tagsOf: (keys) =>
      once({ kind: "union", members: keys.map((value) => ({ kind: "literal", value })) }, { name: "Tags" }),
  };

  function later<T extends Form>(form: T, parts: () => Partial<T>): T {
    queue.push(() => Object.assign(form, parts()));
    numbers.set(form, numbers.size);
    return form;
  }

  /**
   * Returns the form of a shape without `undefined`, which the callers handle differently for fields, items and the
   * root.
   */
  function formOf(shape: Shape): Form {
    if (!forms.has(shape)) {
      forms.set(shape, make(shape));
      onForm?.(forms.get(shape)!, shape);
    }
    return forms.get(shape)!;
  }

  function make(shape: Shape): Form {
    const { name } = shape;
    const rules = isWire || isJson ? shape.rules : undefined;
    const about = { name, doc: name ? docs?.ofType(name, originsOf(shape)) : docOfCase(shape) };
    switch (shape.kind) {
      case "union": {
        const members = (membersIn?.(shape) ?? shape.members)
          .filter(({ kind }) => kind !== "undefined")
          .flatMap((member) => [...(isWire ? bareFormsOf(member, maker) : []), formOf(member)]);
        const core = shape.members.filter((member) => !isNullish(member));
        // The shape of `Fruit | null` is named `Fruit`. The form of `Fruit` has that name, so the union's form gets
        // none.
        if (core.length > 1 || (core.length === 1 && core[0].name !== name))
          return once({ kind: "union", members }, about);
        return members.length === 1 ? members[0] : { kind: "union", members };
      }
      case "unboxed":
        return isWire ? boxedForm(shape) : formOf(shape.box);
      case "record":
        return later<RecordForm>({ kind: "record", ...about, fields: [] }, () => recordParts(shape));
      case "array":
        return later<ListForm>({ kind: "list", ...about, rules }, () => ({ rest: itemOf(shape.item) }));
      case "tuple":
        return later<ListForm>({ kind: "list", ...about, rules, required: shape.required }, () => ({
          elements: shape.elements.map((element, index) => itemOf(element, index >= shape.required)),
          rest: shape.rest && itemOf(shape.rest),
          trailing: someOf(shape.trailing.map((element) => itemOf(element))),
        }));
      case "set":
      case "map":
        return isWire ? collectionOf(shape) : { kind: "instance", of: shape.kind === "set" ? "Set" : "Map" };
      case "literal":
      case "primitive":
      case "template":
      case "undefined":
      case "unknown":
      case "any":
      case "nonNullish":
      case "object":
      case "builtIn":
      case "instance":
      case "catch":
      case "codec":
        if (shape.kind === "codec" && !isWire && isPlainData(shape.replaces)) return formOf(shape.replaces);
        return once(leafOf(shape, request, type.survey.hasJson), about);
    }
  }

  /** Returns the doc comment in front of a record that is written inline, such as a member of a union. */
  function docOfCase(shape: Shape): Doc | undefined {
    const { origin } = shape;
    // An `ExternalTag` case and its payload have the same source position, and only the case gets the comment.
    return shape.kind === "record" && !shape.commonNames && origin.source.text[origin.start] === "{"
      ? docs?.ofField(origin)
      : undefined;
  }

  /** Returns one shared form for all uses of an alias, so that a change to the alias is reported only once. */
  function once(form: Form, about: { name?: string; doc?: Doc }): Form {
    if (!about.name) return form;
    const whole = { ...form, ...about };
    const id = JSON.stringify(whole, (_, part: Form) => numbers.get(part) ?? part);
    if (!named.has(id)) named.set(id, whole);
    return named.get(id)!;
  }

  function boxedForm(shape: Normal.UnboxedShape): Form {
    const form = formOf(payloadOf(shape).shape);
    const isRest = form.kind === "string" && !form.rules && !form.templates;
    return {
      kind: "union",
      label: labelValue(shape.box.label),
      members: [isRest ? { ...form, isCatchAll: true } : form],
    };
  }

  function mayBeUndefined(shape: Shape): boolean {
    return candidatesOf(shape, side).some((one) => takesUndefined(one.shape));
  }

  function itemOf(shape: Shape, isOptional = false): Form {
    const form = formOf(shape);
    if (!isOptional && !mayBeUndefined(shape)) return form;
    const hasNull = alternativesOf(form).some((one) => one.kind === "literal" && one.value === null);
    return isJson && hasNull ? form : { kind: "union", members: [form, isJson ? NULL : ABSENT] };
  }

  function recordParts(record: Normal.RecordShape): Partial<RecordForm> {
    const isClosed = unknownKeys === "reject" || undefined;
    if (isWire && isExternal(record)) return { isClosed, ...externalParts(record, maker) };
    const siblingKeys = (isWire || isJson) && record.siblingKeys ? record.siblingKeys[side] : [];
    const indexes = programIndexes(record).map(({ key, keyRules, value }) => ({
      key: leafOf({ ...key, ...(key.kind === "catch" && { except: undefined }) }, request),
      keyRules: isWire || isJson ? keyRules : undefined,
      value: formOf(value),
    }));
    return {
      fields: [
        ...(isWire ? record.fields : programFields(record)).map(fieldOf),
        ...siblingKeys.map((key): Field => ({ key, presence: "optional", form: NEVER })),
      ],
      indexes: someOf(indexes),
      isClosed,
      foreign: isWire && !isClosed ? record.foreign : undefined,
    };
  }

  function fieldOf(field: Normal.Field): Field {
    const { name, origin, shape, enumMember: means = name } = field;
    const [key, ...also] = isWire ? field.keys : [name];
    const written = isWire && field.default ? fitDefault(shape, field.default, type) : undefined;
    const form = formOf(shape);
    const losesPayload = unknownKeys === "strip" && "except" in form && form.except;
    return {
      key,
      also: someOf(also),
      means: key === means ? undefined : means,
      presence: field.optional || mayBeUndefined(shape) ? "optional" : written && "default",
      readsNull: (isWire && field.readsNull) || undefined,
      isEntry: (field.isEntry && also.length > 0) || undefined,
      form: losesPayload ? { ...form, losesPayload: true } : form,
      neededBeside: isWire ? field.neededBeside : undefined,
      default: written?.fits && !holdsBigint(written.wire) ? written.wire : undefined,
      defaultInType: written && showData(field.default!.value),
      codedDefault: docs && written?.fits && written.wire === undefined && holdsCodec(shape) ? field : undefined,
      doc: docs?.ofField(origin),
      origin,
    };
  }

  function collectionOf(shape: Extract<Shape, { kind: "set" | "map" }>): Form {
    const list = { kind: "list", rules: shape.rules } as const;
    if (shape.kind === "set")
      return later<ListForm>({ ...list, distinct: isByValue(shape.item) ? "items" : undefined }, () => ({
        rest: itemOf(shape.item),
      }));
    const { pair } = shape;
    if (pair)
      return later<ListForm>({ ...list, distinct: mayBeByValue(shape.key) ? "keys" : undefined }, () => ({
        rest: formOf(pair),
      }));
    return later<RecordForm>({ kind: "record", fields: [], isClosed: true }, () =>
      entriesOf(formOf(shape.key), formOf(shape.value)),
    );
  }

  const form = formOf(root);
  for (const fill of queue) fill();
  return mayBeUndefined(root) ? { kind: "union", members: [form, ABSENT] } : form;
}

/** Describes a `Map` that is written as an object: a dictionary that refuses any key outside `keys`. */
function entriesOf(keys: Form, value: Form): Partial<RecordForm> {
  const literals = alternativesOf(keys).filter((key) => key.kind === "literal");
  const members = alternativesOf(keys).filter((key) => key.kind !== "literal");
  return {
    fields: literals.map(({ value: key, also, means }) => ({
      key: String(key),
      also: someOf([...new Set(also?.map(String))].filter((other) => other !== String(key))),
      means: means === undefined ? undefined : String(means),
      presence: "optional",
      isEntry: also && true,
      form: value,
    })),
    indexes:
      members.length > 0 ? [{ key: members.length > 1 ? { kind: "union", members } : members[0], value }] : undefined,
  };
}

/** Whether a default contains a `bigint`. A schema is plain JSON, so such a default would be rounded there. */
function holdsBigint(wire: unknown): boolean {
  return (
    typeof wire === "bigint" || (typeof wire === "object" && wire !== null && Object.values(wire).some(holdsBigint))
  );
}

function holdsCodec(shape: Shape): boolean {
  return shapesIn(shape).some(({ kind }) => kind === "codec");
}

function originsOf(shape: Shape): Shape["origin"][] {
  return [shape, ...membersOf(shape)].map(({ origin }) => origin);
}

/** Whether a `Set` of this shape removes duplicates. Two equal objects are still two items in a `Set`. */
function isByValue(shape: Shape): boolean {
  return membersOf(shape).every(isPrimitive);
}

function mayBeByValue(shape: Shape): boolean {
  return membersOf(shape).some((member) => isPrimitive(member) || /^(?:unknown|any|nonNullish)$/.test(member.kind));
}

/**
 * Whether the outline of a type that a codec replaces describes the type completely. A class does not count as plain
 * data, because it may have a `toJSON`.
 */
function isPlainData(outline: Shape | undefined): outline is Shape {
  const isVague = (shape: Shape): boolean =>
    shape.kind === "unknown" || shape.kind === "object" || (shape.kind === "record" && !!shape.isClass);
  return !!outline && !shapesIn(outline).some(isVague);
}
