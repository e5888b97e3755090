import Type from "typebox";
import { Compile } from "typebox/schema";
import { Clean } from "typebox/value";
import { closed } from "./support/closed.js";
import { jsonSchemaOf } from "./support/json-schema.js";
import { mapFields, translate } from "./support/translate.js";

function compile(model) {
  return Compile(jsonSchemaOf(model, { discriminator: false }));
}

export function check({ model }) {
  const validator = compile(model);
  return (wire) => (validator.Check(wire) ? wire : undefined);
}

export function explain({ model }) {
  const validator = compile(model);
  return (wire) => {
    const [, [error]] = validator.Errors(wire);
    return error && { path: error.instancePath, message: error.message };
  };
}

export function checkStrict({ model }) {
  return check({ model: closed(model) });
}

export { checkStrict as parseStrict };

/** `Clean` deletes from the input, and knows only schemas that `Type` has built. */
export function parseSafe({ model }) {
  const schema = translate(model, {
    string: () => Type.String(),
    number: () => Type.Number(),
    boolean: () => Type.Boolean(),
    record: ({ fields }, visit) => Type.Object(mapFields(fields, ({ value }) => visit(value))),
  });
  const validator = Compile(schema);
  return (wire) => (validator.Check(wire) ? Clean(schema, wire) : undefined);
}

export { signUp } from "./sign-up/typebox.js";
