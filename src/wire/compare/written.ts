// Narrows a form to what it writes. That differs from the form itself only for an `ExternalTag`.
import type { Form, RecordForm, Scalar, UnionForm } from "../form";
import { someOf } from "../leaves";
import { alternativesOf, keysOf, mapParts, usesIn } from "../parts";
import { mayRead } from "../reads";
import { samplesOf } from "./scalars";

/**
 * Returns the form without its read-only members. Each `ExternalTag` catch-all gets one sample key in place of any key.
 */
export function asWriter(root: Form, reader: Form): Form {
  const forms = [...usesIn(root).keys()];
  const isCatchAll = (form: Form): form is RecordForm => form.kind === "record" && !!form.hasOneEntry;
  if (!forms.some((form) => form.isReadOnly || isCatchAll(form))) return root;

  const declared = new Set(
    [...forms, ...usesIn(reader).keys()].flatMap((form) => (form.kind === "record" ? form.fields.flatMap(keysOf) : [])),
  );
  const copies = new Map(forms.map((form) => [form, { ...form }]));
  for (const [form, copy] of copies) {
    const written =
      form.kind === "union" ? withoutUnwritten(form) : isCatchAll(form) ? withUnknownKey(form, declared) : form;
    Object.assign(
      copy,
      mapParts(written, (part) => copies.get(part)!),
    );
  }
  return copies.get(root)!;
}

function withoutUnwritten(union: UnionForm): UnionForm {
  const unwritten = someOf(union.members.filter(({ isReadOnly }) => isReadOnly));
  return { ...union, members: union.members.filter(({ isReadOnly }) => !isReadOnly), unwritten };
}

/**
 * Replaces the catch-all's index signature with one key that neither side declares. A catch-all only writes what it
 * read from a sender that knew the case, so only such a key can be a break.
 */
function withUnknownKey(record: RecordForm, declared: ReadonlySet<string>): RecordForm {
  const [{ key: form, value }] = record.indexes!;
  const samples = (alternativesOf(form) as Scalar[]).flatMap((one) => [...samplesOf(one, [], declared.size + 2)]);
  const key = ["Unknown", ...samples.map(String)].find((one) => one && !declared.has(one) && mayRead(form, one));
  return key === undefined
    ? record
    : { ...record, fields: [...record.fields, { key, form: value }], indexes: undefined };
}
