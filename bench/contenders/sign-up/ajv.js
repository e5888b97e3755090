import Ajv from "ajv";
import addFormats from "ajv-formats";
import { formSchema } from "./json-schema.js";

export function signUp() {
  const validate = addFormats(new Ajv({ useDefaults: true, removeAdditional: "all", messages: false })).compile(
    formSchema,
  );
  return (wire) => (validate(wire) ? wire : undefined);
}
