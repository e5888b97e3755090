import { withTaggedGroups } from "./tagged-groups.js";
import { mapFields, translate } from "./translate.js";

/** `discriminator` is an extension of JSON Schema that only Ajv reads. */
export function jsonSchemaOf(model, { discriminator }) {
  const $defs = {};
  const refTo = (name) => ({ $ref: `#/$defs/${name}` });
  const tagged = (propertyName, oneOf) => ({ type: "object", discriminator: { propertyName }, oneOf });

  const root = translate(model, {
    unknown: () => ({}),
    never: () => false,
    null: () => ({ type: "null" }),
    string: () => ({ type: "string" }),
    number: () => ({ type: "number" }),
    boolean: () => ({ type: "boolean" }),
    literals: ({ values }) => (values.length === 1 ? { const: values[0] } : { enum: values }),
    array: ({ item }, visit) => ({ type: "array", items: visit(item) }),
    tuple: ({ items }, visit) => ({
      type: "array",
      ...(items.length > 0 && { items: items.map(visit) }),
      minItems: items.length,
      maxItems: items.length,
    }),
    dictionary: ({ item }, visit) => ({ type: "object", additionalProperties: visit(item) }),
    record({ name, fields, isClosed }, visit) {
      const required = fields.filter(({ optional }) => !optional).map(({ key }) => key);
      $defs[name] = { type: "object", required, properties: mapFields(fields, ({ value }) => visit(value)) };
      if (isClosed) $defs[name].additionalProperties = false;
      return refTo(name);
    },
    union({ members }, visit) {
      const anyOf = discriminator ? withTaggedGroups(members, visit, tagged) : members.map(visit);
      return anyOf.length === 1 ? anyOf[0] : { anyOf };
    },
    recursive(name, define) {
      $defs[name] = define(refTo(name));
      return refTo(name);
    },
  });
  return { ...(model.kind === "record" ? $defs[model.name] : root), $defs };
}
