import Ajv from "ajv";
import { jsonSchemaOf } from "./support/json-schema.js";

function compile(model, options) {
  const ajv = new Ajv({ discriminator: true, strict: false, ...options });
  return ajv.compile(jsonSchemaOf(model, { discriminator: true }));
}

export function check({ model }) {
  const validate = compile(model, { messages: false, inlineRefs: false });
  return (wire) => (validate(wire) ? wire : undefined);
}

export function explain({ model }) {
  const validate = compile(model, { allErrors: true });
  return (wire) => {
    if (validate(wire)) return undefined;
    const [error] = validate.errors;
    return { path: error.instancePath, message: error.message };
  };
}
