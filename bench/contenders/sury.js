import * as S from "sury";
import { stripped } from "./support/account-transforms.js";
import { renamedInvoice } from "./support/invoice-transforms.js";
import { mapFields, translate } from "./support/translate.js";

S.global({ disableNanNumberValidation: true });

const dialect = {
  unknown: () => S.unknown,
  never: () => S.never,
  null: () => S.schema(null),
  string: () => S.string,
  number: () => S.number,
  boolean: () => S.boolean,
  literals: ({ values }) => (values.length === 1 ? S.schema(values[0]) : S.union(values)),
  array: ({ item }, visit) => S.array(visit(item)),
  tuple: ({ items }, visit) => S.schema(items.map(visit)),
  dictionary: ({ item }, visit) => S.record(visit(item)),
  record: ({ fields }, visit) =>
    S.schema(mapFields(fields, ({ optional, value }) => (optional ? S.optional(visit(value)) : visit(value)))),
  union: ({ members }, visit) => S.union(members.map(visit)),
  recursive: S.recursive,
};

function schemaOf(model) {
  // Recursive schemas can name each other only inside the outermost one.
  return model.finite ? translate(model, dialect) : S.recursive("Root", () => translate(model, dialect));
}

export function check({ model }) {
  // `isInput` runs the same code inside a `try`, and is no faster.
  const parse = S.parseOrThrow(schemaOf(model));
  return (wire) => {
    parse(wire);
    return wire;
  };
}

export function strip({ model }) {
  return S.parseOrThrow(S.shape(schemaOf(model), stripped));
}

export function write({ model }) {
  return S.encodeOrThrow(S.shape(schemaOf(model), stripped));
}

export function stripEach({ model }) {
  return S.parseOrThrow(S.record(S.shape(schemaOf(model.item), stripped)));
}

function invoiceSchema({ fields }) {
  // `S.isoDateTime` would refuse 30 February as we do, and is slower.
  const schemaFor = ({ key, value }) => (key.endsWith("_at") ? S.to(S.string, S.date) : schemaOf(value));
  return S.shape(S.schema(mapFields(fields, schemaFor)), (wire) => renamedInvoice(wire));
}

export function invoice({ model }) {
  return S.parseOrThrow(invoiceSchema(model));
}

export function writeInvoice({ model }) {
  return S.encodeOrThrow(invoiceSchema(model));
}

export function bytes() {
  return S.parseOrThrow(S.to(S.base64, S.uint8Array));
}

export function explain({ model }) {
  const parse = S.parseAsResult(schemaOf(model));
  return (wire) => {
    const { error } = parse(wire);
    return error && { path: error.path, message: error.reason };
  };
}

export function parseStrict({ model }) {
  return S.parseOrThrow(S.deepStrict(schemaOf(model)));
}

export function checkStrict({ model }) {
  const isInput = S.isInput(S.deepStrict(schemaOf(model)));
  return (wire) => (isInput(wire) ? wire : undefined);
}

export function parseSafe({ model }) {
  return S.parseOrThrow(schemaOf(model));
}

export { signUp } from "./sign-up/sury.js";
