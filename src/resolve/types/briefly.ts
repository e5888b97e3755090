import type { Type } from "./type";

/** Describes a type in a few words, for a message. */
export function briefly(type: Type): string {
  if (type.name) return type.name;
  switch (type.kind) {
    case "union":
      return type.members.length > 3
        ? "a union"
        : type.members
            .filter(({ kind }) => kind !== "absent")
            .map(briefly)
            .join(" | ");
    case "literal":
      return typeof type.value === "string" ? JSON.stringify(type.value) : String(type.value);
    case "primitive":
      return type.type === "int" ? "Int" : type.type;
    case "list":
      return "an array";
    case "object":
    case "nonPrimitive":
      return "an object";
    case "template":
      return "a pattern";
    case "catch":
      return "a Catch";
    default:
      return type.kind;
  }
}
