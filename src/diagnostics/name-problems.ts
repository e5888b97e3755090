// The wording of the mistakes in the names of codecs and checks.
import type { Problem } from "./diagnostic";

export type Role = "codec" | "check";

const VERBS = { codec: "replace", check: "check" };

export function unknownName(role: Role, name: string): Problem {
  return {
    code: `unused-${role}`,
    message: `The ${role} \`${name}\` names no type that is in scope here.`,
    remedy: `Name a ${role} by the type or type parameter that it ${VERBS[role]}s, and import that type.`,
  };
}

export function unusedName(role: Role, name: string, label: string): Problem {
  return {
    code: `unused-${role}`,
    message: `The ${role} \`${name}\` is never used: \`${label}\` holds no \`${name}\` to ${role === "codec" ? "convert" : role}.`,
    remedy: `Remove the ${role}, or name the type that it should ${VERBS[role]}.`,
  };
}

export function repeatedName(role: Role, name: string, first: string): Problem {
  return {
    code: `unused-${role}`,
    message: `The ${role} \`${name}\` is never used: \`${first}\` names the same type.`,
    remedy: "Remove one of the two.",
  };
}
