import * as v from "valibot";
import { address, plans } from "./parts.js";

const text = (least, most) => v.pipe(v.string(), v.minCodePoints(least), v.maxCodePoints(most));
const whole = (least, most) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

export function signUp() {
  return v.parser(
    v.object({
      name: text(2, 50),
      email: v.pipe(v.string(), v.maxLength(254), v.regex(address)),
      password: text(8, 72),
      age: whole(13, 120),
      seats: v.optional(whole(1, 100), 1),
      plan: v.optional(v.picklist(plans), "free"),
      newsletter: v.optional(v.boolean(), false),
    }),
  );
}
