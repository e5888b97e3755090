import { type } from "arktype";
import { hasLength, plans, withDefaults } from "./parts.js";

const text = (least, most) => type.string.narrow((value) => hasLength(value, least, most));

export function signUp() {
  const { allows } = type({
    name: text(2, 50),
    email: "string.email <= 254",
    password: text(8, 72),
    age: "13 <= number.integer <= 120",
    "seats?": "1 <= number.integer <= 100",
    "plan?": type.enumerated(...plans),
    "newsletter?": "boolean",
  });
  // Its own defaults and its deletion of keys clone the input, which is much slower.
  return (wire) => (allows(wire) ? withDefaults(wire) : undefined);
}
