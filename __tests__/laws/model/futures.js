// Makes the inputs that a later version of a server might send.
const FUTURE = "from the future";

/** Each copy of `wire` with one string replaced, and the path to that. */
function futuresOf(wire, path = [], by = FUTURE) {
  if (typeof wire === "string") return [{ path, changed: by }];
  if (typeof wire !== "object" || wire === null || wire instanceof Date) return [];
  return Object.entries(wire).flatMap(([key, part]) =>
    futuresOf(part, [...path, Array.isArray(wire) ? Number(key) : key], by).map((future) => ({
      ...future,
      changed: Array.isArray(wire) ? wire.with(Number(key), future.changed) : { ...wire, [key]: future.changed },
    })),
  );
}

module.exports = { FUTURE, futuresOf };
