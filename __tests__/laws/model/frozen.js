const STASH = Symbol.for("derive-converter");

/** Frozen throughout, so that a converter that changed its argument would throw. What stood at two places still does. */
function frozenCopy(whole) {
  const copies = new Map();
  const copyOf = (value) => {
    if (typeof value !== "object") return value;
    if (!copies.has(value)) copies.set(value, frozenLevel(value, copyOf));
    return copies.get(value);
  };
  return copyOf(whole);
}

function frozenLevel(value, copyOf) {
  if (value === null || [Date, URL, ArrayBuffer].some((one) => value instanceof one) || ArrayBuffer.isView(value))
    return value;
  if (Symbol.iterator in value) {
    const stash = value[STASH] && { [STASH]: value[STASH] };
    return Object.freeze(Object.assign(collectionLike(value, [...value].map(copyOf)), stash));
  }
  const copy = Object.fromEntries(Reflect.ownKeys(value).map((key) => [key, copyOf(value[key])]));
  return Object.freeze(Object.setPrototypeOf(copy, Object.getPrototypeOf(value)));
}

const collectionLike = (model, items) => (Array.isArray(model) ? items : new model.constructor(items));

module.exports = { frozenCopy };
