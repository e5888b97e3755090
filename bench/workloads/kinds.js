export function isRecord(wire) {
  return typeof wire === "object" && wire !== null && !Array.isArray(wire);
}

/** `typeof` branches on which of the two it is, which the processor cannot guess. */
export const isBoolean = (wire) => (wire === true) | (wire === false);
