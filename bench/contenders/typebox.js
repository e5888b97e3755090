import { Compile } from "typebox/schema";
import { jsonSchemaOf } from "./support/json-schema.js";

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
