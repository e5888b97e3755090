import * as z from "zod";
import { kept, stripped, written } from "./support/account-transforms.js";
import { bytesFrom } from "./support/bytes-transforms.js";
import { closed } from "./support/closed.js";
import { readInvoice, writtenInvoice } from "./support/invoice-transforms.js";
import { withTaggedGroups } from "./support/tagged-groups.js";
import { mapFields, translate } from "./support/translate.js";

const dialect = {
  unknown: () => z.unknown(),
  never: () => z.never(),
  null: () => z.null(),
  string: () => z.string(),
  number: () => z.number(),
  boolean: () => z.boolean(),
  literals: ({ values }) => (values.length > 1 && values.every(isString) ? z.enum(values) : z.literal(values)),
  array: ({ item }, visit) => z.array(visit(item)),
  tuple: ({ items }, visit) => z.tuple(items.map(visit)),
  dictionary: ({ item }, visit) => z.record(z.string(), visit(item)),
  record: ({ fields, isClosed }, visit) =>
    (isClosed ? z.strictObject : z.object)(
      mapFields(fields, ({ optional, value }) => (optional ? visit(value).optional() : visit(value))),
    ),
  union({ members }, visit) {
    const present = members.filter(({ kind }) => kind !== "null");
    const options = withTaggedGroups(present, visit, z.discriminatedUnion);
    const schema = options.length === 1 ? options[0] : z.union(options);
    return present.length < members.length ? schema.nullable() : schema;
  },
  recursive(name, define) {
    const schema = define(z.lazy(() => schema));
    return schema;
  },
};

/**
 * Compiles each field that holds objects on its own. Zod compiles no recursive schema as a whole, and makes of a large
 * one a single function that is several times slower.
 */
function piecewiseDialect() {
  const pieces = new Map();
  function pieceOf(node, visit) {
    if (!node.finite || !holdsObjects(node)) return visit(node);
    if (!pieces.has(node)) pieces.set(node, z.custom(compiledTest(visit(node))));
    return pieces.get(node);
  }
  return { ...dialect, record: (record, visit) => dialect.record(record, (node) => pieceOf(node, visit)) };
}

function holdsObjects({ kind, members = [] }) {
  return kind === "record" || kind === "array" || members.some(holdsObjects);
}

function isString(value) {
  return typeof value === "string";
}

function compile(schema) {
  return z.compile(schema, { strict: true });
}

function compiledTest(schema) {
  const compiled = compile(schema);
  return (wire) => z.validate(compiled, wire);
}

export function check({ model }) {
  const pieces = translate(model, piecewiseDialect());
  const schema = model.finite ? compile(pieces) : pieces;
  return (wire) => (z.validate(schema, wire) ? wire : undefined);
}

export function strip({ model }) {
  return compile(translate(model, dialect).transform(stripped)).parse;
}

export function keep({ model }) {
  return compile(translate(model, dialect).loose().transform(kept)).parse;
}

export function write({ model }) {
  const codec = z.codec(translate(model, dialect), z.any(), { decode: stripped, encode: written });
  // Only the forward direction is compiled.
  return compile(z.invertCodec(codec)).parse;
}

export function stripEach({ model }) {
  return compile(z.record(z.string(), translate(model.item, dialect).transform(stripped))).parse;
}

export function invoice({ model }) {
  return compile(translate(model, dialect).transform(readInvoice)).parse;
}

export function writeInvoice({ model }) {
  const codec = z.codec(translate(model, dialect), z.any(), { decode: readInvoice, encode: writtenInvoice });
  return compile(z.invertCodec(codec)).parse;
}

export function bytes() {
  return compile(z.base64().transform(bytesFrom)).parse;
}

export function explain({ model }) {
  // A compiled schema would only fail first, and then run this one.
  const schema = translate(model, dialect);
  return (wire) => schema["~standard"].validate(wire).issues?.[0];
}

export function checkStrict({ model }) {
  const isValid = compiledTest(translate(closed(model), dialect));
  return (wire) => (isValid(wire) ? wire : undefined);
}

export function parseStrict({ model }) {
  return parseSafe({ model: closed(model) });
}

export function parseSafe({ model }) {
  return compile(translate(model, dialect)).parse;
}

export { query, searchParams } from "./query/zod.js";
export { signUp } from "./sign-up/zod.js";
