const lastSlot = 1023;

function slotOf(name) {
  const { length } = name;
  const letters = name.charCodeAt(0) * 101 + name.charCodeAt(length >> 1) * 211 + name.charCodeAt(length - 1) * 7;
  return (length * 37 + letters) & lastSlot;
}

/**
 * Looks a string up by its length and three of its characters. A Set hashes the whole of each new string, and in a
 * `switch` the processor guesses wrong at nearly every input.
 */
export function enumReader(names) {
  const table = Array.from({ length: lastSlot + 1 }, () => "");
  for (const name of names) {
    let slot = slotOf(name);
    while (table[slot] !== "") slot = (slot + 1) & lastSlot;
    table[slot] = name;
  }

  return (wire) => {
    if (typeof wire !== "string" || wire.length === 0) return undefined;
    for (let slot = slotOf(wire); table[slot] !== wire; slot = (slot + 1) & lastSlot) {
      if (table[slot].length === 0) return undefined;
    }
    return wire;
  };
}
