// A large module calls these in place of writing each out a thousand times. The optimiser inlines them.

/** `typeof` branches on the value, which the processor cannot foresee. */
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
