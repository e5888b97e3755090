export function isRecord(wire) {
  return typeof wire === "object" && wire !== null && !Array.isArray(wire);
}
