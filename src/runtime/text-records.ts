// Coerces the entries of a record that generated code does not handle one by one. An entry that is coerced to
// `undefined` is removed.
import { fieldsOf, nested, withNested } from "./branches";
import { keysBeside } from "./external-tags";
import { hasOwn, isPlain, put, withInherited, type Bag } from "./records";

/** Copies the entries whose keys are not in `named` to a new object. Getters listed in `declared` count as entries. */
export function otherEntries(record: Bag, named: readonly string[], declared = named): Bag {
  const source = declared === named ? record : withInherited(record, declared);
  const others = {};
  for (const key of Object.keys(source)) if (!named.includes(key)) put(others, key, source[key]);
  return others;
}

/** Sets or removes a coerced entry in `copy`, which starts as `source` and is cloned at the first change. */
export function withCoerced(copy: Bag, source: Bag, key: string, item: unknown, declared: readonly string[]): Bag {
  if (Object.is(item, source[key])) return copy;
  const result = copy === source ? { ...withInherited(source, declared) } : copy;
  if (item === undefined) delete result[key];
  else put(result, key, item);
  return result;
}

/**
 * Coerces a field that has several wire keys, or a key that every object inherits. The field's value is under the first
 * key that is present and not blank.
 */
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

/**
 * Coerces the catch-all of an `ExternalTag`. A single undeclared key is the tag, even if it contains a dot. Several
 * undeclared keys can only be flat keys, so they are grouped first.
 */
export function coerceCaught(record: Bag, declared: readonly string[], coerce: (wire: unknown) => unknown): unknown {
  const fields =
    keysBeside(record, declared).length > 1 ? fieldsOf(record, declared, (name) => !declared.includes(name)) : record;
  return withNested(coerceEntries(fields as Bag, declared, coerce));
}

/**
 * Tells whether a form could have sent this value, which rules out a plain object and a list that holds one. In a
 * dictionary, a key that holds an object is not a flat key, even if it contains dots.
 */
export function isFormValue(wire: unknown): boolean {
  return Array.isArray(wire) ? !Object.values(wire).some(isPlain) : !isPlain(wire);
}
