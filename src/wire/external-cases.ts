// The wire forms of the cases of an `ExternalTag`.
import {
  commonFieldsOf,
  externalPayloadOf,
  externalTagOf,
  isExternal,
  spreadRecordOf,
  writesOnlyTag,
  type ExternalCase,
} from "../ir/normal/mapping";
import { literalsOf } from "../ir/normal/members";
import type * as Normal from "../ir/normal/shape";
import { mayBeAbsent, wireSlotOf } from "../ir/normal/sides";
import type { Field, Form, RecordForm } from "./form";
import { NULL } from "./parts";

/** The functions of `formFrom` that make the forms for the parts of a case. */
export interface FormMaker {
  readonly formOf: (shape: Normal.Shape) => Form;
  readonly fieldOf: (field: Normal.Field) => Field;
  /** Returns the form for the tags of a union. All cases of the union share that form. */
  readonly tagsOf: (keys: readonly string[]) => Form;
}

/** Returns the form of a case's bare tag, such as `"Quit"`, or an empty list if the case is always an object. */
export function bareFormsOf(shape: Normal.Shape, { formOf }: FormMaker): Form[] {
  if (!isExternal(shape) || !shape.external.bare) return [];
  const form = formOf(externalTagOf(shape).shape);
  return [shape.external.bare === "read" ? { ...form, isReadOnly: true } : form];
}

export function externalParts(record: ExternalCase, maker: FormMaker): Partial<RecordForm> {
  const { formOf, fieldOf, tagsOf } = maker;
  const common = commonFieldsOf(record).map(fieldOf);
  const payload = externalPayloadOf(record);
  const form = payloadForm(payload, maker);
  if (record.external.caught) {
    const indexes = [{ key: formOf(externalTagOf(record).shape), value: form }];
    return { fields: common, indexes, isClosed: true, hasOneEntry: true };
  }
  const { key, also, isEntry, origin, doc } = fieldOf({ ...payload, default: undefined });
  const { enumMember, value } = literalsOf(record.label!.shape)[0];
  const means = enumMember ?? String(value);
  return {
    fields: [...common, { key, also, means: means === key ? undefined : means, isEntry, form, origin, doc }],
    tags: tagsOf(record.external.knownKeys),
    isReadOnly: writesOnlyTag(record) || undefined,
  };
}

/**
 * Returns the form of the value under the tag's key. That key is always present, so an absent value is written as
 * `null`. A case without fields also reads `null`.
 */
function payloadForm(payload: Normal.Field, { formOf, fieldOf }: FormMaker): Form {
  if (!payload.isSpread) {
    const form = formOf(payload.shape);
    const { default: wire, defaultInType } = fieldOf(payload);
    // A field that has a default is never absent from the program.
    const absent: Form = payload.default
      ? { kind: "literal", value: null, isReadOnly: true, default: wire, defaultInType }
      : NULL;
    return payload.readsNull && mayBeAbsent(wireSlotOf(payload)) ? { kind: "union", members: [form, absent] } : form;
  }
  const record = formOf(spreadRecordOf(payload));
  return payload.shape.kind === "record" ? record : { kind: "union", members: [record, { ...NULL, isReadOnly: true }] };
}
