import { isRecord } from "../kinds.js";

export function readEvent(wire) {
  return isRecord(wire) && isTag(wire.type) && typeof wire.id === "string" && typeof wire.amount === "number"
    ? wire
    : undefined;
}

/** The first letter and the sixth from the end tell all twenty apart, so one tag is looked up and compared. */
function slotOf(tag) {
  return ((tag.charCodeAt(0) & 31) << 5) | (tag.charCodeAt(tag.length - 6) & 31);
}

const table = Array.from({ length: 1024 }, () => "");
for (const subject of ["order", "invoice", "customer", "payout", "refund"]) {
  for (const change of ["created", "updated", "deleted", "failed"]) {
    const tag = `${subject}.${change}`;
    // A key is a flat string, as a literal is.
    [table[slotOf(tag)]] = Object.keys({ [tag]: true });
  }
}

function isTag(tag) {
  return typeof tag === "string" && tag.length > 6 && table[slotOf(tag)] === tag;
}
