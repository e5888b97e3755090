// Puts what a converter gives into a form in which two converters can be compared.
const STASH = Symbol.for("derive-converter");

/** A copy without the notes of the members that read it, which are private. The rest of each stash stays. */
function withoutNotes(value) {
  const copy = copyOf(value);
  if (copy === value) return value;
  const held = Object.entries(value[STASH] ?? {});
  if (held.length > 0) copy[STASH] = withoutNotes(Object.fromEntries(held));
  return copy;
}

function copyOf(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(withoutNotes);
  if (value instanceof Set || value instanceof Map) return new value.constructor([...value].map(withoutNotes));
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return value;
  const entries = Object.entries(value).map(([key, part]) => [key, withoutNotes(part)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), prototype);
}

/** The result of `action`, or what it `threw`. */
function attempt(action) {
  try {
    return action();
  } catch (error) {
    return { threw: String(error) };
  }
}

module.exports = { attempt, withoutNotes };
