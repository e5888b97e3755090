// Generates the other calls of a module. Their types hold the model's type, or most of it.
const fc = require("fast-check");

const ROOT = { kind: "alias", index: 0 };
const tuple = (...required) => ({ kind: "tuple", required, optional: [], trailing: [] });
const union = (...members) => ({ kind: "union", members });
const record = (name, type) => ({ kind: "record", fields: [{ name, type }] });

/** Each holds the model's type too, so that it uses every codec. */
function typesAround(type) {
  const isUnion = type.kind === "union" && type.tag === undefined && type.members.length > 1;
  const relatives = [
    union(ROOT, record("kind", { kind: "literal", value: "later" })),
    union(record("b", { kind: "date" }), ROOT),
    ...(isUnion ? [type.members.toReversed(), type.members.slice(1)].map((members) => union(...members)) : []),
  ];
  return [ROOT, record("item", ROOT), ...relatives.map((relative) => tuple(relative, ROOT))];
}

const otherOption = fc.constantFrom(
  ...["keep", "strip", "reject"].map((unknownKeys) => ({ unknownKeys })),
  ...[{ nulls: "absent" }, { nulls: "reject" }, { maxDepth: 2 }, { keys: "kebab-case" }, { literals: "kebab-case" }],
);

/** The calls `before` and `after` the model's own, for `printModule`. One has the same options, and two have others. */
function neighboursOf({ types, options }) {
  const type = fc.constantFrom(...typesAround(types[0]));
  const call = (name, change) =>
    fc.tuple(type, change).map(([type, more]) => ({ name, type, options: { ...options, ...more } }));
  return fc
    .tuple(
      call("first", otherOption),
      call("second", fc.constant({})),
      call("third", otherOption),
      fc.integer({ min: 1, max: 3 }),
    )
    .map(([first, second, third, at]) => ({
      before: [first, second, third].slice(0, at),
      after: [first, second, third].slice(at),
    }));
}

module.exports = { neighboursOf };
