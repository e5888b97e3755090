import * as S from "sury";
import { address, hasLength, plans } from "./parts.js";

const text = (least, most) => S.refine(S.string, (value) => hasLength(value, least, most));
const whole = (least, most) => S.lte(S.gte(S.int32, least), most);

export function signUp() {
  return S.parseOrThrow(
    S.schema({
      name: text(2, 50),
      email: S.maxLength(S.pattern(S.string, address), 254),
      password: text(8, 72),
      age: whole(13, 120),
      seats: S.optional(whole(1, 100), 1),
      plan: S.optional(S.union(plans), "free"),
      newsletter: S.optional(S.boolean, false),
    }),
  );
}
