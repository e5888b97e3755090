export type Bag = Record<PropertyKey, unknown>;

export function isObject(wire: unknown): wire is Bag {
  return typeof wire === "object" && wire !== null && !Array.isArray(wire);
}

/**
 * Tells whether an object is a built-in, such as a `Map` or a `Promise`, whose content is not in its keys. It goes by
 * `Symbol.toStringTag`, so it works for an instance from another realm too.
 */
export function hidesContent(record: Bag): boolean {
  const tag = record[Symbol.toStringTag];
  return typeof tag === "string" && /^(?:Promise|Map|Set|URLSearchParams|FormData|Headers|Request|Response)$/.test(tag);
}

/** Tests for a `File` or a `Blob`. Under `coerce`, anyone who sends a form can put a file where an object belongs. */
export function isFile(wire: unknown): boolean {
  const tag = (wire as Bag | undefined)?.[Symbol.toStringTag];
  return tag === "File" || tag === "Blob";
}

export function hasOwn(record: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(record, key);
}

export function own(record: Bag, key: PropertyKey): unknown {
  return hasOwn(record, key) ? record[key] : undefined;
}

/**
 * Sets an own property safely. A plain assignment to `__proto__` would change the prototype, and an assignment to
 * `toString` throws if `Object.prototype` is frozen.
 */
export function put<T extends Bag>(record: T, key: PropertyKey, value: unknown): T {
  if (key === "__proto__") return define(record, key, value);
  try {
    (record as Bag)[key] = value;
    return record;
  } catch {
    return define(record, key, value);
  }
}

export function define<T extends Bag>(record: T, key: PropertyKey, value: unknown): T {
  return Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Counts enumerable keys, inherited ones too. A field may be inherited, and `hasOwn` would double the time. */
export function countKeys(record: object): number {
  let count = 0;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  for (const _ in record) count++;
  return count;
}

export function isPlain(value: unknown): boolean {
  const prototype = typeof value === "object" && value !== null && (Object.getPrototypeOf(value) ?? value);
  return !!prototype && Object.getPrototypeOf(prototype) === null;
}

/**
 * Tells whether a record is plain and has exactly `count` keys. A caller that has found `count` declared keys then
 * knows that there are no others.
 */
export function hasKeyCount(record: object, count: number): boolean {
  // Test `constructor`, because `getPrototypeOf` would take longer than counting the keys.
  return record.constructor === Object && countKeys(record) === count;
}

/**
 * Tells whether a record is plain and has no keys outside `keys`. An instance of a class does not pass, because its
 * class could add keys or a `toJSON`.
 */
export function hasOnly(record: object, keys: readonly string[]): boolean {
  if (Object.getPrototypeOf(record) !== Object.prototype) return false;
  let next = 0;
  for (const key in record) if (key !== keys[next++] && !keys.includes(key)) return false;
  return true;
}

/**
 * Returns a plain object unchanged. For any other record, returns a copy that has the inherited `fields`, such as
 * getters, as own properties. A spread alone would leave those out.
 */
export function withInherited(record: Bag, fields: readonly string[]): Bag {
  if (Object.getPrototypeOf(record) === Object.prototype) return record;
  const copy = { ...record };
  for (const field of fields) if (field in record) copy[field] = record[field];
  return copy;
}

/**
 * Adds to `result` the `fields` that a spread of `source` left out, such as getters. `result` is either that spread or
 * `source` itself.
 */
export function withGettersOf(source: Bag, result: Bag, fields: readonly string[]): Bag {
  if (result !== source)
    for (const field of fields) if (field in source && !(field in result)) result[field] = source[field];
  return result;
}

export function countPresent(record: object, keys: readonly string[]): number {
  let count = 0;
  for (const key of keys) if (hasOwn(record, key)) count++;
  return count;
}

export function countDefined(record: Bag, keys: readonly string[] = Object.keys(record)): number {
  let count = 0;
  for (const key of keys) if (hasOwn(record, key) && record[key] !== undefined) count++;
  return count;
}

export function hasOtherKeys(record: object, declared: ReadonlySet<string>): boolean {
  for (const key in record) if (!declared.has(key) && hasOwn(record, key)) return true;
  return false;
}

/** Returns the first of a field's wire keys that the record has. If it has none, returns the key used for writing. */
export function spellingIn(record: object, keys: readonly string[]): string {
  for (const key of keys) if (hasOwn(record, key)) return key;
  return keys[0];
}

export function dropStrays(wire: Bag, [written, ...spare]: readonly string[]): void {
  if (own(wire, written) === undefined) for (const key of spare) delete wire[key];
}

export function hasSome(record: Bag, keys: readonly string[]): boolean {
  return keys.some((key) => (key in Object.prototype ? own(record, key) : record[key]) !== undefined);
}

export function isNumericKey(key: string): boolean {
  return String(Number(key)) === key;
}

export function withoutEntry(copy: Bag, source: Bag, key: string): Bag {
  const result = copy === source ? { ...source } : copy;
  delete result[key];
  return result;
}

export function boxed(box: Bag, key: string, payload: unknown): Bag | undefined {
  return payload === undefined ? undefined : put(box, key, payload);
}

export function withoutKeys(record: Bag, keys: readonly string[]): Bag {
  return keys.reduce((copy, key) => (hasSome(record, [key]) ? withoutEntry(copy, record, key) : copy), record);
}

/** `fields` are the keys that the copy must keep even if they are inherited, as the getters of a class are. */
export function withoutFunctions(record: Bag, keys: readonly string[], fields: readonly string[]): Bag {
  const dropped = keys.filter(
    (key) => typeof (key in Object.prototype ? own(record, key) : record[key]) === "function",
  );
  if (dropped.length === 0) return record;
  const copy = { ...withInherited(record, fields) };
  for (const key of dropped) delete copy[key];
  return copy;
}

/** `fields` are the keys that the copy must keep even if they are inherited, as the getters of a class are. */
export function withoutNulls(record: Bag, keys: readonly string[], fields: readonly string[] = []): Bag {
  if (!keys.some((key) => record[key] === null)) return record;
  const copy = { ...withInherited(record, fields) };
  for (const key of keys) if (copy[key] === null) delete copy[key];
  return copy;
}

/** Tells whether a value is an object that has at least one key, but none of `keys`. */
export function hasOnlyOtherKeys(value: unknown, keys: readonly string[]): boolean {
  return isObject(value) && !hasSome(value, keys) && Object.keys(value).length > 0;
}
