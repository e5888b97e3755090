export type Bag = Record<PropertyKey, unknown>;

export function isObject(wire: unknown): wire is Bag {
  return typeof wire === "object" && wire !== null && !Array.isArray(wire);
}

/** Whether it is a built-in whose content is in none of its keys. One from another realm has the same tag. */
export function hidesContent(record: Bag): boolean {
  const tag = record[Symbol.toStringTag];
  return typeof tag === "string" && /^(?:Promise|Map|Set|URLSearchParams|FormData|Headers|Request|Response)$/.test(tag);
}

/** Under `coerce`, any sender of a form can put a file where an object belongs. */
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

/** An assignment to `__proto__` would change the prototype, and one to `toString` throws where that is frozen. */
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

/** Inherited keys too: a field may be one, and to ask of each key would double the time. */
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

/** Whether a record is plain and has that many keys. Where as many declared ones are there, it has no others. */
export function hasKeyCount(record: object, count: number): boolean {
  // `getPrototypeOf` would take longer than the count.
  return record.constructor === Object && countKeys(record) === count;
}

/** Whether a record has no other keys, and no class that could give it some, or a `toJSON`. */
export function hasOnly(record: object, keys: readonly string[]): boolean {
  if (Object.getPrototypeOf(record) !== Object.prototype) return false;
  let next = 0;
  for (const key in record) if (key !== keys[next++] && !keys.includes(key)) return false;
  return true;
}

/** The record with the fields that it has as getters made its own, since a spread would leave them out. */
export function withInherited(record: Bag, fields: readonly string[]): Bag {
  if (Object.getPrototypeOf(record) === Object.prototype) return record;
  const copy = { ...record };
  for (const field of fields) if (field in record) copy[field] = record[field];
  return copy;
}

/** `result` is `source` or a spread of it, to which this adds the fields that `source` has as getters. */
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

/** The first of a field's keys that the record has, or else the one that is written. */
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

/** `fields` are the keys that must not be lost in the copy. */
export function withoutFunctions(record: Bag, keys: readonly string[], fields: readonly string[]): Bag {
  const dropped = keys.filter(
    (key) => typeof (key in Object.prototype ? own(record, key) : record[key]) === "function",
  );
  if (dropped.length === 0) return record;
  const copy = { ...withInherited(record, fields) };
  for (const key of dropped) delete copy[key];
  return copy;
}

/** `fields` are the keys that must not be lost in the copy. */
export function withoutNulls(record: Bag, keys: readonly string[], fields: readonly string[] = []): Bag {
  if (!keys.some((key) => record[key] === null)) return record;
  const copy = { ...withInherited(record, fields) };
  for (const key of keys) if (copy[key] === null) delete copy[key];
  return copy;
}

/** Whether it is an object with some key, and with none of these. */
export function hasOnlyOtherKeys(value: unknown, keys: readonly string[]): boolean {
  return isObject(value) && !hasSome(value, keys) && Object.keys(value).length > 0;
}
