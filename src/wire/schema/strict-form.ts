// Narrows a form to what a language model may write in a vendor's strict mode. That is a subset of what the converter
// reads.
import type { Docs } from "../../ir/docs";
import type { NormalForm } from "../../ir/normal/form";
import type { Shape, TupleShape } from "../../ir/normal/shape";
import { knownMembersOf } from "../../ir/normal/unknown-cases";
import type { Rule } from "../../ir/rules";
import type { Form, Index, ListForm, RecordForm } from "../form";
import { formFrom } from "../from-shapes";
import { alternativesOf, isCatchAll, lengthsOf, mapParts, NULL, partsOf, usesIn } from "../parts";

export interface StrictForm {
  readonly root: Form;
  /** If there is any obstacle, the type has no strict schema. */
  readonly obstacles: readonly Obstacle[];
}

export interface Obstacle {
  readonly why: "dictionary" | "tuple" | "unknown" | "file" | "root";
  readonly shape: Shape;
}

/**
 * Returns the strict form of a type. Every record is closed and requires all its fields. A field that may be absent
 * accepts `null` instead. Catch-alls are removed.
 */
export function strictFormOf(type: NormalForm, docs?: Docs): StrictForm {
  const shapes = new Map<Form, Shape>();
  const whole = formFrom(type, {
    side: "wire",
    isJson: true,
    unknownKeys: "reject",
    docs,
    membersIn: knownMembersOf,
    onForm: (form, shape) => shapes.set(form, shapes.get(form) ?? shape),
  });
  const empty = emptyFormsIn(whole);
  const obstacles: Obstacle[] = [];

  function refused(form: Form, why: Obstacle["why"]): Form {
    obstacles.push({ why, shape: shapes.get(form)! });
    return { kind: "record", fields: [] };
  }

  /** Narrows one form, but not its parts. */
  function strict(form: Form): Form {
    if (shapes.get(form)?.kind === "map") return refused(form, "dictionary");
    switch (form.kind) {
      case "union":
        return { ...form, members: form.members.filter((member) => !empty.has(member)) };
      case "record":
        return strictRecord(form);
      case "list":
        return strictList(form);
      case "nonNull":
        return { kind: "record", name: form.name, doc: form.doc, fields: [], isClosed: true };
      case "unknown":
      case "object":
        return refused(form, "unknown");
      case "instance":
        return refused(form, "file");
      case "literal":
      case "string":
      case "number":
      case "int":
      case "bigint":
      case "date":
      case "url":
      case "bytes":
      case "absent":
      case "codec":
        return form;
    }
  }

  function strictRecord(record: RecordForm): Form {
    const { name, doc, indexes = [], hasOneEntry } = record;
    // In `Record<"a" | Catch<string>, V>`, the other keys are a catch-all.
    const isLeftOut = ({ key }: Index): boolean => isCatchAll(key) && record.fields.length > 0;
    if (hasOneEntry || indexes.some((index) => !isLeftOut(index) && !empty.has(index.value)))
      return refused(record, "dictionary");
    const fields = record.fields
      .filter(({ form }) => !empty.has(form))
      .map(({ form, readsNull, ...field }) => ({
        ...field,
        presence: undefined,
        neededBeside: undefined,
        form: readsNull ? ({ kind: "union", members: [form, NULL] } as const) : form,
      }));
    return { kind: "record", name, doc, fields, isClosed: true };
  }

  function strictList(list: ListForm): Form {
    const shape = shapes.get(list)!;
    if (shape.kind === "tuple" && new Set(itemsOf(shape).map(type.originalOf)).size > 1) return refused(list, "tuple");
    const [first, ...others] = partsOf(list).filter((item) => !empty.has(item));
    const [least, most] = first ? lengthsOf(list) : [0, 0];
    const lengths: Rule[] = [
      ...(least > 0 ? [{ keyword: "minItems", value: least } as const] : []),
      ...(most < Infinity ? [{ keyword: "maxItems", value: most } as const] : []),
    ];
    // In `[Latitude, Longitude]`, the doc comment of `Latitude` does not describe every item, so it is dropped.
    const hasOneName = others.every(({ name }) => name === first.name);
    // The vendors require `items` even for an array that is always empty.
    const rest: Form = !first ? { kind: "string" } : hasOneName ? first : { ...first, doc: undefined };
    if (first && shapes.has(first)) shapes.set(rest, shapes.get(first)!);
    return { kind: "list", name: list.name, doc: list.doc, rules: [...(list.rules ?? []), ...lengths], rest };
  }

  // The copies are filled in from a queue, because forms can be recursive or deep enough to overflow the stack.
  const copies = new Map<Form, Form>();
  const copyOf = (form: Form): Form => copies.get(form) ?? copies.set(form, { ...strict(form) }).get(form)!;
  const root = copyOf(whole);
  for (const copy of copies.values()) Object.assign(copy, mapParts(copy, copyOf));

  const [only, other] = new Set(alternativesOf(root));
  if (only?.kind !== "record" || other || empty.has(whole)) obstacles.push({ why: "root", shape: type.root });
  return { root, obstacles };
}

function itemsOf({ elements, rest, trailing }: TupleShape): Shape[] {
  return [...elements, ...(rest ? [rest] : []), ...trailing];
}

/** Finds the forms for which the model must not write any value. That includes a record that requires such a form. */
function emptyFormsIn(root: Form): Set<Form> {
  const empty = new Set<Form>();
  const isIn = (form: Form | undefined): boolean => !!form && empty.has(form);
  function isEmpty(form: Form): boolean {
    // A read-only `null` is kept, because the model uses it to ask for the default value of an `ExternalTag` case.
    if (form.isReadOnly && !(form.kind === "literal" && form.value === null)) return true;
    if (form.kind === "union") return form.members.every(isIn);
    if (form.kind === "record") return form.fields.some((field) => !field.presence && isIn(field.form));
    if (form.kind === "list") return lengthsOf(form)[0] > 0 && isIn(partsOf(form)[0]);
    if (form.kind === "bigint") return form.only?.length === 0;
    // A catch-all would need `not` to exclude the known values, and a strict schema cannot use `not`.
    return form.kind === "absent" || ("except" in form && !!form.except);
  }
  const forms = [...usesIn(root).keys()].reverse();
  for (let size = -1; size < empty.size;) {
    size = empty.size;
    for (const form of forms) if (isEmpty(form)) empty.add(form);
  }
  return empty;
}
