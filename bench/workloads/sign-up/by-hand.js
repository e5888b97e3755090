import { hasLength, isAddress, withDefaults } from "../../contenders/sign-up/parts.js";
import { isBoolean, isRecord } from "../kinds.js";

function isWholeIn(value, least, most) {
  return Number.isInteger(value) && value >= least && value <= most;
}

export function readForm(wire) {
  if (!isRecord(wire)) return undefined;
  const form = withDefaults(wire);
  const { name, email, password, age, seats, plan, newsletter } = form;
  const fits =
    typeof name === "string" &&
    hasLength(name, 2, 50) &&
    typeof email === "string" &&
    email.length <= 254 &&
    isAddress(email) &&
    typeof password === "string" &&
    hasLength(password, 8, 72) &&
    isWholeIn(age, 13, 120) &&
    isWholeIn(seats, 1, 100) &&
    (plan === "free" || plan === "team" || plan === "business") &&
    isBoolean(newsletter);
  return fits ? form : undefined;
}
