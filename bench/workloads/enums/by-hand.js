import { countries } from "./countries.js";

export function readStatus(wire) {
  switch (wire) {
    case "draft":
    case "pending":
    case "paid":
    case "packed":
    case "shipped":
    case "delivered":
    case "returned":
    case "cancelled":
      return wire;
  }
}

// A Set hashes the whole of each new string. This table looks at its length and three characters.
const lastSlot = 1023;
const table = Array.from({ length: lastSlot + 1 }, () => "");

function slotOf(name) {
  const { length } = name;
  const letters = name.charCodeAt(0) * 101 + name.charCodeAt(length >> 1) * 211 + name.charCodeAt(length - 1) * 7;
  return (length * 37 + letters) & lastSlot;
}

for (const country of countries) {
  let slot = slotOf(country);
  while (table[slot] !== "") slot = (slot + 1) & lastSlot;
  table[slot] = country;
}

export function readCountry(wire) {
  if (typeof wire !== "string" || wire.length === 0) return undefined;
  for (let slot = slotOf(wire); table[slot].length > 0; slot = (slot + 1) & lastSlot) {
    if (table[slot] === wire) return wire;
  }
}
