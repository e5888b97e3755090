/** A model of nested records, in which each is marked as taking no unknown key. */
export function closed(node) {
  if (node.kind !== "record") return node;
  return { ...node, isClosed: true, fields: node.fields.map((field) => ({ ...field, value: closed(field.value) })) };
}
