/** Like `instanceof`, but also recognises an instance from another realm, such as an iframe or Jest's sandbox. */
export function isInstance<T>(value: unknown, type: abstract new (...args: never[]) => T): value is T {
  if (typeof value !== "object" || value === null) return false;
  return value instanceof type || (!(value instanceof Object) && {}.toString.call(value) === `[object ${type.name}]`);
}

/**
 * Finds which of the named global classes is nearest in the value's prototype chain. A class need not exist in this
 * runtime. An instance from another realm is recognised by its `Symbol.toStringTag`.
 */
export function nearestClass(value: unknown, names: readonly string[]): string | undefined {
  const globals = globalThis as unknown as Record<string, { prototype?: object } | undefined>;
  for (let each = Object(value); (each = Object.getPrototypeOf(each));) {
    const tag = Object.getOwnPropertyDescriptor(each, Symbol.toStringTag)?.value;
    const found = names.find((name) => name === tag || globals[name]?.prototype === each);
    if (found) return found;
  }
}
