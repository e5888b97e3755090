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

/** What `formFrom` makes of the parts of a case. */
export interface FormMaker {
  readonly formOf: (shape: Normal.Shape) => Form;
  readonly fieldOf: (field: Normal.Field) => Field;
  /** The one form for the tags of a union, which all its cases share. */
  readonly tagsOf: (keys: readonly string[]) => Form;
}

/** The forms that a case has beside its object, which is none or its bare tag. */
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

/** The key is always there. `null` stands under it for a value that is absent, and is read for a case without fields. */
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
