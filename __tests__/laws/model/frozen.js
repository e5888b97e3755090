const STASH = Symbol.for("derive-converter");

/** Frozen throughout, so that a converter that changed its argument would throw. */
function frozenCopy(value) {
  if (
    typeof value !== "object" ||
    value === null ||
    [Date, URL, ArrayBuffer].some((one) => value instanceof one) ||
    ArrayBuffer.isView(value)
  )
    return value;
  if (Symbol.iterator in value) {
    const stash = value[STASH] && { [STASH]: value[STASH] };
    return Object.freeze(Object.assign(collectionLike(value, [...value].map(frozenCopy)), stash));
  }
  const copy = Object.fromEntries(Reflect.ownKeys(value).map((key) => [key, frozenCopy(value[key])]));
  return Object.freeze(Object.setPrototypeOf(copy, Object.getPrototypeOf(value)));
}

const collectionLike = (model, items) => (Array.isArray(model) ? items : new model.constructor(items));

module.exports = { frozenCopy };
