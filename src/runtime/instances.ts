/** Like `instanceof`, but it also knows an instance from another realm, such as an iframe or Jest's sandbox. */
export function isInstance<T>(value: unknown, type: abstract new (...args: never[]) => T): value is T {
  if (typeof value !== "object" || value === null) return false;
  return value instanceof type || (!(value instanceof Object) && {}.toString.call(value) === `[object ${type.name}]`);
}
