import * as v from "valibot";
import { kept, stripped } from "./support/account-transforms.js";
import { bytesFrom } from "./support/bytes-transforms.js";
import { closed } from "./support/closed.js";
import { readInvoice } from "./support/invoice-transforms.js";
import { withTaggedGroups } from "./support/tagged-groups.js";
import { mapFields, translate } from "./support/translate.js";

const dialect = {
  unknown: () => v.unknown(),
  never: () => v.never(),
  null: () => v.null(),
  string: () => v.string(),
  number: () => v.number(),
  boolean: () => v.boolean(),
  literals: ({ values }) => (values.length === 1 ? v.literal(values[0]) : v.picklist(values)),
  array: ({ item }, visit) => v.array(visit(item)),
  tuple: ({ items }, visit) => v.strictTuple(items.map(visit)),
  dictionary: ({ item }, visit) => v.record(v.string(), visit(item)),
  record: ({ fields, isClosed }, visit) =>
    (isClosed ? v.strictObject : v.object)(
      mapFields(fields, ({ optional, value }) => (optional ? v.optional(visit(value)) : visit(value))),
    ),
  union({ members }, visit) {
    const present = members.filter(({ kind }) => kind !== "null");
    const options = withTaggedGroups(present, visit, v.variant);
    const schema = options.length === 1 ? options[0] : v.union(options);
    return present.length < members.length ? v.nullable(schema) : schema;
  },
  recursive(name, define) {
    const schema = define(v.lazy(() => schema));
    return schema;
  },
};

function schemaOf(model) {
  return translate(model, dialect);
}

export function check({ model }) {
  const schema = schemaOf(model);
  return (wire) => (v.is(schema, wire) ? wire : undefined);
}

export function strip({ model }) {
  return v.parser(v.pipe(schemaOf(model), v.transform(stripped)));
}

export function keep({ model }) {
  return v.parser(v.pipe(v.looseObject(schemaOf(model).entries), v.transform(kept)));
}

export function stripEach({ model }) {
  return v.parser(v.record(v.string(), v.pipe(schemaOf(model.item), v.transform(stripped))));
}

export function invoice({ model }) {
  return v.parser(v.pipe(schemaOf(model), v.transform(readInvoice)));
}

export function bytes() {
  return v.parser(v.pipe(v.string(), v.base64(), v.transform(bytesFrom)));
}

export function explain({ model }) {
  const parse = v.safeParser(schemaOf(model));
  return (wire) => {
    const issue = parse(wire).issues?.[0];
    return issue && { path: issue.path.map(({ key }) => key), message: issue.message };
  };
}

export function checkStrict({ model }) {
  return check({ model: closed(model) });
}

export function parseStrict({ model }) {
  return v.parser(schemaOf(closed(model)));
}

export function parseSafe({ model }) {
  return v.parser(schemaOf(model));
}

export { query, searchParams } from "./query/valibot.js";
export { signUp } from "./sign-up/valibot.js";
