// Coerces the parts of a record that generated code does not name one by one. A part that becomes `undefined` is absent.
import { fieldsOf, nested, withNested } from "./branches";
import { keysBeside } from "./external-tags";
import { hasOwn, isPlain, put, withInherited, type Bag } from "./records";

/** A new object with the keys that are not in `named`. The getters among `declared` count as keys. */
export function otherEntries(record: Bag, named: readonly string[], declared = named): Bag {
  const source = declared === named ? record : withInherited(record, declared);
  const others = {};
  for (const key of Object.keys(source)) if (!named.includes(key)) put(others, key, source[key]);
  return others;
}

/** Copies `source` at the first change. */
export function withCoerced(copy: Bag, source: Bag, key: string, item: unknown, declared: readonly string[]): Bag {
  if (Object.is(item, source[key])) return copy;
  const result = copy === source ? { ...withInherited(source, declared) } : copy;
  if (item === undefined) delete result[key];
  else put(result, key, item);
  return result;
}

/** A field with several keys, or with one that every object inherits. It is under the first key that is there and not blank. */
export function coerceSpelled(
  record: Bag,
  keys: readonly string[],
  declared: readonly string[],
  coerce: (wire: unknown) => unknown,
): Bag {
  let copy = record;
  let isFound = false;
  for (const key of keys) {
    if (!hasOwn(record, key)) continue;
    const item: unknown = (isFound ? nested : coerce)(record[key]);
    isFound ||= item !== undefined || record[key] === undefined;
    copy = withCoerced(copy, record, key, item, declared);
  }
  return copy;
}

export function coerceEntries(
  record: Bag,
  declared: readonly string[],
  coerce: (wire: unknown, key: string) => unknown,
): Bag {
  let copy = record;
  for (const key of Object.keys(record))
    if (!declared.includes(key)) copy = withCoerced(copy, record, key, coerce(record[key], key), declared);
  return copy;
}

/** The catch-all of an `ExternalTag` takes one key as its tag, even with a dot in it. Several keys can only be flat ones. */
export function coerceCaught(record: Bag, declared: readonly string[], coerce: (wire: unknown) => unknown): unknown {
  const fields =
    keysBeside(record, declared).length > 1 ? fieldsOf(record, declared, (name) => !declared.includes(name)) : record;
  return withNested(coerceEntries(fields as Bag, declared, coerce));
}

/** Whether a value is what a form gives. A dictionary's key that holds an object is no flat key, whatever dots it has. */
export function isFormValue(wire: unknown): boolean {
  return Array.isArray(wire) ? !Object.values(wire).some(isPlain) : !isPlain(wire);
}
