// A large module calls these tests, and does not repeat each one a thousand times. The engine's optimiser inlines them.

/** Avoids `typeof`, which branches on whether the value is `true` or `false`. The processor cannot predict that. */
export function isBoolean(wire: unknown): number {
  return +(wire === true) | +(wire === false);
}

export function isOptionalString(wire: unknown): boolean {
  return wire === undefined || typeof wire === "string";
}

export function isNullableString(wire: unknown): boolean {
  return wire === null || typeof wire === "string";
}

export function isNullishString(wire: unknown): boolean {
  return wire == null || typeof wire === "string";
}

export function isOptionalNumber(wire: unknown): boolean {
  return wire === undefined || typeof wire === "number";
}

export function isNullableNumber(wire: unknown): boolean {
  return wire === null || typeof wire === "number";
}

export function isNullishNumber(wire: unknown): boolean {
  return wire == null || typeof wire === "number";
}

export function isOptionalBoolean(wire: unknown): boolean {
  return wire === undefined || typeof wire === "boolean";
}

export function isNullableBoolean(wire: unknown): boolean {
  return wire === null || typeof wire === "boolean";
}

export function isNullishBoolean(wire: unknown): boolean {
  return wire == null || typeof wire === "boolean";
}

export function isAbsentOr(test: (wire: unknown) => unknown, wire: unknown): unknown {
  return wire === undefined || test(wire);
}
