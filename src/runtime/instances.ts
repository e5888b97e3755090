/** Like `instanceof`, but it also knows an instance from another realm, such as an iframe or Jest's sandbox. */
export function isInstance<T>(value: unknown, type: abstract new (...args: never[]) => T): value is T {
  if (typeof value !== "object" || value === null) return false;
  return value instanceof type || (!(value instanceof Object) && {}.toString.call(value) === `[object ${type.name}]`);
}

/**
 * Of the global classes with these names, the one that is nearest in the value's chain of prototypes. The runtime need
 * not have them all, and an instance from another realm is known by its tag.
 */
export function nearestClass(value: unknown, names: readonly string[]): string | undefined {
  const globals = globalThis as unknown as Record<string, { prototype?: object } | undefined>;
  for (let each = Object(value); (each = Object.getPrototypeOf(each));) {
    const tag = Object.getOwnPropertyDescriptor(each, Symbol.toStringTag)?.value;
    const found = names.find((name) => name === tag || globals[name]?.prototype === each);
    if (found) return found;
  }
}
