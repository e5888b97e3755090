import Ajv from "ajv";
import { closed } from "./support/closed.js";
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

export function checkStrict({ model }) {
  return check({ model: closed(model) });
}

export { checkStrict as parseStrict };

/** Deletes from the input, and makes no copy. */
export function parseSafe({ model }) {
  const validate = compile(model, { messages: false, removeAdditional: "all" });
  return (wire) => (validate(wire) ? wire : undefined);
}

export { signUp } from "./sign-up/ajv.js";
