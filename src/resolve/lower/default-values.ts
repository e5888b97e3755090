import { isInFamily } from "../../ir/families";
import { keepsRule } from "../../ir/keeps-rule";
import { plainOf } from "../../ir/normal/default-results";
import { primitiveHolds } from "../../ir/normal/members";
import type { Data, Shape } from "../../ir/shape";

/**
 * Tells whether a default that tsc accepts also satisfies what tsc cannot see: `Int`, and the rules of a `Where`. The
 * default in `Default<Where<Int, { minimum: 1 }>, 0>` does not.
 */
export function keepsMarkers(shape: Shape, value: Data): boolean {
  if (shape.kind === "union") {
    return shape.members.some(({ shape: member, rules = [] }) => {
      const plain = typeof value === "object" && value && "bigint" in value ? BigInt(value.bigint) : plainOf(value);
      const wire = member.kind === "literal" ? member.spellings[0] : plain;
      return rules.every((rule) => keepsRule(rule, wire)) && keepsMarkers(member, value);
    });
  }
  if (shape.kind === "codec") return !shape.replaces || keepsMarkers(shape.replaces, value);
  if (shape.kind === "unboxed") return keepsMarkers(shape.box, value);
  if (isInFamily(shape, "top")) return true;
  if (typeof value !== "object" || value === null) {
    if (shape.kind === "primitive") return primitiveHolds(shape.type, value);
    if (isInFamily(shape, "native")) return typeof value === "string";
    return shape.kind === "literal" ? shape.value === value : shape.kind === "template" && typeof value === "string";
  }
  if ("bigint" in value) return shape.kind === "builtIn" && shape.type === "bigint";
  if ("items" in value) {
    if (shape.kind === "set") return value.items.every((item) => keepsMarkers(shape.item, item));
    if (shape.kind !== "array" && shape.kind !== "tuple") return false;
    return value.items.every((item, index) => {
      const element = shape.kind === "array" ? shape.item : (shape.elements.at(index) ?? shape.rest);
      return !!element && keepsMarkers(element, item);
    });
  }
  if (shape.kind === "map") return value.entries.every(([, item]) => keepsMarkers(shape.value, item));
  if (shape.kind !== "record") return false;
  return value.entries.every(([name, item]) => {
    const field = shape.fields.find((each) => each.name === name);
    return field ? keepsMarkers(field.shape, item) : shape.indexes.every((index) => keepsMarkers(index.value, item));
  });
}
