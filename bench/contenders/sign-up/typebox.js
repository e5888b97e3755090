import { Compile } from "typebox/schema";
import { formSchema } from "./json-schema.js";
import { withDefaults } from "./parts.js";

export function signUp() {
  const validator = Compile(formSchema);
  return (wire) => (validator.Check(wire) ? withDefaults(wire) : undefined);
}
