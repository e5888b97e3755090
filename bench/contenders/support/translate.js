/**
 * Turns a model into a peer's schema. `dialect` has a function for each kind of node, which gets the node and a way to
 * translate its children, and `recursive`, which lets a union name itself before it is complete.
 */
export function translate(model, dialect) {
  const schemas = new Map();

  function build(node) {
    if (node.kind === "union" && node.members.length === 1) return visit(node.members[0]);
    return dialect[node.kind](node, visit);
  }

  function buildRecursive(node) {
    return dialect.recursive(node.name, (self) => {
      schemas.set(node, self);
      return build(node);
    });
  }

  function visit(node) {
    if (!schemas.has(node)) schemas.set(node, node.recursive ? buildRecursive(node) : build(node));
    return schemas.get(node);
  }

  return visit(model);
}

export function mapFields(fields, schemaOf) {
  return Object.fromEntries(fields.map((field) => [field.key, schemaOf(field)]));
}
