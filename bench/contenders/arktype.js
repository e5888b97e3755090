import { scope, type } from "arktype";
import { kept, stripped } from "./support/account-transforms.js";
import { bytesFrom } from "./support/bytes-transforms.js";
import { readInvoice } from "./support/invoice-transforms.js";
import { translate } from "./support/translate.js";

function typeOf(model) {
  const aliases = {};
  const root = translate(model, {
    unknown: () => "unknown",
    never: () => "never",
    null: () => "null",
    string: () => "string",
    number: () => "number",
    boolean: () => "boolean",
    literals: ({ values }) => type.enumerated(...values),
    array: ({ item }, visit) => [visit(item), "[]"],
    tuple: ({ items }, visit) => items.map(visit),
    dictionary: ({ item }, visit) => ({ "[string]": visit(item) }),
    record({ name, fields }, visit) {
      const entries = fields.map(({ key, optional, value }) => [optional ? `${key}?` : key, visit(value)]);
      aliases[name] = Object.fromEntries(entries);
      return name;
    },
    union: ({ members }, visit) => members.map(visit).reduce((left, right) => [left, "|", right]),
    recursive(name, define) {
      aliases[name] = define(name);
      return name;
    },
  });
  return scope({ ...aliases, root }).export("root").root;
}

export function check({ model }) {
  const { allows } = typeOf(model);
  return (wire) => (allows(wire) ? wire : undefined);
}

export function strip({ model }) {
  return typeOf(model).pipe(stripped).assert;
}

export function keep({ model }) {
  return typeOf(model).pipe(kept).assert;
}

export function stripEach({ model }) {
  return type({ "[string]": typeOf(model.item).pipe(stripped) }).assert;
}

export function invoice({ model }) {
  return typeOf(model).pipe(readInvoice).assert;
}

export function bytes() {
  return type("string.base64").pipe(bytesFrom).assert;
}

export function explain({ model }) {
  const parse = typeOf(model);
  return (wire) => {
    const result = parse(wire);
    if (!(result instanceof type.errors)) return undefined;
    const [{ path, message }] = result.issues;
    return { path, message };
  };
}

export function checkStrict({ model }) {
  const { allows } = typeOf(model).onDeepUndeclaredKey("reject");
  return (wire) => (allows(wire) ? wire : undefined);
}

export function parseStrict({ model }) {
  return typeOf(model).onDeepUndeclaredKey("reject").assert;
}

export function parseSafe({ model }) {
  return typeOf(model).onDeepUndeclaredKey("delete").assert;
}

export { query, searchParams } from "./query/arktype.js";
export { signUp } from "./sign-up/arktype.js";
